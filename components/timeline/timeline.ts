import { listKnown } from '../../engine/describe.js';
import type { Rule } from '../../engine/rules.js';
import type { RepeatOptions } from '../motion/repetition.js';
import type { TimelineData } from './timeline-data.js';

/**
 * Tweens, children and callbacks, arranged in time. Create one with `defineTimeline`. It has no playback state, so any
 * number of entities can play it at once.
 */
export class Timeline {
  /** The duration of one iteration, in seconds. */
  readonly duration: number;
  /** The time of each label in seconds, earliest first. */
  readonly labels: ReadonlyMap<string, number>;
  /** @internal */
  readonly data: TimelineData;
  /** @internal The default playback options. */
  readonly repetition: RepeatOptions;

  /** @internal */
  constructor(data: TimelineData, repetition: RepeatOptions) {
    const labels = data.cues.filter(({ kind }) => kind === 'label');
    this.duration = data.seconds;
    this.labels = new Map(labels.map(({ label, start }) => [label as string, start]));
    this.data = data;
    this.repetition = repetition;
  }
}

export const aTimeline: Rule = {
  expects: 'a timeline made by defineTimeline',
  accepts: (value) => value instanceof Timeline,
};

export function timeOfLabel(caller: string, labels: ReadonlyMap<string, number>, label: string): number {
  const time = labels.get(label);
  if (time !== undefined) return time;
  throw new RangeError(`${caller}: the timeline has no label "${label}". ${listKnown('labels', labels.keys())}`);
}

/** Overrides a timeline's default playback options with the given ones. A given `repeat` cancels a default `loop`. */
export function repetitionOf(timeline: Timeline, given: RepeatOptions): RepeatOptions {
  const defaults = given.repeat === undefined ? timeline.repetition : { ...timeline.repetition, loop: false };
  return { ...defaults, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}
