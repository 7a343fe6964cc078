import type { AssetOptions, AssetType } from '../../engine/assets/asset-options.js';
import { isHtml } from '../formats/text/head.js';
import { extensionOf } from '../urls.js';
import type { CacheEntry } from './asset-cache.js';
import { download, MAX_BYTES, MAX_TEXT_BYTES } from './download.js';
import type { FileHost } from './file-host.js';
import { type Job, NotFoundError, type OpenedFile } from './job.js';
import type { LoaderContext } from './loader-context.js';
import { createOpenedFile } from './opened-file.js';
import type { ProgressTask } from './progress-meter.js';
import { requestOf, urlOf } from './requests.js';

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

/** Implements `Job`: fetches the files of one asset and records them as the asset's dependencies in the cache. */
export class AssetJob implements Job {
  readonly key: string;
  readonly host: FileHost;
  readonly signal: AbortSignal;
  /** Reserves part of the progress bar for dependencies that are not known until this file has been read. */
  #reservedProgress: ProgressTask | undefined;

  /** `type` is undefined if it has to be detected from the file's content. */
  constructor(
    readonly context: LoaderContext,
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

  get url(): URL {
    return urlOf(this.key, this.context, this.options);
  }

  acquire(options: AssetOptions): CacheEntry {
    this.#reservedProgress?.end();
    return this.context.acquire(options, this.cacheEntry, this.depth + 1);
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

  async open(options = this.options, range?: string): Promise<OpenedFile> {
    const { context, type } = this;
    const key = options.src;
    if (type === 'sound' && key !== this.key) this.#reservedProgress?.end();
    const { timeout = DEFAULT_TIMEOUT, retries = DEFAULT_RETRIES } = options;
    const [url, request] = [urlOf(key, context, options), requestOf(options, range)];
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
