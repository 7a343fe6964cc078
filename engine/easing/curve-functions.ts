// The "in" form of each family of eases.
import { exp, pow } from '../maths/exponentials.js';
import { asin, sin } from '../maths/trigonometry.js';
import type { CurveFunction } from './curve.js';

/** How far `back` overshoots unless told otherwise, and how much further it goes for "in and out". */
export const BACK_OVERSHOOT = 1.7;
export const BACK_IN_OUT_FACTOR = 1.525;

// The forms that end in `By` are for code outside a step, which can use the host's `Math` and leave ours out of its bundle.
export const powerCurve = (power: number): CurveFunction => powerCurveWith({ pow }, power);

export function powerCurveWith(maths: { pow: typeof pow }, power: number): CurveFunction {
  const bend: CurveFunction = (dial) => {
    dial.value = maths.pow(dial.value, power);
  };
  return Number.isInteger(power) && power <= 5 ? Object.assign(bend, { power }) : bend;
}

/** 1 less the cosine, by its series. Within a quarter turn that needs none of the branches that make `cos` slow. */
export const sineCurve: CurveFunction = (dial) => {
  const square = (dial.value * dial.value * Math.PI * Math.PI) / 4;
  let sum = 1 / 87178291200 - square * (1 / 20922789888000 - square * (1 / 6402373705728000));
  sum = 1 / 40320 - square * (1 / 3628800 - square * (1 / 479001600 - square * sum));
  dial.value = square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * sum)));
};

export const exponentialCurve: CurveFunction = (dial) => {
  dial.value = exp(10 * Math.LN2 * (dial.value - 1));
};

export const circularCurve: CurveFunction = (dial) => {
  dial.value = 1 - Math.sqrt(1 - dial.value * dial.value);
};

export function backCurve(amount: number): CurveFunction {
  return (dial) => {
    dial.value = dial.value * dial.value * ((amount + 1) * dial.value - amount);
  };
}

/** Above an amplitude of 1, Penner's "out" is no mirror of his "in": its wave runs the other way, for a `turn` of -1. */
export const elasticCurve = (amplitude: number, period: number, turn = 1): CurveFunction =>
  elasticCurveWith({ asin, exp, sin }, amplitude, period, turn);

export function elasticCurveWith(
  maths: Record<'asin' | 'exp' | 'sin', (value: number) => number>,
  amplitude: number,
  period: number,
  turn: number,
): CurveFunction {
  // Shifted so that the wave, however high, passes through 1 at the end.
  const phase = maths.asin(1 / amplitude);
  return (dial) => {
    const angle = phase + (turn * (1 - dial.value) * 2 * Math.PI) / period;
    dial.value = maths.exp(10 * Math.LN2 * (dial.value - 1)) * (amplitude * maths.sin(angle));
  };
}

/** Four arcs of one parabola, each a quarter as high as the next. */
export const bounceCurve: CurveFunction = (dial) => {
  const along = (1 - dial.value) * 2.75;
  const middle = along < 1 ? 0 : along < 2 ? 1.5 : along < 2.5 ? 2.25 : 2.625;
  const height = along < 1 ? 1 : along < 2 ? 1 / 4 : along < 2.5 ? 1 / 16 : 1 / 64;
  dial.value = height - (along - middle) * (along - middle);
};

/** CSS's `cubic-bezier`. The curve's x only ever rises, so halving finds the one point that has the progress for its x. */
export function bezierCurve(x1: number, y1: number, x2: number, y2: number): CurveFunction {
  return (dial) => {
    let time = 0.5;
    for (let stride = 0.25; stride > 1e-10; stride /= 2) {
      const x = 3 * time * (1 - time) * (x1 + (x2 - x1) * time) + time * time * time;
      time += x < dial.value ? stride : -stride;
    }
    dial.value = 3 * time * (1 - time) * (y1 + (y2 - y1) * time) + time * time * time;
  };
}
