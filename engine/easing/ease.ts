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
  // Two families use a stronger or slower bend for "in and out".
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
  for (const [family, [bend, half = bend]] of Object.entries(families)) {
    eases[`${family}In`] = easeOf(bend, 'In');
    eases[`${family}Out`] = easeOf(bend, 'Out');
    eases[`${family}InOut`] = easeOf(half, 'InOut');
  }
  return Object.freeze(eases);
}

/** Robert Penner's eases: `linear`, and ten families as `quadIn`, `quadOut`, `quadInOut` and so on. */
export const ease = /* @__PURE__ */ buildEases();
