import { createScratch } from '../../renderers/scratch-canvas.js';
import type { MatrixLike } from '../geometry/matrix-2d.js';

type Context = CanvasRenderingContext2D;

/** A 1 x 1 context that is reused between hit tests. */
let probe: Context | undefined;

/** Wraps a context so that images draw as solid rectangles and patterns as a plain colour, which cannot taint it. */
function withoutImages(context: Context): Context {
  const drawImage = (image: ImageBitmap, ...numbers: number[]): void => {
    const [x, y, width = image.width, height = image.height] = numbers.slice(-4);
    context.fillStyle = '#000';
    context.fillRect(x, y, width, height);
  };
  return new Proxy(context, {
    get(_, name) {
      const member = name === 'drawImage' ? drawImage : Reflect.get(context, name);
      return typeof member === 'function' ? member.bind(context) : member;
    },
    set: (_, name, value) => Reflect.set(context, name, value instanceof CanvasPattern ? '#000' : value),
  });
}

/**
 * Whether a context's first pixel has been drawn on. An alpha of 1 is ignored, as anti-fingerprinting adds such noise.
 */
export const isPixelDrawn = (context: Context): boolean => context.getImageData(0, 0, 1, 1).data[3] > 1;

/** Whether an object, drawn with this matrix, covers the pixel at the origin. A cross-origin image counts as opaque. */
export function coversOrigin(drawable: { draw(context: Context): unknown }, matrix: MatrixLike, alpha = 1): boolean {
  const { a, b, c, d, tx, ty } = matrix;
  for (const replacesImages of [false, true]) {
    // Take the context out of the cache, so that a nested test from `draw` gets its own, and a tainted one is
    // discarded.
    const context = probe ?? (createScratch(1, 1) as Context);
    probe = undefined;
    context.clearRect(0, 0, 1, 1);
    context.save();
    context.globalAlpha = alpha;
    context.setTransform(a, b, c, d, tx, ty);
    drawable.draw(replacesImages ? withoutImages(context) : context);
    context.restore();
    try {
      const isCovered = isPixelDrawn(context);
      probe = context;
      return isCovered;
    } catch {}
  }
  return false;
}
