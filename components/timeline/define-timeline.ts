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
import { iterationsOf, REPETITION_RULES, type Repetition } from '../motion/repetition.js';
import { TweenBuilder, type TweenSegment } from '../motion/tween-builder.js';
import type { Callback } from '../timer.js';
import { aTimeline, repetitionOf, Timeline, timeOfLabel } from './timeline.js';
import type {
  Moment,
  PlaceOptions,
  TimelineBuilder,
  TimelineChildOptions,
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

/** Something that has been added. Its `order` counts all additions, from 0. */
interface Piece {
  readonly start: number;
  readonly order: number;
  readonly on: string;
  readonly repetition: Repetition;
  material(): TimelineData;
}

function timingOf(seconds: number, repetition: Repetition): Timing {
  const { yoyo = false, reversed = false, timeScale = 1 } = repetition;
  return { seconds, iterations: iterationsOf(repetition), yoyo, reversed, timeScale };
}

class NotedChain extends TweenBuilder {
  readonly links: TweenSegment[] = [];
  readonly #grown: (seconds: number) => void;
  #seconds = 0;

  constructor(readChange: ChangeParser, grown: (seconds: number) => void) {
    super(readChange);
    this.#grown = grown;
  }

  protected append(caller: string, read: (caller: string) => TweenSegment): this {
    const link = read(caller);
    this.#seconds += link.seconds;
    this.#grown(this.#seconds);
    this.links.push(link);
    return this;
  }
}

class Builder implements TimelineBuilder {
  readonly #pieces: Piece[] = [];
  readonly #cues: TimelineCue[] = [];
  readonly #showings: VisibleInterval[] = [];
  readonly #cast: ChildDefinition[] = [];
  readonly #labels = new Map<string, number>();
  #additions = 0;
  #end = 0;
  #isFinished = false;

  child(name: string, values: readonly ComponentValue[] = [], options: TimelineChildOptions = {}): this {
    this.#reach(0);
    check('timeline.child: the name', name, aName);
    check('timeline.child: the values', values, aList);
    values.forEach(checkComponentValue);
    checkOptions('timeline.child', options, { plays: aTimeline });
    if (name === SELF || this.#cast.some(({ path }) => path === name))
      throw new Error(`timeline.child: the name "${name}" is taken. Give each child its own`);
    this.#cast.push({ path: name, values: [...values], plays: options.plays });
    return this;
  }

  label(name: string, at?: Moment): this {
    check('timeline.label: the name', name, aName);
    if (this.#labels.has(name)) throw new Error(`timeline.label: there is a label "${name}" already`);
    this.#labels.set(name, this.#addCue('label', at, { label: name }));
    return this;
  }

  tween(target: TargetReference, second?: object, third?: object): NotedChain {
    const all: TargetReference[] = Array.isArray(target) ? target : [target];
    const isOnEntities = typeof second === 'function' || (all.length > 0 && typeof all[0] !== 'object');
    for (const who of all) check('timeline.tween: the target', who, isOnEntities ? aTarget : anObject);
    const component = isOnEntities ? (second as AnyComponent) : undefined;
    const readChange = isOnEntities
      ? componentChangeParser(component as AnyComponent)
      : objectChangeParser(all as object[]);
    const options: TimelineTweenOptions = (isOnEntities ? third : second) ?? {};
    checkOptions('timeline.tween', options, { ...PLACE_RULES, stagger: zeroOrMore });
    const { stagger = 0 } = options;
    const first = this.#startOf('timeline.tween', options);
    const chain = new NotedChain(readChange, (seconds) =>
      this.#reachEndOf(first + Math.max(0, all.length - 1) * stagger, timingOf(seconds, options)),
    );
    for (const [index, who] of all.entries())
      this.#addPiece(first + index * stagger, SELF, options, () => segmentsToTimelineData(who, component, chain.links));
    return chain;
  }

  nest(timeline: Timeline, options: TimelineNestOptions = {}): this {
    check('timeline.nest: the timeline', timeline, aTimeline);
    checkOptions('timeline.nest', options, { ...PLACE_RULES, on: aName });
    const start = this.#startOf('timeline.nest', options);
    const repetition = repetitionOf(timeline, options);
    this.#reachEndOf(start, timingOf(timeline.duration, repetition));
    this.#addPiece(start, options.on ?? SELF, repetition, () => timeline.data);
    return this;
  }

  show(target: TimelineTarget, from?: Moment, until?: Moment): this {
    check('timeline.show: the target', target, aTarget);
    const start = this.#timeOf('timeline.show', from);
    const end = until === undefined ? Infinity : this.#timeOf('timeline.show', until);
    if (end < start) throw new RangeError(`timeline.show: it would end at ${end} s, before it starts at ${start} s`);
    this.#reach(end < Infinity ? end : start);
    this.#showings.push({ who: target, from: start, until: end, order: this.#additions++ });
    return this;
  }

  hide(target: TimelineTarget, at?: Moment): this {
    check('timeline.hide: the target', target, aTarget);
    const material = { seconds: 0, tracks: [hidingTrack(target, 0, 0)], cues: [], children: [] };
    this.#addPiece(this.#timeOf('timeline.hide', at), SELF, {}, () => material);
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
    this.#reach(this.#end + seconds);
    return this;
  }

  finish(): TimelineData {
    const [end, additions] = [this.#end, this.#additions];
    this.#isFinished = true;
    for (const { kind, label } of this.#cues)
      if (kind === 'jump') timeOfLabel('timeline.jump', this.#labels, label ?? '');
    const ranked = <Item extends { order: number }>(item: Item): Item => ({ ...item, order: item.order / additions });
    const pieces = this.#pieces.map(({ start, order, on, repetition, material }) => {
      const own = material();
      const rank = (inner: number): number => (order + inner) / additions;
      return placeInTimeline(own, { start, on, rank, timing: timingOf(own.seconds, repetition) }, end);
    });
    // A timeline that is nested twice on one entity has one set of children.
    const cast = new Map<string, ChildDefinition>();
    for (const member of [...this.#cast, ...pieces.flatMap((piece) => piece.children)])
      if (!cast.has(member.path)) cast.set(member.path, member);
    return {
      seconds: end,
      tracks: mergeTracks([
        ...visibilityTracks(this.#showings.map(ranked), end),
        ...pieces.flatMap(({ tracks }) => tracks),
      ]),
      cues: [...this.#cues.map(ranked), ...pieces.flatMap(({ cues }) => cues)].sort(byTime),
      children: [...cast.values()],
    };
  }

  #timeOf(caller: string, at: Moment = this.#end): number {
    check(`${caller}: the time`, at, aMoment);
    return typeof at === 'string' ? timeOfLabel(caller, this.#labels, at) : at;
  }

  #startOf(caller: string, { at, delay = 0 }: PlaceOptions): number {
    const start = this.#timeOf(caller, at) + delay;
    if (start < -1e-9) throw new RangeError(`${caller}: it would start at ${start} s, before the timeline does`);
    return Math.max(0, start);
  }

  #addPiece(start: number, on: string, repetition: Repetition, material: () => TimelineData): void {
    this.#reach(start);
    this.#pieces.push({ start, order: this.#additions++, on, repetition, material });
  }

  /** Returns its time. */
  #addCue(kind: TimelineCue['kind'], at: Moment | undefined, facts: Partial<TimelineCue> = {}): number {
    const start = this.#timeOf(`timeline.${kind}`, at);
    this.#reach(start);
    this.#cues.push({ kind, start, order: this.#additions++, who: SELF, ...facts });
    return start;
  }

  /** What loops counts for one lap, or for there and back. */
  #reachEndOf(start: number, { seconds, iterations, yoyo, timeScale }: Timing): void {
    this.#reach(start + (seconds * (iterations < Infinity ? iterations : yoyo ? 2 : 1)) / timeScale);
  }

  #reach(time: number): void {
    if (this.#isFinished)
      throw new Error('this timeline is finished: add to it only inside the function given to defineTimeline');
    this.#end = Math.max(this.#end, time);
  }
}

/** Declares a timeline, which `build` sets out. The options say how it plays unless told otherwise. */
export function defineTimeline(build: (timeline: TimelineBuilder) => void, options: Repetition = {}): Timeline {
  check('defineTimeline: the function that builds it', build, aFunction);
  checkOptions('defineTimeline', options, { ...REPETITION_RULES, timeScale: aboveZero });
  const builder = new Builder();
  build(builder);
  return new Timeline(builder.finish(), { ...options });
}
