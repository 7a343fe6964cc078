import { ErrorEvent } from '../core/error-event.js';
import { Event } from '../core/event.js';
import { DomUtils } from './elements.js';
import { LoadItem, type LoadSource } from './load-item.js';
import { AbstractLoader, type LoadedItem, relay } from './loaders/abstract-loader.js';
import { type Manifest, noteExtension, placeItem, readManifest } from './place-item.js';

export interface LoaderClass {
  new (item: LoadItem, preferXHR: boolean): AbstractLoader;
  canLoadItem(item: LoadItem): boolean;
}

/** It may change the item. It returns false to leave it out, or a loader to use for it. */
type PluginCallback = (item: LoadItem, queue: LoadQueue) => unknown;

export interface PreloadPlugin {
  getPreloadHandlers(): { callback?: PluginCallback; types?: readonly string[]; extensions?: readonly string[] };
}

/** A `fileload`. A `filestart` has only the item. */
export interface FileEvent extends Event, LoadedItem {
  loader: AbstractLoader;
}

/** The loaders that every queue starts with. The folder's index fills it, since two of them use a queue themselves. */
export const builtInLoaders: LoaderClass[] = [];

/** A page's ids may be such words as "constructor". */
const table = <Value>(): Record<string, Value> => Object.create(null);

function takeOut<Item>(list: Item[], item: Item): boolean {
  const at = list.indexOf(item);
  if (at >= 0) list.splice(at, 1);
  return at >= 0;
}

/**
 * Loads files and keeps their results. Its events are `loadstart`, `filestart`, `fileprogress`, `progress`, `fileload`,
 * `error` and `complete`. A file that arrives while the queue is paused is kept, but has no `fileload`.
 */
export class LoadQueue extends AbstractLoader {
  /** A queue that is started when this one completes. */
  next: { load(): void } | null = null;
  /** Whether scripts are loaded one at a time, and so run in order. */
  maintainScriptOrder = true;
  /** Whether an error pauses it. */
  stopOnError = false;
  /** If not, tags load all that they can, which works from disk and from other origins. */
  declare preferXHR: boolean;
  /** @internal */
  _plugins: PreloadPlugin[] = [];
  /** @internal */
  _typeCallbacks = table<PluginCallback | undefined>();
  /** @internal */
  _extensionCallbacks = table<PluginCallback | undefined>();
  /** @internal */
  _maxConnections = 1;
  /** @internal */
  _availableLoaders = [...builtInLoaders];
  /** @internal */
  declare _basePath?: string | null;
  /** @internal */
  declare _crossOrigin?: string | boolean;
  /** @internal */
  declare _paused: boolean;
  /** @internal */
  declare _loadStartWasDispatched: boolean;
  /** Those that wait for a connection. @internal */
  declare _loadQueue: AbstractLoader[];
  /** Those that have one. @internal */
  declare _currentLoads: AbstractLoader[];
  /** Those that must be announced in order, and have not been yet. @internal */
  declare _scriptOrder: AbstractLoader[];
  /** All that it has been given, each with its item, which a loader forgets when it is cancelled. @internal */
  declare _itemsByLoader: Map<AbstractLoader, LoadItem>;
  /** @internal */
  declare _loadItemsById: Record<string, LoadItem>;
  /** @internal */
  declare _loadItemsBySrc: Record<string, LoadItem>;
  /** @internal */
  declare _loadedResults: Record<string, unknown>;
  /** @internal */
  declare _loadedRawResults: Record<string, unknown>;
  /** @internal */
  declare _numItems: number;
  /** @internal */
  declare _numItemsLoaded: number;
  /** @internal */
  declare _lastProgress: number;

  /** `basePath` goes before each address that does not begin with `/`, `./`, `../` or a server. */
  constructor(preferXHR?: boolean, basePath?: string | null, crossOrigin?: string | boolean) {
    super();
    this.init(preferXHR, basePath, crossOrigin);
  }

  /** The name before 0.6. */
  static get loadTimeout(): number {
    return LoadItem.LOAD_TIMEOUT_DEFAULT;
  }

  static set loadTimeout(milliseconds: number) {
    LoadItem.LOAD_TIMEOUT_DEFAULT = milliseconds;
  }

