// Loaders for images, sounds and videos. Each accepts an existing element, either as the item or as the item's `tag`.
import { ErrorEvent } from '../../core/error-event.js';
import { Elements } from '../elements.js';
import type { LoadSource } from '../load-item.js';
import { MediaTagRequest } from '../requests/tag-request.js';
import { URLUtils } from '../urls.js';
import { type AbstractLoader, isOfType, requestBinary } from './abstract-loader.js';
import { ElementLoader } from './element-loaders.js';

/** If the page supplied an element, load through that element instead of XHR. */
function useOwnTag(loader: AbstractLoader, name: string): void {
  const item = loader._item;
  const own = [item, item?.tag].find((one) => (one as Element | undefined)?.localName === name);
  if (own) [loader._tag, loader._preferXHR] = [own as HTMLElement, false];
}

/** Loads an image, by XHR or through an `<img>` element. */
export class ImageLoader extends ElementLoader {
  static canLoadItem = isOfType('image');
  /** @internal */
  declare _tag: HTMLImageElement;

  constructor(item: LoadSource, preferXHR?: boolean) {
    super(item, preferXHR, 'image', Elements.img());
    useOwnTag(this, 'img');
    requestBinary(this, 'blob');
  }

  override load(): void {
    const { _tag: tag, _item: item } = this;
    if (tag.src && tag.complete) {
      this._resultFormatSuccess(tag);
      return;
    }
    const { crossOrigin } = item;
    if (crossOrigin != null && crossOrigin !== false && !URLUtils.isLocal(item))
      tag.crossOrigin = crossOrigin === true ? 'Anonymous' : crossOrigin;
    super.load();
  }

  /** @internal */
  override _formatResult(): unknown {
    return this._preferXHR ? this._formatImage : this._tag;
  }

  /** @internal */
  _formatImage(succeed: (image: HTMLImageElement) => void, fail: (event: ErrorEvent) => void): void {
    const tag = this._tag;
    const url = URL.createObjectURL(this._rawResult as Blob);
    tag.onload = tag.onerror = (event) => {
      tag.onload = tag.onerror = null;
      URL.revokeObjectURL(url);
      if (tag.naturalWidth) succeed(tag);
      else fail(new ErrorEvent('IMAGE_FORMAT', null, event));
    };
    tag.src = url;
  }
}

/** The base class of the sound and video loaders. */
export class AbstractMediaLoader extends ElementLoader {
  constructor(item: LoadSource, preferXHR?: boolean, type?: string) {
    super(item, preferXHR, type);
    requestBinary(this, 'blob');
  }

  override load(): void {
    this._tag ||= this._createTag(this._item.src);
    (this._tag as HTMLMediaElement).preload = 'auto';
    super.load();
  }

  /** @internal */
  override _createRequest(): void {
    if (this._preferXHR) super._createRequest();
    else this._request = new MediaTagRequest(this._item, this._tag as HTMLElement, 'src');
  }

  /** @internal */
  override _$fillTag(tag: HTMLMediaElement, contents: unknown): void {
    tag.src = URL.createObjectURL(contents as Blob);
  }
}

/** Loads an `<audio>` element. A queue that has the `Sound` plugin uses the plugin's loader instead. */
export class SoundLoader extends AbstractMediaLoader {
  static canLoadItem = isOfType('sound');

  constructor(item: LoadSource, preferXHR?: boolean) {
    super(item, preferXHR, 'sound');
    useOwnTag(this, 'audio');
  }

  /** @internal */
  override _createTag(): HTMLElement {
    return Elements.audio();
  }
}

/** Loads a video element. */
export class VideoLoader extends AbstractMediaLoader {
  static canLoadItem = isOfType('video');

  constructor(item: LoadSource, preferXHR?: boolean) {
    super(item, preferXHR, 'video');
    this._tag = this._createTag();
    useOwnTag(this, 'video');
  }

  /** @internal */
  override _createTag(): HTMLElement {
    return Elements.video();
  }
}
