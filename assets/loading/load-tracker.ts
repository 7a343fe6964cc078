import {
  LoadError,
  type LoaderEvents,
  type LoaderOptions,
  type LoadFailure,
  type LoadItem,
  type LoadProgress,
} from '../../engine/assets/loader.js';
import { describe, messageOf } from '../../engine/describe.js';
import { Emitter } from '../../engine/emitter.js';
import { shortenUrl } from '../urls.js';
import type { AssetCache, CacheEntry } from './asset-cache.js';
import { ProgressMeter } from './progress-meter.js';

const isCancellation = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';

/** Tracks the items that a loader was asked for, and emits the loader's events. */
export class LoadTracker {
  readonly events = new Emitter<LoaderEvents>();
  readonly meter: ProgressMeter;
  /** The entry that loaded most recently under each id. */
  readonly byId = new Map<string, CacheEntry>();
  readonly #idsOf = new WeakMap<CacheEntry, Set<string>>();
  #settled = 0;
  #total = 0;
  #failures: LoadFailure[] = [];
  #wasCancelled = false;

  constructor(
    private readonly cache: AssetCache,
    private readonly base: URL,
    private readonly settings: LoaderOptions,
  ) {
    this.meter = new ProgressMeter({
      started: (src) => this.#emit('fetch', { src }),
      advanced: (src, fileShare) =>
        this.events.has('progress') && this.#emit('progress', { ...this.progress, src, fileShare }),
    });
  }

  get progress(): LoadProgress {
    const { fraction, bytes } = this.meter;
    return { share: fraction, bytes, settled: this.#settled, total: this.#total };
  }

  cancel(): void {
    this.#wasCancelled = true;
    this.cache.cancel();
  }

  /** Resolves to an item's asset after emitting its `file` event. `previous` is the preceding item in its list. */
  async track(
    item: LoadItem,
    found: Promise<CacheEntry>,
    previous: Promise<unknown> | undefined,
    hasId: boolean,
  ): Promise<unknown> {
    const wasIdle = this.#settled === this.#total;
    if (wasIdle) {
      [this.#settled, this.#total, this.#failures] = [0, 0, []];
      this.meter.reset();
    }
    this.#wasCancelled = false;
    this.#total++;
    // Deferred, so that a listener that is added just after the call still receives the event.
    if (wasIdle) queueMicrotask(() => this.#emit('start', undefined));
    try {
      const entry = await found.catch((cause) => Promise.reject(this.#fail(item, cause)));
      if (this.settings.ordered) await Promise.allSettled([previous]);
      const asset = await entry.done;
      entry.abortController.signal.throwIfAborted();
      if (hasId) this.#registerId(item.id, entry);
      this.#emit('file', { ...item, asset });
      return asset;
    } finally {
      if (this.settings.ordered) await Promise.allSettled([previous]);
      this.#settle();
    }
  }

  #registerId(id: string, entry: CacheEntry): void {
    const ids = this.#idsOf.get(entry) ?? new Set();
    if (ids.size === 0) {
      entry.abortController.signal.addEventListener('abort', () => {
        for (const entryId of ids) if (this.byId.get(entryId) === entry) this.byId.delete(entryId);
      });
    }
    this.#idsOf.set(entry, ids.add(id));
    this.byId.set(id, entry);
  }

  #fail(item: LoadItem, cause: unknown): unknown {
    // A `LoadError` comes from a manifest, whose failed items have already been reported.
    if (isCancellation(cause) || cause instanceof LoadError) return cause;
    const [id, src] = [item.id, item.src].map((name) => describe(shortenUrl(name)));
    const name = id === src || !item.src ? id : `${id} (${src})`;
    const origin = item.src ? ` from ${shortenUrl(this.#urlOf(item.src))}` : '';
    const failure = {
      ...item,
      error: new Error(`cannot load the asset ${name}${origin}: ${messageOf(cause)}`, { cause }),
    };
    this.#failures.push(failure);
    if (this.settings.stopOnError) this.cancel();
    this.#emit('error', failure);
    return new LoadError([failure]);
  }

  #urlOf(key: string): string {
    try {
      return new URL(key, this.base).href;
    } catch {
      return key;
    }
  }

  #settle(): void {
    const isLast = ++this.#settled === this.#total;
    const failures = this.#failures;
    if (this.#wasCancelled) return;
    if (isLast) this.meter.fraction = 1;
    this.#emit('progress', this.progress);
    if (isLast) this.#emit('complete', { failures });
  }

  /** An error from a listener is rethrown in a microtask, so that it does not interrupt loading. */
  #emit<Name extends keyof LoaderEvents>(name: Name, event: LoaderEvents[Name]): void {
    try {
      this.events.emit(name, ...([event] as never));
    } catch (error) {
      queueMicrotask(() => {
        throw error;
      });
    }
  }
}
