/** Maps a tween's progress, 0 to 1, to how far its values have come. It may overshoot. */
export type Ease = (progress: number) => number;

/** Carries a number into a call and out again. A fraction that is passed or returned as it is may be allocated. */
export class Dial {
  value = 0.5;
}

/** Replaces the progress on a dial by the eased amount. */
export type Bend = (dial: Dial) => void;

export type Side = 'In' | 'Out' | 'InOut';

/** An ease in the form that the engine runs. */
export class Curve {
  readonly #bend: Bend;
  readonly #outBend: Bend;
  /** From this progress on, `outBend` is run from its far end. */
  readonly #flipsAt: number;
  readonly #stretch: number;
  readonly #isPinned: boolean;

  /** A pinned curve is exactly 0 and 1 at its ends, where rounding would leave a tween a hair off its target. */
  constructor(bend: Bend, side: Side, isPinned: boolean, outBend = bend) {
    this.#bend = bend;
    this.#outBend = outBend;
    this.#flipsAt = side === 'In' ? 2 : side === 'Out' ? -1 : 0.5;
    this.#stretch = side === 'InOut' ? 2 : 1;
    this.#isPinned = isPinned;
  }

  follow(dial: Dial): void {
    const time = dial.value;
    if ((time <= 0 || time >= 1) && this.#isPinned) {
      dial.value = time <= 0 ? 0 : 1;
      return;
    }
    const isFlipped = time >= this.#flipsAt;
    dial.value = (isFlipped ? 1 - time : time) * this.#stretch;
    (isFlipped ? this.#outBend : this.#bend)(dial);
    const amount = dial.value / this.#stretch;
    dial.value = isFlipped ? 1 - amount : amount;
  }
}

/** `bend` is the "in" form, from which the other sides follow by symmetry unless `outBend` is given. */
export function easeOf(bend: Bend, side: Side = 'In', outBend = bend): Ease {
  const curve = new Curve(bend, side, true, outBend);
  const ease: Ease = (progress) => {
    const dial = new Dial();
    dial.value = progress;
    curve.follow(dial);
    return dial.value;
  };
  return Object.assign(ease, { curve });
}

/** For a built-in ease or a game's own. */
export function curveOf(ease: Ease): Curve {
  if ('curve' in ease && ease.curve instanceof Curve) return ease.curve;
  const bend: Bend = (dial) => {
    const amount = ease(dial.value);
    if (!Number.isFinite(amount))
      throw new TypeError(`an ease returned ${amount} for the progress ${dial.value}, but it must return a number`);
    dial.value = amount;
  };
  return new Curve(bend, 'In', false);
}
