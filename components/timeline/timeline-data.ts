// What a timeline is made of, and how one piece of it is set into another. Times are in seconds.
import type { Curve } from '../../engine/easing/curve.js';
import type { AnyComponent, ComponentValue } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { FieldChange } from '../motion/field-changes.js';
import type { TweenSegment } from '../motion/tween-builder.js';
import { Transform } from '../transform.js';
import type { Timeline } from './timeline.js';

/** Times that are nearer than this count as the same. */
export const TIME_EPSILON = 1e-8;
/** The name for the entity that a timeline plays on. */
export const SELF = '.';
const MOST_CUES = 100000;

/** Names from the timeline's entity down, as in `'body/wing'`; or an entity; or an object. */
export type TargetReference = string | Entity | object;

/** `order` runs from 0 to 1, and ranks what happens at one time. */
interface Timed {
  readonly start: number;
  readonly order: number;
}

export interface TrackKey extends Timed {
  readonly seconds: number;
  readonly curve: Curve;
  readonly change: FieldChange;
}

export interface Timing {
  /** Of one lap, in the piece's own time. */
  readonly seconds: number;
  readonly iterations: number;
  readonly yoyo: boolean;
  readonly reversed: boolean;
  readonly timeScale: number;
}

/** Parts that repeat or run backwards, and so keep a time of their own. */
export interface RepeatGroup extends Timed {
  readonly timing: Timing;
  readonly parts: readonly TrackItem[];
}

export type TrackItem = TrackKey | RepeatGroup;

/** All that happens to one field. */
export interface Track {
  readonly who: TargetReference;
  /** Undefined for an object. */
  readonly component: AnyComponent | undefined;
  readonly name: string;
  readonly parts: readonly TrackItem[];
}

export interface TimelineCue extends Timed {
  /** At a `cut`, something may jump, and must then not be drawn sliding. */
  readonly kind: 'call' | 'cut' | 'label' | 'stop' | 'jump';
  readonly who: TargetReference;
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

/** Where and how some material is set into a timeline. */
export interface Placement {
  readonly start: number;
  readonly timing: Timing;
  /** What the material's names are relative to. */
  readonly on: string;
  /** Turns the material's own order into the timeline's. */
  rank(order: number): number;
}

export function byTime(one: Timed, other: Timed): number {
  return Math.abs(one.start - other.start) < TIME_EPSILON ? one.order - other.order : one.start - other.start;
}

export function joinPath(above: string, below: string): string {
  return above === SELF ? below : below === SELF ? above : `${above}/${below}`;
}

/** Whether the nth lap to be played runs backwards. */
export function isBackwardIteration({ iterations, yoyo, reversed }: Timing, nth: number): boolean {
  const lap = reversed && iterations < Infinity ? iterations - 1 - nth : nth;
  return reversed !== (yoyo && lap % 2 === 1);
}

/** Makes one track of those for the same field, with its parts in order. */
export function mergeTracks(tracks: readonly Track[]): Track[] {
  const byWho = new Map<TargetReference, (Track & { parts: TrackItem[] })[]>();
  for (const track of tracks) {
    const own = byWho.get(track.who) ?? [];
    const same = own.find(
      ({ component, name }) => component?.schema === track.component?.schema && name === track.name,
    );
    if (same) for (const part of track.parts) same.parts.push(part);
    else byWho.set(track.who, [...own, { ...track, parts: [...track.parts] }]);
  }
  const merged = [...byWho.values()].flat();
  for (const { parts } of merged) parts.sort(byTime);
  return merged;
}

/** A tween's links as material. */
export function segmentsToTimelineData(
  who: TargetReference,
  component: AnyComponent | undefined,
  links: readonly TweenSegment[],
): TimelineData {
  const tracks: Track[] = [];
  const cues: TimelineCue[] = [];
  let start = 0;
  for (const [index, { seconds, curve, changes, callback }] of links.entries()) {
    const order = index / links.length;
    for (const change of changes)
      tracks.push({ who, component, name: change.name, parts: [{ start, order, seconds, curve, change }] });
    const mayJump = changes.some(
      ({ name, hasExplicitStart }) => (seconds === 0 || hasExplicitStart) && name !== 'visible',
    );
    if (callback) cues.push({ kind: 'call', start, order, who, callback });
    else if (mayJump && component?.schema === Transform.schema) cues.push({ kind: 'cut', start, order, who: SELF });
    start += seconds;
  }
  return { seconds: start, tracks: mergeTracks(tracks), cues, children: [] };
}

const within = (on: string, who: TargetReference): TargetReference =>
  typeof who === 'string' ? joinPath(on, who) : who;

function hasten(part: TrackItem, { start, timing: { timeScale }, rank }: Placement): TrackItem {
  const placed = { ...part, start: start + part.start / timeScale, order: rank(part.order) };
  return 'timing' in placed
    ? { ...placed, timing: { ...placed.timing, timeScale: placed.timing.timeScale * timeScale } }
    : { ...placed, seconds: placed.seconds / timeScale };
}

function setCues({ cues }: TimelineData, { start, timing, on, rank }: Placement, end: number): TimelineCue[] {
  const { seconds, yoyo, timeScale } = timing;
  const iterations =
    seconds < TIME_EPSILON
      ? 1
      : Math.min(timing.iterations, Math.floor(((end - start) * timeScale + TIME_EPSILON) / seconds) + 1);
  const calls = cues.filter(({ kind }) => kind === 'call');
  if (iterations * calls.length > MOST_CUES) {
    throw new RangeError(
      `defineTimeline: something with a lap of ${seconds} s would make ${iterations * calls.length} calls, but the most is ${MOST_CUES}. Lengthen its lap, or repeat it less`,
    );
  }
  const cuts = cues.filter(({ kind }) => kind === 'cut');
  if (!yoyo && iterations > 1) cuts.push({ kind: 'cut', start: 0, order: 0, who: SELF });
  // Laps that come this thick are a blur in any case.
  const kept = iterations * cuts.length > MOST_CUES / 10 ? calls : [...calls, ...cuts];
  const placed: TimelineCue[] = [];
  for (let nth = 0; nth < iterations && kept.length > 0; nth++) {
    const isMirrored = isBackwardIteration(timing, nth);
    for (const cue of kept) {
      const along = isMirrored ? seconds - cue.start : cue.start;
      const time = start + (nth * seconds + along) / timeScale;
      // A yoyo meets what lies at its turning point once.
      if (time > end + TIME_EPSILON || (yoyo && nth > 0 && along < TIME_EPSILON)) continue;
      const order = rank((nth + (isMirrored ? 0.999 - cue.order : cue.order)) / iterations);
      placed.push({ ...cue, start: Math.min(time, end), order, who: within(on, cue.who) });
    }
  }
  return placed;
}

/** Sets material into a timeline that ends at `end`. Its labels, stops and jumps stay behind. */
export function placeInTimeline(material: TimelineData, setting: Placement, end: number): TimelineData {
  const { start, timing, on, rank } = setting;
  const isPlain = timing.seconds < TIME_EPSILON || (timing.iterations === 1 && !timing.reversed);
  const tracks = material.tracks.map((track) => ({
    ...track,
    who: within(on, track.who),
    parts: isPlain
      ? track.parts.map((part) => hasten(part, setting))
      : [{ start, order: rank(0), timing, parts: track.parts }],
  }));
  const children = material.children.map((member) => ({ ...member, path: joinPath(on, member.path) }));
  return { seconds: end, tracks, cues: setCues(material, setting, end), children };
}
