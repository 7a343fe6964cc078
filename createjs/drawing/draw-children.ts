import { PathChooser } from '../../renderers/canvas2d/path-chooser.js';
import type { Container } from '../display/container.js';
import type { DisplayObject } from '../display/display-object.js';
import { countBatchableImages } from './batchable-images.js';
import { drawBatch } from './batches.js';

type Context = CanvasRenderingContext2D;

/** A batch costs a copy of the whole canvas, which takes this many images to pay for, and more on a large one. */
const MIN_RUN_LENGTH = 200;
const PIXELS_PER_IMAGE = 2400;

/** For each container, one for each of its long runs. */
const choosers = new WeakMap<Container, PathChooser[]>();

/** Copies of the lists that are being drawn, end to end, since a page's own `draw` may change one. */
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

/** Long runs of plain images go to the engine's compositor. All else is drawn by its own methods. */
export function drawChildren(context: Context, container: Container): void {
  const objects = stack as DisplayObject[];
  const { children } = container;
  const first = top;
  for (let index = 0; index < children.length; index++) stack[top++] = children[index];
  const end = top;
  try {
    for (let from = first, to = first, runs = 0; from < end; from = to) {
      // A child that is not plain counts below 0, and is a run by itself.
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
