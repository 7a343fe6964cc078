import {
  aBoolean,
  aboveZero,
  aFunction,
  anObject,
  aString,
  aWholeNumber,
  check,
  checkOptions,
  oneOf,
  type Rule,
} from '../rules.js';
import type { AssetFile, AssetMaker } from './asset-file.js';
import { SOUND_RULES, type SoundOptions } from './sound-options.js';

export const ASSET_TYPES = [
  ...['image', 'svg', 'video', 'sound', 'font', 'css'],
  ...['atlas', 'bitmapFont', 'tileMap', 'manifest', 'json', 'xml', 'text', 'binary'],
  ...['script', 'jsonp'],
] as const;

/** What an entry's `type` may be. */
export type AssetType = (typeof ASSET_TYPES)[number];

export type Values = Readonly<Record<string, string | number | boolean>>;

/** How a file is asked for. A loader's own settings apply where an entry has none. */
export interface RequestOptions {
  /** Added to the address, as for a version. It does not count in `world.hash()`. */
  readonly query?: string | Values;
  readonly headers?: Readonly<Record<string, string>>;
  /** `'include'` sends cookies to another origin too. */
  readonly credentials?: 'omit' | 'same-origin' | 'include';
  /** The seconds for which a file may send nothing before it is given up. 20 unless set. */
  readonly timeout?: number;
  /** Further tries after a time-out, a dropped connection or a server's passing fault. 2 unless set, and 0 for a POST. */
  readonly retries?: number;
}

/** A file to load, with what its name and content do not tell. */
export interface AssetOptions extends RequestOptions, SoundOptions {
  readonly src: string;
  /** Unless set, the extension tells, or else the content or the MIME type. */
  readonly type?: AssetType;
  /** What `loader.get` knows it by. Its name in a record, or else its `src`, unless set. */
  readonly id?: string;
  /** Anything of your own. The loader's events hand it back. */
  readonly data?: unknown;
  /** Its size in bytes, for progress, where the server may not say. */
  readonly size?: number;
  /** Sent as a form, by POST. */
  readonly post?: Values;
  /** For text that has no mark or declaration to say, such as `'windows-1252'`. UTF-8 unless set. */
  readonly encoding?: string;
  /** For images, atlases, bitmap fonts and maps: overrides the game's `pixelArt` option. */
  readonly pixelArt?: boolean;
  /** For those but maps: their pixels to one CSS pixel. 2 for art that is drawn at twice its size, for dense screens. */
  readonly density?: number;
  /** For a font file. Unless set, these are read from its name, as in `Lato-BoldItalic.woff2`. */
  readonly family?: string;
  readonly weight?: string | number;
  readonly style?: string;
  readonly unicodeRange?: string;
  /** For JSONP: the name of the function that the file calls. */
  readonly callback?: string;
  /** Reads a format of your own. */
  read?(file: AssetFile): unknown;
  /** Turns the asset into what the game wants. */
  reshape?(asset: never): unknown;
}

/** An address, a file with options, or a function that makes the asset. */
export type AssetEntry = string | AssetOptions | AssetMaker;
/** A scene's files, by the names that it will know them by. */
export type AssetList = Readonly<Record<string, AssetEntry>>;

const anAddress: Rule = { expects: "a file's address", accepts: (value) => typeof value === 'string' && value !== '' };
const someValues: Rule = {
  expects: 'an object of strings, numbers and flags',
  accepts: (given) =>
    anObject.accepts(given) && Object.values(given as object).every((one) => /^(str|num|boo)/.test(typeof one)),
};

export const REQUEST_RULES: Readonly<Record<keyof RequestOptions, Rule>> = {
  query: {
    expects: `a string, or ${someValues.expects}`,
    accepts: (one) => aString.accepts(one) || someValues.accepts(one),
  },
  headers: someValues,
  credentials: /* @__PURE__ */ oneOf('omit', 'same-origin', 'include'),
  timeout: aboveZero,
  retries: /* @__PURE__ */ aWholeNumber(0, 100),
};

export function checkEntry(subject: string, entry: unknown): void {
  if (typeof entry === 'function') return;
  const isDescribed = anObject.accepts(entry);
  if (isDescribed) {
    checkOptions(subject, entry, {
      src: anAddress,
      type: oneOf(...ASSET_TYPES),
      id: aString,
      data: { expects: 'anything', accepts: () => true },
      size: aWholeNumber(0),
      post: someValues,
      encoding: aString,
      pixelArt: aBoolean,
      density: aboveZero,
      family: aString,
      weight: { expects: 'a number or a string', accepts: (one) => aString.accepts(one) || aboveZero.accepts(one) },
      style: aString,
      unicodeRange: aString,
      callback: aString,
      read: aFunction,
      reshape: aFunction,
      ...REQUEST_RULES,
      ...SOUND_RULES,
    });
  }
  check(subject, isDescribed ? (entry as AssetOptions).src : entry, anAddress);
}
