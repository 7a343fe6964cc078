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

/** 18 steps of 60 must reach the third of 10 stairs, though 0.3 times 10 may fall a hair short. */
const HAIR = 1e-9;

function power(side: EaseMode, exponent: number): Ease {
  check(`makeEase.pow${side}: the power`, exponent, aboveZero);
  return easeOf(powerCurve(exponent), side);
}

function back(side: EaseMode, amount: number): Ease {
  checkNumbers(`makeEase.back${side}`, { amount });
  return easeOf(backCurve(side === 'InOut' ? amount * BACK_IN_OUT_FACTOR : amount), side);
}

function elastic(side: EaseMode, amplitude: number, period: number): Ease {
  check(`makeEase.elastic${side}: the amplitude`, amplitude, aNumberFrom(1, 1000));
  check(`makeEase.elastic${side}: the period`, period, aboveZero);
  return easeOf(elasticCurve(amplitude, period), side, elasticCurve(amplitude, period, -1));
}

/** Makes eases to your own measure. */
export const makeEase = {
  powIn: (exponent: number): Ease => power('In', exponent),
  powOut: (exponent: number): Ease => power('Out', exponent),
  powInOut: (exponent: number): Ease => power('InOut', exponent),
  /** The usual amount overshoots by a tenth. */
  backIn: (amount: number = BACK_OVERSHOOT): Ease => back('In', amount),
  backOut: (amount: number = BACK_OVERSHOOT): Ease => back('Out', amount),
  backInOut: (amount: number = BACK_OVERSHOOT): Ease => back('InOut', amount),
  /** The amplitude is 1 or more. The period is the share of the time that one swing takes. */
  elasticIn: (amplitude = 1, period = 0.3): Ease => elastic('In', amplitude, period),
  elasticOut: (amplitude = 1, period = 0.3): Ease => elastic('Out', amplitude, period),
  elasticInOut: (amplitude = 1, period = 0.45): Ease => elastic('InOut', amplitude, period),

  /** Adobe Animate's classic ease: from `quadIn` at -1, through `linear` at 0, to `quadOut` at 1. */
  classic(amount: number): Ease {
    check('makeEase.classic: the amount', amount, aNumberFrom(-1, 1));
    return easeOf((dial) => {
      dial.value *= 1 + amount * (1 - dial.value);
    });
  },

  /** As CSS's `steps`: equal stairs, with a jump at the end of each, at its start, at both ends or at neither. */
  steps(count: number, jump: 'end' | 'start' | 'both' | 'none' = 'end'): Ease {
    check('makeEase.steps: the jump', jump, oneOf('end', 'start', 'both', 'none'));
    check('makeEase.steps: the count', count, aWholeNumber(jump === 'none' ? 2 : 1));
    const first = jump === 'start' || jump === 'both' ? 1 : 0;
    const jumps = count + (jump === 'both' ? 1 : jump === 'none' ? -1 : 0);
    return easeOf((dial) => {
      dial.value = Math.min(1, (Math.floor(dial.value * count + HAIR) + first) / jumps);
    });
  },

  /** As CSS's `cubic-bezier`. */
  cubicBezier(x1: number, y1: number, x2: number, y2: number): Ease {
    checkNumbers('makeEase.cubicBezier', { x1, x2 }, aNumberFrom(0, 1));
    checkNumbers('makeEase.cubicBezier', { y1, y2 });
    return easeOf(bezierCurve(x1, y1, x2, y2));
  },
} as const;
