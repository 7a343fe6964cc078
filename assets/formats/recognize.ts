// Detects which format a JSON or XML file is in. Each test requires at least two signs, so that a game's own data is
// not mistaken for a known format.
import type { XmlElement } from '../../engine/assets/asset-file.js';
import { EXTENSIONS } from '../../engine/assets/asset-types.js';
import { isAsepriteFile } from './aseprite/signature.js';
import { SAVED_FORMAT } from './atlas/saved-sheet.js';
import { isObject, type Parsed } from './fields.js';
import { sniff } from './sniff.js';
import { isSpriteMap } from './sound/sprite-map.js';

/** A file's content, parsed as JSON or XML where possible but not yet interpreted. */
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

/** The kind that this extension implies, if any. */
export function kindOfExtension(extension: string): DataKind | undefined {
  return (['bitmapFont', 'tileMap'] as const).find((type) =>
    EXTENSIONS[type].some((candidate) => candidate === extension),
  );
}

/** The syntax that an atlas with this extension has, unless the file turns out to be JSON or XML. */
export const atlasSyntaxOf = (extension: string): 'text' | 'binary' | undefined =>
  extension === 'atlas' ? 'text' : extension === 'aseprite' ? 'binary' : undefined;

export const syntaxOf = (extension: string): 'xml' | 'json' => (/^(xml|tmx|tsx|tx)$/.test(extension) ? 'xml' : 'json');

/**
 * `expected` is the syntax to assume if the start of the file does not show one, so that its parser reports the error.
 */
export async function parseContent(
  file: { readonly bytes: Uint8Array; text(): Promise<string> },
  expected: Content['syntax'],
): Promise<Content> {
  const sniffed = sniff(file.bytes);
  const isBinary = isAsepriteFile(file.bytes) || (sniffed === 'bitmapFont' && file.bytes[0] === 0x42);
  if (isBinary || expected === 'binary') return { syntax: 'binary', value: file.bytes };
  if (['image', 'sound', 'video', 'font'].includes(sniffed))
    throw new SyntaxError(`it is ${sniffed === 'image' ? 'an' : 'a'} ${sniffed}, and not a data file`);
  const text = await file.text();
  const start = /\S/.exec(text)?.[0];
  if (!start) throw new SyntaxError('the file is empty');
  const syntax = start === '<' ? 'xml' : start === '{' || start === '[' ? 'json' : expected;
  if (syntax === 'text' || sniffed === 'bitmapFont' || sniffed === 'atlas') return { syntax: 'text', value: text };
  if (syntax === 'xml') return { syntax, value: (await import('./text/xml.js')).parseXml(text) };
  return { syntax, value: (await import('./text/json.js')).parseJson(text) };
}

export const firstOf = (group: unknown): unknown =>
  Array.isArray(group) ? group[0] : isObject(group) ? Object.values(group)[0] : undefined;
const hasKeys = (value: unknown, ...names: string[]): value is Parsed =>
  isObject(value) && names.every((name) => Object.hasOwn(value, name));

function isPacked({ frames, meta, image }: Parsed): boolean {
  const first = firstOf(frames);
  const app = isObject(meta) && typeof meta.app === 'string' ? meta.app : '';
  if (frames && /texturepacker|aseprite|libresprite|tex-packer/i.test(app)) return true;
  const namesImage = hasKeys(meta, 'image') || typeof image === 'string';
  return (
    hasKeys(first, 'frame') && hasKeys(first.frame, 'x', 'y', 'w', 'h') && (namesImage || hasKeys(first, 'sourceSize'))
  );
}

function isAtlas(json: Parsed): boolean {
  const { format, images, frames, textures } = json;
  const [page, frame] = [firstOf(textures), firstOf(frames)];
  if (format === SAVED_FORMAT || isPacked(json)) return true;
  if (Array.isArray(textures) && isObject(page) && isPacked(page)) return true;
  const hasCells =
    hasKeys(frames, 'width', 'height') || (Array.isArray(frames) && Array.isArray(frame) && frame.length > 3);
  return hasCells && Array.isArray(images) && typeof images[0] === 'string';
}

function isManifest(json: Parsed): boolean {
  const namesFile = (item: unknown): boolean =>
    typeof item === 'string' ? /\.[a-z]\w*(\?|$)/i.test(item) : hasKeys(item, 'src');
  const hasNoOtherKeys = Object.keys(json).every((name) =>
    /^(manifest|path|id|name|version|comment)$|^[$_/]/.test(name),
  );
  return hasNoOtherKeys && Array.isArray(json.manifest) && json.manifest.some(namesFile);
}

/** Some converters keep the root element of the XML form. */
export const withoutFontRoot = (json: unknown): unknown =>
  hasKeys(json, 'font') && isObject(json.font) ? json.font : json;

function detectJsonKind(json: unknown): DataKind | undefined {
  if (!isObject(json)) return undefined;
  const hasMaps = hasKeys(firstOf(json.maps), 'fileName') || hasKeys(firstOf(json.patterns), 'regexp');
  if (json.type === 'world' && hasMaps) return 'tileMap';
  const font = withoutFontRoot(json);
  if (hasKeys(font, 'common', 'chars') && hasKeys(font.common, 'lineHeight')) return 'bitmapFont';
  if (hasKeys(json, 'jsonVersion', 'defs', 'levels') || hasKeys(json, 'layers', 'tilesets', 'tilewidth', 'orientation'))
    return 'tileMap';
  return isAtlas(json) ? 'atlas' : isManifest(json) ? 'manifest' : isSpriteMap(json) ? 'spriteMap' : undefined;
}

function detectXmlKind({ name, attributes, children }: XmlElement): DataKind | undefined {
  const has = (wanted: string): boolean => children.some((child) => child.name === wanted);
  if (name === 'TextureAtlas' && (has('SubTexture') || (attributes.imagePath && children.length === 0))) return 'atlas';
  if (name === 'map' && attributes.orientation && attributes.tilewidth) return 'tileMap';
  return name === 'font' && has('common') && has('chars') ? 'bitmapFont' : undefined;
}

/** Returns undefined if the content is in no known format. */
export function detectKind({ syntax, value }: Content): DataKind | undefined {
  if (syntax === 'json') return detectJsonKind(value);
  if (syntax === 'xml') return detectXmlKind(value);
  if (syntax === 'binary')
    return isAsepriteFile(value) ? 'atlas' : sniff(value) === 'bitmapFont' ? 'bitmapFont' : undefined;
  if (/^\s*(info|common)\s+\w+=/.test(value)) return 'bitmapFont';
  return /^[ \t]*(xy|bounds)[ \t]*:/m.test(value) ? 'atlas' : undefined;
}
