/** Maps a tween's progress, 0 to 1, to how far its values have come. It may overshoot. */
export type Ease = (progress: number) => number;

/** Carries a number into a call and out again. A fraction that is passed or returned as it is may be allocated. */
export class NumberBox {
  value = 0.5;
}

/** Replaces the progress on a dial by the eased amount. */
export interface CurveFunction {
  (dial: NumberBox): void;
  /** Given if it is a whole power up to 5. */
  readonly power?: number;
}

export type EaseMode = 'In' | 'Out' | 'InOut';

/** Follows a curve that is a whole power, as the commonest are. A loop can hold its numbers, and so make no call. */
export function evaluatePower(time: number, power: number, flipsAt: number, stretch: number, share: number): number {
  // Arithmetic, since a branch on the half would be guessed wrong half the time.
  const flip = Number(time >= flipsAt);
  const sign = 1 - 2 * flip;
  const base = (flip + sign * time) * stretch;
  const square = base * base;
  const amount =
    power === 2 ? square : power === 1 ? base : square * (power === 3 ? base : power === 4 ? square : square * base);
  return flip + sign * amount * share;
}

/** An ease in the form that the engine runs. */
export class Curve {
  /** Such a curve is exactly 0 and 1 at its ends, where rounding would leave a tween a hair off its target. */
  readonly isBuiltIn: boolean;
  /** 0 unless `followPower` gives it. */
  readonly power: number;
  /** From this progress on, `outBend` is run from its far end. */
  readonly flipsAt: number = 0.5;
  /** The share of the time that one run of a bend takes, and 1 over that. */
  readonly share: number = 0.5;
  readonly stretch: number = 0.5;
  readonly #bend: CurveFunction;
  readonly #outBend: CurveFunction;

  constructor(bend: CurveFunction, side: EaseMode, isBuiltIn: boolean, outBend = bend) {
    this.isBuiltIn = isBuiltIn;
    this.power = bend.power ?? 0;
    this.flipsAt = side === 'In' ? Infinity : side === 'Out' ? -Infinity : 0.5;
    this.share = side === 'InOut' ? 0.5 : 1;
    this.stretch = 1 / this.share;
    this.#bend = bend;
    this.#outBend = outBend;
  }

  evaluate(dial: NumberBox): void {
    const time = dial.value;
    if ((time <= 0 || time >= 1) && this.isBuiltIn) dial.value = time <= 0 ? 0 : 1;
    else if (this.power > 0) dial.value = evaluatePower(time, this.power, this.flipsAt, this.stretch, this.share);
    else {
      const isFlipped = time >= this.flipsAt;
      dial.value = (isFlipped ? 1 - time : time) * this.stretch;
      (isFlipped ? this.#outBend : this.#bend)(dial);
      dial.value = isFlipped ? 1 - dial.value * this.share : dial.value * this.share;
    }
  }
}

/** `bend` is the "in" form, from which the other sides follow by symmetry unless `outBend` is given. */
export function easeOf(bend: CurveFunction, side: EaseMode = 'In', outBend = bend): Ease {
  const curve = new Curve(bend, side, true, outBend);
  const ease: Ease = (progress) => {
    const dial = new NumberBox();
    dial.value = progress;
    curve.evaluate(dial);
    return dial.value;
  };
  return Object.assign(ease, { curve });
}

/** For a built-in ease or a game's own. */
export function curveOf(ease: Ease): Curve {
  if ('curve' in ease && ease.curve instanceof Curve) return ease.curve;
  const bend: CurveFunction = (dial) => {
    const amount = ease(dial.value);
    if (!Number.isFinite(amount))
      throw new TypeError(`an ease returned ${amount} for the progress ${dial.value}, but it must return a number`);
    dial.value = amount;
  };
  return new Curve(bend, 'In', false);
}
