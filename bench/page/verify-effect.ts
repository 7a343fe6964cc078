import { drawBareEffect, type EffectPicture } from './bare-effects.js';
import { BLUR } from './effects.js';
import { Field } from './field.js';
import { type Comparison, compareWithFlaws } from './verify.js';
import { HEIGHT, WIDTH, type Workload } from './workload.js';

/** Removes the border, where engines differ on whether a blur sees what is outside the canvas. */
function crop(pixels: Uint8ClampedArray, margin: number): Uint8ClampedArray {
  const rowBytes = 4 * (WIDTH - 2 * margin);
  const inside = new Uint8ClampedArray(rowBytes * (HEIGHT - 2 * margin));
  for (let y = margin; y < HEIGHT - margin; y++) {
    const start = 4 * (y * WIDTH + margin);
    inside.set(pixels.subarray(start, start + rowBytes), (y - margin) * rowBytes);
  }
  return inside;
}

/** Compares a frame with the correct image, and with images whose sprites are wrong or whose effect is. */
export function compareEffect(drawn: Uint8ClampedArray, count: number, workload: Workload, steps: number): Comparison {
  const { effect } = workload;
  const field = new Field(count, workload);
  for (let step = 1; step < steps; step++) field.step();
  const behind = field.movers.map((mover) => ({ ...mover }));
  field.step();
  const { images, movers } = field;
  const margin = effect === 'blur' ? 4 * BLUR : 0;
  const draw = (change: Partial<EffectPicture>): Uint8ClampedArray =>
    crop(drawBareEffect({ workload, images, movers, steps, strength: 1, labelSteps: steps, ...change }), margin);
  return compareWithFlaws(crop(drawn, margin), draw, {
    'a step behind': { movers: behind },
    'without its back half': { movers: movers.slice(Math.floor(count / 2)) },
    unrotated: { movers: movers.map((mover) => ({ ...mover, rotation: 0 })) },
    'without the effect': { strength: 0 },
    'a quarter weaker': { strength: 0.75 },
    ...(effect === 'labels'
      ? { 'labelled a step late': { labelSteps: steps - 1 } }
      : { 'a quarter stronger': { strength: 1.25 } }),
  });
}
