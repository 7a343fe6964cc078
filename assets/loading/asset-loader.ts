import type { AssetMaker } from '../../engine/assets/asset-file.js';
import { type AssetEntry, type AssetList, type AssetOptions, checkEntry } from '../../engine/assets/asset-options.js';
import type { Loader, LoaderEvents, LoaderOptions, LoadProgress } from '../../engine/assets/loader.js';
import { describe, listKnown } from '../../engine/describe.js';
import type { ListenOptions } from '../../engine/emitter.js';
import { aList, anObject, aString, aWholeNumber, check, checkOptions, oneOf } from '../../engine/rules.js';
import { resolveKey } from '../urls.js';
import { type CacheEntry, createAbortError } from './asset-cache.js';
import { awaitAll } from './await-all.js';
import type { FileHost } from './file-host.js';
import { LoaderContext } from './loader-context.js';
import { withSettings } from './requests.js';

/** Whatever keeps assets loaded: an item's id, or an object such as a scene. */
type Owner = string | object;

/** Implements the public `Loader`. It tracks which owner holds a reference to which cache entries. */
export class AssetLoader implements Loader {
  readonly #context: LoaderContext;
  readonly #entriesByOwner = new Map<Owner, Set<CacheEntry>>();
  #lastItem: Promise<unknown> | undefined;
  #isClosed = false;

  constructor(base: URL, host: FileHost, settings: LoaderOptions = {}) {
    this.#context = new LoaderContext(base, host, settings);
  }

  get progress(): LoadProgress {
    return this.#context.tracker.progress;
  }

  get pluginFormats(): LoaderContext['pluginFormats'] {
    return this.#context.pluginFormats;
  }

  get paused(): boolean {
    return this.#context.connections.paused;
  }

  get connections(): number {
    return this.#context.connections.limit;
  }

  set connections(limit: number) {
    check('loader.connections', limit, aWholeNumber(1));
    this.#context.connections.limit = limit;
    this.#context.connections.startQueued();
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
    return (isArray ? assets : Object.fromEntries(entries.map(([name], index) => [name, assets[index]]))) as never;
  }

  /** Loads a list on behalf of `owner`. The assets get no ids, and stay loaded until `release(owner)`. */
  async loadFor(owner: object, list: AssetList): Promise<void> {
    await awaitAll(Object.entries(list).map(([name, entry]) => this.#request(entry, '', name, owner)));
  }

  /** The synchronous form of `loadFor`. Returns undefined unless every asset in the list is already loaded. */
  findFor(owner: object, list: AssetList): object | undefined {
    const entries = Object.entries(list).map(([name, entry]) => [name, this.#resolveEntry(entry, '')] as const);
    const { cache } = this.#context;
    if (entries.some(([, entry]) => cache.find(this.#context.cacheKeyOf(entry))?.state !== 'ready')) return undefined;
    return Object.freeze(
      Object.fromEntries(entries.map(([name, entry]) => [name, this.#acquireFor(owner, entry).value])),
    );
  }

  has(id: string): boolean {
    return this.#context.tracker.byId.has(id);
  }

  get<Asset>(id: string): Asset {
    const { byId } = this.#context.tracker;
    if (byId.has(id)) return byId.get(id)?.value as Asset;
    throw new RangeError(`loader.get: nothing has loaded as ${describe(id)}. ${listKnown('ids', byId.keys())}`);
  }

  unload(id?: string): void {
    const { tracker, cache } = this.#context;
    if (id !== undefined) check('loader.unload: the id', id, aString);
    if (id !== undefined && this.has(id) && !this.#entriesByOwner.has(id))
      throw new Error(`loader.unload: ${describe(id)} belongs to a manifest. Unload the manifest`);
    for (const owner of id === undefined ? this.#entriesByOwner.keys() : [id])
      if (typeof owner === 'string') this.release(owner);
    if (id !== undefined) tracker.byId.delete(id);
    else {
      tracker.byId.clear();
      cache.releaseKeptForRetry();
    }
  }

  release(owner: Owner): void {
    const cacheEntries = this.#entriesByOwner.get(owner) ?? [];
    this.#entriesByOwner.delete(owner);
    for (const cacheEntry of cacheEntries) this.#context.cache.release(cacheEntry);
  }

  pause(): void {
    this.#context.connections.paused = true;
  }

  resume(): void {
    this.#context.connections.paused = false;
    this.#context.connections.startQueued();
  }

  cancel(): void {
    this.#context.tracker.cancel();
  }

  on<Name extends keyof LoaderEvents>(
    name: Name,
    listener: (event: LoaderEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void {
    check('loader.on: the event', name, oneOf('start', 'fetch', 'file', 'progress', 'error', 'complete'));
    return this.#context.tracker.events.on(name, listener, options);
  }

  close(): void {
    this.#isClosed = true;
    this.cancel();
    for (const owner of this.#entriesByOwner.keys()) this.release(owner);
    this.#context.cache.releaseKeptForRetry();
    this.#context.tracker.events.off();
  }

  #resolveEntry(entry: AssetEntry, folder: string): AssetOptions | AssetMaker {
    if (typeof entry === 'function') return entry;
    const options = typeof entry === 'string' ? { src: entry } : entry;
    return withSettings(this.#context.settings, { ...options, src: resolveKey(folder, options.src) });
  }

  #acquireFor(owner: Owner, entry: AssetOptions | AssetMaker): CacheEntry {
    const cacheEntry = this.#context.acquire(entry);
    const owned = this.#entriesByOwner.get(owner) ?? new Set();
    if (owned.has(cacheEntry)) this.#context.cache.release(cacheEntry);
    this.#entriesByOwner.set(owner, owned.add(cacheEntry));
    return cacheEntry;
  }

  async #waitFor(owner: Owner, cacheEntry: CacheEntry): Promise<CacheEntry> {
    try {
      await cacheEntry.done;
    } catch (error) {
      this.#entriesByOwner.get(owner)?.delete(cacheEntry);
      throw error;
    }
    // This owner may have been unloaded while the entry went on loading for another owner.
    if (!this.#entriesByOwner.get(owner)?.has(cacheEntry)) throw createAbortError();
    return cacheEntry;
  }

  #request(entry: AssetEntry, folder: string, name?: string, owner?: object): Promise<unknown> {
    if (this.#isClosed) throw new Error('this loader has been destroyed with its game');
    const resolved = this.#resolveEntry(entry, folder);
    const given: Partial<AssetOptions> =
      typeof entry === 'string' ? { src: entry } : typeof entry === 'object' ? entry : {};
    const id = given.id ?? name ?? given.src ?? (entry as AssetMaker).name;
    const cacheEntry = this.#acquireFor(owner ?? id, resolved);
    const item = { id, src: typeof resolved === 'function' ? '' : resolved.src, data: given.data };
    const asset = this.#context.tracker.track(item, this.#waitFor(owner ?? id, cacheEntry), this.#lastItem, !owner);
    // The promise resolves to undefined, so that it does not keep the asset from being garbage-collected.
    this.#lastItem = Promise.allSettled([asset]).then(() => {});
    return asset;
  }
}
