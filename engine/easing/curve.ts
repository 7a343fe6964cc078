/**
 * An easing function. It maps a tween's progress, from 0 to 1, to the fraction of the change that has been made. The
 * result may overshoot 0 or 1.
 */
export type Ease = (progress: number) => number;

/** Passes a number into a call and back out. V8 may allocate a float that is passed or returned directly. */
export class NumberBox {
  value = 0.5;
}

/** The "in" form of an ease. It replaces the progress in the box with the eased progress. */
export interface CurveFunction {
  (box: NumberBox): void;
  /** The exponent, if the function is an integer power up to 5. */
  readonly power?: number;
}

export type EaseMode = 'In' | 'Out' | 'InOut';

/** Evaluates an integer power curve, the most common kind. It takes plain numbers, so V8 can inline it in a loop. */
export function evaluatePower(
  time: number,
  power: number,
  flipsAt: number,
  inputScale: number,
  valueScale: number,
): number {
  // Branch-free, because the CPU would mispredict a branch on the midpoint half of the time.
  const flip = Number(time >= flipsAt);
  const sign = 1 - 2 * flip;
  const base = (flip + sign * time) * inputScale;
  const square = base * base;
  const amount =
    power === 2 ? square : power === 1 ? base : square * (power === 3 ? base : power === 4 ? square : square * base);
  return flip + sign * amount * valueScale;
}

/** An ease in the form that the engine evaluates without allocating. */
export class Curve {
  /**
   * A built-in curve returns exactly 0 and 1 at its ends. Otherwise rounding would leave a tween slightly off its
   * target.
   */
  readonly isBuiltIn: boolean;
  /** The exponent for `evaluatePower`, or 0 if this is not an integer power curve. */
  readonly power: number;
  /** From this progress on, the curve is `outShape`, mirrored. */
  readonly flipsAt: number = 0.5;
  /** Scales the shape's output: 0.5 for "in-out", which uses the shape twice, and otherwise 1. */
  readonly valueScale: number = 0.5;
  /** Scales the shape's input. It is the reciprocal of `valueScale`. */
  readonly inputScale: number = 0.5;
  readonly #shape: CurveFunction;
  readonly #outShape: CurveFunction;

  constructor(shape: CurveFunction, mode: EaseMode, isBuiltIn: boolean, outShape = shape) {
    this.isBuiltIn = isBuiltIn;
    this.power = shape.power ?? 0;
    this.flipsAt = mode === 'In' ? Infinity : mode === 'Out' ? -Infinity : 0.5;
    this.valueScale = mode === 'InOut' ? 0.5 : 1;
    this.inputScale = 1 / this.valueScale;
    this.#shape = shape;
    this.#outShape = outShape;
  }

  evaluate(box: NumberBox): void {
    const time = box.value;
    if ((time <= 0 || time >= 1) && this.isBuiltIn) box.value = time <= 0 ? 0 : 1;
    else if (this.power > 0)
      box.value = evaluatePower(time, this.power, this.flipsAt, this.inputScale, this.valueScale);
    else {
      const isFlipped = time >= this.flipsAt;
      box.value = (isFlipped ? 1 - time : time) * this.inputScale;
      (isFlipped ? this.#outShape : this.#shape)(box);
      box.value = isFlipped ? 1 - box.value * this.valueScale : box.value * this.valueScale;
    }
  }
}

/** Creates a built-in ease. `shape` is the "in" form. The "out" form is its mirror image, or that of `outShape`. */
export function easeOf(shape: CurveFunction, mode: EaseMode = 'In', outShape = shape): Ease {
  const curve = new Curve(shape, mode, true, outShape);
  const ease: Ease = (progress) => {
    const box = new NumberBox();
    box.value = progress;
    curve.evaluate(box);
    return box.value;
  };
  return Object.assign(ease, { curve });
}

/** Returns the curve of a built-in ease, or wraps a custom easing function in a curve. */
export function curveOf(ease: Ease): Curve {
  if ('curve' in ease && ease.curve instanceof Curve) return ease.curve;
  const shape: CurveFunction = (box) => {
    const amount = ease(box.value);
    if (!Number.isFinite(amount))
      throw new TypeError(`an ease returned ${amount} for the progress ${box.value}, but it must return a number`);
    box.value = amount;
  };
  return new Curve(shape, 'In', false);
}
