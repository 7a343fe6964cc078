import { type Ease, ease, makeEase } from 'kinora';

/** How long each ease takes. */
export const SECONDS = 2;

export interface Curve {
  readonly name: string;
  readonly ease: Ease;
  readonly color: string;
}

const { linear, ...families } = ease;
const others = {
  linear,
  'steps(5)': makeEase.steps(5),
  "steps(3, 'both')": makeEase.steps(3, 'both'),
  'cubicBezier(…)': makeEase.cubicBezier(0.1, 0.9, 0.9, 0.1),
  'backOut(5)': makeEase.backOut(5),
  'powIn(0.4)': makeEase.powIn(0.4),
};

/** The curves come in groups of three: a family's `In`, `Out` and `InOut` share a colour. */
export const CURVES: readonly Curve[] = Object.entries({ ...families, ...others }).map(([name, curve], index) => ({
  name,
  ease: curve,
  color: `oklch(0.78 0.14 ${20 + 30 * Math.floor(index / 3)})`,
}));
