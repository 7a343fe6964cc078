import { DomUtils } from '../elements.js';
import type { LoadItem } from '../load-item.js';
import { ProgressEvent } from '../progress-event.js';
import { AbstractRequest } from './abstract-request.js';

/** Loads by giving an element its address, which works from disk and from other origins. */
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
    // Images and media load wherever they are. The others must be on the page.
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
      // A style sheet that left the page would have to load again.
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

/** For `<audio>` and `<video>`, which are done when they can play through. */
export class MediaTagRequest extends TagRequest {
  override load(): void {
    const tag = this._tag as HTMLMediaElement;
    // An element does not say how much has come.
    tag.addEventListener('progress', () => this._$stopListening && this.dispatchEvent(new ProgressEvent(0)));
    super.load();
    tag.load();
  }
}
