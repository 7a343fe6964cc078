// Deterministic trigonometry. JavaScript engines may round Math.sin and similar functions differently. These versions
// use only + - * / % and square roots, whose results IEEE 754 defines exactly, so a game runs the same everywhere.
import { scratch } from './scratch.js';

export const FULL_TURN = 2 * Math.PI;
const HALF_PI = Math.PI / 2;
// PI / 2 in two parts, for Cody-Waite argument reduction. The high part has 33 significant bits, so its multiples up to
// 2^20 are exact.
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_LOW = 6.077100506506192e-11;
const MAX_EXACT_REDUCTION = 1.6e6;

/**
 * Replaces `scratch[0]` with sin(scratch[0] + quarterTurns * PI / 2), by Taylor series around the nearest quarter turn.
 */
function computeSine(quarterTurns: number): void {
  const radians = scratch[0];
  const angle = Math.abs(radians) < MAX_EXACT_REDUCTION ? radians : radians % FULL_TURN;
  const quarters = Math.round(angle / HALF_PI);
  const remainder = angle - quarters * HALF_PI_HIGH - quarters * HALF_PI_LOW;
  const square = remainder * remainder;
  const quadrant = (quarters + quarterTurns) & 3;
  let sum: number;
  if (quadrant & 1) {
    sum = 1 / 479001600 + square * (-1 / 87178291200 + square * (1 / 20922789888000));
    sum = 1 / 24 + square * (-1 / 720 + square * (1 / 40320 + square * (-1 / 3628800 + square * sum)));
    sum = 1 + square * (-1 / 2 + square * sum);
  } else {
    sum = -1 / 39916800 + square * (1 / 6227020800 + square * (-1 / 1307674368000));
    sum = -1 / 6 + square * (1 / 120 + square * (-1 / 5040 + square * (1 / 362880 + square * sum)));
    sum = remainder + remainder * square * sum;
  }
  scratch[0] = quadrant & 2 ? -sum : sum;
}

/** Like `Math.sin`, but the same in every JavaScript engine. */
export function sin(radians: number): number {
  scratch[0] = radians;
  computeSine(0);
  return scratch[0];
}

/** Like `Math.cos`, but the same in every JavaScript engine. */
export function cos(radians: number): number {
  scratch[0] = radians;
  computeSine(1);
  return scratch[0];
}

/** Like `Math.tan`, but the same in every JavaScript engine. */
export function tan(radians: number): number {
  return sin(radians) / cos(radians);
}

/** Like `Math.atan`, but the same in every JavaScript engine. */
export function atan(slope: number): number {
  if (Math.abs(slope) > 1) return Math.sign(slope) * HALF_PI - atan(1 / slope);
  // Halving the angle twice brings the slope under 0.2, where twelve terms of the series are enough.
  const half = slope / (1 + Math.sqrt(1 + slope * slope));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let odd = 23; odd > 0; odd -= 2) sum = 1 / odd - quarter * quarter * sum;
  return 4 * quarter * sum;
}

/** Like `Math.atan2`, but the same in every JavaScript engine. */
export function atan2(y: number, x: number): number {
  const pointsLeft = x < 0 || Object.is(x, -0);
  const halfTurn = y < 0 || Object.is(y, -0) ? -Math.PI : Math.PI;
  if (y === 0 && x === 0) return pointsLeft ? halfTurn : y;
  const angle = atan(Math.abs(y) === Math.abs(x) ? Math.sign(y) / Math.sign(x) : y / x);
  return pointsLeft ? angle + halfTurn : angle;
}

/** Like `Math.asin`, but the same in every JavaScript engine. */
export function asin(sine: number): number {
  return atan2(sine, Math.sqrt((1 - sine) * (1 + sine)));
}

/** Like `Math.acos`, but the same in every JavaScript engine. */
export function acos(cosine: number): number {
  return atan2(Math.sqrt((1 - cosine) * (1 + cosine)), cosine);
}
