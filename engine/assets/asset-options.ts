import {
  aBoolean,
  aboveZero,
  aFunction,
  aList,
  anObject,
  aString,
  aWholeNumber,
  check,
  checkOptions,
  oneOf,
  type Rule,
} from '../rules.js';
import type { AssetFile, AssetMaker } from './asset-file.js';
import type { AssetByType } from './asset-types.js';
import { SOUND_RULES, type SoundAssetOptions } from './sound-options.js';

export const ASSET_TYPES = [
  ...['image', 'svg', 'video', 'sound', 'font', 'css'],
  ...['atlas', 'bitmapFont', 'tileMap', 'manifest', 'json', 'xml', 'text', 'binary'],
  ...['script', 'jsonp'],
] as const;

/** The values of an entry's `type`. */
export type AssetType = (typeof ASSET_TYPES)[number];

/** The names and values of a query string or of a posted form. The loader URL-encodes them. */
export type RequestParameters = Readonly<Record<string, string | number | boolean>>;

/** HTTP request options. An entry's options override the loader's. */
export interface RequestOptions {
  /** Query parameters to add to the URL, for example for cache busting. They do not affect `world.hash()`. */
  readonly query?: string | RequestParameters;
  readonly headers?: Readonly<Record<string, string>>;
  /** As in `fetch`. `'include'` also sends cookies to other origins. */
  readonly credentials?: 'omit' | 'same-origin' | 'include';
  /** How many seconds a request may go without receiving data before it fails. Defaults to 20. */
  readonly timeout?: number;
  /** Retries after a timeout, a dropped connection, or status 408, 429 or 5xx. Defaults to 2, or to 0 for a POST. */
  readonly retries?: number;
}

/** A file to load, with options that cannot be inferred from its name or content. */
export interface AssetOptions extends RequestOptions, SoundAssetOptions {
  /** The file's URL, relative to the loader's base. */
  readonly src: string;
  /** By default the type is inferred from the extension, or else from the content or the MIME type. */
  readonly type?: keyof AssetByType;
  /** The id for `loader.get`. Defaults to the entry's name in a record, or else to its `src`. */
  readonly id?: string;
  /** Any value of your own. The loader's `file` and `error` events include it. */
  readonly data?: unknown;
  /** The file's size in bytes. It makes the progress accurate when the server sends no Content-Length. */
  readonly size?: number;
  /** Form values. If set, the file is requested by POST. */
  readonly post?: RequestParameters;
  /** The encoding of text without a byte order mark or a declaration, such as `'windows-1252'`. Defaults to UTF-8. */
  readonly encoding?: string;
  /** For images, atlases, bitmap fonts and maps: overrides the game's `pixelArt` option. */
  readonly pixelArt?: boolean;
  /** For images, atlases and bitmap fonts: image pixels per CSS pixel. Use 2 for high-DPI art drawn at double size. */
  readonly density?: number;
  /** For an atlas or a bitmap font with one page: the URL of its image. It overrides the name in the file. */
  readonly image?: string;
  /** For a font file. `family`, `weight` and `style` default to what its name says, as in `Lato-BoldItalic.woff2`. */
  readonly family?: string;
  readonly weight?: string | number;
  readonly style?: string;
  readonly unicodeRange?: string;
  /** For a Tiled world with patterns: the names of the map files in its folder, because a page cannot list a folder. */
  readonly maps?: readonly string[];
  /** For JSONP: the name of the function that the file calls. */
  readonly callback?: string;
  /** Reads a custom format. Its result is the asset. */
  read?(file: AssetFile): unknown;
  /** Transforms the loaded asset. Its result replaces the asset. */
  reshape?(asset: never): unknown;
}

/** An asset to load: a URL, a file with options, or a function that generates the asset. */
export type AssetEntry = string | AssetOptions | AssetMaker;
/** A scene's assets, keyed by the names that its `setup` receives them under. */
export type AssetList = Readonly<Record<string, AssetEntry>>;

const aUrl: Rule = { expects: "a file's URL", accepts: (value) => typeof value === 'string' && value !== '' };
const aValueRecord: Rule = {
  expects: 'an object of strings, numbers and booleans',
  accepts: (given) =>
    anObject.accepts(given) && Object.values(given as object).every((value) => /^(str|num|boo)/.test(typeof value)),
};

export const REQUEST_RULES: Readonly<Record<keyof RequestOptions, Rule>> = {
  query: {
    expects: `a string, or ${aValueRecord.expects}`,
    accepts: (value) => aString.accepts(value) || aValueRecord.accepts(value),
  },
  headers: aValueRecord,
  credentials: /* @__PURE__ */ oneOf('omit', 'same-origin', 'include'),
  timeout: aboveZero,
  retries: /* @__PURE__ */ aWholeNumber(0, 100),
};

export function checkEntry(subject: string, entry: unknown): void {
  if (typeof entry === 'function') return;
  const hasOptions = anObject.accepts(entry);
  if (hasOptions) {
    checkOptions(subject, entry, {
      src: aUrl,
      // The name of a plugin's type has a dot in it.
      type: /\./.test((entry as AssetOptions).type ?? '') ? aString : oneOf(...ASSET_TYPES),
      id: aString,
      data: { expects: 'anything', accepts: () => true },
      size: aWholeNumber(0),
      post: aValueRecord,
      encoding: aString,
      pixelArt: aBoolean,
      density: aboveZero,
      image: aUrl,
      family: aString,
      weight: {
        expects: 'a number or a string',
        accepts: (value) => aString.accepts(value) || aboveZero.accepts(value),
      },
      style: aString,
      unicodeRange: aString,
      maps: aList,
      callback: aString,
      read: aFunction,
      reshape: aFunction,
      ...REQUEST_RULES,
      ...SOUND_RULES,
    });
  }
  check(subject, hasOptions ? (entry as AssetOptions).src : entry, aUrl);
}
