import { QUAD_WORDS, QuadList, type Surface } from '../../engine/drawing/quad-list.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { Container } from '../display/container.js';
import { type DisplayObject, drawMatrixOf } from '../display/display-object.js';
import type { ImageRegion } from '../display/image-region.js';
import type { MatrixLike } from '../geometry/matrix-2d.js';
import { imageRegionOf } from './batchable-images.js';
import { type PageImage, pageImageOf, textureOf } from './textures.js';

let lastPass = 0;

/** Writes the images of display objects into the engine's draw list. Anything else that they would draw is skipped. */
export class QuadCollector {
  readonly list = new QuadList({ width: 0, height: 0 } as Surface);
  /** The distinct images in the list. */
  readonly images: PageImage[] = [];
  /** False if any source rectangle has fractional coordinates or extends outside its image. */
  hasOnlyWholePixelRegions = true;
  #pass = 0;

  begin(width: number, height: number, background: number, pixelArt: boolean): void {
    this.list.begin({ width, height, background, pixelArt, scaleX: 1, scaleY: 1, pixelSnap: false });
    this.images.length = 0;
    this.hasOnlyWholePixelRegions = true;
    this.#pass = ++lastPass;
  }

  add(objects: readonly DisplayObject[], from: number, to: number, outer: MatrixLike, outerAlpha: number): void {
    for (let index = from; index < to; index++) {
      const object = objects[index];
      if (!object.isVisible()) continue;
      const matrix = drawMatrixOf(object);
      // A canvas ignores a transform that is not finite, and an alpha above 1.
      if (!Number.isFinite(matrix.a + matrix.d + matrix.tx + matrix.ty)) matrix.identity();
      matrix.prependMatrix(outer);
      const alpha = outerAlpha * object.alpha <= 1 ? outerAlpha * object.alpha : outerAlpha;
      const region = imageRegionOf(object);
      if (region) this.#addRegion(region, matrix, Math.round(alpha * 255));
      else {
        object._updateState?.();
        const { children } = object as Container;
        if (children) this.add(children, 0, children.length, matrix, alpha);
      }
    }
  }

  #addRegion(region: ImageRegion, matrix: MatrixLike, alphaByte: number): void {
    const { sourceX, sourceY, sourceWidth, sourceHeight, x, y, width, height } = region;
    if (!sourceWidth || !sourceHeight) return;
    const source = pageImageOf(region.image, this.#pass);
    if (source.lastSeenPass !== this.#pass) this.images.push(source);
    source.lastSeenPass = this.#pass;
    const isInside = sourceX + sourceWidth <= source.width && sourceY + sourceHeight <= source.height;
    if (!isInside || (sourceX | sourceY | sourceWidth | sourceHeight) < 0) this.hasOnlyWholePixelRegions = false;
    if (sourceX % 1 || sourceY % 1 || sourceWidth % 1 || sourceHeight % 1) this.hasOnlyWholePixelRegions = false;
    if (!source.width) return;

    const { list } = this;
    list.reserve(1);
    const { floats } = list;
    const at = list.count * QUAD_WORDS;
    floats[at] = matrix.a * width;
    floats[at + 1] = matrix.b * width;
    floats[at + 2] = matrix.c * height;
    floats[at + 3] = matrix.d * height;
    floats[at + 4] = matrix.a * x + matrix.c * y + matrix.tx;
    floats[at + 5] = matrix.b * x + matrix.d * y + matrix.ty;
    list.commit(list.indexOf(textureOf(source, region)), WHITE, alphaByte);
  }
}
