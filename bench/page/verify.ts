import { BACKGROUND, createField, type Field, HEIGHT, move, WIDTH } from './field.js';

/** Mean differences from pictures drawn with bare `drawImage`, in levels of 255. */
export interface Likeness {
  /** From the right picture. */
  readonly right: number;
  /** From the nearest wrong one: a step behind, without the back half of the sprites, not turned, or not smoothed. */
  readonly wrong: number;
}

function createContext(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

export function copyPixels(canvas: HTMLCanvasElement): Uint8ClampedArray {
  const context = createContext();
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, WIDTH, HEIGHT).data;
}

function drawPlainly({ image, movers }: Field, smooth = true): Uint8ClampedArray {
  const context = createContext();
  context.imageSmoothingEnabled = smooth;
  context.fillStyle = `#${BACKGROUND.toString(16)}`;
  context.fillRect(0, 0, WIDTH, HEIGHT);
  for (const { x, y, rotation } of movers) {
    context.setTransform(Math.cos(rotation), Math.sin(rotation), -Math.sin(rotation), Math.cos(rotation), x, y);
    context.drawImage(image, -image.width / 2, -image.height / 2);
  }
  return copyPixels(context.canvas);
}

function distance(one: Uint8ClampedArray, other: Uint8ClampedArray): number {
  return one.reduce((sum, level, at) => sum + Math.abs(level - other[at]), 0) / (WIDTH * HEIGHT * 3);
}

/** Compares what a contestant drew after some steps with what it should have, and with ways of doing less. */
export function compare(drawn: Uint8ClampedArray, count: number, steps: number): Likeness {
  const field = createField(count);
  for (let step = 1; step < steps; step++) field.movers.forEach(move);
  const behind = drawPlainly(field);
  field.movers.forEach(move);
  const wrongs = [
    behind,
    drawPlainly({ ...field, movers: field.movers.slice(count / 2) }),
    drawPlainly({ ...field, movers: field.movers.map((mover) => ({ ...mover, rotation: 0 })) }),
    drawPlainly(field, false),
  ];
  return {
    right: distance(drawn, drawPlainly(field)),
    wrong: Math.min(...wrongs.map((wrong) => distance(drawn, wrong))),
  };
}
