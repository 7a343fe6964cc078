import type { Interpolator } from '../../components/motion/interpolators.js';
import type { Accessor } from '../../components/motion/tween-target.js';
import {
  isBackwardIteration,
  TIME_EPSILON,
  type Timing,
  type TrackItem,
} from '../../components/timeline/timeline-data.js';
import type { Curve, NumberBox } from '../../engine/easing/curve.js';

/** A key that knows where it starts from, or a passage of such. One class serves both, to keep the loop below fast. */
export class BoundItem {
  readonly start: number = 0.5;
  readonly order: number = 0.5;
  readonly seconds: number = 0.5;
  readonly curve: Curve | undefined;
  readonly span: Interpolator | undefined;
  /** Whether its own start, and not `origin`, is what is shown before it. */
  readonly leads: boolean = false;
  readonly origin: unknown;
  readonly timing: Timing | undefined;
  readonly parts: readonly BoundItem[] | undefined;

  constructor(part: TrackItem, origin: unknown, parts?: readonly BoundItem[]) {
    this.start = part.start;
    this.order = part.order;
    if ('timing' in part) {
      this.timing = part.timing;
      this.parts = parts;
      return;
    }
    this.seconds = part.seconds;
    this.curve = part.curve;
    this.span = part.change.createInterpolator(origin);
    this.leads = part.change.hasExplicitStart;
    this.origin = origin;
  }
}

/** Writes the value that a track has at a time. That depends on nothing else, so seeking and playing agree. */
export class TrackSampler {
  /** In seconds. */
  time = 0.5;
  /** Parts that start at just that time count only up to this order. */
  maxOrder = Infinity;
  readonly #dial: NumberBox;

  constructor(dial: NumberBox) {
    this.#dial = dial;
  }

  /** Works out where each part starts from, by writing what the ones before it give at that time. */
  bind(parts: readonly TrackItem[], slot: Accessor): BoundItem[] {
    const bound: BoundItem[] = [];
    for (const part of parts) {
      this.time = part.start;
      this.maxOrder = Infinity;
      if (bound.length > 0) this.apply(bound, slot);
      bound.push(new BoundItem(part, slot.read(), 'timing' in part ? this.bind(part.parts, slot) : undefined));
    }
    return bound;
  }

  apply(track: readonly BoundItem[], slot: Accessor): void {
    const dial = this.#dial;
    let { time, maxOrder } = this;
    for (let parts = track; ; maxOrder = Infinity) {
      let begun = 0;
      for (let high = parts.length; begun < high; ) {
        const middle = (begun + high) >> 1;
        if (parts[middle].start < time + TIME_EPSILON) begun = middle + 1;
        else high = middle;
      }
      while (begun > 0 && parts[begun - 1].start > time - TIME_EPSILON && parts[begun - 1].order > maxOrder) begun--;
      const part = parts[Math.max(begun - 1, 0)];
      const { timing } = part;
      if (timing) {
        const elapsed = Math.max(0, time - part.start) * timing.timeScale;
        const lap = Math.min(Math.floor((elapsed + TIME_EPSILON) / timing.seconds), timing.iterations - 1);
        const along = Math.min(elapsed - lap * timing.seconds, timing.seconds);
        time = isBackwardIteration(timing, lap) ? timing.seconds - along : begun ? along : -1;
        parts = part.parts as BoundItem[];
        continue;
      }
      const elapsed = time - part.start;
      dial.value = !begun ? 0 : elapsed > part.seconds - TIME_EPSILON ? 1 : Math.max(0, elapsed) / part.seconds;
      if (begun) part.curve?.evaluate(dial);
      if (begun || part.leads) part.span?.apply(slot, dial);
      else slot.write(part.origin);
      return;
    }
  }
}
