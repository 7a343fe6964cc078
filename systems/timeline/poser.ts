import type { Span } from '../../components/motion/spans.js';
import type { Slot } from '../../components/motion/target.js';
import { HAIR, isMirroredLap, type Part, type Timing } from '../../components/timeline/material.js';
import type { Curve, Dial } from '../../engine/easing/curve.js';

/** A key that knows where it starts from, or a passage of such. One class serves both, to keep the loop below fast. */
export class BoundPart {
  readonly start: number = 0.5;
  readonly order: number = 0.5;
  readonly seconds: number = 0.5;
  readonly curve: Curve | undefined;
  readonly span: Span | undefined;
  /** Whether its own start, and not `origin`, is what is shown before it. */
  readonly leads: boolean = false;
  readonly origin: unknown;
  readonly timing: Timing | undefined;
  readonly parts: readonly BoundPart[] | undefined;

  constructor(part: Part, origin: unknown, parts?: readonly BoundPart[]) {
    this.start = part.start;
    this.order = part.order;
    if ('timing' in part) {
      this.timing = part.timing;
      this.parts = parts;
      return;
    }
    this.seconds = part.seconds;
    this.curve = part.curve;
    this.span = part.change.plan(origin);
    this.leads = part.change.leads;
    this.origin = origin;
  }
}

/** Writes the value that a track has at a time. That depends on nothing else, so seeking and playing agree. */
export class Poser {
  /** In seconds. */
  time = 0.5;
  /** Parts that start at just that time count only up to this order. */
  gate = Infinity;
  readonly #dial: Dial;

  constructor(dial: Dial) {
    this.#dial = dial;
  }

  /** Works out where each part starts from, by writing what the ones before it give at that time. */
  bind(parts: readonly Part[], slot: Slot): BoundPart[] {
    const bound: BoundPart[] = [];
    for (const part of parts) {
      this.time = part.start;
      this.gate = Infinity;
      if (bound.length > 0) this.show(bound, slot);
      bound.push(new BoundPart(part, slot.read(), 'timing' in part ? this.bind(part.parts, slot) : undefined));
    }
    return bound;
  }

  show(track: readonly BoundPart[], slot: Slot): void {
    const dial = this.#dial;
    let { time, gate } = this;
    for (let parts = track; ; gate = Infinity) {
      let begun = 0;
      for (let high = parts.length; begun < high; ) {
        const middle = (begun + high) >> 1;
        if (parts[middle].start < time + HAIR) begun = middle + 1;
        else high = middle;
      }
      while (begun > 0 && parts[begun - 1].start > time - HAIR && parts[begun - 1].order > gate) begun--;
      const part = parts[Math.max(begun - 1, 0)];
      const { timing } = part;
      if (timing) {
        const elapsed = Math.max(0, time - part.start) * timing.timeScale;
        const lap = Math.min(Math.floor((elapsed + HAIR) / timing.seconds), timing.laps - 1);
        const along = Math.min(elapsed - lap * timing.seconds, timing.seconds);
        time = isMirroredLap(timing, lap) ? timing.seconds - along : begun ? along : -1;
        parts = part.parts as BoundPart[];
        continue;
      }
      const elapsed = time - part.start;
      dial.value = !begun ? 0 : elapsed > part.seconds - HAIR ? 1 : Math.max(0, elapsed) / part.seconds;
      if (begun) part.curve?.follow(dial);
      if (begun || part.leads) part.span?.show(slot, dial);
      else slot.write(part.origin);
      return;
    }
  }
}
