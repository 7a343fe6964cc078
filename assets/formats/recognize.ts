// Tells what JSON or XML describes. A game's own data must not be mistaken, so each test asks for two signs or more.
import type { XmlElement } from '../../engine/assets/asset-file.js';
import { EXTENSIONS } from '../../engine/assets/asset-types.js';
import { SAVED_FORMAT } from './atlas/saved-sheet.js';
import { isObject, type Parsed } from './fields.js';
import { sniff } from './sniff.js';
import { isSpriteMap } from './sound/sprite-map.js';

/** A file's content, parsed as far as its syntax goes. */
export type Content =
  | { readonly syntax: 'json'; readonly value: unknown }
  | { readonly syntax: 'xml'; readonly value: XmlElement }
  | { readonly syntax: 'text'; readonly value: string }
  | { readonly syntax: 'binary'; readonly value: Uint8Array };

export type DataKind = 'atlas' | 'bitmapFont' | 'tileMap' | 'manifest' | 'spriteMap';

export const KIND_LABELS: Readonly<Record<DataKind, string>> = {
  atlas: 'an atlas',
  bitmapFont: 'a bitmap font',
  tileMap: 'a tile map',
  manifest: 'a manifest',
  spriteMap: 'a map of audio sprites',
};

/** What a file of this extension must be, if that tells. */
export function kindOfExtension(extension: string): DataKind | undefined {
  return (['bitmapFont', 'tileMap'] as const).find((type) => EXTENSIONS[type].some((own) => own === extension));
}

export const syntaxOf = (extension: string): 'xml' | 'json' => (/^(xml|tmx|tsx|tx)$/.test(extension) ? 'xml' : 'json');

/** `expected` is the syntax to hold it to if its start does not tell, so that the error is that syntax's own. */
export async function parseContent(
  file: { readonly bytes: Uint8Array; text(): Promise<string> },
  expected: 'json' | 'xml' | 'text',
): Promise<Content> {
  const sniffed = sniff(file.bytes);
  if (sniffed === 'bitmapFont' && file.bytes[0] === 0x42) return { syntax: 'binary', value: file.bytes };
  if (['image', 'sound', 'video', 'font'].includes(sniffed))
    throw new SyntaxError(`it is ${sniffed === 'image' ? 'an' : 'a'} ${sniffed}, and not a file of data`);
  const text = await file.text();
  const start = /\S/.exec(text)?.[0];
  if (!start) throw new SyntaxError('the file is empty');
  const syntax = start === '<' ? 'xml' : start === '{' || start === '[' ? 'json' : expected;
  if (syntax === 'text' || sniffed === 'bitmapFont') return { syntax: 'text', value: text };
  if (syntax === 'xml') return { syntax, value: (await import('./text/xml.js')).parseXml(text) };
  return { syntax, value: (await import('./text/json.js')).parseJson(text) };
}

export const firstOf = (group: unknown): unknown =>
  Array.isArray(group) ? group[0] : isObject(group) ? Object.values(group)[0] : undefined;
const holds = (value: unknown, ...names: string[]): value is Parsed =>
  isObject(value) && names.every((name) => Object.hasOwn(value, name));

function isPacked({ frames, meta, image }: Parsed): boolean {
  const first = firstOf(frames);
  const app = isObject(meta) && typeof meta.app === 'string' ? meta.app : '';
  if (frames && /texturepacker|aseprite|libresprite|tex-packer/i.test(app)) return true;
  const namesImage = holds(meta, 'image') || typeof image === 'string';
  return holds(first, 'frame') && holds(first.frame, 'x', 'y', 'w', 'h') && (namesImage || holds(first, 'sourceSize'));
}

function isAtlas(json: Parsed): boolean {
  const { format, images, frames, textures } = json;
  const [page, frame] = [firstOf(textures), firstOf(frames)];
  if (format === SAVED_FORMAT || isPacked(json)) return true;
  if (Array.isArray(textures) && isObject(page) && isPacked(page)) return true;
  const hasCells =
    holds(frames, 'width', 'height') || (Array.isArray(frames) && Array.isArray(frame) && frame.length > 3);
  return hasCells && Array.isArray(images) && typeof images[0] === 'string';
}

function isManifest(json: Parsed): boolean {
  const namesFile = (item: unknown): boolean =>
    typeof item === 'string' ? /\.[a-z]\w*(\?|$)/i.test(item) : holds(item, 'src');
  const isOnlyThat = Object.keys(json).every((name) => /^(manifest|path|id|name|version|comment)$|^[$_/]/.test(name));
  return isOnlyThat && Array.isArray(json.manifest) && json.manifest.some(namesFile);
}

/** Some converters keep the root element of the XML form. */
export const withoutFontRoot = (json: unknown): unknown =>
  holds(json, 'font') && isObject(json.font) ? json.font : json;

function meaningOfJson(json: unknown): DataKind | undefined {
  if (!isObject(json)) return undefined;
  const font = withoutFontRoot(json);
  if (holds(font, 'common', 'chars') && holds(font.common, 'lineHeight')) return 'bitmapFont';
  if (holds(json, 'jsonVersion', 'defs', 'levels') || holds(json, 'layers', 'tilesets', 'tilewidth', 'orientation'))
    return 'tileMap';
  return isAtlas(json) ? 'atlas' : isManifest(json) ? 'manifest' : isSpriteMap(json) ? 'spriteMap' : undefined;
}

function meaningOfXml({ name, attributes, children }: XmlElement): DataKind | undefined {
  const has = (wanted: string): boolean => children.some((child) => child.name === wanted);
  if (name === 'TextureAtlas' && (has('SubTexture') || (attributes.imagePath && children.length === 0))) return 'atlas';
  if (name === 'map' && attributes.orientation && attributes.tilewidth) return 'tileMap';
  return name === 'font' && has('common') && has('chars') ? 'bitmapFont' : undefined;
}

/** Undefined for anything else. */
export function detectKind({ syntax, value }: Content): DataKind | undefined {
  if (syntax === 'json') return meaningOfJson(value);
  if (syntax === 'xml') return meaningOfXml(value);
  return syntax === 'binary' || /^\s*(info|common)\s+\w+=/.test(value) ? 'bitmapFont' : undefined;
}
