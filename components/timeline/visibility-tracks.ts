import { curveOf } from '../../engine/easing/curve.js';
import { ease } from '../../engine/easing/ease.js';
import { DiscreteInterpolator } from '../motion/interpolators.js';
import { Transform } from '../transform.js';
import { type TargetReference, TIME_EPSILON, type Track, type TrackKey } from './timeline-data.js';

/** Hiding comes after everything else at its time, so a timeline that stops there still shows the target. */
const LAST_ORDER = 0.999999;

/** An interval of time in which a target is visible. */
export interface VisibleInterval {
  readonly target: TargetReference;
  readonly from: number;
  readonly until: number;
  readonly order: number;
}

function keyOf(start: number, order: number, visible: 0 | 1): TrackKey {
  const interpolator = new DiscreteInterpolator(1 - visible, visible);
  return {
    start,
    order,
    seconds: 0,
    curve: curveOf(ease.linear),
    change: { name: 'visible', hasExplicitStart: true, createInterpolator: () => interpolator },
  };
}

const trackOf = (target: TargetReference, items: TrackKey[]): Track => ({
  target,
  component: Transform,
  name: 'visible',
  items,
});

export function hidingTrack(target: TargetReference, start: number, order: number): Track {
  return trackOf(target, [keyOf(start, order, 0)]);
}

/**
 * Builds the tracks for `Transform.visible`. Intervals that touch are merged. An interval that reaches the timeline's
 * end never hides its target, so a clip rests on its last frame.
 */
export function visibilityTracks(intervals: readonly VisibleInterval[], end: number): Track[] {
  const joined: VisibleInterval[] = [];
  const latest = new Map<TargetReference, number>();
  for (const interval of [...intervals].sort((first, second) => first.from - second.from)) {
    const index = latest.get(interval.target) ?? -1;
    if (index >= 0 && interval.from < joined[index].until + TIME_EPSILON)
      joined[index] = { ...joined[index], until: Math.max(joined[index].until, interval.until) };
    else latest.set(interval.target, joined.push(interval) - 1);
  }
  return joined.map(({ target, from, until, order }) =>
    trackOf(
      target,
      until < end - TIME_EPSILON ? [keyOf(from, order, 1), keyOf(until, LAST_ORDER, 0)] : [keyOf(from, order, 1)],
    ),
  );
}
