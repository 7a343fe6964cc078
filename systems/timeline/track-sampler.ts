import type { Interpolator } from '../../components/motion/interpolators.js';
import type { Accessor } from '../../components/motion/tween-target.js';
import {
  isBackwardIteration,
  TIME_EPSILON,
  type Timing,
  type TrackItem,
} from '../../components/timeline/timeline-data.js';
import type { Curve, NumberBox } from '../../engine/easing/curve.js';

/**
 * A key with its start value resolved, or a repeat group of such keys. Using one class for both keeps the loop in
 * `TrackSampler.apply` monomorphic.
 */
export class BoundItem {
  readonly start: number = 0.5;
  readonly order: number = 0.5;
  readonly seconds: number = 0.5;
  readonly curve: Curve | undefined;
  readonly interpolator: Interpolator | undefined;
  /** Whether the field shows the key's explicit start value before the key starts, instead of `initialValue`. */
  readonly hasExplicitStart: boolean = false;
  readonly initialValue: unknown;
  readonly timing: Timing | undefined;
  readonly items: readonly BoundItem[] | undefined;

  constructor(item: TrackItem, initialValue: unknown, items?: readonly BoundItem[]) {
    this.start = item.start;
    this.order = item.order;
    if ('timing' in item) {
      this.timing = item.timing;
      this.items = items;
      return;
    }
    this.seconds = item.seconds;
    this.curve = item.curve;
    this.interpolator = item.change.createInterpolator(initialValue);
    this.hasExplicitStart = item.change.hasExplicitStart;
    this.initialValue = initialValue;
  }
}

/** Writes a track's value at a given time. The value depends only on the time, so seeking and playing always agree. */
export class TrackSampler {
  /** The time to sample, in seconds. */
  time = 0.5;
  /** Items that start exactly at `time` apply only if their order is at most this. */
  maxOrder = Infinity;
  readonly #box: NumberBox;

  constructor(box: NumberBox) {
    this.#box = box;
  }

  /** Resolves each item's start value, by applying the earlier items at the item's start time. */
  bind(items: readonly TrackItem[], accessor: Accessor): BoundItem[] {
    const bound: BoundItem[] = [];
    for (const item of items) {
      this.time = item.start;
      this.maxOrder = Infinity;
      if (bound.length > 0) this.apply(bound, accessor);
      bound.push(new BoundItem(item, accessor.read(), 'timing' in item ? this.bind(item.items, accessor) : undefined));
    }
    return bound;
  }

  apply(track: readonly BoundItem[], accessor: Accessor): void {
    const box = this.#box;
    let { time, maxOrder } = this;
    for (let items = track; ; maxOrder = Infinity) {
      let startedCount = 0;
      for (let high = items.length; startedCount < high; ) {
        const middle = (startedCount + high) >> 1;
        if (items[middle].start < time + TIME_EPSILON) startedCount = middle + 1;
        else high = middle;
      }
      while (
        startedCount > 0 &&
        items[startedCount - 1].start > time - TIME_EPSILON &&
        items[startedCount - 1].order > maxOrder
      )
        startedCount--;
      const item = items[Math.max(startedCount - 1, 0)];
      const { timing } = item;
      if (timing) {
        const elapsed = Math.max(0, time - item.start) * timing.timeScale;
        const iteration = Math.min(Math.floor((elapsed + TIME_EPSILON) / timing.seconds), timing.iterations - 1);
        const offset = Math.min(elapsed - iteration * timing.seconds, timing.seconds);
        time = isBackwardIteration(timing, iteration) ? timing.seconds - offset : startedCount ? offset : -1;
        items = item.items as BoundItem[];
        continue;
      }
      const elapsed = time - item.start;
      box.value = !startedCount ? 0 : elapsed > item.seconds - TIME_EPSILON ? 1 : Math.max(0, elapsed) / item.seconds;
      if (startedCount) item.curve?.evaluate(box);
      if (startedCount || item.hasExplicitStart) item.interpolator?.apply(accessor, box);
      else accessor.write(item.initialValue);
      return;
    }
  }
}
