import { type AnyComponent, type ComponentValue, checkComponentValue } from '../../engine/ecs/component.js';
import {
  aboveZero,
  aFiniteNumber,
  aFunction,
  aList,
  anObject,
  aWholeNumber,
  check,
  checkOptions,
  type Rule,
  zeroOrMore,
} from '../../engine/rules.js';
import { type ChangeParser, componentChangeParser, objectChangeParser } from '../motion/field-changes.js';
import { iterationsOf, REPETITION_RULES, type RepeatOptions } from '../motion/repetition.js';
import { TweenBuilder, type TweenSegment } from '../motion/tween-builder.js';
import type { Callback } from '../timer.js';
import { aTimeline, repetitionOf, Timeline, timeOfLabel } from './timeline.js';
import type {
  Moment,
  TimelineBuilder,
  TimelineChildOptions,
  TimelineItemOptions,
  TimelineNestOptions,
  TimelineTarget,
  TimelineTweenOptions,
} from './timeline-builder.js';
import {
  byTime,
  type ChildDefinition,
  mergeTracks,
  placeInTimeline,
  SELF,
  segmentsToTimelineData,
  type TargetReference,
  type TimelineCue,
  type TimelineData,
  type Timing,
} from './timeline-data.js';
import { hidingTrack, type VisibleInterval, visibilityTracks } from './visibility-tracks.js';

const aName: Rule = { expects: 'a name', accepts: (value) => typeof value === 'string' && value !== '' };
const aTarget: Rule = {
  expects: 'a name or an entity',
  accepts: (value) => aName.accepts(value) || aWholeNumber(1).accepts(value),
};
export const aMoment: Rule = {
  expects: 'a label, or a time in seconds, 0 or more',
  accepts: (value) => typeof value === 'string' || zeroOrMore.accepts(value),
};
const PLACE_RULES = { ...REPETITION_RULES, timeScale: aboveZero, at: aMoment, delay: aFiniteNumber };

/** A tween, a nested timeline or a `hide` that has been added. `order` counts all additions, from 0. */
interface Entry {
  readonly start: number;
  readonly order: number;
  readonly on: string;
  readonly repetition: RepeatOptions;
  data(): TimelineData;
}

function timingOf(seconds: number, repetition: RepeatOptions): Timing {
  const { yoyo = false, reversed = false, timeScale = 1 } = repetition;
  return { seconds, iterations: iterationsOf(repetition), yoyo, reversed, timeScale };
}

class SegmentCollector extends TweenBuilder {
  readonly segments: TweenSegment[] = [];
  readonly #onGrow: (seconds: number) => void;
  #seconds = 0;

  constructor(parseChange: ChangeParser, onGrow: (seconds: number) => void) {
    super(parseChange);
    this.#onGrow = onGrow;
  }

  protected append(caller: string, parse: (caller: string) => TweenSegment): this {
    const segment = parse(caller);
    this.#seconds += segment.seconds;
    this.#onGrow(this.#seconds);
    this.segments.push(segment);
    return this;
  }
}

class Builder implements TimelineBuilder {
  readonly #entries: Entry[] = [];
  readonly #cues: TimelineCue[] = [];
  readonly #visibleIntervals: VisibleInterval[] = [];
  readonly #children = new Map<string, ChildDefinition>();
  readonly #labels = new Map<string, number>();
  #additions = 0;
  #end = 0;
  #isFinished = false;

