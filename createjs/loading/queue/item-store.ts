import type { LoadItem } from '../load-item.js';
import { AbstractLoader, type LoadedItem } from '../loaders/abstract-loader.js';

/** The part of `LoadQueue` that stores items and their results. */
export class ItemStore extends AbstractLoader {
  /** @internal */
  declare _loadItemsById: Record<string, LoadItem>;
  /** @internal */
  declare _loadItemsBySrc: Record<string, LoadItem>;
  /** @internal */
  declare _loadedResults: Record<string, unknown>;
  /** @internal */
  declare _loadedRawResults: Record<string, unknown>;

  /** Finds an item by its id or its full URL. */
  override getItem(name?: string): LoadItem {
    return this._loadItemsById[name as string] || this._loadItemsBySrc[name as string];
  }

  /** Finds a result by id or full URL. Returns null for an unknown item, and undefined for one that has not loaded. */
  override getResult(name?: string | boolean, raw?: boolean): unknown {
    const item = this.getItem(name as string);
    return item ? (raw && this._loadedRawResults[item.id as string]) || this._loadedResults[item.id as string] : null;
  }

  getItems(onlyLoaded?: boolean): LoadedItem[] {
    return Object.entries(this._loadItemsById)
      .map(([id, item]) => ({ item, result: this.getResult(id), rawResult: this.getResult(id, true) }))
      .filter(({ result }) => onlyLoaded !== true || result != null);
  }

  /** @internal */
  _$storeItem(item: LoadItem): void {
    this._loadItemsById[item.id as string] = this._loadItemsBySrc[item.src] = item;
  }

  /** @internal */
  _disposeItem({ id, src }: LoadItem): void {
    for (const kept of [this._loadedResults, this._loadedRawResults, this._loadItemsById]) delete kept[id as string];
    delete this._loadItemsBySrc[src];
  }

  /** @internal Stores a loader's results, and the results of any files that it loaded in turn. */
  _$storeResults(loader: AbstractLoader, item: LoadItem): void {
    const [result, rawResult] = [loader.getResult(), loader.getResult(true)];
    this._loadedResults[item.id as string] = result;
    if (rawResult != null && rawResult !== result) this._loadedRawResults[item.id as string] = rawResult;
    for (const inner of loader.getLoadedItems?.() ?? []) {
      this._$storeItem(inner.item);
      this._loadedResults[inner.item.id as string] = inner.result;
      this._loadedRawResults[inner.item.id as string] = inner.rawResult;
    }
  }

  /** @internal */
  _$clear(): void {
    this._loadItemsById = {};
    this._loadItemsBySrc = {};
    this._loadedResults = {};
    this._loadedRawResults = {};
  }
}
