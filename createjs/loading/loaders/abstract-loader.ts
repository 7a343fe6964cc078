import { ErrorEvent } from '../../core/error-event.js';
import { Event } from '../../core/event.js';
import { EventDispatcher } from '../../core/event-dispatcher.js';
import { LoadItem, type LoadSource } from '../load-item.js';
import { ProgressEvent } from '../progress-event.js';
import type { AbstractRequest } from '../requests/abstract-request.js';
import { TagRequest } from '../requests/tag-request.js';
import { XHRRequest } from '../requests/xhr-request.js';
import { Methods, Types } from '../types.js';

/** An item with its results, as `getItems` lists it. */
export interface LoadedItem {
  item: LoadItem;
  result: unknown;
  rawResult: unknown;
}

/**
 * Converts the raw response into the result. An asynchronous formatter returns a function, which is called with one
 * callback for the result and another for an error event.
 */
export type ResultFormatter = (loader: AbstractLoader) => unknown;

/** Every loader class also has the constants of `Types` and `Methods`, as it did before CreateJS 1.0. */
const WithOldNames = Object.assign(class extends EventDispatcher {}, Types, Methods) as typeof EventDispatcher &
  typeof Types &
  typeof Methods;

/** Loads one item. Its events are `initialize`, `progress`, `complete` and `error`. */
export class AbstractLoader extends WithOldNames {
  loaded = false;
  canceled = false;
  /** From 0 to 1. */
  progress = 0;
  type?: string | null;
  resultFormatter: ResultFormatter | null = null;
  /** @internal */
  _item: LoadItem;
  /** @internal */
  _preferXHR?: boolean;
  /** @internal */
  _result: unknown = null;
  /** @internal */
  _rawResult: unknown = null;
  /** @internal */
  _loadedItems: LoadedItem[] | null = null;
  /** @internal */
  _tagSrcAttribute: string | null = null;
  /** @internal */
  _tag: HTMLElement | null = null;
  /** @internal */
  declare _request?: AbstractRequest | AbstractLoader | null;

  constructor(item?: LoadSource | null, preferXHR?: boolean, type?: string | null) {
    super();
    this.type = type;
    this._item = (item ? LoadItem.create(item) : null) as LoadItem;
    this._preferXHR = preferXHR;
  }

  getItem(): LoadItem {
    return this._item;
  }

  /** Returns the result or, with `raw`, the response before it was formatted. */
  getResult(raw?: boolean): unknown {
    return raw ? this._rawResult : this._result;
  }

  getTag(): HTMLElement | null {
    return this._tag;
  }

  setTag(tag: HTMLElement): void {
    this._tag = tag;
  }

  /** Returns the files that a manifest or a sprite sheet loaded. */
  getLoadedItems(): LoadedItem[] | null {
    return this._loadedItems;
  }

  load(): void {
    this._createRequest();
    const request = this._request as AbstractRequest;
    for (const type of ['complete', 'progress', 'abort', 'timeout', 'error']) request.on(type, this, this);
    // A listener may configure the request before it is sent.
    this.dispatchEvent(new Event('initialize').set({ loader: request }));
    request.load();
  }

  /** Stops loading. No more events are dispatched. */
  cancel(): void {
    this.canceled = true;
    this.destroy();
  }

  /** Releases the request, item, results and listeners. */
  destroy(): void {
    this._request?.removeAllEventListeners();
    this._request?.destroy();
    this._request = this._rawResult = this._result = this._loadedItems = this._item = null as never;
    this.removeAllEventListeners();
  }

  /** Handles the events of the loader's request. */
  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'complete') {
      this._rawResult = (event.target as AbstractRequest)._response;
      const result = this.resultFormatter?.(this);
      if (typeof result === 'function')
        result.call(this, this._resultFormatSuccess.bind(this), this._resultFormatFailed.bind(this));
      else this._resultFormatSuccess(result || this._rawResult);
    } else if (type === 'progress') this._sendProgress(event as ProgressEvent);
    else if (type === 'error') this._sendError(event);
    else if (type === 'loadstart') this._sendLoadStart();
    else if (type === 'abort' || type === 'timeout')
      this._sendError(new ErrorEvent(`PRELOAD_${type.toUpperCase()}_ERROR`));
  }

  /** @internal */
  _createRequest(): void {
    this._request = this._preferXHR
      ? new XHRRequest(this._item)
      : new TagRequest(this._item, (this._tag || this._createTag()) as HTMLElement, this._tagSrcAttribute as string);
  }

  /** @internal */
  _createTag(_src?: string): HTMLElement | null {
    return null;
  }

  /** @internal */
  _resultFormatSuccess(result: unknown): void {
    this._result = result;
    this._sendComplete();
  }

  /** @internal */
  _resultFormatFailed(event: Event): void {
    this._sendError(event);
  }

  /** @internal */
  _isCanceled(): boolean {
    return this.canceled;
  }

  /** @internal */
  _sendLoadStart(): void {
    if (!this._isCanceled()) this.dispatchEvent('loadstart');
  }

  /** @internal */
  _sendProgress(given: number | ProgressEvent): void {
    if (this._isCanceled()) return;
    const event = typeof given === 'number' ? new ProgressEvent(given) : given;
    this.progress = event.progress = Number.isFinite(event.progress) ? event.progress : 0;
    this.dispatchEvent(event);
  }

  /** @internal */
  _sendComplete(): void {
    if (this._isCanceled()) return;
    const { _rawResult: rawResult, _result: result } = this;
    this.loaded = true;
    this.dispatchEvent(new Event('complete').set(result === null ? { rawResult } : { rawResult, result }));
  }

  /** @internal */
  _sendError(event?: Event): void {
    if (!this._isCanceled()) this.dispatchEvent(event ?? new ErrorEvent('PRELOAD_ERROR_EMPTY'));
  }

  override toString(): string {
    return '[PreloadJS AbstractLoader]';
  }

  static {
    AbstractLoader.prototype.resultFormatter = null;
  }
}

/** Makes the `canLoadItem` function of a loader for these types. */
export const isOfType =
  (...types: string[]) =>
  (item: { type?: string | null }): boolean =>
    types.includes(item.type as string);

/** Makes a loader's XHR return binary data instead of text. */
export function requestBinary(loader: AbstractLoader, type: 'blob' | 'arraybuffer'): void {
  loader.on<{ loader: Partial<XHRRequest> }>('initialize', (event) => event.loader.setResponseType?.(type));
}

/** Dispatches an event again with all its fields. `dispatchEvent` alone would clone it and lose the custom fields. */
export function forwardEvent(event: Event, from: EventDispatcher): void {
  from.dispatchEvent(event.set({ target: null }));
}
