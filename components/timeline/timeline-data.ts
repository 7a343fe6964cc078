// The compiled form of a timeline, and the functions that place a tween or a nested timeline in it. Times are in
// seconds.
import type { Curve } from '../../engine/easing/curve.js';
import type { AnyComponent, ComponentValue } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { FieldChange } from '../motion/field-changes.js';
import type { TweenSegment } from '../motion/tween-builder.js';
import { Transform } from '../transform.js';
import type { Timeline } from './timeline.js';

/** Times that are closer than this count as equal. */
export const TIME_EPSILON = 1e-8;
/** The name for the entity that a timeline plays on. */
export const SELF = '.';
const MAX_CUES = 100000;

/** A path of names below the timeline's entity, such as `'body/wing'`, or an entity, or an object. */
export type TargetReference = string | Entity | object;

/** `order` is between 0 and 1, and sorts items that have the same start time. */
interface Timed {
  readonly start: number;
  readonly order: number;
}

/** One tween segment's change to one field. */
export interface TrackKey extends Timed {
  readonly seconds: number;
  readonly curve: Curve;
  readonly change: FieldChange;
}

export interface Timing {
  /** The duration of one iteration, before `timeScale` is applied. */
  readonly seconds: number;
  readonly iterations: number;
  readonly yoyo: boolean;
  readonly reversed: boolean;
  readonly timeScale: number;
}

/** Items that repeat or play backwards, and therefore have their own local time. */
export interface RepeatGroup extends Timed {
  readonly timing: Timing;
  readonly items: readonly TrackItem[];
}

export type TrackItem = TrackKey | RepeatGroup;

/** All the changes to one field of one target. */
export interface Track {
  readonly target: TargetReference;
  /** Undefined if the target is an object. */
  readonly component: AnyComponent | undefined;
  readonly name: string;
  readonly items: readonly TrackItem[];
}

/** An event at one point in time. */
export interface TimelineCue extends Timed {
  /** A `cut` marks a time at which a value may jump, so that the renderer does not interpolate across it. */
  readonly kind: 'call' | 'cut' | 'label' | 'stop' | 'jump';
  readonly target: TargetReference;
  readonly callback?: TweenSegment['callback'];
  readonly label?: string;
}

/** A child that a timeline spawns. */
export interface ChildDefinition {
  readonly path: string;
  readonly values: readonly ComponentValue[];
  readonly plays: Timeline | undefined;
}

export interface TimelineData {
  readonly seconds: number;
  readonly tracks: readonly Track[];
  readonly cues: readonly TimelineCue[];
  readonly children: readonly ChildDefinition[];
}

/** Where and how a tween or a nested timeline is placed in a timeline. */
export interface Placement {
  readonly start: number;
  readonly timing: Timing;
  /** The path that the placed data's target names are relative to. */
  readonly on: string;
  /** Converts an `order` in the placed data to an `order` in the timeline. */
  rank(order: number): number;
}

export function byTime(first: Timed, second: Timed): number {
  return Math.abs(first.start - second.start) < TIME_EPSILON ? first.order - second.order : first.start - second.start;
}

export function joinPath(parent: string, child: string): string {
  return parent === SELF ? child : child === SELF ? parent : `${parent}/${child}`;
}

/** Whether the iteration that follows `playedCount` earlier iterations plays backwards. */
export function isBackwardIteration({ iterations, yoyo, reversed }: Timing, playedCount: number): boolean {
  const iteration = reversed && iterations < Infinity ? iterations - 1 - playedCount : playedCount;
  return reversed !== (yoyo && iteration % 2 === 1);
}

/** Merges the tracks that animate the same field, and sorts the items of each by time. */
export function mergeTracks(tracks: readonly Track[]): Track[] {
  const byTarget = new Map<TargetReference, (Track & { items: TrackItem[] })[]>();
  for (const track of tracks) {
    const siblings = byTarget.get(track.target) ?? [];
    const sameField = siblings.find(
      ({ component, name }) => component?.schema === track.component?.schema && name === track.name,
    );
    if (sameField) for (const item of track.items) sameField.items.push(item);
    else byTarget.set(track.target, [...siblings, { ...track, items: [...track.items] }]);
  }
  const merged = [...byTarget.values()].flat();
  for (const { items } of merged) items.sort(byTime);
  return merged;
}

