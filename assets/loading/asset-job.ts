import type { AssetTask } from '../../engine/assets/asset-file.js';
import { type AssetOptions, type AssetType, checkEntry } from '../../engine/assets/asset-options.js';
import { describe, messageOf } from '../../engine/describe.js';
import { isHtml } from '../formats/text/head.js';
import { candidateKeys, extensionOf, resolveKey, shortenUrl } from '../urls.js';
import type { CacheEntry } from './asset-cache.js';
import { download, MAX_BYTES, MAX_TEXT_BYTES } from './download.js';
import type { FileHost } from './file-host.js';
import { type Job, NotFoundError, type OpenedFile } from './job.js';
import type { LoaderContext } from './loader-context.js';
import { createOpenedFile } from './opened-file.js';
import type { ProgressTask } from './progress-meter.js';
import { inheritedSettings, requestOf, urlOf, withSettings } from './requests.js';

const DEFAULT_TIMEOUT = 20;
const DEFAULT_RETRIES = 2;
const MAX_DEPTH = 32;
const TEXT_TYPES: readonly unknown[] = [
  'svg',
  'css',
  'atlas',
  'bitmapFont',
  'tileMap',
  'manifest',
  'json',
  'xml',
  'text',
  'jsonp',
];
const TYPES_WITH_TAG_FALLBACK: readonly unknown[] = ['image', 'svg', 'video', 'sound', 'font', 'css'];

