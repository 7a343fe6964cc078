import { PathChooser } from '../../renderers/canvas2d/path-chooser.js';
import type { Container } from '../display/container.js';
import type { DisplayObject } from '../display/display-object.js';
import { countBatchableImages } from './batchable-images.js';
import { drawBatch } from './batches.js';

type Context = CanvasRenderingContext2D;

/**
 * A batch costs a copy of the whole canvas, so it needs at least this many images to pay off, and more on a large
 * canvas.
 */
const MIN_RUN_LENGTH = 200;
const PIXELS_PER_IMAGE = 2400;

/** Each container has one chooser for each of its batched runs. */
const choosers = new WeakMap<Container, PathChooser[]>();

/** A stack of copies of the child lists being drawn. They are copied because a page's `draw` may change a list. */
const stack: (DisplayObject | undefined)[] = [];
let top = 0;

function drawChild(context: Context, child: DisplayObject): void {
  if (!child.isVisible()) return;
  context.save();
  child.updateContext(context);
  child.draw(context);
  context.restore();
}

function chooserFor(container: Container, run: number): PathChooser {
  const list = choosers.get(container) ?? [];
  choosers.set(container, list);
  list[run] ??= new PathChooser();
  return list[run];
}

function isWorthBatching(imageCount: number, { canvas }: Context): boolean {
  return imageCount >= MIN_RUN_LENGTH && imageCount >= (canvas?.width * canvas?.height) / PIXELS_PER_IMAGE;
}

/**
 * Draws a container's children. Long runs of images are batched by the compositor, and other children draw themselves.
 */
export function drawChildren(context: Context, container: Container): void {
  const objects = stack as DisplayObject[];
  const { children } = container;
  const first = top;
  for (let index = 0; index < children.length; index++) stack[top++] = children[index];
  const end = top;
  try {
    for (let from = first, to = first, runs = 0; from < end; from = to) {
      // A child that cannot be batched has a negative count, and forms a run by itself.
      let imageCount = countBatchableImages(objects[to++]);
      for (; imageCount >= 0 && to < end; to++) {
        const more = countBatchableImages(objects[to]);
        if (more < 0) break;
        imageCount += more;
      }
      if (
        isWorthBatching(imageCount, context) &&
        drawBatch(context, { objects, from, to, imageCount }, chooserFor(container, runs++))
      )
        continue;
      for (let index = from; index < to; index++) drawChild(context, objects[index]);
    }
  } finally {
    while (top > first) stack[--top] = undefined;
  }
}
