import { type CurveFunction, type Ease, type EaseMode, easeOf } from './curve.js';
import {
  BACK_IN_OUT_FACTOR,
  BACK_OVERSHOOT,
  backCurve,
  bounceCurve,
  circularCurve,
  elasticCurve,
  exponentialCurve,
  powerCurve,
  sineCurve,
} from './curve-functions.js';

type Family = 'quad' | 'cubic' | 'quart' | 'quint' | 'sine' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce';

function buildEases(): Readonly<Record<'linear' | `${Family}${EaseMode}`, Ease>> {
  // `back` and `elastic` use a second shape for "in-out": a stronger overshoot and a longer period.
  const families: Record<Family, readonly [CurveFunction, CurveFunction?]> = {
    quad: [powerCurve(2)],
    cubic: [powerCurve(3)],
    quart: [powerCurve(4)],
    quint: [powerCurve(5)],
    sine: [sineCurve],
    expo: [exponentialCurve],
    circ: [circularCurve],
    back: [backCurve(BACK_OVERSHOOT), backCurve(BACK_OVERSHOOT * BACK_IN_OUT_FACTOR)],
    elastic: [elasticCurve(1, 0.3), elasticCurve(1, 0.45)],
    bounce: [bounceCurve],
  };
  const eases: Record<string, Ease> = { linear: easeOf(powerCurve(1)) };
  for (const [family, [shape, inOutShape = shape]] of Object.entries(families)) {
    eases[`${family}In`] = easeOf(shape, 'In');
    eases[`${family}Out`] = easeOf(shape, 'Out');
    eases[`${family}InOut`] = easeOf(inOutShape, 'InOut');
  }
  return Object.freeze(eases);
}

/**
 * Robert Penner's easing functions: `linear`, and ten families in three modes, such as `quadIn`, `quadOut` and
 * `quadInOut`.
 */
export const ease = /* @__PURE__ */ buildEases();
