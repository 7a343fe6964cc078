import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Drawable } from '../../engine/drawing/texture.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { Compositor } from '../../renderers/canvas2d/compositor.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
import { type Kernel, loadKernel } from '../../renderers/canvas2d/load-kernel.js';
import { type PathChooser, timeUntilDone } from '../../renderers/canvas2d/path-chooser.js';
import { canReadPixels, readPixels } from '../../renderers/canvas2d/read-pixels.js';
import { createScratch } from '../../renderers/scratch-canvas.js';
import type { DisplayObject } from '../display/display-object.js';
import { Matrix2D } from '../geometry/matrix-2d.js';
import { QuadCollector } from './quad-collector.js';

type Context = CanvasRenderingContext2D;

/** A range of consecutive siblings that draw only images. */
export interface Run {
  readonly objects: readonly DisplayObject[];
  readonly from: number;
  readonly to: number;
  readonly imageCount: number;
}

/**
 * Reading a canvas back costs about `CALLS_PER_READ` `drawImage` calls, plus one for every `PIXELS_PER_CALL` pixels.
 */
const CALLS_PER_READ = 20;
const PIXELS_PER_CALL = 1000;

let collector: QuadCollector | undefined;
let compositor: Compositor | undefined;
let layer: Context | null = null;

/** Whether drawing one composited layer on this context gives the same result as drawing each image. */
function hasDefaultState(context: Context): boolean {
  const { globalCompositeOperation, shadowColor, filter = 'none', imageSmoothingQuality = 'low' } = context;
  const isShadowless = shadowColor === 'rgba(0, 0, 0, 0)';
  return (
    globalCompositeOperation === 'source-over' && isShadowless && filter === 'none' && imageSmoothingQuality === 'low'
  );
}

/** A page may draw on a canvas at any time, so canvases are read again each frame. SVG and video cannot be copied. */
function isWorthCopying({ images, list }: QuadCollector): boolean {
  let calls = 0;
  for (const source of images) {
    if ('videoWidth' in source.image || /\.svgz?($|[?#])|^data:image\/svg/i.test(source.url ?? '')) return false;
    if (!('getContext' in source.image)) continue;
    calls += CALLS_PER_READ + (source.width * source.height) / PIXELS_PER_CALL;
    source.revision++;
  }
  return calls < list.count / 2;
}

function composite(context: Context, list: QuadList): boolean {
  const { width, height, count } = list;
  if (layer?.canvas.width !== width || layer.canvas.height !== height) layer = createScratch(width, height);
  if (!layer || !compositor?.prepare(list) || compositor.endOfRun(list, 0, true) < count) return false;
  layer.putImageData(new ImageData(compositor.draw(list, 0, count, TRANSPARENT), width), 0, 0);
  context.save();
  context.resetTransform();
  context.globalAlpha = 1;
  context.drawImage(layer.canvas, 0, 0);
  context.restore();
  return true;
}

function drawSample(context: Context, { floats, words, textures, count }: QuadList, quads: number): void {
  for (let quad = 0; quads > 0 && quad < count; quad += Math.ceil(count / quads)) {
    const at = quad * QUAD_WORDS;
    const { source, region } = textures[words[at + TEXTURE_WORD]];
    context.save();
    context.transform(floats[at], floats[at + 1], floats[at + 2], floats[at + 3], floats[at + 4], floats[at + 5]);
    context.drawImage(source.image as Drawable, region.x, region.y, region.width, region.height, 0, 0, 1, 1);
    context.restore();
  }
}

/** Times both drawing paths on a scratch canvas, because the page's canvas may hold pixels that cannot be redrawn. */
function measureBothPaths(chooser: PathChooser, list: QuadList): void {
  const scratch = createScratch(list.width, list.height, false);
  if (!scratch) return;
  chooser.choose(list.count, {
    compositor: () => timeUntilDone(scratch, () => composite(scratch, list)),
    drawImage: (quads) => timeUntilDone(scratch, () => drawSample(scratch, list, quads)),
  });
}

/** Draws a run with the engine's compositor. Returns false if the caller should draw the images one by one instead. */
export function drawBatch(context: Context, { objects, from, to, imageCount }: Run, chooser: PathChooser): boolean {
  if (!collector) {
    collector = new QuadCollector();
    const createCompositor = (kernel: Kernel): void => {
      compositor = new Compositor(kernel, readPixels);
    };
    // Without the kernel, everything is drawn with ordinary canvas calls, as in the original.
    if (canReadPixels()) loadKernel(KERNEL_HEX).then(createCompositor, () => {});
  }
  if (!compositor || !hasDefaultState(context)) return false;
  const isTrial = chooser.isDue(imageCount);
  if (!isTrial && chooser.path === 'drawImage') return false;
  const { a, b, c, d, e, f } = context.getTransform();
  collector.begin(context.canvas.width, context.canvas.height, TRANSPARENT, !context.imageSmoothingEnabled);
  collector.add(objects, from, to, new Matrix2D(a, b, c, d, e, f), context.globalAlpha);
  if (!collector.hasOnlyWholePixelRegions || !isWorthCopying(collector)) {
    chooser.path = 'drawImage';
    return false;
  }
  if (isTrial) measureBothPaths(chooser, collector.list);
  return chooser.path === 'compositor' && composite(context, collector.list);
}
