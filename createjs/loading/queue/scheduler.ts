import { ErrorEvent } from '../../core/error-event.js';
import { Event } from '../../core/event.js';
import { removeItem } from '../../core/remove-item.js';
import { DomUtils } from '../elements.js';
import type { LoadItem } from '../load-item.js';
import { type AbstractLoader, forwardEvent, type LoadedItem } from '../loaders/abstract-loader.js';
import { ItemStore } from './item-store.js';

/** A `fileload` event. A `filestart` event has only `item`. */
export interface FileEvent extends Event, LoadedItem {
  loader: AbstractLoader;
}

/** The part of `LoadQueue` that starts loaders in order and dispatches their events. */
export class Scheduler extends ItemStore {
  /** A queue that is started when this one completes. */
  next: { load(): void } | null = null;
  /** Whether scripts load one at a time, so that they run in order. */
  maintainScriptOrder = true;
  /** Whether an error pauses the queue. */
  stopOnError = false;
  /** @internal */
  _maxConnections = 1;
  /** @internal */
  declare _paused: boolean;
  /** @internal */
  declare _loadStartWasDispatched: boolean;
  /** @internal The loaders that are waiting for a connection. */
  declare _loadQueue: AbstractLoader[];
  /** @internal The loaders that are in progress. */
  declare _currentLoads: AbstractLoader[];
  /** @internal The loaders whose `fileload` must be dispatched in order, and has not been yet. */
  declare _scriptOrder: AbstractLoader[];
  /** @internal Every loader that was added. Pages read its length. */
  declare _loadQueueBackup: AbstractLoader[];
  /** @internal Each loader's item, kept here because a cancelled loader clears its own reference. */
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

  /** Pauses or resumes the queue. Requests that are in progress still finish. */
  setPaused(isPaused: boolean): void {
    this._paused = isPaused;
    this._loadNext();
  }

  /** Cancels the requests that are in progress. The queue then does not complete until it is reset. */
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

  /** @internal A script waits for every ordered file before it. */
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
    // These two events are about the files that a manifest or a sprite sheet lists.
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
    // Invalid JSON dispatches `error` and then `complete`, but must be counted only once.
    const wasLoading = removeItem(this._currentLoads, loader);
    this._$storeResults(loader, item);
    if (!wasLoading) this._sendFileComplete(item, loader);
    else if (this._scriptOrder.includes(loader)) this._$completeOrderedFiles();
    else this._$completeFile(loader);
  }

  /** @internal Completes the ordered files that are next in line and have finished. Returns whether there were any. */
  _$completeOrderedFiles(): boolean {
    let count = 0;
    for (; this._scriptOrder[0] && this._$hasFinished(this._scriptOrder[0]); count++)
      this._$completeFile(this._scriptOrder.shift() as AbstractLoader);
    return count > 0;
  }

  /** @internal Continues after a file has failed or been removed. */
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

  /** @internal The event's `cause` is the loader's own error event, which has the details. */
  _sendFileError(item: LoadItem, cause: unknown): void {
    this._sendError(Object.defineProperty(new ErrorEvent('FILE_LOAD_ERROR', null, item), 'cause', { value: cause }));
  }
}