/** Tries the keys in order until a file is found. If all are missing, throws the error of the first key. */
async function firstFound<Result>(keys: readonly string[], attempt: (key: string) => Promise<Result>): Promise<Result> {
  let firstError: unknown;
  for (const key of keys) {
    try {
      return await attempt(key);
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

/** Implements `Job`: fetches the files of one asset and records them as the asset's dependencies in the cache. */
export class AssetJob implements Job {
  readonly key: string;
  readonly host: FileHost;
  readonly signal: AbortSignal;
  /** Reserves part of the progress bar for dependencies that are not known until this file has been read. */
  #reservedProgress: ProgressTask | undefined;
  #lastItem: Promise<unknown> | undefined;

  /** `type` is undefined if it has to be detected from the file's content. */
  constructor(
    private readonly context: LoaderContext,
    private readonly cacheEntry: CacheEntry,
    readonly options: AssetOptions,
    readonly type: AssetType | undefined,
    private readonly depth: number,
  ) {
    this.key = options.src;
    this.host = context.host;
    this.signal = cacheEntry.abortController.signal;
    if (depth > MAX_DEPTH) throw new RangeError(`dependencies are nested more than ${MAX_DEPTH} levels deep`);
    const mayHaveDependencies = /^(undefined|atlas|bitmapFont|tileMap|manifest|sound json|font css)\b/.test(
      `${type} ${extensionOf(this.key)}`,
    );
    if (mayHaveDependencies) this.#reservedProgress = context.meter.addTask(undefined);
  }

  /** Must be called once the asset has loaded or failed. */
  finish(): void {
    this.#reservedProgress?.end();
  }

  urlOf(key = this.key): URL {
    return urlOf(key, this.context.base, this.#optionsFor(key));
  }

  open(keys: readonly string[] = [this.key], range?: { first: number; count: number }): Promise<OpenedFile> {
    return firstFound(keys, (key) =>
      this.#fetch(key, range && `bytes=${range.first}-${range.first + range.count - 1}`).catch((error) => {
        if (key === this.key || this.signal.aborted) throw error;
        throw new error.constructor(`${describe(shortenUrl(key))}: ${error.message}`, { cause: error });
      }),
    );
  }

  async load(keys: readonly string[], options: Omit<AssetOptions, 'src'> = {}): Promise<unknown> {
    try {
      return await firstFound(keys, async (key) => this.#acquire(key, options).done);
    } catch (cause) {
      if (this.signal.aborted) throw cause;
      throw new Error(`it needs ${describe(shortenUrl(keys[0]))}, but ${messageOf(cause)}`, { cause });
    }
  }

  loadItem(keys: readonly string[], options: Omit<AssetOptions, 'src'>): Promise<unknown> {
    const found = firstFound(keys, async (key) => {
      const dependency = this.#acquire(key, options);
      await dependency.done;
      return dependency;
    });
    const item = { id: options.id ?? keys[0], src: keys[0], data: options.data };
    this.#lastItem = this.context.tracker.track(item, found, this.#lastItem, true);
    return this.#lastItem;
  }

  async withConnection<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const { connections, meter } = this.context;
    const weight = meter.averageSize;
    const task = meter.addTask(undefined, weight);
    try {
      const result = await connections.run(this.signal, this.options.timeout ?? DEFAULT_TIMEOUT, work);
      task.advanceTo(weight);
      return result;
    } finally {
      task.end();
    }
  }

  inRequestOrder<Result>(work: (previous: Promise<unknown>) => Promise<Result>): Promise<Result> {
    const { orderedWork } = this.context;
    const previous = orderedWork.get(this.type) ?? Promise.resolve();
    const result = work(previous);
    orderedWork.set(
      this.type,
      Promise.allSettled([previous, result]).then(() => {}),
    );
    return result;
  }

  /** Creates the `load` function that a game's custom reader is given. Its URLs are relative to the file `from`. */
  loaderFrom(from: string): AssetTask['load'] {
    return (async (entry: string | AssetOptions) => {
      checkEntry('load: the asset', entry);
      const { src, ...options } = typeof entry === 'string' ? { src: entry } : entry;
      return this.load(from ? candidateKeys(from, src) : [resolveKey('', src)], options);
    }) as AssetTask['load'];
  }

  #optionsFor(key: string, overrides: Omit<AssetOptions, 'src'> = {}): AssetOptions {
    const { base, settings } = this.context;
    if (!this.key) return withSettings(settings, { ...overrides, src: key });
    const [dependencyUrl, ownUrl] = [key, this.key].map((fileKey) => urlOf(fileKey, base, {}));
    if (dependencyUrl.protocol === 'file:' && ownUrl.protocol !== 'file:')
      throw new Error('a file from a server may not load a local file');
    return withSettings(inheritedSettings(dependencyUrl, ownUrl, this.options), { ...overrides, src: key });
  }

  #acquire(key: string, options: Omit<AssetOptions, 'src'>): CacheEntry {
    this.#reservedProgress?.end();
    return this.context.acquire(this.#optionsFor(key, options), this.cacheEntry, this.depth + 1);
  }

  async #fetch(key: string, range: string | undefined): Promise<OpenedFile> {
    const { context, type } = this;
    if (type === 'sound' && key !== this.key) this.#reservedProgress?.end();
    const options = key === this.key ? this.options : this.#optionsFor(key);
    const { timeout = DEFAULT_TIMEOUT, retries = DEFAULT_RETRIES } = options;
    const [url, request] = [this.urlOf(key), requestOf(options, range)];
    const mayBeBlocked =
      url.protocol === 'file:' || (url.origin !== globalThis.origin && !context.allowedOrigins.has(url.origin));
    const hasTagFallback = Boolean(this.host.page) && mayBeBlocked && TYPES_WITH_TAG_FALLBACK.includes(type);
    const isText = TEXT_TYPES.includes(type) || /^(json|xml)$/.test(extensionOf(key));
    const downloadOptions = {
      url,
      request,
      timeout,
      retries,
      hasTagFallback,
      maxBytes: isText ? MAX_TEXT_BYTES : MAX_BYTES,
    };
    const cacheKey = JSON.stringify([url, request.headers, request.credentials, options.post]);
    const make = ({ abortController }: CacheEntry) => {
      const task = context.meter.addTask(key, range ? undefined : options.size);
      return download(downloadOptions, context, task, abortController.signal).finally(task.end);
    };
    const fileEntry = context.cache.acquire(cacheKey, true, make, this.cacheEntry);
    const result = await fileEntry.done;
    context.allowedOrigins.add(url.origin);
    const file = createOpenedFile(key, result, this, () => context.cache.evict(fileEntry));
    // A game may load an HTML page as text. But HTML that is served under a name such as "a.txt" is an error page.
    const typeAllowsHtml = !type || type === 'text' || type === 'binary';
    const isHtmlExpected = /^(x?html?|php|aspx?|)$/.test(extensionOf(key)) || file.mimeType !== 'text/html';
    if (isHtml(file.bytes) && !(typeAllowsHtml && isHtmlExpected))
      throw new NotFoundError('the server sent an HTML page instead, which usually means that the file is missing');
    return file;
  }
}
