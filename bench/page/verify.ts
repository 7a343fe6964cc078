import {
  BACKGROUND,
  createField,
  type Field,
  frameOf,
  HEIGHT,
  type Mover,
  move,
  PANEL,
  SIZE,
  STAR_OUTLINE,
  starOf,
  WIDTH,
  type Workload,
} from './field.js';

/** Mean differences from pictures drawn with bare `drawImage`, in levels of 255. */
export interface Likeness {
  /** From the right picture. */
  readonly right: number;
  /** From the nearest wrong one: a step behind, without the back half of the sprites, not turned, not smoothed or not animated. */
  readonly wrong: number;
}

export function createContext(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

export function copyPixels(canvas: HTMLCanvasElement): Uint8ClampedArray {
  const context = createContext();
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, WIDTH, HEIGHT).data;
}

function drawStar(context: CanvasRenderingContext2D, index: number): void {
  const { points, fill } = starOf(index);
  context.beginPath();
  for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
  context.closePath();
  Object.assign(context, { fillStyle: fill, strokeStyle: STAR_OUTLINE, lineJoin: 'round' }).fill();
  context.stroke();
}

function drawPlainly({ workload, image, movers }: Field, steps: number, smooth = true): Uint8ClampedArray {
  const context = createContext();
  context.imageSmoothingEnabled = smooth;
  context.fillStyle = `#${BACKGROUND.toString(16)}`;
  context.fillRect(0, 0, WIDTH, HEIGHT);
  for (const { index, x, y, rotation } of movers) {
    context.setTransform(Math.cos(rotation), Math.sin(rotation), -Math.sin(rotation), Math.cos(rotation), x, y);
    const left = workload === 'animated' ? SIZE * frameOf(index, steps) : 0;
    if (workload === 'shapes') drawStar(context, index);
    else context.drawImage(image, left, 0, SIZE, SIZE, -SIZE / 2, -SIZE / 2, SIZE, SIZE);
  }
  return copyPixels(context.canvas);
}

export function distance(one: Uint8ClampedArray, other: Uint8ClampedArray): number {
  return one.reduce((sum, level, at) => sum + Math.abs(level - other[at]), 0) / (WIDTH * HEIGHT * 3);
}

function checkPanel(drawn: Uint8ClampedArray): void {
  const colors = new Set<number>();
  for (
    let x = PANEL.x + 4, at = 4 * ((PANEL.y + PANEL.height / 2) * WIDTH + x);
    x < PANEL.x + PANEL.width - 4;
    x++, at += 4
  ) {
    colors.add((drawn[at] << 16) | (drawn[at + 1] << 8) | drawn[at + 2]);
  }
  if (!colors.has(PANEL.color) || !colors.has(0xffffff)) throw new Error('the panel and its label were not drawn');
}

/** The discs' radius is 7.5 px, and engines differ on their soft rims. So only what is well inside or outside counts. */
export function checkPick(movers: readonly Mover[], x: number, y: number, picked: number): void {
  const distanceOf = (mover: Mover): number => Math.hypot(mover.x - x, mover.y - y);
  const isMissed = movers.slice(picked + 1).some((mover) => distanceOf(mover) < 5.5);
  if (isMissed || (picked >= 0 && distanceOf(movers[picked]) > 10))
    throw new Error(`the pick at (${x}, ${y}) was wrong`);
}

/** Compares what a contestant drew after some steps with what it should have, and with ways of doing less. */
export function compare(drawn: Uint8ClampedArray, count: number, workload: Workload, steps: number): Likeness {
  const field = createField(count, workload);
  for (let step = 1; step < steps; step++) field.movers.forEach(move);
  const behind = drawPlainly(field, steps - 1);
  field.movers.forEach(move);
  const wrongs = [
    behind,
    drawPlainly({ ...field, movers: field.movers.slice(count / 2) }, steps),
    drawPlainly({ ...field, movers: field.movers.map((mover) => ({ ...mover, rotation: 0 })) }, steps),
    ...(workload === 'shapes' ? [] : [drawPlainly(field, steps, false)]),
    ...(workload === 'animated' ? [drawPlainly(field, steps - 1)] : []),
  ];
  if (workload === 'labelled') checkPanel(drawn);
  return {
    right: distance(drawn, drawPlainly(field, steps)),
    wrong: Math.min(...wrongs.map((wrong) => distance(drawn, wrong))),
  };
}
