import type { ChangeParser } from '../../components/motion/field-changes.js';
import { TweenBuilder, type TweenSegment } from '../../components/motion/tween-builder.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { check, zeroOrMore } from '../../engine/rules.js';
import type { Playback } from './playback.js';
import type { TweenRunner } from './tween-runner.js';
import type { TweenSequence } from './tween-sequence.js';

/**
 * Controls a tween. The state is in the world, so this object is safe to keep in a `ref` field. Its methods do nothing
 * once the tween is over.
 */
export interface TweenControls {
  /** False once the tween has finished, has been stopped or has lost its target. */
  readonly active: boolean;
  readonly paused: boolean;
  readonly reversed: boolean;
  /** Playback speed. 2 plays twice as fast, and 0 freezes the tween. */
  timeScale: number;
  /** The total duration in seconds, including the delay and all iterations. `Infinity` for a loop. */
  readonly duration: number;
  /** The elapsed part of `duration`, in seconds. */
  readonly position: number;
  /** The entity that has the `Tween` component, or 0 once the tween is over. */
  readonly entity: Entity;
  /**
   * Resolves to true if the tween plays to its end, and to false if it is stopped or loses its target. Promises resolve
   * outside the step, so use this only for presentation. For gameplay, use `call` or `onEnd`.
   */
  readonly finished: Promise<boolean>;
  pause(): this;
  resume(): this;
  /** Jumps to a time, and immediately sets the fields to their values at that time. Skipped callbacks do not run. */
  seek(seconds: number): this;
  /** Reverses the direction from the current position. A tween that has not started plays from its end. */
  reverse(): this;
  /** Ends the tween, and leaves the fields at their current values. */
  stop(): void;
}

/** The object that `tween()` returns. It builds and controls one row for each target. */
export class TweenHandle extends TweenBuilder implements TweenControls {
  readonly #runner: TweenRunner;
  readonly #playbacks: readonly Playback[];

  constructor(runner: TweenRunner, playbacks: readonly Playback[], parseChange: ChangeParser) {
    super(parseChange);
    this.#runner = runner;
    this.#playbacks = playbacks;
  }

  /** The remaining playback that starts last. The getters report its state for the whole tween. */
  get #last(): Playback | undefined {
    return this.#playbacks.findLast(({ row }) => row);
  }

  get active(): boolean {
    return this.#last !== undefined;
  }

  get paused(): boolean {
    return this.#last?.paused ?? false;
  }

  get reversed(): boolean {
    return this.#last?.reversed ?? false;
  }

  get timeScale(): number {
    return this.#last?.timeScale ?? 1;
  }

  set timeScale(timeScale: number) {
    for (const playback of this.#playbacks) playback.timeScale = timeScale;
  }

  get duration(): number {
    return this.#last?.totalSeconds ?? 0;
  }

  get position(): number {
    return this.#last?.elapsedSeconds ?? 0;
  }

  get entity(): Entity {
    return this.#last?.row ?? 0;
  }

  get finished(): Promise<boolean> {
    return Promise.all(this.#playbacks.map(({ finished }) => finished)).then((all) => !all.includes(false));
  }

  pause(): this {
    for (const playback of this.#playbacks) playback.paused = true;
    return this;
  }

  resume(): this {
    for (const playback of this.#playbacks) playback.paused = false;
    return this;
  }

  seek(seconds: number): this {
    check('tween.seek: the time in seconds', seconds, zeroOrMore);
    for (const playback of this.#playbacks) playback.seek(seconds);
    return this;
  }

  reverse(): this {
    for (const playback of this.#playbacks) playback.reverse();
    return this;
  }

  stop(): void {
    if (this.active) this.#runner.world.despawnAll(this.#playbacks.flatMap(({ row }) => row || []));
  }

  protected append(caller: string, parse: (caller: string) => TweenSegment): this {
    if (!this.active && this.#playbacks.length > 0)
      throw new Error(`${caller}: this tween has ended. Start another with tween(world, ...)`);
    try {
      const segment = parse(caller);
      for (const playback of this.#playbacks) {
        playback.change((row) => {
          this.#runner.columns.sequence[row] = (playback.sequence as TweenSequence).withSegment(segment);
          playback.resumeIfEnded();
        });
      }
    } catch (error) {
      // The caller never receives the handle of a half-built tween, so the tween has to be stopped here.
      this.stop();
      throw error;
    }
    return this;
  }
}
