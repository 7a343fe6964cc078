import type { AssetMaker } from '../../engine/assets/asset-file.js';
import { type AssetEntry, type AssetList, type AssetOptions, checkEntry } from '../../engine/assets/asset-options.js';
import type { Loader, LoaderEvents, LoaderOptions, LoadProgress } from '../../engine/assets/loader.js';
import { describe, listKnown } from '../../engine/describe.js';
import type { ListenOptions } from '../../engine/emitter.js';
import { aList, anObject, aString, aWholeNumber, check, checkOptions, oneOf } from '../../engine/rules.js';
import { resolveKey } from '../urls.js';
import { type CacheEntry, createAbortError } from './asset-cache.js';
import type { FileHost } from './file-host.js';
import { awaitAll } from './load-tracker.js';
import { LoaderContext } from './loader-context.js';
import { withSettings } from './requests.js';

/** An id, or else something that holds assets in its own name, as a scene does. */
type Owner = string | object;

export class AssetLoader implements Loader {
  readonly #workshop: LoaderContext;
  readonly #held = new Map<Owner, Set<CacheEntry>>();
  #lastItem: Promise<unknown> | undefined;
  #isClosed = false;

  constructor(base: URL, host: FileHost, settings: LoaderOptions = {}) {
    this.#workshop = new LoaderContext(base, host, settings);
  }

  get progress(): LoadProgress {
    return this.#workshop.tracker.progress;
  }

  get paused(): boolean {
    return this.#workshop.connections.paused;
  }

  get connections(): number {
    return this.#workshop.connections.limit;
  }

  set connections(limit: number) {
    check('loader.connections', limit, aWholeNumber(1));
    this.#workshop.connections.limit = limit;
    this.#workshop.connections.startQueued();
  }

  async load(entry: AssetEntry): Promise<never> {
    checkEntry('loader.load: the asset', entry);
    return this.#request(entry, '') as Promise<never>;
  }

  async loadAll(list: readonly AssetEntry[] | AssetList, options: { readonly base?: string } = {}): Promise<never> {
    check('loader.loadAll: the list', list, {
      expects: 'an array or an object',
      accepts: (given) => aList.accepts(given) || anObject.accepts(given),
    });
    checkOptions('loader.loadAll', options, { base: aString });
    const entries = Object.entries(list);
    for (const [name, entry] of entries) checkEntry(`loader.loadAll: the asset "${name}"`, entry);
    const folder = options.base?.replace(/[^/\\]$/, '$&/') ?? '';
    const isArray = Array.isArray(list);
    const assets = await awaitAll(
      entries.map(([name, entry]) => this.#request(entry, folder, isArray ? undefined : name)),
    );
    return (isArray ? assets : Object.fromEntries(entries.map(([name], at) => [name, assets[at]]))) as never;
  }

  /** Loads a list that its owner holds, and that has no ids. */
  async loadFor(owner: object, list: AssetList): Promise<void> {
    await awaitAll(Object.entries(list).map(([name, entry]) => this.#request(entry, '', name, owner)));
  }

  /** The same at once, if all of it is here. */
  findFor(owner: object, list: AssetList): object | undefined {
    const entries = Object.entries(list).map(([name, entry]) => [name, this.#complete(entry, '')] as const);
    const { cache } = this.#workshop;
    if (entries.some(([, entry]) => cache.find(this.#workshop.cacheKeyOf(entry))?.state !== 'ready')) return undefined;
    return Object.freeze(Object.fromEntries(entries.map(([name, entry]) => [name, this.#hold(owner, entry).value])));
  }

  has(id: string): boolean {
    return this.#workshop.tracker.byId.has(id);
  }

  get<Asset>(id: string): Asset {
    const { byId } = this.#workshop.tracker;
    if (byId.has(id)) return byId.get(id)?.value as Asset;
    throw new RangeError(`loader.get: nothing has loaded as ${describe(id)}. ${listKnown('ids', byId.keys())}`);
  }

  unload(id?: string): void {
    const { tracker, cache } = this.#workshop;
    if (id !== undefined) check('loader.unload: the id', id, aString);
    if (id !== undefined && this.has(id) && !this.#held.has(id))
      throw new Error(`loader.unload: ${describe(id)} belongs to a manifest. Unload that`);
    for (const owner of id === undefined ? this.#held.keys() : [id]) if (typeof owner === 'string') this.release(owner);
    if (id !== undefined) tracker.byId.delete(id);
    else {
      tracker.byId.clear();
      cache.releaseKeptForRetry();
    }
  }

  release(owner: Owner): void {
    const holdings = this.#held.get(owner) ?? [];
    this.#held.delete(owner);
    for (const holding of holdings) this.#workshop.cache.release(holding);
  }

  pause(): void {
    this.#workshop.connections.paused = true;
  }

  resume(): void {
    this.#workshop.connections.paused = false;
    this.#workshop.connections.startQueued();
  }

  cancel(): void {
    this.#workshop.tracker.cancel();
  }

  on<Name extends keyof LoaderEvents>(
    name: Name,
    listener: (event: LoaderEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void {
    check('loader.on: the event', name, oneOf('start', 'fetch', 'file', 'progress', 'error', 'complete'));
    return this.#workshop.tracker.events.on(name, listener, options);
  }

  close(): void {
    this.#isClosed = true;
    this.cancel();
    for (const owner of this.#held.keys()) this.release(owner);
    this.#workshop.cache.releaseKeptForRetry();
    this.#workshop.tracker.events.off();
  }

  #complete(entry: AssetEntry, folder: string): AssetOptions | AssetMaker {
    if (typeof entry === 'function') return entry;
    const options = typeof entry === 'string' ? { src: entry } : entry;
    return withSettings(this.#workshop.settings, { ...options, src: resolveKey(folder, options.src) });
  }

  #hold(owner: Owner, entry: AssetOptions | AssetMaker): CacheEntry {
    const holding = this.#workshop.acquire(entry);
    const held = this.#held.get(owner) ?? new Set();
    if (held.has(holding)) this.#workshop.cache.release(holding);
    this.#held.set(owner, held.add(holding));
    return holding;
  }

  async #await(owner: Owner, holding: CacheEntry): Promise<CacheEntry> {
    try {
      await holding.done;
    } catch (error) {
      this.#held.get(owner)?.delete(holding);
      throw error;
    }
    // It may have gone on loading for another, after this owner was unloaded.
    if (!this.#held.get(owner)?.has(holding)) throw createAbortError();
    return holding;
  }

  #request(entry: AssetEntry, folder: string, name?: string, owner?: object): Promise<unknown> {
    if (this.#isClosed) throw new Error('this loader has been destroyed with its game');
    const own = this.#complete(entry, folder);
    const given: Partial<AssetOptions> =
      typeof entry === 'string' ? { src: entry } : typeof entry === 'object' ? entry : {};
    const id = given.id ?? name ?? given.src ?? (entry as AssetMaker).name;
    const holding = this.#hold(owner ?? id, own);
    const item = { id, src: typeof own === 'function' ? '' : own.src, data: given.data };
    const asset = this.#workshop.tracker.track(item, this.#await(owner ?? id, holding), this.#lastItem, !owner);
    // It must not keep the asset alive.
    this.#lastItem = Promise.allSettled([asset]).then(() => {});
    return asset;
  }
}
