// The settings of the effects workloads, which every engine and the reference share.
import { createCanvas } from './art.js';
import { HEIGHT, WIDTH } from './workload.js';

export const SATURATION = 0.3;
/** The standard deviation of the blur, in pixels. */
export const BLUR = 4;
export const CIRCLE = { x: WIDTH / 2, y: HEIGHT / 2, radius: 280 };
/** The clip hides very little, so that it cannot pay for itself by leaving less to draw. */
export const CLIP = { x: 8, y: 8, width: WIDTH - 16, height: HEIGHT - 16 };
export const TINT = 0xff8060;
export const FILL = { color: 0xffffff, amount: 0.5 };

/** The luminance weights of `saturate()` in the Filter Effects specification. */
const LUMINANCE = [0.213, 0.715, 0.072];

/** Returns a 4 by 5 colour matrix. The peers' own saturation presets use other weights, at the same cost. */
export function saturationMatrix(saturation: number): number[] {
  const row = (channel: number): number[] =>
    LUMINANCE.map((weight, column) => weight + saturation * (Number(channel === column) - weight));
  return [...row(0), 0, 0, ...row(1), 0, 0, ...row(2), 0, 0, 0, 0, 0, 1, 0];
}

/** The font is monospaced, so that a grid of glyphs makes the same picture. `base` is the baseline's y in a line. */
export const FONT = { style: 'bold 15px monospace', height: 16, base: 13 };
export const DIGITS = '0123456789';

/** The top left corner of each label. */
export const LABELS = Array.from({ length: 200 }, (_, index) => ({
  x: 16 + 80 * (index % 10),
  y: 7 + 30 * Math.floor(index / 10),
}));

/** Returns five digits, of which most change in each step. */
export const labelText = (index: number, steps: number): string =>
  String(10_000 + ((index * 7919 + steps * 12_347) % 90_000));

/** Draws the digits in one row of equal cells, as the image of the peers' bitmap fonts. */
export function drawDigits(): { sheet: HTMLCanvasElement; advance: number } {
  const context = createCanvas(1, 1).getContext('2d') as CanvasRenderingContext2D;
  context.font = FONT.style;
  const advance = Math.round(context.measureText('0').width);
  Object.assign(context.canvas, { width: DIGITS.length * advance, height: FONT.height });
  Object.assign(context, { font: FONT.style, fillStyle: 'white' });
  for (const [at, digit] of [...DIGITS].entries()) context.fillText(digit, at * advance, FONT.base);
  return { sheet: context.canvas, advance };
}
