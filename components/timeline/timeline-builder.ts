import type { Component, ComponentValue, Fields } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { RepeatOptions } from '../motion/repetition.js';
import type { ComponentTweenBuilder, ObjectTweenBuilder } from '../motion/tween-builder.js';
import type { Callback } from '../timer.js';
import type { Timeline } from './timeline.js';

/** A time in seconds, or a label. */
export type Moment = number | string;

/**
 * An entity, or the `Name` of a descendant of the timeline's entity. `'body/wing'` looks for `wing` below `body`, and
 * `'.'` is the timeline's entity itself.
 */
export type TimelineTarget = string | Entity;

export interface TimelineItemOptions extends RepeatOptions {
  /** The start time. The default is the end of everything that has been added so far. */
  readonly at?: Moment;
  /** Seconds to add to the start time. A negative delay starts earlier. */
  readonly delay?: number;
}

/** Options for `TimelineBuilder.tween`. */
export interface TimelineTweenOptions extends TimelineItemOptions {
  /** With several targets, the seconds between the start of one target and the start of the next. */
  readonly stagger?: number;
}

/** Options for `TimelineBuilder.nest`. */
export interface TimelineNestOptions extends TimelineItemOptions {
  /** The name of the descendant that the nested timeline plays on. The default is the outer timeline's entity. */
  readonly on?: string;
}

/** Options for `TimelineBuilder.child`. */
export interface TimelineChildOptions {
  /** A timeline that the child plays independently of its parent. To keep the two synchronised, use `nest`. */
  readonly plays?: Timeline;
}

/**
 * Builds a timeline. An omitted time means the end of everything that has been added so far. Items with the same time
 * happen in the order in which they were added. An item that loops continues until the timeline ends.
 */
export interface TimelineBuilder {
  /** Makes the timeline spawn a child with this `Name` and a `Transform`. `'body/wing'` makes a child of `body`. */
  child(name: string, values?: readonly ComponentValue[], options?: TimelineChildOptions): this;
  /** Names a time, so that other methods can refer to it. */
  label(name: string, at?: Moment): this;
  /** Adds a tween, and returns a chain to add its segments to. Of two tweens on one field, the later one takes over. */
  tween<F extends Fields>(
    target: TimelineTarget | readonly TimelineTarget[],
    component: Component<F>,
    options?: TimelineTweenOptions,
  ): ComponentTweenBuilder<F>;
  tween<Value extends object>(
    object: Value | readonly Value[],
    options?: TimelineTweenOptions,
  ): ObjectTweenBuilder<Value>;
  /**
   * Plays another timeline as part of this one. Its children and calls are kept, but not its labels, stops or jumps.
   */
  nest(timeline: Timeline, options?: TimelineNestOptions): this;
  /** Shows a target from one time until another, or until the end. The target is hidden outside all such intervals. */
  show(target: TimelineTarget, from?: Moment, until?: Moment): this;
  /** Hides a target from this time on. */
  hide(target: TimelineTarget, at?: Moment): this;
  /** Runs a callback inside the step. It receives the world and the timeline's entity. */
  call(callback: Callback, at?: Moment): this;
  /** Pauses the timeline when the playhead reaches this time. */
  stop(at?: Moment): this;
  /** Jumps to the label when the playhead reaches this time while playing forwards. */
  jump(label: string, at?: Moment): this;
  /** Adds empty time to the end. */
  wait(seconds: number): this;
}
