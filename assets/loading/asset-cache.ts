/** A file or an asset, loading or loaded. It stays cached while its reference count is above zero. */
export class CacheEntry<Value = unknown> {
  state: 'pending' | 'ready' | 'failed' = 'pending';
  value: Value | undefined;
  referenceCount = 0;
  /** Whether the entry has already been kept once for a retry. */
  wasKeptForRetry = false;
  readonly dependencies = new Set<CacheEntry>();
  /** Aborted when the entry is cancelled, fails or is unloaded. */
  readonly abortController = new AbortController();
  readonly done: Promise<Value>;

  constructor(
    readonly cacheKey: string,
    readonly isFile: boolean,
    create: (entry: CacheEntry<Value>) => Promise<Value>,
  ) {
    this.done = create(this);
    this.done.catch(() => {});
  }

  /** Whether this entry is `other`, or is pending and depends on it directly or indirectly. It detects cycles. */
  waitsFor(other: CacheEntry, seen = new Set<CacheEntry>()): boolean {
    if (this === other) return true;
    if (this.state !== 'pending' || seen.has(this)) return false;
    seen.add(this);
    return [...this.dependencies].some((dependency) => dependency.waitsFor(other, seen));
  }
}

export const createAbortError = (): DOMException => new DOMException('loading was cancelled', 'AbortError');

/** The reference-counted cache that a loader's files and assets share. */
export class AssetCache {
  readonly #entries = new Map<string, CacheEntry>();
  /** Loaded dependencies of assets that then failed. They are kept so that a retry fetches only what failed. */
  readonly #keptForRetry = new Set<CacheEntry>();

  find(cacheKey: string): CacheEntry | undefined {
    return this.#entries.get(cacheKey);
  }

  /** Finds or creates an entry, and adds a reference to it. Without a `parent`, the caller must `release` it. */
  acquire<Value>(
    cacheKey: string,
    isFile: boolean,
    create: (entry: CacheEntry<Value>) => Promise<Value>,
    parent?: CacheEntry,
  ): CacheEntry<Value> {
    parent?.abortController.signal.throwIfAborted();
    const entry =
      this.#entries.get(cacheKey) ??
      new CacheEntry<Value>(cacheKey, isFile, (created) => this.#create(created, create));
    if (parent && entry.waitsFor(parent)) throw new Error('it has a circular dependency on itself');
    this.#entries.set(cacheKey, entry);
    if (!parent?.dependencies.has(entry) && !this.#keptForRetry.delete(entry)) entry.referenceCount++;
    parent?.dependencies.add(entry);
    return entry as CacheEntry<Value>;
  }

  release(entry: CacheEntry): void {
    if (--entry.referenceCount === 0) this.#dispose(entry);
  }

  /** Removes an entry from the lookup. Existing references stay valid, but the next `acquire` creates a new entry. */
  evict(entry: CacheEntry): void {
    if (this.#entries.get(entry.cacheKey) === entry) this.#entries.delete(entry.cacheKey);
  }

  releaseKeptForRetry(): void {
    for (const kept of this.#keptForRetry) if (this.#keptForRetry.delete(kept)) this.release(kept);
  }

  /** Cancels every pending entry. Their dependencies that have already loaded are kept for a retry. */
  cancel(): void {
    const pending = [...this.#entries.values()].filter(({ state }) => state === 'pending');
    for (const entry of pending) this.#keepForRetry(entry, ({ state }) => state === 'ready');
    for (const entry of pending) this.#dispose(entry);
  }

  async #create<Value>(entry: CacheEntry<Value>, create: (entry: CacheEntry<Value>) => Promise<Value>): Promise<Value> {
    const { signal } = entry.abortController;
    // Yield until `acquire` has put the entry in the cache, where its dependencies may look for it.
    await undefined;
    try {
      signal.throwIfAborted();
      entry.value = await new Promise<Value>((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        create(entry).then(resolve, reject);
      });
      signal.throwIfAborted();
      entry.state = 'ready';
      return entry.value;
    } catch (error) {
      await Promise.allSettled([...entry.dependencies].map(({ done }) => done));
      // If no dependency failed, the asset's own files caused the error, and a retry must fetch them again. So must it
      // fetch a file that has been part of two failures.
      const hasFailedDependency = [...entry.dependencies].some(({ state }) => state === 'failed');
      for (const dependency of entry.dependencies)
        if (dependency.isFile && (!hasFailedDependency || dependency.wasKeptForRetry)) this.evict(dependency);
      this.#keepForRetry(
        entry,
        (dependency) => dependency.state === 'ready' && this.find(dependency.cacheKey) === dependency,
      );
      this.#dispose(entry);
      throw error;
    }
  }

  #keepForRetry({ dependencies }: CacheEntry, shouldKeep: (dependency: CacheEntry) => boolean): void {
    for (const dependency of dependencies) {
      if (!shouldKeep(dependency) || this.#keptForRetry.has(dependency)) continue;
      dependencies.delete(dependency);
      this.#keptForRetry.add(dependency);
      dependency.wasKeptForRetry = true;
    }
  }

  #dispose(entry: CacheEntry): void {
    this.evict(entry);
    entry.state = 'failed';
    entry.value = undefined;
    entry.abortController.abort(createAbortError());
    for (const dependency of entry.dependencies) if (entry.dependencies.delete(dependency)) this.release(dependency);
  }
}
