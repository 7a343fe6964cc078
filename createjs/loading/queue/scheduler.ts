import { ErrorEvent } from '../../core/error-event.js';
import { Event } from '../../core/event.js';
import { removeItem } from '../../core/remove-item.js';
import { DomUtils } from '../elements.js';
import type { LoadItem } from '../load-item.js';
import { type AbstractLoader, forwardEvent, type LoadedItem } from '../loaders/abstract-loader.js';
import { ItemStore } from './item-store.js';

/** A `fileload`. A `filestart` has only the item. */
export interface FileEvent extends Event, LoadedItem {
  loader: AbstractLoader;
}

/** The part of a queue that starts loaders in their turn, and announces what comes of them. */
export class Scheduler extends ItemStore {
  /** A queue that is started when this one completes. */
  next: { load(): void } | null = null;
  /** Whether scripts are loaded one at a time, and so run in order. */
  maintainScriptOrder = true;
  /** Whether an error pauses it. */
  stopOnError = false;
  /** @internal */
  _maxConnections = 1;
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
  /** All that it has been given. Pages count them. @internal */
  declare _loadQueueBackup: AbstractLoader[];
  /** The item of each, which a loader forgets when it is cancelled. @internal */
  declare _$itemsByLoader: Map<AbstractLoader, LoadItem>;
  /** @internal */
  declare _numItems: number;
  /** @internal */
  declare _numItemsLoaded: number;
  /** @internal */
  declare _lastProgress: number;

  setMaxConnections(count: number): void {
    this._maxConnections = count;
    if (this._loadQueue.length > 0) this._loadNext();
  }

  override load(): void {
    this.setPaused(false);
  }

  /** Files that are on their way still arrive. */
  setPaused(isPaused: boolean): void {
    this._paused = isPaused;
    this._loadNext();
  }

  /** Gives up the files that are on their way. The queue does not complete without them, until it is reset. */
  close(): void {
    for (const loader of this._currentLoads.splice(0)) loader.cancel();
    this._scriptOrder = [];
    this._lastProgress = NaN;
  }

  /** @internal */
  override _$clear(): void {
    super._$clear();
    this._paused = this._loadStartWasDispatched = false;
    this._loadQueue = [];
    this._loadQueueBackup = [];
    this._currentLoads = [];
    this._scriptOrder = [];
    this._$itemsByLoader = new Map();
    this._numItems = this._numItemsLoaded = 0;
    this._lastProgress = NaN;
  }

  /** @internal */
  _$schedule(loader: AbstractLoader, item: LoadItem): void {
    item._loader = loader;
    this._$itemsByLoader.set(loader, item);
    this._loadQueue.push(loader);
    this._loadQueueBackup.push(loader);
    this._numItems++;
    if (item.maintainOrder === true || this._$isOrderedScript(item)) this._scriptOrder.push(loader);
    this._updateProgress();
  }

  /** @internal */
  _$removeLoader(loader: AbstractLoader): void {
    const lists = [this._loadQueue, this._currentLoads, this._scriptOrder].filter((list) => removeItem(list, loader));
    if (lists.length > 0) this._numItems--;
    removeItem(this._loadQueueBackup, loader);
    this._$itemsByLoader.delete(loader);
    loader.cancel();
  }

  /** @internal */
  _$isOrderedScript(item?: LoadItem): boolean {
    return this.maintainScriptOrder && item?.type === 'javascript';
  }

  /** @internal */
  _$hasFinished(loader: AbstractLoader): boolean {
    return !this._loadQueue.includes(loader) && !this._currentLoads.includes(loader);
  }

  /** A script waits for all that is ordered before it. @internal */
  _canStartLoad(loader: AbstractLoader): boolean {
    if (!this._$isOrderedScript(this._$itemsByLoader.get(loader))) return true;
    const first = this._scriptOrder.find((one) => !this._$hasFinished(one));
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
    const item = this._$itemsByLoader.get(loader) as LoadItem;
    removeItem(this._loadQueue, loader);
    this._currentLoads.push(loader);
    // These two are about the files that a manifest or a sheet names.
    loader.on('fileload', (event) => forwardEvent(event, this));
    loader.on<{ item: LoadItem; cause?: unknown }>('fileerror', (event) =>
      this._sendFileError(event.item, event.cause),
    );
    loader.on('progress', () => {
      const { progress } = loader;
      this._$sendFileEvent('fileprogress', { progress, loaded: progress, total: 1, item });
      this._updateProgress();
    });
    loader.on('complete', () => this._handleFileComplete(loader, item));
    loader.on('error', (event) => this._handleError(loader, item, event));
    this._$sendFileEvent('filestart', { item });
    if (this._currentLoads.includes(loader)) loader.load();
  }

  /** @internal */
  _handleError(loader: AbstractLoader, item: LoadItem, cause: unknown): void {
    if (!this._currentLoads.includes(loader)) return;
    this._numItemsLoaded++;
    this._updateProgress();
    removeItem(this._currentLoads, loader);
    removeItem(this._scriptOrder, loader);
    delete item._loader;
    this._sendFileError(item, cause);
    if (this.stopOnError) this.setPaused(true);
    else this._$continueLoading();
  }

  /** @internal */
  _handleFileComplete(loader: AbstractLoader, item: LoadItem): void {
    // Broken JSON fails and then completes, and is counted once.
    const wasLoading = removeItem(this._currentLoads, loader);
    this._$storeResults(loader, item);
    if (!wasLoading) this._sendFileComplete(item, loader);
    else if (this._scriptOrder.includes(loader)) this._$completeOrderedFiles();
    else this._$completeFile(loader);
  }

  /** Announces the ordered files whose turn has come. Returns whether there were any. @internal */
  _$completeOrderedFiles(): boolean {
    let count = 0;
    for (; this._scriptOrder[0] && this._$hasFinished(this._scriptOrder[0]); count++)
      this._$completeFile(this._scriptOrder.shift() as AbstractLoader);
    return count > 0;
  }

  /** After a file has dropped out. @internal */
  _$continueLoading(): void {
    if (!this._$completeOrderedFiles()) this._loadNext();
  }

  /** @internal */
  _$completeFile(loader: AbstractLoader): void {
    const item = this._$itemsByLoader.get(loader) as LoadItem;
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
    const fraction = Math.min(1, done / this._numItems);
    if (fraction === this._lastProgress) return;
    this._lastProgress = fraction;
    this._sendProgress(fraction);
  }

  /** @internal */
  _$sendFileEvent(type: string, fields: object): void {
    if (!this._isCanceled() && !this._paused) this.dispatchEvent(new Event(type).set(fields));
  }

  /** @internal */
  _sendFileComplete(item: LoadItem, loader: AbstractLoader): void {
    const [result, rawResult] = [this._loadedResults, this._loadedRawResults].map((kept) => kept[item.id as string]);
    this._$sendFileEvent('fileload', { loader, item, result, rawResult });
  }

  /** The loader's own event, which says what went wrong, is its `cause`. @internal */
  _sendFileError(item: LoadItem, cause: unknown): void {
    this._sendError(Object.defineProperty(new ErrorEvent('FILE_LOAD_ERROR', null, item), 'cause', { value: cause }));
  }
}
