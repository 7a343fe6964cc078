/** A file or an asset, on its way or arrived, that is kept for as long as something needs it. */
export class CacheEntry<Value = unknown> {
  state: 'pending' | 'ready' | 'failed' = 'pending';
  value: Value | undefined;
  referenceCount = 0;
  /** Whether it has been kept once already for a retry. */
  wasKeptForRetry = false;
  readonly dependencies = new Set<CacheEntry>();
  readonly abortController = new AbortController();
  readonly done: Promise<Value>;

  constructor(
    readonly cacheKey: string,
    readonly isFile: boolean,
    make: (holding: CacheEntry<Value>) => Promise<Value>,
  ) {
    this.done = make(this);
    this.done.catch(() => {});
  }

  /** Whether it cannot be made until the other has been. */
  waitsFor(other: CacheEntry, seen = new Set<CacheEntry>()): boolean {
    if (this === other) return true;
    if (this.state !== 'pending' || seen.has(this)) return false;
    seen.add(this);
    return [...this.dependencies].some((need) => need.waitsFor(other, seen));
  }
}

export const createAbortError = (): DOMException => new DOMException('loading was cancelled', 'AbortError');

/** All that a loader holds, each thing once. */
export class AssetCache {
  readonly #holdings = new Map<string, CacheEntry>();
  /** What arrived for something that then failed. It is kept so that a retry fetches only what was at fault. */
  readonly #spares = new Set<CacheEntry>();

  find(cacheKey: string): CacheEntry | undefined {
    return this.#holdings.get(cacheKey);
  }

  /** Finds or makes something. Without a `holder`, the caller must `release` it. */
  acquire<Value>(
    cacheKey: string,
    isFile: boolean,
    make: (holding: CacheEntry<Value>) => Promise<Value>,
    holder?: CacheEntry,
  ): CacheEntry<Value> {
    holder?.abortController.signal.throwIfAborted();
    const holding =
      this.#holdings.get(cacheKey) ?? new CacheEntry<Value>(cacheKey, isFile, (own) => this.#make(own, make));
    if (holder && holding.waitsFor(holder)) throw new Error('it needs itself, by way of the files that it names');
    this.#holdings.set(cacheKey, holding);
    if (!holder?.dependencies.has(holding) && !this.#spares.delete(holding)) holding.referenceCount++;
    holder?.dependencies.add(holding);
    return holding as CacheEntry<Value>;
  }

  release(holding: CacheEntry): void {
    if (--holding.referenceCount === 0) this.#drop(holding);
  }

  /** Those that hold it keep it, but whoever asks next gets a new one. */
  evict(holding: CacheEntry): void {
    if (this.#holdings.get(holding.cacheKey) === holding) this.#holdings.delete(holding.cacheKey);
  }

  releaseKeptForRetry(): void {
    for (const spare of this.#spares) if (this.#spares.delete(spare)) this.release(spare);
  }

  /** Ends all that is on its way. What it had already been sent is spared. */
  cancel(): void {
    const pending = [...this.#holdings.values()].filter(({ state }) => state === 'pending');
    for (const holding of pending) this.#spare(holding, ({ state }) => state === 'ready');
    for (const holding of pending) this.#drop(holding);
  }

  async #make<Value>(holding: CacheEntry<Value>, make: (holding: CacheEntry<Value>) => Promise<Value>): Promise<Value> {
    const { signal } = holding.abortController;
    // Not before it is on the shelf, where whatever it needs may look for it.
    await undefined;
    try {
      signal.throwIfAborted();
      holding.value = await new Promise<Value>((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        make(holding).then(resolve, reject);
      });
      signal.throwIfAborted();
      holding.state = 'ready';
      return holding.value;
    } catch (error) {
      await Promise.allSettled([...holding.dependencies].map(({ done }) => done));
      // A file that was at fault itself must be fetched anew. So must one that has led to a failure twice.
      const isBlameless = [...holding.dependencies].some(({ state }) => state === 'failed');
      for (const need of holding.dependencies)
        if (need.isFile && (!isBlameless || need.wasKeptForRetry)) this.evict(need);
      this.#spare(holding, (need) => need.state === 'ready' && this.find(need.cacheKey) === need);
      this.#drop(holding);
      throw error;
    }
  }

  #spare({ dependencies }: CacheEntry, isWorthIt: (need: CacheEntry) => boolean): void {
    for (const need of dependencies) {
      if (!isWorthIt(need) || this.#spares.has(need)) continue;
      dependencies.delete(need);
      this.#spares.add(need);
      need.wasKeptForRetry = true;
    }
  }

  #drop(holding: CacheEntry): void {
    this.evict(holding);
    holding.state = 'failed';
    holding.value = undefined;
    holding.abortController.abort(createAbortError());
    for (const need of holding.dependencies) if (holding.dependencies.delete(need)) this.release(need);
  }
}