  /** Forgets every item. */
  init(preferXHR?: boolean, basePath?: string | null, crossOrigin?: string | boolean): void {
    this._preferXHR = true;
    this.setPreferXHR(preferXHR);
    this._basePath = basePath;
    this._crossOrigin = crossOrigin;
    this._paused = this._loadStartWasDispatched = false;
    this._loadQueue = [];
    this._currentLoads = [];
    this._scriptOrder = [];
    this._itemsByLoader = new Map();
    this._loadItemsById = table();
    this._loadItemsBySrc = table();
    this._loadedResults = table();
    this._loadedRawResults = table();
    this._numItems = this._numItemsLoaded = 0;
    this._lastProgress = NaN;
  }

  /** It is asked before those that the queue has already. */
  registerLoader(loader: LoaderClass): void {
    if (!loader?.canLoadItem) throw new Error('loader is of an incorrect type.');
    if (this._availableLoaders.includes(loader)) throw new Error('loader already exists.');
    this._availableLoaders.unshift(loader);
  }

  unregisterLoader(loader: LoaderClass): void {
    takeOut(this._availableLoaders, loader);
  }

  /** Returns whether XHR will be used. */
  setPreferXHR(value?: boolean): boolean {
    this.preferXHR = (value == null || !!value) && !!globalThis.XMLHttpRequest;
    return this.preferXHR;
  }

  /** The name before 0.6. */
  setUseXHR(value?: boolean): boolean {
    return this.setPreferXHR(value);
  }

  /** The plugin is asked about each item of its types or extensions that is added from now on. */
  installPlugin(plugin: PreloadPlugin): void {
    if (!plugin?.getPreloadHandlers) return;
    this._plugins.push(plugin);
    const { callback, types, extensions } = plugin.getPreloadHandlers();
    for (const type of types ?? []) this._typeCallbacks[type] = callback?.bind(plugin);
    for (const extension of extensions ?? []) this._extensionCallbacks[extension] = callback?.bind(plugin);
  }

  setMaxConnections(count: number): void {
    this._maxConnections = count;
    if (this._loadQueue.length > 0) this._loadNext();
  }

  /** With `loadNow` false, it pauses the queue. `basePath` is used in place of the queue's own. */
  loadFile(file: LoadSource, loadNow?: boolean, basePath?: string): void {
    if (file == null) this._sendError(new ErrorEvent('PRELOAD_NO_FILE'));
    else {
      this._addItem(file, null, basePath);
      this.setPaused(loadNow === false);
    }
  }

  /** As `loadFile`, for many. */
  loadManifest(given: Manifest, loadNow?: boolean, basePath?: string): void {
    const { files, path, fault } = readManifest(given);
    if (fault) this._sendError(new ErrorEvent(`PRELOAD_MANIFEST_${fault}`));
    if (!files) return;
    for (const file of [...files]) this._addItem(file, path, basePath);
    this.setPaused(loadNow === false);
  }

  override load(): void {
    this.setPaused(false);
  }

  /** Files that are on their way still arrive. */
  setPaused(isPaused: boolean): void {
    this._paused = isPaused;
    this._loadNext();
  }

  /** By its id or its whole address. */
  override getItem(name?: string): LoadItem {
    return this._loadItemsById[name as string] || this._loadItemsBySrc[name as string];
  }

  /** By its id or its whole address. It is null for an unknown item, and undefined for one that has not loaded. */
  override getResult(name?: string | boolean, raw?: boolean): unknown {
    const item = this.getItem(name as string);
    return item ? (raw && this._loadedRawResults[item.id as string]) || this._loadedResults[item.id as string] : null;
  }

  getItems(onlyLoaded?: boolean): LoadedItem[] {
    return Object.entries(this._loadItemsById)
      .map(([id, item]) => ({ item, result: this.getResult(id), rawResult: this.getResult(id, true) }))
      .filter(({ result }) => onlyLoaded !== true || result != null);
  }

  /** Gives up the files that are on their way. The queue does not complete without them, until it is reset. */
  close(): void {
    for (const loader of this._currentLoads.splice(0)) loader.cancel();
    this._scriptOrder = [];
    this._lastProgress = NaN;
  }

