/** A file or an asset, on its way or arrived, that is kept for as long as something needs it. */
export class Holding<Value = unknown> {
  state: 'pending' | 'ready' | 'failed' = 'pending';
  value: Value | undefined;
  holders = 0;
  /** Whether it has been kept once already for a retry. */
  wasSpared = false;
  readonly needs = new Set<Holding>();
  readonly ending = new AbortController();
  readonly done: Promise<Value>;

  constructor(
    readonly identity: string,
    readonly isFile: boolean,
    make: (holding: Holding<Value>) => Promise<Value>,
  ) {
    this.done = make(this);
    this.done.catch(() => {});
  }

  /** Whether it cannot be made until the other has been. */
  waitsFor(other: Holding, seen = new Set<Holding>()): boolean {
    if (this === other) return true;
    if (this.state !== 'pending' || seen.has(this)) return false;
    seen.add(this);
    return [...this.needs].some((need) => need.waitsFor(other, seen));
  }
}

export const cancellation = (): DOMException => new DOMException('loading was cancelled', 'AbortError');

/** All that a loader holds, each thing once. */
export class Shelf {
  readonly #holdings = new Map<string, Holding>();
  /** What arrived for something that then failed. It is kept so that a retry fetches only what was at fault. */
  readonly #spares = new Set<Holding>();

  find(identity: string): Holding | undefined {
    return this.#holdings.get(identity);
  }

  /** Finds or makes something. Without a `holder`, the caller must `release` it. */
  take<Value>(
    identity: string,
    isFile: boolean,
    make: (holding: Holding<Value>) => Promise<Value>,
    holder?: Holding,
  ): Holding<Value> {
    holder?.ending.signal.throwIfAborted();
    const holding =
      this.#holdings.get(identity) ?? new Holding<Value>(identity, isFile, (own) => this.#make(own, make));
    if (holder && holding.waitsFor(holder)) throw new Error('it needs itself, by way of the files that it names');
    this.#holdings.set(identity, holding);
    if (!holder?.needs.has(holding) && !this.#spares.delete(holding)) holding.holders++;
    holder?.needs.add(holding);
    return holding as Holding<Value>;
  }

  release(holding: Holding): void {
    if (--holding.holders === 0) this.#drop(holding);
  }

  /** Those that hold it keep it, but whoever asks next gets a new one. */
  condemn(holding: Holding): void {
    if (this.#holdings.get(holding.identity) === holding) this.#holdings.delete(holding.identity);
  }

  releaseSpares(): void {
    for (const spare of this.#spares) if (this.#spares.delete(spare)) this.release(spare);
  }

  /** Ends all that is on its way. What it had already been sent is spared. */
  cancel(): void {
    const pending = [...this.#holdings.values()].filter(({ state }) => state === 'pending');
    for (const holding of pending) this.#spare(holding, ({ state }) => state === 'ready');
    for (const holding of pending) this.#drop(holding);
  }

  async #make<Value>(holding: Holding<Value>, make: (holding: Holding<Value>) => Promise<Value>): Promise<Value> {
    const { signal } = holding.ending;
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
      await Promise.allSettled([...holding.needs].map(({ done }) => done));
      // A file that was at fault itself must be fetched anew. So must one that has led to a failure twice.
      const isBlameless = [...holding.needs].some(({ state }) => state === 'failed');
      for (const need of holding.needs) if (need.isFile && (!isBlameless || need.wasSpared)) this.condemn(need);
      this.#spare(holding, (need) => need.state === 'ready' && this.find(need.identity) === need);
      this.#drop(holding);
      throw error;
    }
  }

  #spare({ needs }: Holding, isWorthIt: (need: Holding) => boolean): void {
    for (const need of needs) {
      if (!isWorthIt(need) || this.#spares.has(need)) continue;
      needs.delete(need);
      this.#spares.add(need);
      need.wasSpared = true;
    }
  }

  #drop(holding: Holding): void {
    this.condemn(holding);
    holding.state = 'failed';
    holding.value = undefined;
    holding.ending.abort(cancellation());
    for (const need of holding.needs) if (holding.needs.delete(need)) this.release(need);
  }
}
