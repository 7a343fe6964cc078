// The "in" form of each family of easing functions.
import { exp, pow } from '../maths/exponentials.js';
import { asin, sin } from '../maths/trigonometry.js';
import type { CurveFunction } from './curve.js';

/** The default overshoot of the `back` eases. */
export const BACK_OVERSHOOT = 1.7;
/** `backInOut` multiplies the overshoot by this. */
export const BACK_IN_OUT_FACTOR = 1.525;

// The functions whose names end in `With` take the math functions as an argument. Code that runs outside a step can
// pass the host's `Math`, which keeps the deterministic versions out of its bundle.
export const powerCurve = (power: number): CurveFunction => powerCurveWith({ pow }, power);

export function powerCurveWith(math: { pow: typeof pow }, power: number): CurveFunction {
  const shape: CurveFunction = (box) => {
    box.value = math.pow(box.value, power);
  };
  return Number.isInteger(power) && power <= 5 ? Object.assign(shape, { power }) : shape;
}

/** 1 - cos(t * PI / 2), by Taylor series. This range needs no argument reduction, which is the slow part of `cos`. */
export const sineCurve: CurveFunction = (box) => {
  const square = (box.value * box.value * Math.PI * Math.PI) / 4;
  let sum = 1 / 87178291200 - square * (1 / 20922789888000 - square * (1 / 6402373705728000));
  sum = 1 / 40320 - square * (1 / 3628800 - square * (1 / 479001600 - square * sum));
  box.value = square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * sum)));
};

export const exponentialCurve: CurveFunction = (box) => {
  box.value = exp(10 * Math.LN2 * (box.value - 1));
};

export const circularCurve: CurveFunction = (box) => {
  box.value = 1 - Math.sqrt(1 - box.value * box.value);
};

export function backCurve(amount: number): CurveFunction {
  return (box) => {
    box.value = box.value * box.value * ((amount + 1) * box.value - amount);
  };
}

/**
 * With an amplitude above 1, Penner's "out" form is not a mirror image of his "in" form: the wave runs the other way.
 * Pass a `direction` of -1 for the "out" form.
 */
export const elasticCurve = (amplitude: number, period: number, direction = 1): CurveFunction =>
  elasticCurveWith({ asin, exp, sin }, amplitude, period, direction);

export function elasticCurveWith(
  math: Record<'asin' | 'exp' | 'sin', (value: number) => number>,
  amplitude: number,
  period: number,
  direction: number,
): CurveFunction {
  // The phase makes the wave pass through 1 at the end, for any amplitude.
  const phase = math.asin(1 / amplitude);
  return (box) => {
    const angle = phase + (direction * (1 - box.value) * 2 * Math.PI) / period;
    box.value = math.exp(10 * Math.LN2 * (box.value - 1)) * (amplitude * math.sin(angle));
  };
}

/** Four arcs of one parabola, each a quarter as high as the next. */
export const bounceCurve: CurveFunction = (box) => {
  const position = (1 - box.value) * 2.75;
  const middle = position < 1 ? 0 : position < 2 ? 1.5 : position < 2.5 ? 2.25 : 2.625;
  const height = position < 1 ? 1 : position < 2 ? 1 / 4 : position < 2.5 ? 1 / 16 : 1 / 64;
  box.value = height - (position - middle) * (position - middle);
};

/** CSS's `cubic-bezier`. The curve's x is monotonic, so bisection finds the one point whose x equals the progress. */
export function bezierCurve(x1: number, y1: number, x2: number, y2: number): CurveFunction {
  return (box) => {
    let time = 0.5;
    for (let stride = 0.25; stride > 1e-10; stride /= 2) {
      const x = 3 * time * (1 - time) * (x1 + (x2 - x1) * time) + time * time * time;
      time += x < box.value ? stride : -stride;
    }
    box.value = 3 * time * (1 - time) * (y1 + (y2 - y1) * time) + time * time * time;
  };
}
