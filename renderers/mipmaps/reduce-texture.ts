import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import { createScratch } from '../scratch-canvas.js';

/** A region of more texels than this is never stretched up. */
const MAX_STRETCHED_TEXELS = 1 << 20;

/**
 * Returns a filtered copy of a texture's region at a smaller size, or null if the browser has no canvas for it.
 * It stretches the region to that size times a power of two, and then halves it repeatedly. Bilinear filtering at exactly
 * half size is a box filter, and a canvas averages premultiplied colours. No pixel is read, so any image will do.
 */
export function reduceTexture(
  { source, region }: Texture,
  finalWidth: number,
  finalHeight: number,
): CanvasRenderingContext2D | null {
  let { x, y, width, height } = region;
  let image = source.image as Drawable;
  // The nearest size weighs the texels most evenly. A large or changing image takes the cheaper size below its own.
  const limit = source.revision || width * height > MAX_STRETCHED_TEXELS ? 0.5 : Math.SQRT1_2;
  let toWidth = finalWidth;
  let toHeight = finalHeight;
  while (toWidth < limit * width) toWidth *= 2;
  while (toHeight < limit * height) toHeight *= 2;
  for (;;) {
    const context = createScratch(toWidth, toHeight);
    if (!context) return null;
    const left = insetOf(width, toWidth);
    const top = insetOf(height, toHeight);
    context.drawImage(image, x + left, y + top, width - 2 * left, height - 2 * top, 0, 0, toWidth, toHeight);
    if (toWidth === finalWidth && toHeight === finalHeight) return context;
    image = context.canvas;
    x = y = 0;
    width = toWidth;
    height = toHeight;
    toWidth = Math.max(finalWidth, width / 2);
    toHeight = Math.max(finalHeight, height / 2);
  }
}

/**
 * This inset keeps the outermost samples inside the centres of the outermost texels, with a margin for the browser's
 * rounding, so that no neighbouring frame bleeds in. It is at most a third of a texel, and 0 for a halving.
 */
const insetOf = (from: number, to: number): number => (to === from ? 0 : Math.max(0, 1.04 - from / to));
