import { TICK_EPSILON } from '../../components/motion/playhead.js';
import { aMoment } from '../../components/timeline/define-timeline.js';
import { type Timeline, timeOfLabel } from '../../components/timeline/timeline.js';
import type { Moment } from '../../components/timeline/timeline-builder.js';
import { TIME_EPSILON } from '../../components/timeline/timeline-data.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { check } from '../../engine/rules.js';
import type { Playback } from '../motion/playback.js';
import type { TweenRunner } from '../motion/tween-runner.js';
import type { TimelineSequence } from './timeline-sequence.js';

/**
 * Controls a timeline that plays on an entity. The state is in the world, not in this object. Its methods do nothing
 * once the timeline has been removed.
 */
export interface TimelinePlayer {
  readonly timeline: Timeline;
  /** False once the timeline has been removed or has lost its entity. Reaching the end only pauses it. */
  readonly active: boolean;
  readonly playing: boolean;
  readonly reversed: boolean;
  timeScale: number;
  /** The playhead's position, in seconds from the timeline's start. */
  readonly position: number;
  /** The last label at or before `position`, or '' if there is none. */
  readonly label: string;
  /** The entity that has the `Tween` component, or 0 once the timeline has been removed. */
  readonly entity: Entity;
  /**
   * Resolves to true when the timeline has played to its end, and to false if it is removed first. Use this only for
   * presentation. For gameplay, use `call`.
   */
  readonly finished: Promise<boolean>;
  /** Plays from a time or a label, or else from the current position. A timeline that is at its end restarts. */
  play(from?: Moment): this;
  /** Pauses at a time or a label, or else at the current position. */
  stop(at?: Moment): this;
  /**
   * Jumps to a time or a label, and immediately sets all fields to their values there. Skipped callbacks do not run,
   * and the timeline stays playing or paused.
   */
  seek(to: Moment): this;
  /** Reverses the direction from the current position. A timeline that had reached its end plays back from there. */
  reverse(): this;
  /** Removes the timeline, and despawns the children that it spawned. */
  remove(): void;
}

export class TimelineHandle implements TimelinePlayer {
  readonly timeline: Timeline;
  readonly #runner: TweenRunner;
  readonly #playback: Playback;
  readonly #sequence: TimelineSequence;

  constructor(runner: TweenRunner, playback: Playback) {
    this.#runner = runner;
    this.#playback = playback;
    this.#sequence = playback.sequence as TimelineSequence;
    this.timeline = this.#sequence.timeline;
  }

  get active(): boolean {
    return this.entity !== 0;
  }

  get playing(): boolean {
    return this.active && !this.#playback.paused;
  }

  get reversed(): boolean {
    return this.#playback.reversed;
  }

  get timeScale(): number {
    return this.#playback.timeScale;
  }

  set timeScale(timeScale: number) {
    this.#playback.timeScale = timeScale;
  }

  get position(): number {
    return this.#runner.columns.position[this.entity] / this.#runner.world.stepRate;
  }

  get label(): string {
    const { position, entity } = this;
    const { cues } = this.timeline.data;
    // A timeline that stopped at the end of one section has not reached the label of the next section.
    const reached = Math.min(
      this.#runner.columns.backwards[entity] ? Infinity : this.#runner.columns.markersPassed[entity] - 1,
      cues.length,
    );
    for (let index = reached - 1; index >= 0; index--)
      if (cues[index].kind === 'label' && cues[index].start < position + TIME_EPSILON)
        return cues[index].label as string;
    return '';
  }

  get entity(): Entity {
    return this.#playback.row;
  }

  get finished(): Promise<boolean> {
    return this.#playback.finished;
  }

  play(from?: Moment): this {
    if (from !== undefined) this.#goTo('play', from);
    else if (this.#isAtEnd) this.#goTo('play', this.reversed ? this.#playback.totalSeconds : 0);
    this.#playback.paused = false;
    return this;
  }

  stop(at?: Moment): this {
    if (at !== undefined) this.#goTo('stop', at);
    this.#playback.paused = true;
    return this;
  }

  seek(to: Moment): this {
    this.#goTo('seek', to);
    return this;
  }

  reverse(): this {
    this.#playback.reverse();
    return this;
  }

  remove(): void {
    if (this.active) this.#runner.world.despawnAll([this.entity, ...this.#sequence.instance.listChildren()]);
  }

  get #isAtEnd(): boolean {
    const { totalSeconds, elapsedSeconds } = this.#playback;
    const remainingSeconds = this.reversed ? elapsedSeconds : totalSeconds - elapsedSeconds;
    // A `stop` cue at the very end counts as the end. A callback there that calls `play` must not restart the timeline.
    return !this.playing && totalSeconds < Infinity && remainingSeconds * this.#runner.world.stepRate < TICK_EPSILON;
  }

  #goTo(method: string, moment: Moment): void {
    const caller = `TimelinePlayer.${method}`;
    check(`${caller}: the time`, moment, aMoment);
    if (typeof moment === 'string') timeOfLabel(caller, this.timeline.labels, moment);
    this.#playback.change((row) => {
      if (typeof moment === 'string') return this.#sequence.goToLabel(row, moment, 0);
      this.#playback.seek(moment);
      this.#sequence.skipSectionEnd(row);
    });
  }
}