/** Converts a tween's segments to tracks and cues. */
export function segmentsToTimelineData(
  target: TargetReference,
  component: AnyComponent | undefined,
  segments: readonly TweenSegment[],
): TimelineData {
  const tracks: Track[] = [];
  const cues: TimelineCue[] = [];
  let start = 0;
  for (const [index, { seconds, curve, changes, callback }] of segments.entries()) {
    const order = index / segments.length;
    for (const change of changes)
      tracks.push({ target, component, name: change.name, items: [{ start, order, seconds, curve, change }] });
    const mayJump = changes.some(
      ({ name, hasExplicitStart }) => (seconds === 0 || hasExplicitStart) && name !== 'visible',
    );
    if (callback) cues.push({ kind: 'call', start, order, target, callback });
    else if (mayJump && component?.schema === Transform.schema) cues.push({ kind: 'cut', start, order, target: SELF });
    start += seconds;
  }
  return { seconds: start, tracks: mergeTracks(tracks), cues, children: [] };
}

const resolveTarget = (on: string, target: TargetReference): TargetReference =>
  typeof target === 'string' ? joinPath(on, target) : target;

function placeItem(item: TrackItem, { start, timing: { timeScale }, rank }: Placement): TrackItem {
  const placed = { ...item, start: start + item.start / timeScale, order: rank(item.order) };
  return 'timing' in placed
    ? { ...placed, timing: { ...placed.timing, timeScale: placed.timing.timeScale * timeScale } }
    : { ...placed, seconds: placed.seconds / timeScale };
}

function placeCues({ cues }: TimelineData, { start, timing, on, rank }: Placement, end: number): TimelineCue[] {
  const { seconds, yoyo, timeScale } = timing;
  const iterations =
    seconds < TIME_EPSILON
      ? 1
      : Math.min(timing.iterations, Math.floor(((end - start) * timeScale + TIME_EPSILON) / seconds) + 1);
  const calls = cues.filter(({ kind }) => kind === 'call');
  if (iterations * calls.length > MAX_CUES) {
    throw new RangeError(
      `defineTimeline: a repeating part of ${seconds} s would make ${iterations * calls.length} calls, but the limit is ${MAX_CUES}. Make it longer, or repeat it less`,
    );
  }
  const cuts = cues.filter(({ kind }) => kind === 'cut');
  if (!yoyo && iterations > 1) cuts.push({ kind: 'cut', start: 0, order: 0, target: SELF });
  // Drop the cuts if there are very many. Such short iterations are a blur on screen anyway.
  const kept = iterations * cuts.length > MAX_CUES / 10 ? calls : [...calls, ...cuts];
  const placed: TimelineCue[] = [];
  for (let playedCount = 0; playedCount < iterations && kept.length > 0; playedCount++) {
    const isMirrored = isBackwardIteration(timing, playedCount);
    for (const cue of kept) {
      const offset = isMirrored ? seconds - cue.start : cue.start;
      const time = start + (playedCount * seconds + offset) / timeScale;
      // A yoyo triggers a cue at its turning point only once.
      if (time > end + TIME_EPSILON || (yoyo && playedCount > 0 && offset < TIME_EPSILON)) continue;
      const order = rank((playedCount + (isMirrored ? 0.999 - cue.order : cue.order)) / iterations);
      placed.push({ ...cue, start: Math.min(time, end), order, target: resolveTarget(on, cue.target) });
    }
  }
  return placed;
}

/** Places data in a timeline that ends at `end`. The data's labels, stops and jumps are dropped. */
export function placeInTimeline(data: TimelineData, placement: Placement, end: number): TimelineData {
  const { start, timing, on, rank } = placement;
  const playsOnceForwards = timing.seconds < TIME_EPSILON || (timing.iterations === 1 && !timing.reversed);
  const tracks = data.tracks.map((track) => ({
    ...track,
    target: resolveTarget(on, track.target),
    items: playsOnceForwards
      ? track.items.map((item) => placeItem(item, placement))
      : [{ start, order: rank(0), timing, items: track.items }],
  }));
  const children = data.children.map((child) => ({ ...child, path: joinPath(on, child.path) }));
  return { seconds: end, tracks, cues: placeCues(data, placement, end), children };
}
