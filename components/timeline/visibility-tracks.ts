import { curveOf } from '../../engine/easing/curve.js';
import { ease } from '../../engine/easing/ease.js';
import { DiscreteInterpolator } from '../motion/interpolators.js';
import { Transform } from '../transform.js';
import { type TargetReference, TIME_EPSILON, type Track, type TrackKey } from './timeline-data.js';

/** After all else at its time, so that a timeline which stops there still shows what it was showing. */
const LAST = 0.999999;

/** A span of time in which something is shown. */
export interface VisibleInterval {
  readonly who: TargetReference;
  readonly from: number;
  readonly until: number;
  readonly order: number;
}

function keyOf(start: number, order: number, visible: 0 | 1): TrackKey {
  const span = new DiscreteInterpolator(1 - visible, visible);
  return {
    start,
    order,
    seconds: 0,
    curve: curveOf(ease.linear),
    change: { name: 'visible', hasExplicitStart: true, createInterpolator: () => span },
  };
}

const trackOf = (who: TargetReference, parts: TrackKey[]): Track => ({
  who,
  component: Transform,
  name: 'visible',
  parts,
});

export function hidingTrack(who: TargetReference, start: number, order: number): Track {
  return trackOf(who, [keyOf(start, order, 0)]);
}

/** Spans that touch are joined. One that lasts to the end is left open, so that a clip rests on its last picture. */
export function visibilityTracks(showings: readonly VisibleInterval[], end: number): Track[] {
  const joined: VisibleInterval[] = [];
  const latest = new Map<TargetReference, number>();
  for (const showing of [...showings].sort((one, other) => one.from - other.from)) {
    const at = latest.get(showing.who) ?? -1;
    if (at >= 0 && showing.from < joined[at].until + TIME_EPSILON)
      joined[at] = { ...joined[at], until: Math.max(joined[at].until, showing.until) };
    else latest.set(showing.who, joined.push(showing) - 1);
  }
  return joined.map(({ who, from, until, order }) =>
    trackOf(who, until < end - TIME_EPSILON ? [keyOf(from, order, 1), keyOf(until, LAST, 0)] : [keyOf(from, order, 1)]),
  );
}