  child(name: string, values: readonly ComponentValue[] = [], options: TimelineChildOptions = {}): this {
    this.#extendTo(0);
    check('timeline.child: the name', name, aName);
    check('timeline.child: the values', values, aList);
    values.forEach(checkComponentValue);
    checkOptions('timeline.child', options, { plays: aTimeline });
    if (name === SELF || this.#children.has(name))
      throw new Error(`timeline.child: the name "${name}" is taken. Give each child a different name`);
    this.#children.set(name, { path: name, values: [...values], plays: options.plays });
    return this;
  }

  label(name: string, at?: Moment): this {
    check('timeline.label: the name', name, aName);
    if (this.#labels.has(name)) throw new Error(`timeline.label: there is a label "${name}" already`);
    this.#labels.set(name, this.#addCue('label', at, { label: name }));
    return this;
  }

  tween(given: TargetReference, second?: object, third?: object): SegmentCollector {
    const targets: TargetReference[] = Array.isArray(given) ? given : [given];
    const isOnEntities = typeof second === 'function' || (targets.length > 0 && typeof targets[0] !== 'object');
    for (const target of targets) check('timeline.tween: the target', target, isOnEntities ? aTarget : anObject);
    const component = isOnEntities ? (second as AnyComponent) : undefined;
    const parseChange = isOnEntities
      ? componentChangeParser(component as AnyComponent)
      : objectChangeParser(targets as object[]);
    const options: TimelineTweenOptions = (isOnEntities ? third : second) ?? {};
    checkOptions('timeline.tween', options, { ...PLACE_RULES, stagger: zeroOrMore });
    const { stagger = 0 } = options;
    const first = this.#startOf('timeline.tween', options);
    const chain = new SegmentCollector(parseChange, (seconds) =>
      this.#extendToEndOf(first + Math.max(0, targets.length - 1) * stagger, timingOf(seconds, options)),
    );
    for (const [index, target] of targets.entries())
      this.#addEntry(first + index * stagger, SELF, options, () =>
        segmentsToTimelineData(target, component, chain.segments),
      );
    return chain;
  }

  nest(timeline: Timeline, options: TimelineNestOptions = {}): this {
    check('timeline.nest: the timeline', timeline, aTimeline);
    checkOptions('timeline.nest', options, { ...PLACE_RULES, on: aName });
    const start = this.#startOf('timeline.nest', options);
    const repetition = repetitionOf(timeline, options);
    this.#extendToEndOf(start, timingOf(timeline.duration, repetition));
    this.#addEntry(start, options.on ?? SELF, repetition, () => timeline.data);
    return this;
  }

  show(target: TimelineTarget, from?: Moment, until?: Moment): this {
    check('timeline.show: the target', target, aTarget);
    const start = this.#timeOf('timeline.show', from);
    const end = until === undefined ? Infinity : this.#timeOf('timeline.show', until);
    if (end < start) throw new RangeError(`timeline.show: it would end at ${end} s, before it starts at ${start} s`);
    this.#extendTo(end < Infinity ? end : start);
    this.#visibleIntervals.push({ target, from: start, until: end, order: this.#additions++ });
    return this;
  }

  hide(target: TimelineTarget, at?: Moment): this {
    check('timeline.hide: the target', target, aTarget);
    const data = { seconds: 0, tracks: [hidingTrack(target, 0, 0)], cues: [], children: [] };
    this.#addEntry(this.#timeOf('timeline.hide', at), SELF, {}, () => data);
    return this;
  }

  call(callback: Callback, at?: Moment): this {
    check('timeline.call: the callback', callback, aFunction);
    this.#addCue('call', at, { callback });
    return this;
  }

  stop(at?: Moment): this {
    this.#addCue('stop', at);
    return this;
  }

  jump(label: string, at?: Moment): this {
    check('timeline.jump: the label', label, aName);
    this.#addCue('jump', at, { label });
    return this;
  }

  wait(seconds: number): this {
    check('timeline.wait: the time in seconds', seconds, zeroOrMore);
    this.#extendTo(this.#end + seconds);
    return this;
  }

  finish(): TimelineData {
    const [end, additions] = [this.#end, this.#additions];
    this.#isFinished = true;
    for (const { kind, label } of this.#cues)
      if (kind === 'jump') timeOfLabel('timeline.jump', this.#labels, label ?? '');
    const ranked = <Item extends { order: number }>(item: Item): Item => ({ ...item, order: item.order / additions });
    const entries = this.#entries.map(({ start, order, on, repetition, data }) => {
      const unplaced = data();
      const rank = (inner: number): number => (order + inner) / additions;
      return placeInTimeline(unplaced, { start, on, rank, timing: timingOf(unplaced.seconds, repetition) }, end);
    });
    // A timeline that is nested twice on one entity spawns its children only once.
    const children = new Map(this.#children);
    for (const child of entries.flatMap((entry) => entry.children))
      if (!children.has(child.path)) children.set(child.path, child);
    return {
      seconds: end,
      tracks: mergeTracks([
        ...visibilityTracks(this.#visibleIntervals.map(ranked), end),
        ...entries.flatMap(({ tracks }) => tracks),
      ]),
      cues: [...this.#cues.map(ranked), ...entries.flatMap(({ cues }) => cues)].sort(byTime),
      children: [...children.values()],
    };
  }

  #timeOf(caller: string, at: Moment = this.#end): number {
    check(`${caller}: the time`, at, aMoment);
    return typeof at === 'string' ? timeOfLabel(caller, this.#labels, at) : at;
  }

  #startOf(caller: string, { at, delay = 0 }: TimelineItemOptions): number {
    const start = this.#timeOf(caller, at) + delay;
    if (start < -1e-9) throw new RangeError(`${caller}: it would start at ${start} s, before the timeline does`);
    return Math.max(0, start);
  }

  #addEntry(start: number, on: string, repetition: RepeatOptions, data: () => TimelineData): void {
    this.#extendTo(start);
    this.#entries.push({ start, order: this.#additions++, on, repetition, data });
  }

  /** Returns the cue's time. */
  #addCue(kind: TimelineCue['kind'], at: Moment | undefined, details: Partial<TimelineCue> = {}): number {
    const start = this.#timeOf(`timeline.${kind}`, at);
    this.#extendTo(start);
    this.#cues.push({ kind, start, order: this.#additions++, target: SELF, ...details });
    return start;
  }

  /** An endless loop counts as one iteration, or as two if it is a yoyo. */
  #extendToEndOf(start: number, { seconds, iterations, yoyo, timeScale }: Timing): void {
    this.#extendTo(start + (seconds * (iterations < Infinity ? iterations : yoyo ? 2 : 1)) / timeScale);
  }

  #extendTo(time: number): void {
    if (this.#isFinished)
      throw new Error('this timeline is finished: add to it only inside the function given to defineTimeline');
    this.#end = Math.max(this.#end, time);
  }
}

/**
 * Defines a timeline. `build` runs once, immediately, and adds the content. The options are defaults, which
 * `playTimeline` and `nest` can override.
 */
export function defineTimeline(build: (timeline: TimelineBuilder) => void, options: RepeatOptions = {}): Timeline {
  check('defineTimeline: the function that builds it', build, aFunction);
  checkOptions('defineTimeline', options, { ...REPETITION_RULES, timeScale: aboveZero });
  const builder = new Builder();
  build(builder);
  return new Timeline(builder.finish(), { ...options });
}
