import { createScratch } from '../../renderers/scratch-canvas.js';
import type { MatrixLike } from '../geometry/matrix-2d.js';

type Context = CanvasRenderingContext2D;

/** One pixel, kept from one test to the next. */
let probe: Context | undefined;

/** A context on which images are solid boxes and patterns a plain colour, so that none can taint it. */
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

/** Whether a context's first pixel has been drawn on. Browsers that guard against fingerprinting add a level of noise. */
export const isPixelDrawn = (context: Context): boolean => context.getImageData(0, 0, 1, 1).data[3] > 1;

/** Whether something, drawn under this matrix, marks the pixel at the origin. A picture from another origin counts as solid. */
export function coversOrigin(drawable: { draw(context: Context): unknown }, matrix: MatrixLike, alpha = 1): boolean {
  const { a, b, c, d, tx, ty } = matrix;
  for (const replacesImages of [false, true]) {
    // Taken, so that a test from inside `draw` gets one of its own, and so that a tainted one is dropped.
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
