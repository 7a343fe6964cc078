// What passes between the loader and the code that makes each type of asset.
import type { AssetFile } from '../../engine/assets/asset-file.js';
import type { AssetOptions } from '../../engine/assets/asset-options.js';
import type { FileHost } from './file-host.js';

/** There is no such file. Only this sends the loader on to the next place that it might be. */
export class NotFoundError extends Error {}

/** A fault that another try may not meet. */
export class TransientError extends Error {}

/** No answer came that could be read: the server is down, or a page may not fetch from there. A tag may still go. */
export class UnreachableError extends Error {}

export interface OpenedFile extends AssetFile {
  /** The whole file's size, if only a range of it was asked for and the server said. Otherwise that of `bytes`. */
  readonly size: number;
}

/** One asset that is being made. Whatever it opens or loads is kept until it is unloaded. */
export interface Job {
  /** For the asset's `key`: its address from the loader's base, tidied, and the same on every host. */
  readonly key: string;
  readonly options: AssetOptions;
  readonly host: FileHost;
  /** Aborted when loading is cancelled or fails, or later when the asset is unloaded. Free things on that. */
  readonly signal: AbortSignal;

  /** The full address of a key, with the query. Its own unless given. */
  urlOf(key?: string): URL;
  /**
   * Fetches a file, once however many ask: its own, or else the first of these keys that is not `Missing`. It makes no
   * asset of it, so files may open each other. With a range of bytes, a server may still send them all.
   */
  open(keys?: readonly string[], range?: { readonly first: number; readonly count: number }): Promise<OpenedFile>;
  /** Loads the first of these keys that is not `Missing`, as an asset. `placesOf` gives the keys for a name in a file. */
  load(keys: readonly string[], options?: Omit<AssetOptions, 'src'>): Promise<unknown>;
  /** The same, as an item of its own that has events and can be looked up by its id. For manifests. */
  loadItem(keys: readonly string[], options: Omit<AssetOptions, 'src'>): Promise<unknown>;
  /** Does work that uses a connection but is no fetch, as a tag's is. It waits its turn, and has the time-out. */
  withConnection<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result>;
  /** Gives `work` a promise that is kept when all earlier work of this type has ended. Call it before any `await`. */
  inRequestOrder<Result>(work: (turn: Promise<unknown>) => Promise<Result>): Promise<Result>;
}

/** Makes one type of asset. Its errors finish "cannot load ...: ". */
export type TypeLoader = (job: Job) => Promise<unknown>;
