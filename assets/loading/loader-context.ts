import type { AssetFormat, AssetMaker } from '../../engine/assets/asset-file.js';
import type { AssetOptions, AssetType } from '../../engine/assets/asset-options.js';
import type { LoaderOptions } from '../../engine/assets/loader.js';
import { makeAsset, typeOf } from '../type-loaders/make-asset.js';
import { extensionOf } from '../urls.js';
import { AssetCache, type CacheEntry } from './asset-cache.js';
import { AssetJob } from './asset-job.js';
import { ConnectionPool } from './connection-pool.js';
import type { FileHost } from './file-host.js';
import { LoadTracker } from './load-tracker.js';
import type { ProgressMeter } from './progress-meter.js';

const USUAL_CONNECTIONS = 16;
/** In bytes: what an asset that a function makes counts for in the progress. */
const MADE_WEIGHT = 1e6;
/** The options that make no difference to the asset. */
const UNTELLING = ['id', 'data', 'size', 'timeout', 'retries'];

/** What the jobs of one loader share, and the place where they are begun. */
export class LoaderContext {
  readonly cache = new AssetCache();
  readonly connections: ConnectionPool;
  readonly tracker: LoadTracker;
  readonly meter: ProgressMeter;
  /** Those that have answered a fetch, and so allow this page. */
  readonly allowedOrigins = new Set<string>();
  /** By type, the end of the work that must be done in order. */
  readonly orderedWork = new Map<AssetType | undefined, Promise<unknown>>();
  readonly #functionNumbers = new WeakMap<object, number>();
  #functionCount = 0;

  constructor(
    readonly base: URL,
    readonly host: FileHost,
    readonly settings: LoaderOptions,
  ) {
    this.connections = new ConnectionPool(settings.connections ?? USUAL_CONNECTIONS);
    this.tracker = new LoadTracker(this.cache, base, settings);
    this.meter = this.tracker.meter;
  }

  /** Two entries with the same identity are one asset. */
  cacheKeyOf(entry: AssetOptions | AssetMaker): string {
    if (typeof entry === 'function') return `${this.#numberOf(entry)}`;
    const all = { ...entry, type: typeOf(entry), read: this.#formatOf(entry) };
    const pairs = Object.entries(all).filter(([name, value]) => value !== undefined && !UNTELLING.includes(name));
    return JSON.stringify(pairs.sort(), (_, value) => (typeof value === 'function' ? this.#numberOf(value) : value));
  }

  /** The entry's `src` is its key, and its settings have been filled in. */
  acquire(entry: AssetOptions | AssetMaker, holder?: CacheEntry, level = 0): CacheEntry {
    const make = (holding: CacheEntry): Promise<unknown> =>
      typeof entry === 'function' ? this.#runMaker(entry, holding) : this.#runJob(entry, holding, level);
    return this.cache.acquire(this.cacheKeyOf(entry), false, make, holder);
  }

  async #runJob(options: AssetOptions, holding: CacheEntry, level: number): Promise<unknown> {
    const read = this.#formatOf(options);
    const job = new AssetJob(this, holding, options, read ? undefined : typeOf(options), level);
    try {
      const asset = await (read ? read(await job.open()) : makeAsset(job, job.type));
      return options.reshape ? await options.reshape(asset as never) : asset;
    } finally {
      job.finish();
    }
  }

  async #runMaker(maker: AssetMaker, holding: CacheEntry): Promise<unknown> {
    const job = new AssetJob(this, holding, { src: '' }, 'binary', 0);
    const gauge = this.meter.addTask(undefined, MADE_WEIGHT);
    job.signal.addEventListener('abort', gauge.end);
    try {
      const progress = (share: number): void => gauge.advanceTo(Math.min(share, 1) * MADE_WEIGHT);
      const asset = await maker({ load: job.loaderFrom(''), progress, signal: job.signal });
      progress(1);
      return asset;
    } finally {
      gauge.end();
    }
  }

  #formatOf({ src, type, read }: AssetOptions): AssetFormat | undefined {
    const { formats = {} } = this.settings;
    const extension = extensionOf(src);
    return read ?? (!type && Object.hasOwn(formats, extension) ? formats[extension] : undefined);
  }

  #numberOf(given: object): number {
    if (!this.#functionNumbers.has(given)) this.#functionNumbers.set(given, ++this.#functionCount);
    return this.#functionNumbers.get(given) as number;
  }
}
