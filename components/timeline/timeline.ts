import { listKnown } from '../../engine/describe.js';
import type { Rule } from '../../engine/rules.js';
import type { Repetition } from '../motion/repetition.js';
import type { TimelineData } from './timeline-data.js';

/** Tweens, children and calls, set out in time. It holds no state, so any number of entities can play it. */
export class Timeline {
  /** Of one lap, in seconds. */
  readonly duration: number;
  /** The time of each label, earliest first. */
  readonly labels: ReadonlyMap<string, number>;
  /** @internal */
  readonly data: TimelineData;
  /** @internal How it plays unless told otherwise. */
  readonly repetition: Repetition;

  /** @internal */
  constructor(data: TimelineData, repetition: Repetition) {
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

/** A timeline's own way of playing, with what is given in its place. A `repeat` takes the place of its `loop`. */
export function repetitionOf(timeline: Timeline, given: Repetition): Repetition {
  const own = given.repeat === undefined ? timeline.repetition : { ...timeline.repetition, loop: false };
  return { ...own, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}
