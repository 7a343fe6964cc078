import {
  BACK,
  BACK_BOTH_WAYS,
  bouncing,
  circling,
  doubling,
  overshooting,
  rising,
  springing,
  swinging,
} from './bends.js';
import { type Bend, type Ease, easeOf, type Side } from './curve.js';

type Family = 'quad' | 'cubic' | 'quart' | 'quint' | 'sine' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce';

function buildEases(): Readonly<Record<'linear' | `${Family}${Side}`, Ease>> {
  // Two families use a stronger or slower bend for "in and out".
  const families: Record<Family, readonly [Bend, Bend?]> = {
    quad: [rising(2)],
    cubic: [rising(3)],
    quart: [rising(4)],
    quint: [rising(5)],
    sine: [swinging],
    expo: [doubling],
    circ: [circling],
    back: [overshooting(BACK), overshooting(BACK * BACK_BOTH_WAYS)],
    elastic: [springing(1, 0.3), springing(1, 0.45)],
    bounce: [bouncing],
  };
  const eases: Record<string, Ease> = { linear: easeOf(rising(1)) };
  for (const [family, [bend, half = bend]] of Object.entries(families)) {
    eases[`${family}In`] = easeOf(bend, 'In');
    eases[`${family}Out`] = easeOf(bend, 'Out');
    eases[`${family}InOut`] = easeOf(half, 'InOut');
  }
  return Object.freeze(eases);
}

/** Robert Penner's eases: `linear`, and ten families as `quadIn`, `quadOut`, `quadInOut` and so on. */
export const ease = /* @__PURE__ */ buildEases();
