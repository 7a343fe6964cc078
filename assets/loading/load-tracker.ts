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

/** Waits for all, so that one error names everything that failed. */
export async function awaitAll<Value>(loads: readonly Promise<Value>[]): Promise<Value[]> {
  const results = await Promise.allSettled(loads);
  const reasons = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
  const failures = reasons.flatMap((reason) => (reason instanceof LoadError ? reason.failures : []));
  if (reasons.length > 0) throw failures.length > 0 ? new LoadError([...new Set(failures)]) : reasons[0];
  return results.map((result) => (result as PromiseFulfilledResult<Value>).value);
}

/** Follows what a loader has been asked for, and tells its listeners. */
export class LoadTracker {
  readonly events = new Emitter<LoaderEvents>();
  readonly meter: ProgressMeter;
  /** The newest that has loaded under each id. */
  readonly byId = new Map<string, CacheEntry>();
  readonly #idsOf = new WeakMap<CacheEntry, Set<string>>();
  #settled = 0;
  #total = 0;
  #failures: LoadFailure[] = [];
  #wasCancelled = false;

  constructor(
    private readonly shelf: AssetCache,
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
    this.shelf.cancel();
  }

  /** Gives an item's asset once it has been announced. `previous` is the item before it in its list. */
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
    // Later, so that a listener which is added just after the call hears it.
    if (wasIdle) queueMicrotask(() => this.#emit('start', undefined));
    try {
      const holding = await found.catch((cause) => Promise.reject(this.#fail(item, cause)));
      if (this.settings.ordered) await Promise.allSettled([previous]);
      const asset = await holding.done;
      holding.abortController.signal.throwIfAborted();
      if (hasId) this.#name(item.id, holding);
      this.#emit('file', { ...item, asset });
      return asset;
    } finally {
      if (this.settings.ordered) await Promise.allSettled([previous]);
      this.#settle();
    }
  }

  #name(id: string, holding: CacheEntry): void {
    const ids = this.#idsOf.get(holding) ?? new Set();
    if (ids.size === 0) {
      holding.abortController.signal.addEventListener('abort', () => {
        for (const own of ids) if (this.byId.get(own) === holding) this.byId.delete(own);
      });
    }
    this.#idsOf.set(holding, ids.add(id));
    this.byId.set(id, holding);
  }

  #fail(item: LoadItem, cause: unknown): unknown {
    // A manifest fails by its items, which have been reported.
    if (isCancellation(cause) || cause instanceof LoadError) return cause;
    const [id, src] = [item.id, item.src].map((name) => describe(shortenUrl(name)));
    const name = id === src || !item.src ? id : `${id} (${src})`;
    const place = item.src ? ` from ${shortenUrl(this.#addressOf(item.src))}` : '';
    const failure = {
      ...item,
      error: new Error(`cannot load the asset ${name}${place}: ${messageOf(cause)}`, { cause }),
    };
    this.#failures.push(failure);
    if (this.settings.stopOnError) this.cancel();
    this.#emit('error', failure);
    return new LoadError([failure]);
  }

  #addressOf(key: string): string {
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

  /** A listener's mistake is thrown on its own, and does not harm the loading. */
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
