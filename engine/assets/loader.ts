import type { ListenOptions } from '../emitter.js';
import { aBoolean, aFunction, anObject, aWholeNumber, checkOptions, type Rule } from '../rules.js';
import type { AssetFormat } from './asset-file.js';
import { type AssetEntry, type AssetList, REQUEST_RULES, type RequestOptions } from './asset-options.js';
import type { AssetFor } from './asset-types.js';

/** How a loader fetches. */
export interface LoaderOptions extends RequestOptions {
  /** The most files that are fetched at once. 16 unless set. */
  readonly connections?: number;
  /** Files are still fetched side by side, but are announced in the order in which they were asked for. */
  readonly ordered?: boolean;
  /** The first failure cancels all that is still loading. Unless set, the rest goes on. */
  readonly stopOnError?: boolean;
  /** Formats of your own, by extension in lower case. They come before the built-in ones. */
  readonly formats?: Readonly<Record<string, AssetFormat>>;
}

export const LOADER_RULES: Readonly<Record<keyof LoaderOptions, Rule>> = {
  ...REQUEST_RULES,
  connections: /* @__PURE__ */ aWholeNumber(1),
  ordered: aBoolean,
  stopOnError: aBoolean,
  formats: {
    expects: 'an object with a function for each extension',
    accepts: (formats) => anObject.accepts(formats) && Object.values(formats as object).every(aFunction.accepts),
  },
};

/** For a loader that belongs to no game. */
export interface CreateLoaderOptions extends LoaderOptions {
  /** What addresses are relative to. The page, or in Node the working folder, unless set. */
  readonly base?: string | URL;
}

export const aBaseUrl: Rule = {
  expects: 'a string or a URL',
  accepts: (base) => typeof base === 'string' || base instanceof URL,
};

export function checkCreateLoaderOptions(options: CreateLoaderOptions): void {
  checkOptions('createLoader', options, { base: aBaseUrl, ...LOADER_RULES });
}

/** Something that a game or a manifest has asked for. */
export interface LoadItem {
  readonly id: string;
  readonly src: string;
  readonly data: unknown;
}

/** A file that did not load, and why. */
export interface LoadFailure extends LoadItem {
  readonly error: Error;
}

/** It covers all that has been asked for since the loader was last idle. */
export interface LoadProgress {
  /** From 0 to 1, by bytes. It never falls, and is 1 only once everything has settled. */
  readonly share: number;
  readonly bytes: number;
  /** Items that have loaded or failed, and all items. */
  readonly settled: number;
  readonly total: number;
}

/** What `loader.on` can listen for, and what each listener is given. */
export interface LoaderEvents {
  /** It was idle, and has been given work. */
  start: undefined;
  /** A file's request is being sent. */
  fetch: { readonly src: string };
  /** An item can be used. */
  file: LoadItem & { readonly asset: unknown };
  /** `src` and its `fileShare` say which file has moved on, if it was one. */
  progress: LoadProgress & { readonly src?: string; readonly fileShare?: number };
  error: LoadFailure;
  /** It is idle again, and was not cancelled. */
  complete: { readonly failures: readonly LoadFailure[] };
}

/** Its message has a line for each failure. */
export class LoadError extends Error {
  override readonly name = 'LoadError';
  readonly failures: readonly LoadFailure[];

  /** @internal */
  constructor(failures: readonly LoadFailure[]) {
    super(failures.map(({ error }) => error.message).join('\n'), { cause: failures[0].error.cause });
    this.failures = failures;
  }
}

/** Fetches each file once, and keeps what it makes of it until that is unloaded. To retry, ask again. */
export interface Loader {
  readonly progress: LoadProgress;
  readonly paused: boolean;
  /** Changes apply to the files that have not begun. */
  connections: number;

  load<const Entry extends AssetEntry>(entry: Entry): Promise<AssetFor<Entry>>;
  /** Takes an array or a record, and gives the same of assets. `base` is a folder that they are all in. */
  loadAll<const List extends readonly AssetEntry[] | AssetList>(
    list: List,
    options?: { readonly base?: string },
  ): Promise<{ -readonly [Name in keyof List]: AssetFor<List[Name]> }>;
  has(id: string): boolean;
  /** Throws if it has not loaded. */
  get<Asset = unknown>(id: string): Asset;
  /** Frees an item, or with no id all of them, with whatever nothing else needs. One that is loading is cancelled. */
  unload(id?: string): void;

  /** No more files are begun until `resume`. */
  pause(): void;
  resume(): void;
  /** Ends all that is loading, which rejects with an `AbortError`. What has loaded stays. */
  cancel(): void;
  /** Returns a function that removes the listener. */
  on<Name extends keyof LoaderEvents>(
    name: Name,
    listener: (event: LoaderEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void;
}
