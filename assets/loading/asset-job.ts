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

const USUAL_TIMEOUT = 20;
const USUAL_RETRIES = 2;
const MOST_LEVELS = 32;
const TEXTS: readonly unknown[] = [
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
const WITH_TAGS: readonly unknown[] = ['image', 'svg', 'video', 'sound', 'font', 'css'];

/** Tries each in turn while the file is missing. If it is missing everywhere, the first place is the one to report. */
async function firstFound<Result>(keys: readonly string[], attempt: (key: string) => Promise<Result>): Promise<Result> {
  let first: unknown;
  for (const key of keys) {
    try {
      return await attempt(key);
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
      first ??= error;
    }
  }
  throw first;
}

export class AssetJob implements Job {
  readonly key: string;
  readonly host: FileHost;
  readonly signal: AbortSignal;
  /** Keeps a part of the bar for the files that this one may turn out to name. */
  #reserve: ProgressTask | undefined;
  #lastItem: Promise<unknown> | undefined;

  /** `type` is undefined where only the content can tell it. */
  constructor(
    private readonly workshop: LoaderContext,
    private readonly holding: CacheEntry,
    readonly options: AssetOptions,
    readonly type: AssetType | undefined,
    private readonly level: number,
  ) {
    this.key = options.src;
    this.host = workshop.host;
    this.signal = holding.abortController.signal;
    if (level > MOST_LEVELS) throw new RangeError(`files name each other more than ${MOST_LEVELS} levels deep`);
    const mayNameOthers = /^(undefined|atlas|bitmapFont|tileMap|manifest|sound json|font css)\b/.test(
      `${type} ${extensionOf(this.key)}`,
    );
    if (mayNameOthers) this.#reserve = workshop.meter.addTask(undefined);
  }

  /** Call it when the asset has been made, or has failed. */
  finish(): void {
    this.#reserve?.end();
  }

  urlOf(key = this.key): URL {
    return urlOf(key, this.workshop.base, this.#optionsFor(key));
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
      return await firstFound(keys, async (key) => this.#take(key, options).done);
    } catch (cause) {
      if (this.signal.aborted) throw cause;
      throw new Error(`it needs ${describe(shortenUrl(keys[0]))}, but ${messageOf(cause)}`, { cause });
    }
  }

  loadItem(keys: readonly string[], options: Omit<AssetOptions, 'src'>): Promise<unknown> {
    const found = firstFound(keys, async (key) => {
      const holding = this.#take(key, options);
      await holding.done;
      return holding;
    });
    const item = { id: options.id ?? keys[0], src: keys[0], data: options.data };
    this.#lastItem = this.workshop.tracker.track(item, found, this.#lastItem, true);
    return this.#lastItem;
  }

  async withConnection<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const { connections, meter } = this.workshop;
    const weight = meter.averageSize;
    const gauge = meter.addTask(undefined, weight);
    try {
      const result = await connections.run(this.signal, this.options.timeout ?? USUAL_TIMEOUT, work);
      gauge.advanceTo(weight);
      return result;
    } finally {
      gauge.end();
    }
  }

  inRequestOrder<Result>(work: (turn: Promise<unknown>) => Promise<Result>): Promise<Result> {
    const { orderedWork } = this.workshop;
    const turn = orderedWork.get(this.type) ?? Promise.resolve();
    const result = work(turn);
    orderedWork.set(
      this.type,
      Promise.allSettled([turn, result]).then(() => {}),
    );
    return result;
  }

  /** Loads what the file `from` names, for a game's own function. */
  loaderFrom(from: string): AssetTask['load'] {
    return (async (entry: string | AssetOptions) => {
      checkEntry('load: the asset', entry);
      const { src, ...options } = typeof entry === 'string' ? { src: entry } : entry;
      return this.load(from ? candidateKeys(from, src) : [resolveKey('', src)], options);
    }) as AssetTask['load'];
  }

  #optionsFor(key: string, given: Omit<AssetOptions, 'src'> = {}): AssetOptions {
    const { base, settings } = this.workshop;
    if (!this.key) return withSettings(settings, { ...given, src: key });
    const [named, own] = [key, this.key].map((address) => urlOf(address, base, {}));
    if (named.protocol === 'file:' && own.protocol !== 'file:')
      throw new Error('a file from a server may not name one on disk');
    return withSettings(inheritedSettings(named, own, this.options), { ...given, src: key });
  }

  #take(key: string, options: Omit<AssetOptions, 'src'>): CacheEntry {
    this.#reserve?.end();
    return this.workshop.acquire(this.#optionsFor(key, options), this.holding, this.level + 1);
  }

  async #fetch(key: string, range: string | undefined): Promise<OpenedFile> {
    const { workshop, type } = this;
    if (type === 'sound' && key !== this.key) this.#reserve?.end();
    const options = key === this.key ? this.options : this.#optionsFor(key);
    const { timeout = USUAL_TIMEOUT, retries = USUAL_RETRIES } = options;
    const [url, request] = [this.urlOf(key), requestOf(options, range)];
    const isClosed =
      url.protocol === 'file:' || (url.origin !== globalThis.origin && !workshop.allowedOrigins.has(url.origin));
    const hasTagFallback = Boolean(this.host.page) && isClosed && WITH_TAGS.includes(type);
    const isText = TEXTS.includes(type) || /^(json|xml)$/.test(extensionOf(key));
    const order = {
      url,
      request,
      timeout,
      retries,
      hasTagFallback,
      maxBytes: isText ? MAX_TEXT_BYTES : MAX_BYTES,
    };
    const identity = JSON.stringify([url, request.headers, request.credentials, options.post]);
    const make = ({ abortController }: CacheEntry) => {
      const gauge = workshop.meter.addTask(key, range ? undefined : options.size);
      return download(order, workshop, gauge, abortController.signal).finally(gauge.end);
    };
    const holding = workshop.cache.acquire(identity, true, make, this.holding);
    const delivery = await holding.done;
    workshop.allowedOrigins.add(url.origin);
    const file = createOpenedFile(key, delivery, this, () => workshop.cache.evict(holding));
    // A game may want a page as text, but not under a name that says otherwise.
    const mayBePage = !type || type === 'text' || type === 'binary';
    const isNamedSo = /^(x?html?|php|aspx?|)$/.test(extensionOf(key)) || file.mimeType !== 'text/html';
    if (isHtml(file.bytes) && !(mayBePage && isNamedSo))
      throw new NotFoundError(
        'an HTML page came in its place, which is how some servers answer for a file that is missing',
      );
    return file;
  }
}
