import type { Component, ComponentValue, Fields } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Repetition } from '../motion/repetition.js';
import type { ComponentLinks, ObjectLinks } from '../motion/tween-builder.js';
import type { Callback } from '../timer.js';
import type { Timeline } from './timeline.js';

/** A time in seconds, or a label. */
export type Moment = number | string;

/** An entity, or the `Name` of one below the timeline's own. `'body/wing'` looks below `body`, and `'.'` is the entity itself. */
export type TimelineTarget = string | Entity;

export interface PlaceOptions extends Repetition {
  /** When it starts. Unless set, at the end of all that has been added so far. */
  readonly at?: Moment;
  /** Seconds to add to that. Less than 0 starts it early. */
  readonly delay?: number;
}

/** For a timeline's `tween`. */
export interface TimelineTweenOptions extends PlaceOptions {
  /** With several targets, the seconds from the start of one to that of the next. */
  readonly stagger?: number;
}

/** For a timeline that is placed in another. */
export interface TimelineNestOptions extends PlaceOptions {
  /** The name of the entity for it to play on, if that is not this timeline's own. */
  readonly on?: string;
}

/** For a timeline's `child`. */
export interface TimelineChildOptions {
  /** A timeline that the child plays by itself, whatever this one does. To keep the two in step, use `nest`. */
  readonly plays?: Timeline;
}

/**
 * Sets out a timeline. Where a time is left out, it is the end of all that has been added so far. Things at one time
 * happen in the order in which they were added. What loops goes on until the timeline ends.
 */
export interface TimelineBuilder {
  /** Has the timeline spawn a child with this name and a `Transform`. `'body/wing'` makes a child of `body`. */
  child(name: string, values?: readonly ComponentValue[], options?: TimelineChildOptions): this;
  label(name: string, at?: Moment): this;
  /** Returns a chain for its links. Of two tweens on one field, the one that starts later takes over. */
  tween<F extends Fields>(
    target: TimelineTarget | readonly TimelineTarget[],
    component: Component<F>,
    options?: TimelineTweenOptions,
  ): ComponentLinks<F>;
  tween<Value extends object>(object: Value | readonly Value[], options?: TimelineTweenOptions): ObjectLinks<Value>;
  /** Plays another timeline as a part of this one, with its children and calls but not its labels, stops or jumps. */
  nest(timeline: Timeline, options?: TimelineNestOptions): this;
  /** Shows a target from one time until another, or until the end. Outside all such spans it is hidden. */
  show(target: TimelineTarget, from?: Moment, until?: Moment): this;
  /** Hides a target from this time on. */
  hide(target: TimelineTarget, at?: Moment): this;
  /** Calls back inside the step, with the timeline's entity. */
  call(callback: Callback, at?: Moment): this;
  /** The timeline stops when it plays to here. */
  stop(at?: Moment): this;
  /** When it plays forwards to here, it goes on from the label. */
  jump(label: string, at?: Moment): this;
  /** Adds empty time to the end. */
  wait(seconds: number): this;
}
