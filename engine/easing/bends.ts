// The "in" form of each family of eases.
import { exp, pow } from '../maths/exponentials.js';
import { asin, sin } from '../maths/trigonometry.js';
import type { Bend } from './curve.js';

/** How far `back` overshoots unless told otherwise, and how much further it goes for "in and out". */
export const BACK = 1.7;
export const BACK_BOTH_WAYS = 1.525;

// The forms that end in `By` are for code outside a step, which can use the host's `Math` and leave ours out of its bundle.
export const rising = (power: number): Bend => risingBy({ pow }, power);

export function risingBy(maths: { pow: typeof pow }, power: number): Bend {
  const bend: Bend = (dial) => {
    dial.value = maths.pow(dial.value, power);
  };
  return Number.isInteger(power) && power <= 5 ? Object.assign(bend, { power }) : bend;
}

/** 1 less the cosine, by its series. Within a quarter turn that needs none of the branches that make `cos` slow. */
export const swinging: Bend = (dial) => {
  const square = (dial.value * dial.value * Math.PI * Math.PI) / 4;
  let sum = 1 / 87178291200 - square * (1 / 20922789888000 - square * (1 / 6402373705728000));
  sum = 1 / 40320 - square * (1 / 3628800 - square * (1 / 479001600 - square * sum));
  dial.value = square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * sum)));
};

export const doubling: Bend = (dial) => {
  dial.value = exp(10 * Math.LN2 * (dial.value - 1));
};

export const circling: Bend = (dial) => {
  dial.value = 1 - Math.sqrt(1 - dial.value * dial.value);
};

export function overshooting(amount: number): Bend {
  return (dial) => {
    dial.value = dial.value * dial.value * ((amount + 1) * dial.value - amount);
  };
}

/** Above an amplitude of 1, Penner's "out" is no mirror of his "in": its wave runs the other way, for a `turn` of -1. */
export const springing = (amplitude: number, period: number, turn = 1): Bend =>
  springingBy({ asin, exp, sin }, amplitude, period, turn);

export function springingBy(
  maths: Record<'asin' | 'exp' | 'sin', (value: number) => number>,
  amplitude: number,
  period: number,
  turn: number,
): Bend {
  // Shifted so that the wave, however high, passes through 1 at the end.
  const phase = maths.asin(1 / amplitude);
  return (dial) => {
    const angle = phase + (turn * (1 - dial.value) * 2 * Math.PI) / period;
    dial.value = maths.exp(10 * Math.LN2 * (dial.value - 1)) * (amplitude * maths.sin(angle));
  };
}

/** Four arcs of one parabola, each a quarter as high as the next. */
export const bouncing: Bend = (dial) => {
  const along = (1 - dial.value) * 2.75;
  const middle = along < 1 ? 0 : along < 2 ? 1.5 : along < 2.5 ? 2.25 : 2.625;
  const height = along < 1 ? 1 : along < 2 ? 1 / 4 : along < 2.5 ? 1 / 16 : 1 / 64;
  dial.value = height - (along - middle) * (along - middle);
};

/** CSS's `cubic-bezier`. The curve's x only ever rises, so halving finds the one point that has the progress for its x. */
export function followingBezier(x1: number, y1: number, x2: number, y2: number): Bend {
  return (dial) => {
    let time = 0.5;
    for (let stride = 0.25; stride > 1e-10; stride /= 2) {
      const x = 3 * time * (1 - time) * (x1 + (x2 - x1) * time) + time * time * time;
      time += x < dial.value ? stride : -stride;
    }
    dial.value = 3 * time * (1 - time) * (y1 + (y2 - y1) * time) + time * time * time;
  };
}
