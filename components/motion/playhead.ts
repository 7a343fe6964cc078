import { defineComponent } from '../../engine/ecs/component.js';
import { bool, type Entity, f64, i32, ref, u32 } from '../../engine/ecs/fields.js';
import type { World } from '../../engine/world.js';
import type { Interpolator } from './interpolators.js';
import type { Accessor } from './tween-target.js';

/**
 * Rounding tolerance, in ticks. At 60 Hz, 0.1 s plus 0.2 s must end on tick 18, although the sum is slightly more than
 * 0.3.
 */
export const TICK_EPSILON = 1e-6;

/**
 * Keeps a step from hanging. In one step, a playhead plays at most this many iterations, and handles at most this many
 * changes (such as seeks) made by callbacks. Further iterations are skipped, and further changes wait for the next
 * step.
 */
export const MAX_ITERATIONS_PER_STEP = 256;

/** A field whose segment has started, with the value that the field had before. */
export interface FieldBinding {
  readonly accessor: Accessor;
  readonly initialValue: unknown;
  readonly interpolator: Interpolator;
}

/**
 * What a playhead plays: a tween or a timeline, bound to its targets. A sequence is immutable, so snapshots can share
 * it. Its methods take `row`, the entity that has the `Playhead`, and read the time from the columns, because passing a
 * float as an argument may allocate.
 */
export interface Sequence {
  /** The times at which something happens, in ticks, in ascending order from 0 to the length of one iteration. */
  readonly markers: readonly number[];
  /**
   * What to show when an iteration ends exactly on a step: the next iteration's start (true), or its own end (false).
   */
  readonly wrapsImmediately: boolean;
  /** False once the target no longer exists. */
  readonly isPlayable: boolean;
  /** Called when the playhead crosses a marker. The row's `backwards` field gives the direction. */
  crossMarker(row: Entity, marker: number, runCallbacks: boolean): void;
  /** Writes the values for the playhead's current position. */
  apply(row: Entity): void;
  /** Called before and after the playhead jumps, so that the renderer does not interpolate across the jump. */
  beginJump(row: Entity): void;
  endJump(row: Entity): void;
}

/** The state of a `finished` promise. The promise is meant for presentation, so a restore does not rewind it. */
export interface Completion {
  reachedEnd: boolean;
  promise?: Promise<boolean>;
  resolve?(reachedEnd: boolean): void;
}

/** An `onChange` or `onEnd` callback that is already bound to its target. */
export type PlayheadCallback = (world: World) => void;

// The internal playback state of a tween or a timeline. Times are in ticks. The entity that has it is called a row.
export const Playhead = defineComponent('kinora.Playhead', {
  /** Null after the tween or timeline has been retired. */
  sequence: ref<Sequence | null>(null),
  /** Measured from the start of the sequence, in both directions of play. */
  position: f64(0),
  /** The current iteration, counted from 0. It goes negative when an endless loop plays in reverse. */
  iteration: f64(0),
  iterations: f64(1),
  yoyo: bool(false),
  reversed: bool(false),
  delay: f64(0),
  delayElapsed: f64(0),
  /** The number of markers that lie before the playhead. */
  markersPassed: u32(0),
  /**
   * After a seek, the value of `markersPassed` to resume from, so that callbacks at exactly the new position still run.
   * Otherwise -1.
   */
  resumeAt: i32(-1),
  /** The direction in which the playhead last moved. */
  backwards: bool(false),
  started: bool(false),
  /** Whether the row is paused at its end, instead of being despawned. */
  keep: bool(false),
  ended: bool(false),
  onChange: ref<PlayheadCallback | null>(null),
  onEnd: ref<PlayheadCallback | null>(null),
  completion: ref<Completion | null>(null),
});
