// Reads PreloadJS's manifest format: a list of files, with a common path.
import {
  ASSET_TYPES,
  type AssetOptions,
  type AssetType,
  type RequestParameters,
} from '../../engine/assets/asset-options.js';
import { EXTENSIONS } from '../../engine/assets/asset-types.js';
import { describe, messageOf } from '../../engine/describe.js';
import { zeroOrMore } from '../../engine/rules.js';
import { extensionOf } from '../urls.js';
import { coerceNumber, Fields, fileNameOf, isObject, throwInvalid } from './fields.js';
import { readSpriteMap } from './sound/sprite-map.js';

export interface ManifestItem {
  /** A phrase such as `item 3 ("hero.png")`, for error messages. */
  readonly location: string;
  /** The URL as written in the manifest. A sound's alternatives are joined by `|`. */
  readonly src: string;
  readonly id: string | undefined;
  readonly options: Omit<AssetOptions, 'src' | 'id'>;
}

export interface Manifest {
  /** The prefix of every `src`. It may be ''. */
  readonly path: string;
  readonly items: readonly ManifestItem[];
}

/** The path is prepended to every item, so without a limit the work could be quadratic in the file's size. */
const MAX_PATH_LENGTH = 4096;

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
    : ASSET_TYPES.find((candidate) => candidate.toLowerCase() === name);
  return type ?? item.throwInvalid('type', `one of ${[...ASSET_TYPES, ...Object.keys(PRELOADJS_TYPES)].join(', ')}`);
}

function readValues(item: Fields, name: string): RequestParameters | undefined {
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

/** In SoundJS, a sound's `data` is its number of channels, or an object with `channels` and `audioSprite`. */
function readSoundData(item: Fields, src: string): ManifestItem['options'] {
  const given = item.get('data');
  const data = isObject(given) ? given : { channels: typeof coerceNumber(given) === 'number' ? given : undefined };
  try {
    const audioSprite = Array.isArray(data.audioSprite) ? data.audioSprite : [];
    const { limit, sprites } = readSpriteMap({ src, data: { ...data, audioSprite } });
    return { limit, sprites: audioSprite.length > 0 ? sprites : undefined };
  } catch (cause) {
    throw new SyntaxError(`${item.location}: ${messageOf(cause)}`, { cause });
  }
}

function readSource(item: Fields): string {
  const src = item.get('src');
  // SoundJS accepts an object with a URL for each extension.
  if (!isObject(src) || Object.keys(src).length === 0) return item.fileName('src');
  return Object.entries(src)
    .map(([extension, url]) => fileNameOf(`${item.subjectOf('src')}: ${describe(extension)}`, url))
    .join('|');
}

function readItem(given: unknown, index: number): ManifestItem {
  if (typeof given !== 'string' && !isObject(given))
    throwInvalid(`item ${index}`, given, 'a URL, or an object with a "src"');
  const values = typeof given === 'string' ? { src: given } : given;
  const src = readSource(new Fields(`item ${index}`, values));
  const item = new Fields(`item ${index} (${describe(src)})`, values);
  const type = readType(item);
  if (type === 'jsonp' && !item.has('callback')) item.throwInvalid('callback', 'the function that the file calls');
  if (type !== 'jsonp' && item.has('callback'))
    throw new SyntaxError(
      `${item.location} has a "callback", so it is a script. Give it the type "jsonp", or use JSON`,
    );
  const options = {
    type,
    data: item.values.data,
    callback: item.has('callback') ? item.text('callback') : undefined,
    ...readRequest(item),
    ...(item.has('data') && (type ? type === 'sound' : hasSoundExtension(src)) && readSoundData(item, src)),
  };
  return { location: item.location, src, id: item.has('id') ? item.text('id') : undefined, options };
}

/** Accepts `{ path, manifest }` or a bare list. Error messages are appended to "cannot load ...: ". */
export function readManifest(data: unknown): Manifest {
  const root = new Fields('', Array.isArray(data) ? { manifest: data } : data);
  if (!root.has('manifest')) throw new SyntaxError('it is not a manifest: it has no list named "manifest"');
  const path = root.text('path', '').trim();
  if (path.length > MAX_PATH_LENGTH) root.throwInvalid('path', `no longer than ${MAX_PATH_LENGTH} characters`);
  return {
    // A path may end in the prefix of a file name, as in "art/hero_".
    path: /(^|[/\\_=-])$/.test(path) ? path : `${path}/`,
    items: root.list('manifest').map(readItem),
  };
}

/** The names to try for an item, in order. */
export function candidateNames({ path }: Manifest, { src }: ManifestItem): string[] {
  if (!path || /^([a-z][a-z\d+.-]*:|[/\\])/i.test(src)) return [src];
  const joined = src.replace(/^|\|(?=[^|?]*\.\w+)/g, (bar) => bar + path);
  // PreloadJS does not prepend the path to a URL that starts with a dot.
  return /^\.\.?[/\\]/.test(src) ? [joined, src] : [joined];
}
