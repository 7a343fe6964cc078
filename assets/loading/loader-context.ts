import type { AssetFormat, AssetMaker } from '../../engine/assets/asset-file.js';
import type { AssetOptions, AssetType } from '../../engine/assets/asset-options.js';
import type { LoaderOptions } from '../../engine/assets/loader.js';
import { typeOf } from '../infer-type.js';
import { makeAsset } from '../type-loaders/make-asset.js';
import { extensionOf } from '../urls.js';
import { AssetCache, type CacheEntry } from './asset-cache.js';
import { AssetJob } from './asset-job.js';
import { ConnectionPool } from './connection-pool.js';
import type { FileHost } from './file-host.js';
import { LoadTracker } from './load-tracker.js';
import type { ProgressMeter } from './progress-meter.js';

const DEFAULT_CONNECTIONS = 16;
/** How much an asset that is made by a function counts toward the progress, in bytes. */
const MAKER_WEIGHT = 1e6;
/** These options do not affect the resulting asset. */
const OPTIONS_NOT_IN_CACHE_KEY = ['id', 'data', 'size', 'timeout', 'retries'];

const importCustomLoaders = (): Promise<typeof import('../type-loaders/custom.js')> =>
  import('../type-loaders/custom.js');

/** The file and the code that reads it are fetched at the same time. */
async function loadCustomFormat(job: AssetJob, read: AssetFormat): Promise<unknown> {
  const [file, loaders] = await Promise.all([job.open(), importCustomLoaders()]);
  return loaders.runReader(job, read, file);
}

/** The state that all jobs of one loader share. It also starts the jobs. */
export class LoaderContext {
  readonly cache = new AssetCache();
  readonly connections: ConnectionPool;
  readonly tracker: LoadTracker;
  readonly meter: ProgressMeter;
  /** Origins that have answered a fetch, which shows that they allow this page to fetch from them. */
  readonly allowedOrigins = new Set<string>();
  /** For each type that is applied in request order, a promise for the end of its latest work. */
  readonly orderedWork = new Map<AssetType | undefined, Promise<unknown>>();
  /** The readers for plugins' asset types, by type name and by extension with its dot. */
  readonly pluginFormats = new Map<string, AssetFormat>();
  readonly #functionIds = new WeakMap<object, number>();
  #functionCount = 0;

  constructor(
    readonly base: URL,
    readonly host: FileHost,
    readonly settings: LoaderOptions,
  ) {
    this.connections = new ConnectionPool(settings.connections ?? DEFAULT_CONNECTIONS);
    this.tracker = new LoadTracker(this.cache, base, settings);
    this.meter = this.tracker.meter;
  }

  /** Entries with the same cache key share one asset. */
  cacheKeyOf(entry: AssetOptions | AssetMaker): string {
    if (typeof entry === 'function') return `${this.#idOf(entry)}`;
    const all = { ...entry, type: typeOf(entry), read: this.#formatOf(entry) };
    const pairs = Object.entries(all).filter(
      ([name, value]) => value !== undefined && !OPTIONS_NOT_IN_CACHE_KEY.includes(name),
    );
    return JSON.stringify(pairs.sort(), (_, value) => (typeof value === 'function' ? this.#idOf(value) : value));
  }

  /** Finds or starts loading an asset. `src` must already be a key, and the loader's settings must be merged in. */
  acquire(entry: AssetOptions | AssetMaker, parent?: CacheEntry, depth = 0): CacheEntry {
    const make = (cacheEntry: CacheEntry): Promise<unknown> =>
      typeof entry === 'function' ? this.#runMaker(entry, cacheEntry) : this.#runJob(entry, cacheEntry, depth);
    return this.cache.acquire(this.cacheKeyOf(entry), false, make, parent);
  }

  async #runJob(options: AssetOptions, cacheEntry: CacheEntry, depth: number): Promise<unknown> {
    const read = this.#formatOf(options);
    const job = new AssetJob(this, cacheEntry, options, read ? undefined : typeOf(options), depth);
    try {
      const asset = await (read ? loadCustomFormat(job, read) : makeAsset(job, job.type));
      return options.reshape ? await options.reshape(asset as never) : asset;
    } finally {
      job.finish();
    }
  }

  async #runMaker(maker: AssetMaker, cacheEntry: CacheEntry): Promise<unknown> {
    const job = new AssetJob(this, cacheEntry, { src: '' }, 'binary', 0);
    const task = this.meter.addTask(undefined, MAKER_WEIGHT);
    job.signal.addEventListener('abort', task.end);
    try {
      return await (await importCustomLoaders()).runMaker(job, maker, (fraction) =>
        task.advanceTo(fraction * MAKER_WEIGHT),
      );
    } finally {
      task.end();
    }
  }

  #formatOf({ src, type, read }: AssetOptions): AssetFormat | undefined {
    const { formats = {} } = this.settings;
    const extension = extensionOf(src);
    return (
      read ??
      (!type && Object.hasOwn(formats, extension)
        ? formats[extension]
        : this.pluginFormats.get(type ?? `.${extension}`))
    );
  }

  #idOf(callback: object): number {
    if (!this.#functionIds.has(callback)) this.#functionIds.set(callback, ++this.#functionCount);
    return this.#functionIds.get(callback) as number;
  }
}
