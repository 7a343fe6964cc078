import type { AssetOptions } from './asset-options.js';
import type { AssetFor } from './asset-types.js';

/** An XML element as plain data. It is parsed the same way on every host. */
export interface XmlElement {
  readonly name: string;
  /** The object has no prototype, so names such as `constructor` are ordinary attributes. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The text of this element and of all its descendants. */
  readonly text: string;
  /** The line on which the element starts, counted from 1. */
  readonly line: number;
}

/** The argument of a function that generates an asset. */
export interface AssetTask {
  /** Loads a dependency, which stays loaded as long as this asset does. */
  load<const Entry extends string | AssetOptions>(entry: Entry): Promise<AssetFor<Entry>>;
  /** Reports how much of the function's own work is done, from 0 to 1. */
  progress(share: number): void;
  /** Aborted when loading is cancelled, or later when the asset is unloaded. */
  readonly signal: AbortSignal;
}

/** Generates an asset that has no file. It may be async, and runs while the loading screen is shown. */
export type AssetMaker = (task: AssetTask) => unknown;

/** A downloaded file, as a custom reader receives it. URLs given to its `load` are relative to the file. */
export interface AssetFile extends Pick<AssetTask, 'load' | 'signal'> {
  /** The file's URL relative to the loader's base. It is the same on every host. */
  readonly src: string;
  readonly bytes: Uint8Array;
  /** The MIME type that the server sent, or ''. */
  readonly mimeType: string;
  text(): Promise<string>;
  json(): Promise<unknown>;
  xml(): Promise<XmlElement>;
}

/** Reads a custom file format and returns the asset. An error that it throws is reported with the file's name. */
export type AssetFormat = (file: AssetFile) => unknown;

/** For `context.addAssetType`. */
export interface AssetTypeOptions {
  /** What an asset entry's `type` calls it. It must have a prefix of your own, as in `'acme.wind'`. */
  readonly name: string;
  /** Files with these extensions have this type unless their entry gives another. They take priority over built-in types. */
  readonly extensions?: readonly string[];
  /** Turns a file into an asset, which must never change. In a field, the asset is hashed by its type and the file's `src`. */
  readonly read: AssetFormat;
}
