// What a timeline is made of, and how one piece of it is set into another. Times are in seconds.
import type { Curve } from '../../engine/easing/curve.js';
import type { AnyComponent, ComponentValue } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Change } from '../motion/changes.js';
import type { Link } from '../motion/links.js';
import { Transform } from '../transform.js';
import type { Timeline } from './timeline.js';

/** Times that are nearer than this count as the same. */
export const HAIR = 1e-8;
/** The name for the entity that a timeline plays on. */
export const SELF = '.';
const MOST_CUES = 100000;

/** Names from the timeline's entity down, as in `'body/wing'`; or an entity; or an object. */
export type Who = string | Entity | object;

/** `order` runs from 0 to 1, and ranks what happens at one time. */
interface Timed {
  readonly start: number;
  readonly order: number;
}

export interface Key extends Timed {
  readonly seconds: number;
  readonly curve: Curve;
  readonly change: Change;
}

export interface Timing {
  /** Of one lap, in the piece's own time. */
  readonly seconds: number;
  readonly laps: number;
  readonly yoyo: boolean;
  readonly reversed: boolean;
  readonly timeScale: number;
}

/** Parts that repeat or run backwards, and so keep a time of their own. */
export interface Passage extends Timed {
  readonly timing: Timing;
  readonly parts: readonly Part[];
}

export type Part = Key | Passage;

/** All that happens to one field. */
export interface Track {
  readonly who: Who;
  /** Undefined for an object. */
  readonly component: AnyComponent | undefined;
  readonly name: string;
  readonly parts: readonly Part[];
}

export interface Cue extends Timed {
  /** At a `cut`, something may jump, and must then not be drawn sliding. */
  readonly kind: 'call' | 'cut' | 'label' | 'stop' | 'jump';
  readonly who: Who;
  readonly callback?: Link['callback'];
  readonly label?: string;
}

/** A child that a timeline spawns. */
export interface CastMember {
  readonly path: string;
  readonly values: readonly ComponentValue[];
  readonly plays: Timeline | undefined;
}

export interface Material {
  readonly seconds: number;
  readonly tracks: readonly Track[];
  readonly cues: readonly Cue[];
  readonly cast: readonly CastMember[];
}

/** Where and how some material is set into a timeline. */
export interface Setting {
  readonly start: number;
  readonly timing: Timing;
  /** What the material's names are relative to. */
  readonly on: string;
  /** Turns the material's own order into the timeline's. */
  rank(order: number): number;
}

export function byTime(one: Timed, other: Timed): number {
  return Math.abs(one.start - other.start) < HAIR ? one.order - other.order : one.start - other.start;
}

export function joinPath(above: string, below: string): string {
  return above === SELF ? below : below === SELF ? above : `${above}/${below}`;
}

/** Whether the nth lap to be played runs backwards. */
export function isMirroredLap({ laps, yoyo, reversed }: Timing, nth: number): boolean {
  const lap = reversed && laps < Infinity ? laps - 1 - nth : nth;
  return reversed !== (yoyo && lap % 2 === 1);
}

/** Makes one track of those for the same field, with its parts in order. */
export function mergeTracks(tracks: readonly Track[]): Track[] {
  const byWho = new Map<Who, (Track & { parts: Part[] })[]>();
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
export function chainMaterial(who: Who, component: AnyComponent | undefined, links: readonly Link[]): Material {
  const tracks: Track[] = [];
  const cues: Cue[] = [];
  let start = 0;
  for (const [index, { seconds, curve, changes, callback }] of links.entries()) {
    const order = index / links.length;
    for (const change of changes)
      tracks.push({ who, component, name: change.name, parts: [{ start, order, seconds, curve, change }] });
    const mayJump = changes.some(({ name, leads }) => (seconds === 0 || leads) && name !== 'visible');
    if (callback) cues.push({ kind: 'call', start, order, who, callback });
    else if (mayJump && component?.schema === Transform.schema) cues.push({ kind: 'cut', start, order, who: SELF });
    start += seconds;
  }
  return { seconds: start, tracks: mergeTracks(tracks), cues, cast: [] };
}

const within = (on: string, who: Who): Who => (typeof who === 'string' ? joinPath(on, who) : who);

function hasten(part: Part, { start, timing: { timeScale }, rank }: Setting): Part {
  const placed = { ...part, start: start + part.start / timeScale, order: rank(part.order) };
  return 'timing' in placed
    ? { ...placed, timing: { ...placed.timing, timeScale: placed.timing.timeScale * timeScale } }
    : { ...placed, seconds: placed.seconds / timeScale };
}

function setCues({ cues }: Material, { start, timing, on, rank }: Setting, end: number): Cue[] {
  const { seconds, yoyo, timeScale } = timing;
  const laps = seconds < HAIR ? 1 : Math.min(timing.laps, Math.floor(((end - start) * timeScale + HAIR) / seconds) + 1);
  const calls = cues.filter(({ kind }) => kind === 'call');
  if (laps * calls.length > MOST_CUES) {
    throw new RangeError(
      `defineTimeline: something with a lap of ${seconds} s would make ${laps * calls.length} calls, but the most is ${MOST_CUES}. Lengthen its lap, or repeat it less`,
    );
  }
  const cuts = cues.filter(({ kind }) => kind === 'cut');
  if (!yoyo && laps > 1) cuts.push({ kind: 'cut', start: 0, order: 0, who: SELF });
  // Laps that come this thick are a blur in any case.
  const kept = laps * cuts.length > MOST_CUES / 10 ? calls : [...calls, ...cuts];
  const placed: Cue[] = [];
  for (let nth = 0; nth < laps && kept.length > 0; nth++) {
    const isMirrored = isMirroredLap(timing, nth);
    for (const cue of kept) {
      const along = isMirrored ? seconds - cue.start : cue.start;
      const time = start + (nth * seconds + along) / timeScale;
      // A yoyo meets what lies at its turning point once.
      if (time > end + HAIR || (yoyo && nth > 0 && along < HAIR)) continue;
      const order = rank((nth + (isMirrored ? 0.999 - cue.order : cue.order)) / laps);
      placed.push({ ...cue, start: Math.min(time, end), order, who: within(on, cue.who) });
    }
  }
  return placed;
}

/** Sets material into a timeline that ends at `end`. Its labels, stops and jumps stay behind. */
export function setInto(material: Material, setting: Setting, end: number): Material {
  const { start, timing, on, rank } = setting;
  const isPlain = timing.seconds < HAIR || (timing.laps === 1 && !timing.reversed);
  const tracks = material.tracks.map((track) => ({
    ...track,
    who: within(on, track.who),
    parts: isPlain
      ? track.parts.map((part) => hasten(part, setting))
      : [{ start, order: rank(0), timing, parts: track.parts }],
  }));
  const cast = material.cast.map((member) => ({ ...member, path: joinPath(on, member.path) }));
  return { seconds: end, tracks, cues: setCues(material, setting, end), cast };
}
