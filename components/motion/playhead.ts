import { defineComponent } from '../../engine/ecs/component.js';
import { bool, type Entity, f64, i32, ref, u32 } from '../../engine/ecs/fields.js';
import type { World } from '../../engine/world.js';
import type { Span } from './spans.js';
import type { Slot } from './target.js';

/** In ticks. 0.1 s and 0.2 s must end on tick 18 at 60 Hz, though they add up to a hair more than 0.3. */
export const SLACK = 1e-6;

/**
 * The most laps, and the most changes of course by callbacks, that one thing plays out in a step. Further laps are
 * skipped by arithmetic and further changes wait for the next step, so nothing can hang one.
 */
export const MOST_TURNS = 256;

/** A field that has set out: where it is kept, what it held before, and how it moves. */
export interface Move {
  readonly slot: Slot;
  readonly origin: unknown;
  readonly span: Span;
}

/**
 * What a playhead plays: a tween's chain or a timeline, bound to its targets. It is replaced, never changed, so that
 * snapshots can share it. Its methods read the playhead from the row, where it needs no allocation.
 */
export interface Score {
  /** The ticks at which something happens, rising from 0 to the length of a lap. */
  readonly marks: readonly number[];
  /** Whether a lap that ends exactly on a step shows the start of the next, and not its own end. */
  readonly wrapsAtOnce: boolean;
  /** False once what it moves has gone. */
  readonly isPlayable: boolean;
  /** The playhead has crossed a mark, in the direction that the row says. Calls are made only if it is `heard`. */
  pass(row: Entity, mark: number, heard: boolean): void;
  /** Writes the values for where the playhead is. */
  show(row: Entity): void;
  /** These two enclose a jump of the playhead, so that what it moves is not drawn sliding there. */
  takeOff(row: Entity): void;
  land(row: Entity): void;
}

/** Keeps a `finished` promise. It is for presentation, so a restore does not rewind it. */
export interface Ending {
  reached: boolean;
  promise?: Promise<boolean>;
  resolve?(reached: boolean): void;
}

/** A callback, with its target already given. */
export type Notice = (world: World) => void;

// The part of a tween's or a timeline's row that games do not see. Times are in ticks.
export const Playhead = defineComponent('kinora.Playhead', {
  /** Null once it is over. */
  score: ref<Score | null>(null),
  /** From the start of the score, whichever way it is going. */
  position: f64(0),
  /** Counts from 0. An endless loop that is reversed goes below that. */
  lap: f64(0),
  laps: f64(1),
  yoyo: bool(false),
  reversed: bool(false),
  delay: f64(0),
  waited: f64(0),
  /** How many of the marks lie before it. */
  mark: u32(0),
  /** After a seek, the value of `mark` from which the calls at that very time are still to be made. Otherwise -1. */
  resumeAt: i32(-1),
  /** The way that it last went through the score. */
  backwards: bool(false),
  begun: bool(false),
  /** Whether it stays, paused, when it has ended. */
  keep: bool(false),
  ended: bool(false),
  onChange: ref<Notice | null>(null),
  onEnd: ref<Notice | null>(null),
  ending: ref<Ending | null>(null),
});
