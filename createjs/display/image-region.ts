/** What a `Bitmap` or a sprite sheet can show. */
export type ImageSource = HTMLImageElement | HTMLCanvasElement | HTMLVideoElement | ImageBitmap | OffscreenCanvas;

/** A part of an image, and the box that it fills in its object's own pixels. */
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

  /** Chooses the part, and puts it at the origin at its own size. */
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

/** The one that every object fills in and returns. It is good until the next is asked for. */
export const sharedRegion = new ImageRegion();

/** A page may set an image's `width` to anything. This is what it has. */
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
  // An ImageBitmap has none of those.
  return !!(
    naturalWidth ||
    getContext ||
    readyState >= HAVE_CURRENT_DATA ||
    ((image as ImageBitmap).close && (image as ImageBitmap).width)
  );
}
