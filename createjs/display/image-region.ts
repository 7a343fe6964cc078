/** What a `Bitmap` or a sprite sheet can show. */
export type ImageSource = HTMLImageElement | HTMLCanvasElement | HTMLVideoElement | ImageBitmap | OffscreenCanvas;

/** A source rectangle of an image, and the destination rectangle that it fills in the object's local coordinates. */
export class ImageRegion {
  declare image: ImageSource;
  sourceX = 0;
  sourceY = 0;
  sourceWidth = 0;
  sourceHeight = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  /** Sets the source rectangle, and resets the destination to the same size at the origin. */
  setSource(image: ImageSource, x: number, y: number, width: number, height: number): this {
    this.image = image;
    this.sourceX = x;
    this.sourceY = y;
    this.sourceWidth = width;
    this.sourceHeight = height;
    return this.setDestination(0, 0, width, height);
  }

  setDestination(x: number, y: number, width: number, height: number): this {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return this;
  }

  draw(context: CanvasRenderingContext2D): void {
    const { image, sourceX, sourceY, sourceWidth, sourceHeight, x, y, width, height } = this;
    if (sourceWidth && sourceHeight)
      context.drawImage(image, sourceX, sourceY, sourceWidth, sourceHeight, x, y, width, height);
  }
}

/** Every object fills in and returns this instance, to avoid allocation. It is valid until the next request. */
export const sharedRegion = new ImageRegion();

/** Returns an image's intrinsic width. The `width` property is unreliable, because a page can set it. */
export function widthOf(image: ImageSource): number {
  return (image as HTMLImageElement).naturalWidth ?? (image as HTMLVideoElement).videoWidth ?? image.width;
}

export function heightOf(image: ImageSource): number {
  return (image as HTMLImageElement).naturalHeight ?? (image as HTMLVideoElement).videoHeight ?? image.height;
}

const HAVE_CURRENT_DATA = 2;

/** Whether an image has pixels to draw yet. */
export function isReady(image: object): boolean {
  const { naturalWidth, getContext, readyState } = image as HTMLImageElement & HTMLCanvasElement & HTMLVideoElement;
  // An ImageBitmap has none of those three properties.
  return !!(
    naturalWidth ||
    getContext ||
    readyState >= HAVE_CURRENT_DATA ||
    ((image as ImageBitmap).close && (image as ImageBitmap).width)
  );
}
