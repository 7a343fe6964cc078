// Infers the TypeScript type of a loaded asset from its entry.
import type { Atlas } from '../atlas/atlas.js';
import type { Texture } from '../drawing/texture.js';
import type { Sound } from '../sound.js';
import type { BitmapFont } from '../text/bitmap-font.js';
import type { XmlElement } from './asset-file.js';
import type { AssetList } from './asset-options.js';
import type { Font, Video } from './media.js';

/** The file extensions of each type. JSON and XML are not listed, because their type is detected from their content. */
export const EXTENSIONS = {
  image: ['png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'bmp', 'ico'],
  svg: ['svg'],
  sound: ['wav', 'mp3', 'ogg', 'oga', 'opus', 'm4a', 'aac', 'flac', 'weba', 'webm'],
  video: ['mp4', 'm4v', 'mov', 'ogv'],
  font: ['woff', 'woff2', 'ttf', 'otf'],
  bitmapFont: ['fnt'],
  tileMap: ['tmx', 'tmj', 'ldtk', 'world'],
  css: ['css'],
  text: ['txt', 'csv', 'tsv', 'md', 'html', 'htm', 'js', 'mjs', 'glsl', 'vert', 'frag'],
  binary: ['bin', 'wasm', 'zip'],
} as const;

/** The asset that each `type` loads as. Code that adds a type adds its entry here by declaration merging. */
export interface AssetByType {
  image: Texture;
  svg: Texture;
  video: Video;
  sound: Sound;
  font: Font;
  css: string;
  atlas: Atlas;
  bitmapFont: BitmapFont;
  /** The manifest's assets by id, including those of nested manifests. */
  manifest: Readonly<Record<string, unknown>>;
  json: unknown;
  xml: XmlElement;
  text: string;
  binary: Uint8Array;
  script: undefined;
  jsonp: unknown;
}

type Extensions = typeof EXTENSIONS;
type TypeAt<Url extends string> = Url extends `data:${infer Medium}/${string}`
  ? Extract<Medium extends 'audio' ? 'sound' : Medium, 'image' | 'sound' | 'video' | 'font'>
  : {
      [Type in keyof Extensions]: Url extends `${string}.${Extensions[Type][number]}${'' | `?${string}`}`
        ? Type
        : never;
    }[keyof Extensions];
type AssetOfType<Type> = [Type] extends [never] ? unknown : AssetByType[Type & keyof AssetByType];
type Returning<Result> = (given: never) => Result;

/**
 * The asset that an entry loads as. It is `unknown` if it depends on the content. To fix that, set the entry's `type`.
 */
export type AssetFor<Entry> = Entry extends string
  ? AssetOfType<TypeAt<Lowercase<Entry>>>
  : Entry extends Returning<infer Made> | { reshape: Returning<infer Made> }
    ? Awaited<Made>
    : Entry extends { read: Returning<infer Read> }
      ? Awaited<Read>
      : Entry extends { type: infer Type extends keyof AssetByType }
        ? AssetByType[Type]
        : Entry extends { extensions: readonly string[] }
          ? Sound
          : Entry extends { src: infer Url extends string }
            ? AssetFor<Url>
            : unknown;

/** The loaded assets of an `AssetList`, under the same names. */
export type Assets<List extends AssetList> = { readonly [Name in keyof List]: AssetFor<List[Name]> };
