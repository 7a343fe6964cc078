import { ErrorEvent } from '../../core/error-event.js';
import { DomUtils, Elements } from '../elements.js';
import type { LoadSource } from '../load-item.js';
import { AbstractLoader, isOfType } from './abstract-loader.js';

/** Loads a script that calls the global function named by the item's `callback`. The result is that call's argument. */
export class JSONPLoader extends AbstractLoader {
  static canLoadItem = isOfType('jsonp');
  /** @internal Stops the timer, and removes the global callback. */
  declare _dispose?: () => void;

  constructor(item: LoadSource) {
    super(item, false, 'jsonp');
    this._tag = Object.assign(Elements.script(), { type: 'text/javascript' });
  }

  override load(): void {
    const { callback, src, loadTimeout } = this._item;
    const page = window as unknown as Record<string, unknown>;
    if (!callback) throw new Error('callback is required for loading JSONP requests.');
    if (page[callback] != null)
      throw new Error(
        `JSONP callback '${callback}' already exists on window. You need to specify a different callback or re-name the current one.`,
      );
    const timer = setTimeout(() => {
      this._dispose?.();
      this._sendError(new ErrorEvent('timeout'));
    }, loadTimeout);
    this._dispose = () => {
      clearTimeout(timer);
      // A global that was declared with `var` cannot be deleted.
      if (!Reflect.deleteProperty(page, callback)) page[callback] = undefined;
      this._dispose = undefined;
    };
    page[callback] = (data: unknown) => {
      this._dispose?.();
      this._rawResult = data;
      this._resultFormatSuccess(data);
    };
    DomUtils.appendToBody(Object.assign(this._tag as HTMLElement, { src }));
  }

  override destroy(): void {
    this._dispose?.();
    super.destroy();
  }
}