  /** Forgets items and their results, by id or address, and stops them if they are loading. With no argument, all. */
  remove(...given: [names?: string | readonly string[]]): void {
    if (given.length === 0) {
      this.close();
      this.init(this.preferXHR, this._basePath, this._crossOrigin);
      return;
    }
    const before = this._numItems;
    for (const name of [given[0] || []].flat()) {
      const known = this.getItem(name);
      if (known) this._disposeItem(known);
      for (const [loader, item] of this._itemsByLoader) if (item === known) this._dropLoader(loader);
    }
    if (this._numItems < before) this._goOn();
  }

  removeAll(): void {
    this.remove();
  }

  /** Forgets every result, and pauses with every item ready to load again. */
  reset(): void {
    const items = [...this._itemsByLoader.values()];
    for (const loader of this._itemsByLoader.keys()) this._dropLoader(loader);
    for (const item of Object.values(this._loadItemsById)) this._disposeItem(item);
    this._numItems = this._numItemsLoaded;
    this._lastProgress = NaN;
    for (const item of items) this._enqueue(item);
    this.setPaused(true);
  }

  /** @internal */
  _addItem(source: LoadSource, path?: string | null, basePath?: string): void {
    this._enqueue(placeItem(source, path, basePath || this._basePath));
  }

  /** @internal */
  _enqueue(item: LoadItem): void {
    const ask = this._typeCallbacks[item.type as string] || this._extensionCallbacks[item.ext as string];
    const answer = ask?.(item, this);
    if (answer === false) return;
    if (ask) noteExtension(item);
    this._remember(item);
    item.crossOrigin ??= this._crossOrigin;
    const loader = answer && answer !== true ? (answer as AbstractLoader) : this._createLoader(item);
    if (!loader) return;
    if ('plugins' in loader) loader.plugins = this._plugins;
    item._loader = loader;
    this._itemsByLoader.set(loader, item);
    this._loadQueue.push(loader);
    this._numItems++;
    if (item.maintainOrder === true || this._isOrderedScript(item)) this._scriptOrder.push(loader);
    this._updateProgress();
  }

  /** @internal */
  _createLoader(item: LoadItem): AbstractLoader | undefined {
    const Loader = this._availableLoaders.find((one) => one.canLoadItem(item));
    return Loader && new Loader(item, this.preferXHR);
  }

  /** @internal */
  _isOrderedScript(item?: LoadItem): boolean {
    return this.maintainScriptOrder && item?.type === 'javascript';
  }

  /** @internal */
  _remember(item: LoadItem): void {
    this._loadItemsById[item.id as string] = this._loadItemsBySrc[item.src] = item;
  }

  /** @internal */
  _disposeItem({ id, src }: LoadItem): void {
    for (const kept of [this._loadedResults, this._loadedRawResults, this._loadItemsById]) delete kept[id as string];
    delete this._loadItemsBySrc[src];
  }

  /** @internal */
  _dropLoader(loader: AbstractLoader): void {
    const places = [this._loadQueue, this._currentLoads, this._scriptOrder].filter((list) => takeOut(list, loader));
    if (places.length > 0) this._numItems--;
    this._itemsByLoader.delete(loader);
    loader.cancel();
  }

  /** @internal */
  _hasArrived(loader: AbstractLoader): boolean {
    return !this._loadQueue.includes(loader) && !this._currentLoads.includes(loader);
  }

  /** A script waits for all that is ordered before it. @internal */
  _canStartLoad(loader: AbstractLoader): boolean {
    if (!this._isOrderedScript(this._itemsByLoader.get(loader))) return true;
    const first = this._scriptOrder.find((one) => !this._hasArrived(one));
    return first === loader || !this._scriptOrder.includes(loader);
  }

  /** @internal */
  _loadNext(): void {
    if (this._paused) return;
    if (!this._loadStartWasDispatched) {
      this._loadStartWasDispatched = true;
      this._sendLoadStart();
    }
    this.loaded = this._numItems === this._numItemsLoaded;
    if (this.loaded) {
      this._sendComplete();
      this.next?.load?.();
    }
    while (!this._paused && this._currentLoads.length < this._maxConnections) {
      const loader = this._loadQueue.find((one) => this._canStartLoad(one));
      if (!loader) return;
      this._loadItem(loader);
    }
  }

