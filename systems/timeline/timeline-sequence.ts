import { ComponentTarget } from '../../components/motion/component-target.js';
import { ObjectTarget } from '../../components/motion/object-target.js';
import { type Sequence, TICK_EPSILON } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import type { Accessor, TweenTarget } from '../../components/motion/tween-target.js';
import type { Timeline } from '../../components/timeline/timeline.js';
import { type TargetReference, TIME_EPSILON } from '../../components/timeline/timeline-data.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { countBefore } from '../motion/playheads.js';
import type { TweenRunner } from '../motion/tween-runner.js';
import type { TimelineInstance } from './timeline-instance.js';
import { type BoundItem, TrackSampler } from './track-sampler.js';

interface BoundTrack {
  readonly target: TweenTarget;
  readonly slot: Accessor;
  readonly parts: readonly BoundItem[];
}

/** A timeline bound to the entities that it moves. Its cues are the marks between the first and the last. */
export class TimelineSequence implements Sequence {
  readonly wrapsImmediately = true;
  readonly isPlayable = true;
  readonly markers: readonly number[];
  readonly timeline: Timeline;
  readonly instance: TimelineInstance;
  readonly #runner: TweenRunner;
  readonly #poser: TrackSampler;
  readonly #tracks: readonly BoundTrack[];
  readonly #smoothed: readonly TweenTarget[];
  /** What each call is given. */
  readonly #subjects = new Map<TargetReference, Handle | object>();

  /** Looks everything up before it writes anything. */
  constructor(runner: TweenRunner, timeline: Timeline, instance: TimelineInstance) {
    const { world } = runner;
    const { tracks, cues, seconds } = timeline.data;
    this.timeline = timeline;
    this.instance = instance;
    this.markers = [0, ...cues.map(({ start }) => start), seconds].map((time) => time * world.stepRate);
    this.#runner = runner;
    this.#poser = new TrackSampler(runner.box);
    for (const who of new Set(cues.map((cue) => cue.who)))
      this.#subjects.set(who, typeof who === 'object' ? who : world.handle(instance.find(who)));
    const targets = tracks.map(({ who, component }) =>
      component ? new ComponentTarget(world, instance.find(who as string), component) : new ObjectTarget(who as object),
    );
    this.#smoothed = [
      ...new Map(targets.filter(({ isTransform }) => isTransform).map((one) => [one.entity, one])).values(),
    ];
    this.#tracks = tracks.map(({ name, parts }, index) => {
      const slot = targets[index].accessor(name);
      return { target: targets[index], slot, parts: this.#poser.bind(parts, slot) };
    });
  }

  crossMarker(row: Entity, mark: number, heard: boolean): void {
    const { cues } = this.timeline.data;
    if (!heard || mark === 0 || mark > cues.length) return;
    const { world, columns } = this.#runner;
    const { kind, start, order, who, callback, label } = cues[mark - 1];
    const poser = this.#poser;
    poser.time = start;
    poser.maxOrder = kind === 'cut' ? Infinity : order;
    if (kind === 'cut') this.#cut(row);
    else if (kind === 'jump' && !columns.backwards[row]) this.goToLabel(row, label as string, columns.iteration[row]);
    else if (kind === 'stop' || kind === 'call') this.#pose();
    if (kind === 'stop') world.columns(Tween).paused[row] = 1;
    if (!callback) return;
    const subject = typeof who === 'object' ? who : (this.#subjects.get(who) as Handle).entity;
    if (subject || this.instance.isStage(who)) callback(world, subject as never);
  }

  apply(row: Entity): void {
    this.#poser.time = this.#runner.columns.position[row] / this.#runner.world.stepRate;
    this.#poser.maxOrder = Infinity;
    this.#pose();
  }

  beginJump(row: Entity): void {
    this.apply(row);
    this.#noteAll();
  }

  endJump(row: Entity): void {
    this.apply(row);
    this.#runner.jumpDetector.compareAfter();
  }

  /** The label must be one of the timeline's. */
  goToLabel(row: Entity, label: string, iteration: number): void {
    const { playheads, columns, world } = this.#runner;
    const position = (this.timeline.labels.get(label) as number) * world.stepRate;
    const isMirrored = columns.yoyo[row] === 1 && iteration % 2 !== 0;
    this.#runner.invalidate(row);
    playheads.jumpTo(row, iteration, isMirrored ? this.markers[this.markers.length - 1] - position : position);
    this.skipSectionEnd(row, label);
  }

  /**
   * Where one part of a timeline ends, the next begins. To arrive there is to begin, so the stop or jump that ends the
   * part before is passed over, and so is all that was added before the label.
   */
  skipSectionEnd(row: Entity, label?: string): void {
    const { columns } = this.#runner;
    const { cues } = this.timeline.data;
    const last = Math.min(countBefore(this.markers, columns.position[row] + TICK_EPSILON) - 1, cues.length);
    for (
      let mark = Math.max(1, countBefore(this.markers, columns.position[row] - TICK_EPSILON));
      mark <= last;
      mark++
    ) {
      const cue = cues[mark - 1];
      if (cue.kind === 'stop' || cue.kind === 'jump') columns.resumeAt[row] = columns.backwards[row] ? -1 : mark + 1;
      else if (cue.kind === 'label' && cue.label === label && !columns.backwards[row]) columns.resumeAt[row] = mark + 1;
    }
  }

  #cut(row: Entity): void {
    const nudge = this.#runner.columns.backwards[row] ? -2 * TIME_EPSILON : 2 * TIME_EPSILON;
    this.#poser.time -= nudge;
    this.#pose();
    this.#noteAll();
    this.#poser.time += 2 * nudge;
    this.#pose();
    this.#runner.jumpDetector.compareAfter();
  }

  #noteAll(): void {
    for (let at = 0; at < this.#smoothed.length; at++)
      this.#runner.jumpDetector.recordBefore(this.#smoothed[at].entity);
  }

  #pose(): void {
    for (let at = 0; at < this.#tracks.length; at++) {
      const { target, slot, parts } = this.#tracks[at];
      if (target.exists) this.#poser.apply(parts, slot);
    }
  }
}
