import { DomUtils } from '../elements.js';
import type { LoadItem } from '../load-item.js';
import { ProgressEvent } from '../progress-event.js';
import { AbstractRequest } from './abstract-request.js';

/** Loads a file by setting an element's URL, which works from disk and across origins. */
export class TagRequest extends AbstractRequest {
  /** @internal */
  _tag: HTMLElement;
  /** @internal */
  _tagSrcAttribute: string;
  /** Stops the timer and the listeners. @internal */
  declare _$stopListening?: (hasLoaded?: boolean) => void;

  constructor(item: LoadItem, tag: HTMLElement, srcAttribute: string) {
    super(item);
    this._tag = tag;
    this._tagSrcAttribute = srcAttribute;
  }

  override load(): void {
    const tag = this._tag;
    // Images and media load while detached. Other elements must be in the document.
    const needsAttaching = !tag.parentNode && /^(script|link|object)$/.test(tag.localName);
    const end = (type: string) => (): void => {
      this._clean(type === 'complete');
      this.dispatchEvent(type);
    };
    const listeners = Object.entries({
      [tag.matches?.('audio,video') ? 'canplaythrough' : 'load']: end('complete'),
      error: end('error'),
    });
    const timer = setTimeout(end('timeout'), this._item.loadTimeout);
    for (const [type, listener] of listeners) tag.addEventListener(type, listener);
    this._$stopListening = (hasLoaded) => {
      clearTimeout(timer);
      for (const [type, listener] of listeners) tag.removeEventListener(type, listener);
      // A style sheet that was removed from the document would have to load again.
      if (needsAttaching && !(hasLoaded && tag.localName === 'link')) tag.remove();
    };
    Reflect.set(tag, this._tagSrcAttribute, this._item.src);
    if (needsAttaching) DomUtils[tag.localName === 'object' ? 'appendToBody' : 'appendToHead'](tag);
  }

  override destroy(): void {
    this._clean();
  }

  /** @internal */
  _clean(hasLoaded?: boolean): void {
    this._$stopListening?.(hasLoaded);
    this._$stopListening = undefined;
  }
}

/** Loads an `<audio>` or `<video>` element, and completes on `canplaythrough`. */
export class MediaTagRequest extends TagRequest {
  override load(): void {
    const tag = this._tag as HTMLMediaElement;
    // A media element does not report how many bytes have loaded.
    tag.addEventListener('progress', () => this._$stopListening && this.dispatchEvent(new ProgressEvent(0)));
    super.load();
    tag.load();
  }
}
