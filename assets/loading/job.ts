// The interface between the loader and the type loaders, which each create one type of asset.
import type { AssetFile } from '../../engine/assets/asset-file.js';
import type { AssetOptions } from '../../engine/assets/asset-options.js';
import type { CacheEntry } from './asset-cache.js';
import type { FileHost } from './file-host.js';
import type { LoaderContext } from './loader-context.js';

/** The file does not exist. Only this error makes the loader try the next candidate key. */
export class NotFoundError extends Error {}

/** A temporary failure, such as a timeout or a 503. The request can be retried. */
export class TransientError extends Error {}

/** No readable response: the server is down, or the page may not fetch from it. An HTML element may still load it. */
export class UnreachableError extends Error {}

export interface OpenedFile extends Omit<AssetFile, 'load'> {
  /** The whole file's size if a range was requested and the server reported the total. Otherwise `bytes.length`. */
  readonly size: number;
}

/** The loading of one asset. Every file that the job opens or loads stays cached until the asset is unloaded. */
export interface Job {
  /** The asset's `key`: its normalised URL relative to the loader's base. It is the same on every host. */
  readonly key: string;
  readonly options: AssetOptions;
  readonly host: FileHost;
  /** Aborted when loading is cancelled or fails, or later when the asset is unloaded. Free resources on abort. */
  readonly signal: AbortSignal;
  /** The absolute URL of the job's own file, including the query. */
  readonly url: URL;
  readonly context: LoaderContext;

  /**
   * Fetches a file, by default the job's own. Jobs that open the same file share one fetch. `range` is the value of a
   * Range header. To open a file that the asset refers to, use `openFirst`.
   */
  open(options?: AssetOptions, range?: string): Promise<OpenedFile>;
  /** Finds or starts loading another asset, and makes it a dependency of this asset. `loadDependency` calls this. */
  acquire(options: AssetOptions): CacheEntry;
  /** Runs work other than a fetch, such as loading by an HTML element, under the connection limit and the timeout. */
  withConnection<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result>;
  /**
   * Gives `work` a promise that resolves when all earlier work for this asset type has ended. Call it before any
   * `await`, or the order of requests is lost.
   */
  inRequestOrder<Result>(work: (previous: Promise<unknown>) => Promise<Result>): Promise<Result>;
}

/** Creates one type of asset. Its error messages are appended to "cannot load ...: ". */
export type TypeLoader = (job: Job) => Promise<unknown>;
