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
  readonly accessor: Accessor;
  readonly items: readonly BoundItem[];
}

/** A timeline bound to the entities that it animates. The markers are its start, each of its cues, and its end. */
export class TimelineSequence implements Sequence {
  readonly wrapsImmediately = true;
  readonly isPlayable = true;
  readonly markers: readonly number[];
  readonly timeline: Timeline;
  readonly instance: TimelineInstance;
  readonly #runner: TweenRunner;
  readonly #sampler: TrackSampler;
  readonly #tracks: readonly BoundTrack[];
  readonly #transformTargets: readonly TweenTarget[];
  /** The entity or the object that is passed to the callbacks of each target. */
  readonly #callbackTargets = new Map<TargetReference, Handle | object>();

  /** Resolves every target before it writes any field, so a missing target changes nothing. */
  constructor(runner: TweenRunner, timeline: Timeline, instance: TimelineInstance) {
    const { world } = runner;
    const { tracks, cues, seconds } = timeline.data;
    this.timeline = timeline;
    this.instance = instance;
    this.markers = [0, ...cues.map(({ start }) => start), seconds].map((time) => time * world.stepRate);
    this.#runner = runner;
    this.#sampler = new TrackSampler(runner.box);
    for (const reference of new Set(cues.map((cue) => cue.target)))
      this.#callbackTargets.set(
        reference,
        typeof reference === 'object' ? reference : world.handle(instance.find(reference)),
      );
    const targets = tracks.map(({ target: reference, component }) =>
      component
        ? new ComponentTarget(world, instance.find(reference as string), component)
        : new ObjectTarget(reference as object),
    );
    this.#transformTargets = [
      ...new Map(targets.filter(({ isTransform }) => isTransform).map((target) => [target.entity, target])).values(),
    ];
    this.#tracks = tracks.map(({ name, items }, index) => {
      const accessor = targets[index].accessor(name);
      return { target: targets[index], accessor, items: this.#sampler.bind(items, accessor) };
    });
  }

  crossMarker(row: Entity, marker: number, runCallbacks: boolean): void {
    const { cues } = this.timeline.data;
    if (!runCallbacks || marker === 0 || marker > cues.length) return;
    const { world, columns } = this.#runner;
    const { kind, start, order, target: reference, callback, label } = cues[marker - 1];
    const sampler = this.#sampler;
    sampler.time = start;
    sampler.maxOrder = kind === 'cut' ? Infinity : order;
    if (kind === 'cut') this.#cut(row);
    else if (kind === 'jump' && !columns.backwards[row]) this.goToLabel(row, label as string, columns.iteration[row]);
    else if (kind === 'stop' || kind === 'call') this.#applyTracks();
    if (kind === 'stop') world.columns(Tween).paused[row] = 1;
    if (!callback) return;
    const callbackTarget =
      typeof reference === 'object' ? reference : (this.#callbackTargets.get(reference) as Handle).entity;
    if (callbackTarget || this.instance.isStage(reference)) callback(world, callbackTarget as never);
  }

  apply(row: Entity): void {
    this.#sampler.time = this.#runner.columns.position[row] / this.#runner.world.stepRate;
    this.#sampler.maxOrder = Infinity;
    this.#applyTracks();
  }

  beginJump(row: Entity): void {
    this.apply(row);
    this.#recordTransforms();
  }

  endJump(row: Entity): void {
    this.apply(row);
    this.#runner.jumpDetector.compareAfter();
  }

  /** The caller must have checked that the label exists. */
  goToLabel(row: Entity, label: string, iteration: number): void {
    const { playheads, columns, world } = this.#runner;
    const position = (this.timeline.labels.get(label) as number) * world.stepRate;
    const isMirrored = columns.yoyo[row] === 1 && iteration % 2 !== 0;
    this.#runner.invalidate(row);
    playheads.jumpTo(row, iteration, isMirrored ? this.markers[this.markers.length - 1] - position : position);
    this.skipSectionEnd(row, label);
  }

  /**
   * One section of a timeline ends at the time where the next begins. Going to that time means starting the next
   * section. This skips the stop or jump that ends the previous section, and every cue that was added before the label.
   */
  skipSectionEnd(row: Entity, label?: string): void {
    const { columns } = this.#runner;
    const { cues } = this.timeline.data;
    const last = Math.min(countBefore(this.markers, columns.position[row] + TICK_EPSILON) - 1, cues.length);
    for (
      let marker = Math.max(1, countBefore(this.markers, columns.position[row] - TICK_EPSILON));
      marker <= last;
      marker++
    ) {
      const cue = cues[marker - 1];
      if (cue.kind === 'stop' || cue.kind === 'jump') columns.resumeAt[row] = columns.backwards[row] ? -1 : marker + 1;
      else if (cue.kind === 'label' && cue.label === label && !columns.backwards[row])
        columns.resumeAt[row] = marker + 1;
    }
  }

  #cut(row: Entity): void {
    const nudge = this.#runner.columns.backwards[row] ? -2 * TIME_EPSILON : 2 * TIME_EPSILON;
    this.#sampler.time -= nudge;
    this.#applyTracks();
    this.#recordTransforms();
    this.#sampler.time += 2 * nudge;
    this.#applyTracks();
    this.#runner.jumpDetector.compareAfter();
  }

  #recordTransforms(): void {
    for (let index = 0; index < this.#transformTargets.length; index++)
      this.#runner.jumpDetector.recordBefore(this.#transformTargets[index].entity);
  }

  #applyTracks(): void {
    for (let index = 0; index < this.#tracks.length; index++) {
      const { target, accessor, items } = this.#tracks[index];
      if (target.exists) this.#sampler.apply(items, accessor);
    }
  }
}
