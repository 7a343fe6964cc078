// Draws the field with no engine. This is the reference image that every contestant's frame is compared with.
import { createCanvas, drawStar, frameOf } from './art.js';
import { Field, type Mover } from './field.js';
import { BACKGROUND_STYLE, HEIGHT, WIDTH, type Workload } from './workload.js';

export function createContext(width = WIDTH, height = HEIGHT): CanvasRenderingContext2D {
  return createCanvas(width, height).getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

export interface Picture {
  readonly workload: Workload;
  readonly images: readonly HTMLCanvasElement[];
  /** Ordered back to front. */
  readonly movers: readonly Mover[];
  readonly steps: number;
}

export function drawBare({ workload, images, movers, steps }: Picture): HTMLCanvasElement {
  const { width, height, pixelRatio, size, scale, look } = workload;
  const context = createContext(width * pixelRatio, height * pixelRatio);
  context.fillStyle = BACKGROUND_STYLE;
  context.fillRect(0, 0, width * pixelRatio, height * pixelRatio);
  context.imageSmoothingEnabled = !workload.isPixelArt;
  context.globalAlpha = workload.alpha;
  if (workload.isAdditive) context.globalCompositeOperation = 'lighter';
  const side = size * scale;
  for (const { index, image, isChild, x, y, rotation } of movers) {
    if (!isChild) context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.translate(x, y);
    context.rotate(rotation);
    const left = look === 'animated' ? size * frameOf(index, steps) : 0;
    if (look === 'shapes') drawStar(context, index);
    else context.drawImage(images[image], left, 0, size, size, -side / 2, -side / 2, side, side);
  }
  return context.canvas;
}

/** The same field with its still sprites painted into one image, which is the best that any cache could do. */
export function withBackdrop({ workload, images, movers }: Field): Field {
  const still = movers.filter(({ isMoving }) => !isMoving);
  const backdrop = {
    ...movers[0],
    image: images.length,
    isMoving: false,
    x: workload.width / 2,
    y: workload.height / 2,
    rotation: 0,
  };
  const kept = [backdrop, ...movers.slice(still.length)].map((mover, index) => ({ ...mover, index }));
  const field = new Field(kept.length, workload, kept);
  field.images.push(drawBare({ workload, images, movers: still, steps: 0 }));
  return field;
}