  /** @internal */
  _loadItem(loader: AbstractLoader): void {
    const item = this._itemsByLoader.get(loader) as LoadItem;
    takeOut(this._loadQueue, loader);
    this._currentLoads.push(loader);
    // These two are about the files that a manifest or a sheet names.
    loader.on('fileload', (event) => relay(event, this));
    loader.on<{ item: LoadItem; cause?: unknown }>('fileerror', (event) => this._sendFileError(event.item, event.cause));
    loader.on('progress', () => {
      const { progress } = loader;
      this._sendFileEvent('fileprogress', { progress, loaded: progress, total: 1, item });
      this._updateProgress();
    });
    loader.on('complete', () => this._handleFileComplete(loader, item));
    loader.on('error', (event) => this._handleError(loader, item, event));
    this._sendFileEvent('filestart', { item });
    if (this._currentLoads.includes(loader)) loader.load();
  }

  /** @internal */
  _handleError(loader: AbstractLoader, item: LoadItem, cause: unknown): void {
if (!this._currentLoads.includes(loader)) return;
this._numItemsLoaded++;
this._updateProgress();
takeOut(this._currentLoads, loader);
takeOut(this._scriptOrder, loader);
delete item._loader;
this._sendFileError(item, cause);
    if (this.stopOnError) this.setPaused(true);
    else this._goOn();
  }

  /** @internal */
  _handleFileComplete(loader: AbstractLoader, item: LoadItem): void {
    // Broken JSON fails and then completes, and is counted once.
    const isNews = takeOut(this._currentLoads, loader);
    const [result, rawResult] = [loader.getResult(), loader.getResult(true)];
    this._loadedResults[item.id as string] = result;
    if (rawResult != null && rawResult !== result) this._loadedRawResults[item.id as string] = rawResult;
    for (const inner of loader.getLoadedItems?.() ?? []) {
      this._remember(inner.item);
      this._loadedResults[inner.item.id as string] = inner.result;
      this._loadedRawResults[inner.item.id as string] = inner.rawResult;
    }
    if (!isNews) this._sendFileComplete(item, loader);
    else if (this._scriptOrder.includes(loader)) this._announceDue();
    else this._announce(loader);
  }

  /** Announces the ordered files whose turn has come. Returns whether there were any. @internal */
  _announceDue(): boolean {
    let count = 0;
    for (; this._scriptOrder[0] && this._hasArrived(this._scriptOrder[0]); count++)
      this._announce(this._scriptOrder.shift() as AbstractLoader);
    return count > 0;
  }

  /** After a file has dropped out. @internal */
  _goOn(): void {
    if (!this._announceDue()) this._loadNext();
  }

  /** @internal */
  _announce(loader: AbstractLoader): void {
    const item = this._itemsByLoader.get(loader) as LoadItem;
    const script = item.type === 'javascript' && loader.getTag();
    this._numItemsLoaded++;
    if (script) DomUtils.appendToHead(script);
    this._updateProgress();
    this._sendFileComplete(item, loader);
    delete item._loader;
    this._loadNext();
  }

  /** @internal */
  _updateProgress(): void {
    const done = this._currentLoads.reduce((sum, { progress }) => sum + progress, this._numItemsLoaded);
    const share = done / this._numItems;
    if (share === this._lastProgress) return;
    this._lastProgress = share;
    this._sendProgress(share);
  }

  /** @internal */
  _sendFileEvent(type: string, fields: object): void {
    if (!this._isCanceled() && !this._paused) this.dispatchEvent(new Event(type).set(fields));
  }

  /** @internal */
  _sendFileComplete(item: LoadItem, loader: AbstractLoader): void {
    const [result, rawResult] = [this._loadedResults, this._loadedRawResults].map((kept) => kept[item.id as string]);
    this._sendFileEvent('fileload', { loader, item, result, rawResult });
  }

  /** The loader's own event, which says what went wrong, is its `cause`. @internal */
_sendFileError(item: LoadItem, cause: unknown): void {
this._sendError(Object.defineProperty(new ErrorEvent('FILE_LOAD_ERROR', null, item), 'cause', { value: cause }));
  }

  override toString(): string {
    return '[PreloadJS LoadQueue]';
  }
}
