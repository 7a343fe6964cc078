import { aboveZero, aNumberFrom, aWholeNumber, check, checkNumbers, oneOf } from '../rules.js';
import { type Ease, type EaseMode, easeOf } from './curve.js';
import {
  BACK_IN_OUT_FACTOR,
  BACK_OVERSHOOT,
  backCurve,
  bezierCurve,
  elasticCurve,
  powerCurve,
} from './curve-functions.js';

/** Rounding tolerance. A progress of 18/60 must reach step 3 of 10, although 0.3 * 10 may be slightly less than 3. */
const EPSILON = 1e-9;

function power(mode: EaseMode, exponent: number): Ease {
  check(`makeEase.pow${mode}: the power`, exponent, aboveZero);
  return easeOf(powerCurve(exponent), mode);
}

function back(mode: EaseMode, amount: number): Ease {
  checkNumbers(`makeEase.back${mode}`, { amount });
  return easeOf(backCurve(mode === 'InOut' ? amount * BACK_IN_OUT_FACTOR : amount), mode);
}

function elastic(mode: EaseMode, amplitude: number, period: number): Ease {
  check(`makeEase.elastic${mode}: the amplitude`, amplitude, aNumberFrom(1, 1000));
  check(`makeEase.elastic${mode}: the period`, period, aboveZero);
  return easeOf(elasticCurve(amplitude, period), mode, elasticCurve(amplitude, period, -1));
}

/** Creates easing functions with your own parameters. */
export const makeEase = {
  powIn: (exponent: number): Ease => power('In', exponent),
  powOut: (exponent: number): Ease => power('Out', exponent),
  powInOut: (exponent: number): Ease => power('InOut', exponent),
  /** The default amount, 1.7, overshoots by about 10%. */
  backIn: (amount: number = BACK_OVERSHOOT): Ease => back('In', amount),
  backOut: (amount: number = BACK_OVERSHOOT): Ease => back('Out', amount),
  backInOut: (amount: number = BACK_OVERSHOOT): Ease => back('InOut', amount),
  /** The amplitude must be 1 or more. The period is the length of one oscillation, as a fraction of the duration. */
  elasticIn: (amplitude = 1, period = 0.3): Ease => elastic('In', amplitude, period),
  elasticOut: (amplitude = 1, period = 0.3): Ease => elastic('Out', amplitude, period),
  elasticInOut: (amplitude = 1, period = 0.45): Ease => elastic('InOut', amplitude, period),

  /** Adobe Animate's classic ease: from `quadIn` at -1, through `linear` at 0, to `quadOut` at 1. */
  classic(amount: number): Ease {
    check('makeEase.classic: the amount', amount, aNumberFrom(-1, 1));
    return easeOf((box) => {
      box.value *= 1 + amount * (1 - box.value);
    });
  },

  /**
   * Like CSS's `steps`: `count` equal intervals. The value jumps at the end of each interval (`'end'`), at its start
   * (`'start'`), at both ends of the whole ease (`'both'`) or at neither (`'none'`).
   */
  steps(count: number, jump: 'end' | 'start' | 'both' | 'none' = 'end'): Ease {
    check('makeEase.steps: the jump', jump, oneOf('end', 'start', 'both', 'none'));
    check('makeEase.steps: the count', count, aWholeNumber(jump === 'none' ? 2 : 1));
    const first = jump === 'start' || jump === 'both' ? 1 : 0;
    const jumps = count + (jump === 'both' ? 1 : jump === 'none' ? -1 : 0);
    return easeOf((box) => {
      box.value = Math.min(1, (Math.floor(box.value * count + EPSILON) + first) / jumps);
    });
  },

  /** Like CSS's `cubic-bezier`. `x1` and `x2` must be between 0 and 1. */
  cubicBezier(x1: number, y1: number, x2: number, y2: number): Ease {
    checkNumbers('makeEase.cubicBezier', { x1, x2 }, aNumberFrom(0, 1));
    checkNumbers('makeEase.cubicBezier', { y1, y2 });
    return easeOf(bezierCurve(x1, y1, x2, y2));
  },
} as const;
