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

/** Controls a timeline on an entity. It holds no state, and does nothing once that has gone. */
export interface TimelinePlayer {
  readonly timeline: Timeline;
  /** False once it has been removed or has lost its entity. Reaching its end only stops it. */
  readonly active: boolean;
  readonly playing: boolean;
  readonly reversed: boolean;
  timeScale: number;
  /** Where the playhead is, in seconds from the timeline's start. */
  readonly position: number;
  /** The last label at or before that, or ''. */
  readonly label: string;
  /** The entity that has its `Tween` component, or 0 once it has gone. */
  readonly entity: Entity;
  /** True when it has played to its end, and false if it goes first. It is for presentation: gameplay uses `call`. */
  readonly finished: Promise<boolean>;
  /** Plays from a time or a label, or else from where it is. At its end, it starts again. */
  play(from?: Moment): this;
  /** Stops at a time or a label, or else where it is. */
  stop(at?: Moment): this;
  /** Gives all fields, at once, the values that playing there would. It makes no calls, and neither starts nor stops. */
  seek(to: Moment): this;
  /** Turns it round where it is. If it had reached its end, it plays back from there. */
  reverse(): this;
  /** Ends it for good, and despawns the children that it spawned. */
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
    // Stopped at the end of one part, it has not come to the label of the next.
    const reached = Math.min(
      this.#runner.columns.backwards[entity] ? Infinity : this.#runner.columns.markersPassed[entity] - 1,
      cues.length,
    );
    for (let at = reached - 1; at >= 0; at--)
      if (cues[at].kind === 'label' && cues[at].start < position + TIME_EPSILON) return cues[at].label as string;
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
    const left = this.reversed ? elapsedSeconds : totalSeconds - elapsedSeconds;
    // A `stop` at the very end counts, but a call there that asks for `play` must not start it again.
    return !this.playing && totalSeconds < Infinity && left * this.#runner.world.stepRate < TICK_EPSILON;
  }

  #goTo(method: string, moment: Moment): void {
    const caller = `timeline's ${method}`;
    check(`${caller}: the time`, moment, aMoment);
    if (typeof moment === 'string') timeOfLabel(caller, this.timeline.labels, moment);
    this.#playback.change((row) => {
      if (typeof moment === 'string') return this.#sequence.goToLabel(row, moment, 0);
      this.#playback.seek(moment);
      this.#sequence.skipSectionEnd(row);
    });
  }
}
