import { exp } from './exponentials.js';
import { cos, sin } from './trigonometry.js';

/** Maps a tween's progress, 0 to 1, to how far its values have come. It may overshoot. */
export type Ease = (progress: number) => number;

type Family = 'quad' | 'cubic' | 'quart' | 'quint' | 'sine' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce';
type EaseName = 'linear' | `${Family}${'In' | 'Out' | 'InOut'}`;

const overshooting =
  (amount: number): Ease =>
  (time) =>
    time * time * ((amount + 1) * time - amount);

const doubling: Ease = (time) => exp(10 * Math.LN2 * (time - 1));

const springing =
  (period: number): Ease =>
  (time) =>
    doubling(time) * sin(Math.PI / 2 + ((time - 1) * 2 * Math.PI) / period);

/** Four arcs of one parabola, each a quarter as high as the next. */
function bouncing(time: number): number {
  const along = (1 - time) * 2.75;
  if (along < 1) return 1 - along * along;
  const middle = along < 2 ? 1.5 : along < 2.5 ? 2.25 : 2.625;
  const height = along < 2 ? 1 / 4 : along < 2.5 ? 1 / 16 : 1 / 64;
  return height - (along - middle) * (along - middle);
}

/** Rounding leaves some curves a hair off at their ends, which would leave a tween a hair off its target. */
const pinned =
  (curve: Ease): Ease =>
  (time) =>
    time <= 0 ? 0 : time >= 1 ? 1 : curve(time);

function buildEases(): Readonly<Record<EaseName, Ease>> {
  // Each family is given by its "in" curve. Two use a stronger or slower one for "in and out".
  const families: Record<Family, readonly [Ease, Ease?]> = {
    quad: [(time) => time * time],
    cubic: [(time) => time * time * time],
    quart: [(time) => time * time * time * time],
    quint: [(time) => time * time * time * time * time],
    sine: [(time) => 1 - cos((time * Math.PI) / 2)],
    expo: [doubling],
    circ: [(time) => 1 - Math.sqrt(1 - time * time)],
    back: [overshooting(1.7), overshooting(1.7 * 1.525)],
    elastic: [springing(0.3), springing(0.45)],
    bounce: [bouncing],
  };
  const eases: Record<string, Ease> = { linear: (time) => time };
  for (const [family, [curve, half = curve]] of Object.entries(families)) {
    eases[`${family}In`] = pinned(curve);
    eases[`${family}Out`] = pinned((time) => 1 - curve(1 - time));
    eases[`${family}InOut`] = pinned((time) => (time < 0.5 ? half(2 * time) / 2 : 1 - half(2 - 2 * time) / 2));
  }
  return Object.freeze(eases);
}

/** Robert Penner's eases: `linear`, and ten families as `quadIn`, `quadOut`, `quadInOut` and so on. */
export const ease = /* @__PURE__ */ buildEases();
