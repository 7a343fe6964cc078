import { ErrorEvent } from '../../core/error-event.js';
import type { LoadItem } from '../load-item.js';
import { ProgressEvent } from '../progress-event.js';
import { RequestUtils } from '../types.js';
import { URLUtils } from '../urls.js';
import { AbstractRequest } from './abstract-request.js';

function open(item: LoadItem): XMLHttpRequest {
  const request = new XMLHttpRequest();
  const { src, method, values } = item;
  const headers: Record<string, string> = {};
  request.open(method || 'GET', method === 'GET' ? URLUtils.buildURI(src, values) : src, true);
  if (RequestUtils.isText(item.type)) item.mimeType ??= 'text/plain; charset=utf-8';
  if (item.mimeType) request.overrideMimeType?.(item.mimeType);
  if (values && method === 'POST') headers['Content-Type'] = 'application/x-www-form-urlencoded';
  // On a cross-origin request, this header would need a CORS preflight.
  if (!URLUtils.isCrossDomain(item)) headers['X-Requested-With'] = 'XMLHttpRequest';
  for (const [name, value] of Object.entries({ ...headers, ...item.headers })) request.setRequestHeader(name, value);
  request.withCredentials = !!item.withCredentials;
  return request;
}

/** Loads by `XMLHttpRequest`, which unlike `fetch` can read the disk in an app's web view. */
export class XHRRequest extends AbstractRequest {
  /** @internal */
  _request: XMLHttpRequest;
  declare loaded?: boolean;
  declare canceled?: boolean;

  constructor(item: LoadItem) {
    super(item);
    this._response = null;
    this._request = open(item);
  }

  getResult(_raw?: boolean): unknown {
    return this._response;
  }

  override load(): void {
    const { _request: request, _item: item } = this;
    request.onloadstart = () => this.dispatchEvent('loadstart');
    request.onprogress = ({ loaded, total }) => total > 0 && this.dispatchEvent(new ProgressEvent(loaded, total));
    request.onabort = () => this.dispatchEvent(new ErrorEvent('XHR_ABORTED'));
    request.ontimeout = () => this.dispatchEvent(new ErrorEvent('PRELOAD_TIMEOUT'));
    request.onload = request.onerror = (event) => {
      // A mock request in a page's tests may have only `responseText`.
      const { status, response = request.responseText } = request;
      this.loaded = true;
      // Status 0 does not mean failure, because a file read from disk has it too.
      if (status >= 400 || event?.type === 'error') return this.dispatchEvent(new ErrorEvent(`${status}`));
      this._response = response;
      return this.dispatchEvent('complete');
    };
    request.send(item.values && item.method !== 'GET' ? URLUtils.formatQueryString(item.values) : null);
  }

  override cancel(): void {
    this.canceled = true;
    this._request.onabort = null;
    this._request.abort();
  }

  override destroy(): void {
    if (!this.loaded) this.cancel();
  }

  setResponseType(type: XMLHttpRequestResponseType): void {
    this._request.responseType = type;
  }

  getAllResponseHeaders(): string {
    return this._request.getAllResponseHeaders();
  }

  getResponseHeader(name: string): string | null {
    return this._request.getResponseHeader(name);
  }

  override toString(): string {
    return '[PreloadJS XHRRequest]';
  }
}
