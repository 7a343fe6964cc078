import { defineComponent } from '../../engine/ecs/component.js';
import { bool, type Entity, f64, i32, ref, u32 } from '../../engine/ecs/fields.js';
import type { World } from '../../engine/world.js';
import type { Interpolator } from './interpolators.js';
import type { Accessor } from './tween-target.js';

/** In ticks. 0.1 s and 0.2 s must end on tick 18 at 60 Hz, though they add up to a hair more than 0.3. */
export const TICK_EPSILON = 1e-6;

/**
 * The most laps, and the most changes of course by callbacks, that one thing plays out in a step. Further laps are
 * skipped by arithmetic and further changes wait for the next step, so nothing can hang one.
 */
export const MAX_ITERATIONS_PER_STEP = 256;

/** A field that has set out: where it is kept, what it held before, and how it moves. */
export interface FieldBinding {
  readonly accessor: Accessor;
  readonly initialValue: unknown;
  readonly interpolator: Interpolator;
}

/**
 * What a playhead plays: a tween's chain or a timeline, bound to its targets. It is replaced, never changed, so that
 * snapshots can share it. Its methods read the playhead from the row, where it needs no allocation.
 */
export interface Sequence {
  /** The ticks at which something happens, rising from 0 to the length of a lap. */
  readonly markers: readonly number[];
  /** Whether a lap that ends exactly on a step shows the start of the next, and not its own end. */
  readonly wrapsImmediately: boolean;
  /** False once what it moves has gone. */
  readonly isPlayable: boolean;
  /** The playhead has crossed a mark, in the direction that the row says. Calls are made only if it is `heard`. */
  crossMarker(row: Entity, mark: number, heard: boolean): void;
  /** Writes the values for where the playhead is. */
  apply(row: Entity): void;
  /** These two enclose a jump of the playhead, so that what it moves is not drawn sliding there. */
  beginJump(row: Entity): void;
  endJump(row: Entity): void;
}

/** Keeps a `finished` promise. It is for presentation, so a restore does not rewind it. */
export interface Completion {
  reachedEnd: boolean;
  promise?: Promise<boolean>;
  resolve?(reachedEnd: boolean): void;
}

/** A callback, with its target already given. */
export type PlayheadCallback = (world: World) => void;

// The part of a tween's or a timeline's row that games do not see. Times are in ticks.
export const Playhead = defineComponent('kinora.Playhead', {
  /** Null once it is over. */
  sequence: ref<Sequence | null>(null),
  /** From the start of the score, whichever way it is going. */
  position: f64(0),
  /** Counts from 0. An endless loop that is reversed goes below that. */
  iteration: f64(0),
  iterations: f64(1),
  yoyo: bool(false),
  reversed: bool(false),
  delay: f64(0),
  delayElapsed: f64(0),
  /** How many of the marks lie before it. */
  markersPassed: u32(0),
  /** After a seek, the value of `mark` from which the calls at that very time are still to be made. Otherwise -1. */
  resumeAt: i32(-1),
  /** The way that it last went through the score. */
  backwards: bool(false),
  started: bool(false),
  /** Whether it stays, paused, when it has ended. */
  keep: bool(false),
  ended: bool(false),
  onChange: ref<PlayheadCallback | null>(null),
  onEnd: ref<PlayheadCallback | null>(null),
  completion: ref<Completion | null>(null),
});
