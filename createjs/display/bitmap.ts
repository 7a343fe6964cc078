import type { Rectangle } from '../geometry/rectangle.js';
import { DisplayObject } from './display-object.js';
import { heightOf, type ImageRegion, type ImageSource, isReady, sharedRegion, widthOf } from './image-region.js';
import type { VideoBuffer } from './video-buffer.js';

/** Shows an image, a canvas or a video. */
export class Bitmap extends DisplayObject {
  image: ImageSource | VideoBuffer;
  /** The part of the image to show. */
  sourceRect: Rectangle | null = null;

  constructor(imageOrUrl?: ImageSource | VideoBuffer | string) {
    super();
    this.image =
      typeof imageOrUrl === 'string'
        ? Object.assign(document.createElement('img'), { src: imageOrUrl })
        : (imageOrUrl as ImageSource);
  }

  override isVisible(): boolean {
    return super.isVisible() && !!(this.cacheCanvas || (this.image && isReady(this.image)));
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (super.draw(context, ignoreCache)) return true;
    const image = this._$currentImage();
    // An SVG image may have no intrinsic size, so the browser is left to measure a whole image.
    if (image && !this.sourceRect) context.drawImage(image, 0, 0);
    else this._$imageRegion()?.draw(context);
    return true;
  }

  override getBounds(): Rectangle | null {
    const given = super.getBounds();
    if (given || !this.image || !isReady(this.image)) return given;
    const { width, height } = this.sourceRect || (this.image as ImageSource);
    return this._rectangle.setValues(0, 0, width, height);
  }

  /** With `cloneImage`, the image element is cloned too. */
  override clone(cloneImage?: boolean): Bitmap {
    const copy = new Bitmap(cloneImage && this.image ? ((this.image as Node).cloneNode() as ImageSource) : this.image);
    copy.sourceRect = this.sourceRect ? this.sourceRect.clone() : null;
    return this._cloneProps(copy);
  }

  override toString(): string {
    return `[Bitmap (name=${this.name})]`;
  }

  /** @internal */
  _$currentImage(): ImageSource | undefined {
    const image = this.image as VideoBuffer | undefined;
    return image?.getImage ? image.getImage() : (image as ImageSource | undefined);
  }

  /** @internal */
  override _$imageRegion(): ImageRegion | undefined {
    const image = this._$currentImage();
    if (!image) return undefined;
    if (!this.sourceRect) return sharedRegion.setSource(image, 0, 0, widthOf(image), heightOf(image));
    const { x, y, width, height } = this.sourceRect;
    const left = Math.max(x, 0);
    const top = Math.max(y, 0);
    sharedRegion.setSource(
      image,
      left,
      top,
      Math.min(x + width, image.width) - left,
      Math.min(y + height, image.height) - top,
    );
    return sharedRegion.setDestination(left - x, top - y, sharedRegion.sourceWidth, sharedRegion.sourceHeight);
  }

  static {
    Bitmap.prototype._$builtInDraw = Bitmap.prototype.draw;
  }
}
