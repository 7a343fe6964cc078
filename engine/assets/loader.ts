import type { ListenOptions } from '../emitter.js';
import { aBoolean, aFunction, anObject, aWholeNumber, checkOptions, type Rule } from '../rules.js';
import type { AssetFormat } from './asset-file.js';
import { type AssetEntry, type AssetList, REQUEST_RULES, type RequestOptions } from './asset-options.js';
import type { AssetFor } from './asset-types.js';

/** Options for `createLoader`, and for the game option `loader`. */
export interface LoaderOptions extends RequestOptions {
  /** The maximum number of concurrent requests. Defaults to 16. */
  readonly connections?: number;
  /** Emits `file` events in request order. The files are still fetched in parallel. */
  readonly ordered?: boolean;
  /** Makes the first failure cancel everything that is still loading. By default the other files continue. */
  readonly stopOnError?: boolean;
  /** Readers for custom formats, keyed by lower-case extension. They take priority over the built-in formats. */
  readonly formats?: Readonly<Record<string, AssetFormat>>;
  /**
   * Returns the URL to fetch a file from, for example after a bundler has renamed it, or undefined to leave it alone.
   * `path` is relative to the loader's base. It is also called for the files that other files refer to.
   */
  readonly redirect?: (path: string) => string | undefined;
}

export const LOADER_RULES: Readonly<Record<keyof LoaderOptions, Rule>> = {
  ...REQUEST_RULES,
  connections: /* @__PURE__ */ aWholeNumber(1),
  ordered: aBoolean,
  stopOnError: aBoolean,
  redirect: aFunction,
  formats: {
    expects: 'an object with a function for each extension',
    accepts: (formats) => anObject.accepts(formats) && Object.values(formats as object).every(aFunction.accepts),
  },
};

/** Options for a standalone loader, which belongs to no game. */
export interface CreateLoaderOptions extends LoaderOptions {
  /** The base for relative URLs. Defaults to the page's URL, or in Node to the working directory. */
  readonly base?: string | URL;
}

export const aBaseUrl: Rule = {
  expects: 'a string or a URL',
  accepts: (base) => typeof base === 'string' || base instanceof URL,
};

export function checkCreateLoaderOptions(options: CreateLoaderOptions): void {
  checkOptions('createLoader', options, { base: aBaseUrl, ...LOADER_RULES });
}

/** An asset that a game or a manifest has requested. */
export interface LoadItem {
  readonly id: string;
  readonly src: string;
  readonly data: unknown;
}

/** A file that did not load, and why. */
export interface LoadFailure extends LoadItem {
  readonly error: Error;
}

/** The progress of everything that was requested since the loader was last idle. */
export interface LoadProgress {
  /** The fraction loaded, from 0 to 1, by bytes. It never decreases, and is 1 only when every item has settled. */
  readonly share: number;
  /** The number of bytes received. */
  readonly bytes: number;
  /** The number of items that have loaded or failed. */
  readonly settled: number;
  /** The number of items requested. */
  readonly total: number;
}

/** The events of `loader.on`, and the argument that each listener receives. */
export interface LoaderEvents {
  /** The loader was idle and has started loading. */
  start: undefined;
  /** A file's request is being sent. */
  fetch: { readonly src: string };
  /** An item has loaded and is ready to use. */
  file: LoadItem & { readonly asset: unknown };
  /**
   * The progress changed. If a download caused the change, `src` is the file and `fileShare` is its fraction loaded.
   */
  progress: LoadProgress & { readonly src?: string; readonly fileShare?: number };
  /** An item failed to load. */
  error: LoadFailure;
  /** Every item has loaded or failed. This event is not emitted after `cancel`. */
  complete: { readonly failures: readonly LoadFailure[] };
}

/** The error that a failed load rejects with. Its message has one line for each of its `failures`. */
export class LoadError extends Error {
  override readonly name = 'LoadError';
  readonly failures: readonly LoadFailure[];

  /** @internal */
  constructor(failures: readonly LoadFailure[]) {
    super(failures.map(({ error }) => error.message).join('\n'), { cause: failures[0].error.cause });
    this.failures = failures;
  }
}

/** Loads and caches assets. Each file is fetched once and kept until it is unloaded. To retry, load it again. */
export interface Loader {
  readonly progress: LoadProgress;
  readonly paused: boolean;
  /** The maximum number of concurrent requests. A change affects only requests that have not started. */
  connections: number;

  /** Loads one asset. Rejects with a `LoadError` if it fails. */
  load<const Entry extends AssetEntry>(entry: Entry): Promise<AssetFor<Entry>>;
  /** Loads an array or a record of entries, and returns the assets in the same shape. `base` is their common folder. */
  loadAll<const List extends readonly AssetEntry[] | AssetList>(
    list: List,
    options?: { readonly base?: string },
  ): Promise<{ -readonly [Name in keyof List]: AssetFor<List[Name]> }>;
  /** Whether an asset with this id has loaded. */
  has(id: string): boolean;
  /** Returns the asset with this id. Throws if it has not loaded. */
  get<Asset = unknown>(id: string): Asset;
  /**
   * Frees the item with this id, or all items if no id is given, and any dependencies that nothing else uses. An item
   * that is still loading is cancelled.
   */
  unload(id?: string): void;

  /** Starts no new requests until `resume`. Requests that have started continue. */
  pause(): void;
  resume(): void;
  /** Cancels everything that is loading. Those promises reject with an `AbortError`. Loaded assets are kept. */
  cancel(): void;
  /** Adds an event listener, and returns a function that removes it. */
  on<Name extends keyof LoaderEvents>(
    name: Name,
    listener: (event: LoaderEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void;
}
