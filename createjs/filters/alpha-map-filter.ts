import { contextOf, createCanvas } from '../core/create-canvas.js';
import type { ImageSource } from '../display/image-region.js';
import { Filter } from './filter.js';

/** Returns undefined if the image is empty or cross-origin. */
function readPixels(image: ImageSource): Uint8ClampedArray | undefined {
  const { width, height } = image;
  try {
    const context = contextOf(createCanvas(width, height));
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  } catch {
    return undefined;
  }
}

/**
 * Replaces alpha with the red channel of an image, which must be as wide as the cache. Each image is read only once.
 */
export class AlphaMapFilter extends Filter {
  /** @internal The image that `_mapData` was read from. */
  _alphaMap: ImageSource | null = null;
  /** @internal */
  _mapData: Uint8ClampedArray | undefined;

  constructor(public alphaMap?: ImageSource | null) {
    super();
  }

  override clone(): AlphaMapFilter {
    return new AlphaMapFilter(this.alphaMap);
  }

  override toString(): string {
    return '[AlphaMapFilter]';
  }

  override _applyFilter({ data }: ImageData): boolean {
    const { alphaMap } = this;
    if (!alphaMap) return true;
    if (alphaMap !== this._alphaMap || !this._mapData) this._mapData = readPixels(alphaMap);
    this._alphaMap = alphaMap;
    const map = this._mapData;
    if (map) for (let at = 0; at < data.length; at += 4) data[at + 3] = map[at] || 0;
    return !!map;
  }
}
