// PreloadJS's manifest: a list of files, with a path that they share.
import { ASSET_TYPES, type AssetOptions, type AssetType, type Values } from '../../engine/assets/asset-options.js';
import { EXTENSIONS } from '../../engine/assets/asset-types.js';
import { describe, messageOf } from '../../engine/describe.js';
import { zeroOrMore } from '../../engine/rules.js';
import { extensionOf } from '../urls.js';
import { Fields, fileNameOf, isObject, throwInvalid, unquoted } from './fields.js';
import { readSpriteMap } from './sound/sprite-map.js';

export interface ManifestItem {
  /** As in `item 3 ("hero.png")`, for errors. */
  readonly place: string;
  /** As it is written. A sound's alternatives are joined by `|`. */
  readonly src: string;
  readonly id: string | undefined;
  readonly options: Omit<AssetOptions, 'src' | 'id'>;
}

export interface Manifest {
  /** What goes before each `src`. It may be ''. */
  readonly path: string;
  readonly items: readonly ManifestItem[];
}

/** It is joined to every item, so a long one would make the work grow with the square of the file. */
const LONGEST_PATH = 4096;

const PRELOADJS_TYPES: Readonly<Record<string, AssetType>> = {
  javascript: 'script',
  spritesheet: 'atlas',
  fontcss: 'font',
};

const hasSoundExtension = (src: string): boolean => (EXTENSIONS.sound as readonly string[]).includes(extensionOf(src));

function readType(item: Fields): AssetType | undefined {
  if (!item.has('type')) return undefined;
  const name = item.text('type').trim().toLowerCase();
  const type = Object.hasOwn(PRELOADJS_TYPES, name)
    ? PRELOADJS_TYPES[name]
    : ASSET_TYPES.find((own) => own.toLowerCase() === name);
  return type ?? item.throwInvalid('type', `one of ${[...ASSET_TYPES, ...Object.keys(PRELOADJS_TYPES)].join(', ')}`);
}

function readValues(item: Fields, name: string): Values | undefined {
  const fields = item.fields(name, {});
  const pairs = Object.entries(fields.values).map(([key, value]) =>
    /^(string|number|boolean)$/.test(typeof value)
      ? [key, `${value}`]
      : fields.throwInvalid(key, 'a string or a number'),
  );
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

function readRequest(item: Fields): ManifestItem['options'] {
  const method = item.text('method', 'GET').trim().toUpperCase();
  if (method !== 'GET' && method !== 'POST') item.throwInvalid('method', '"GET" or "POST"');
  const values = readValues(item, 'values');
  return {
    ...(method === 'POST' ? { post: values ?? {} } : { query: values }),
    headers: readValues(item, 'headers') as Record<string, string> | undefined,
    credentials: item.flag('withCredentials') ? 'include' : undefined,
    timeout: item.number('loadTimeout', zeroOrMore, 0) / 1000 || undefined,
  };
}

/** To SoundJS, a sound's `data` is its number of channels, or an object with that and its sprites. */
function readSoundData(item: Fields, src: string): ManifestItem['options'] {
  const given = item.get('data');
  const data = isObject(given) ? given : { channels: typeof unquoted(given) === 'number' ? given : undefined };
  try {
    const audioSprite = Array.isArray(data.audioSprite) ? data.audioSprite : [];
    const { limit, sprites } = readSpriteMap({ src, data: { ...data, audioSprite } });
    return { limit, sprites: audioSprite.length > 0 ? sprites : undefined };
  } catch (cause) {
    throw new SyntaxError(`${item.place}: ${messageOf(cause)}`, { cause });
  }
}

function readSource(item: Fields): string {
  const src = item.get('src');
  // SoundJS takes an address for each extension.
  if (!isObject(src) || Object.keys(src).length === 0) return item.fileName('src');
  return Object.entries(src)
    .map(([extension, address]) => fileNameOf(`${item.subjectOf('src')}: ${describe(extension)}`, address))
    .join('|');
}

function readItem(given: unknown, index: number): ManifestItem {
  if (typeof given !== 'string' && !isObject(given))
    throwInvalid(`item ${index}`, given, 'an address, or an object with a "src"');
  const values = typeof given === 'string' ? { src: given } : given;
  const src = readSource(new Fields(`item ${index}`, values));
  const item = new Fields(`item ${index} (${describe(src)})`, values);
  const type = readType(item);
  if (type === 'jsonp' && !item.has('callback')) item.throwInvalid('callback', 'the function that the file calls');
  if (type !== 'jsonp' && item.has('callback'))
    throw new SyntaxError(`${item.place} has a "callback", so it is a script. Give it the type "jsonp", or use JSON`);
  const options = {
    type,
    data: item.values.data,
    callback: item.has('callback') ? item.text('callback') : undefined,
    ...readRequest(item),
    ...(item.has('data') && (type ? type === 'sound' : hasSoundExtension(src)) && readSoundData(item, src)),
  };
  return { place: item.place, src, id: item.has('id') ? item.text('id') : undefined, options };
}

/** It takes `{ path, manifest }`, or the list alone. Errors finish "cannot load ...: ". */
export function readManifest(data: unknown): Manifest {
  const top = new Fields('', Array.isArray(data) ? { manifest: data } : data);
  if (!top.has('manifest')) throw new SyntaxError('it is not a manifest: it has no list named "manifest"');
  const path = top.text('path', '').trim();
  if (path.length > LONGEST_PATH) top.throwInvalid('path', `no longer than ${LONGEST_PATH} characters`);
  return {
    // A path may end in the first part of a name, as in "art/hero_".
    path: /(^|[/\\_=-])$/.test(path) ? path : `${path}/`,
    items: top.list('manifest').map(readItem),
  };
}

/** The names under which to look for an item, in order. */
export function namesOf({ path }: Manifest, { src }: ManifestItem): string[] {
  if (!path || /^([a-z][a-z\d+.-]*:|[/\\])/i.test(src)) return [src];
  const joined = src.replace(/^|\|(?=[^|?]*\.\w+)/g, (bar) => bar + path);
  // PreloadJS leaves the path off an address that begins with a dot.
  return /^\.\.?[/\\]/.test(src) ? [joined, src] : [joined];
}
