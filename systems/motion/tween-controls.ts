import type { ChangeParser } from '../../components/motion/field-changes.js';
import { TweenBuilder, type TweenSegment } from '../../components/motion/tween-builder.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { check, zeroOrMore } from '../../engine/rules.js';
import type { Playback } from './playback.js';
import type { TweenRunner } from './tween-runner.js';
import type { TweenSequence } from './tween-sequence.js';

/** Controls a tween. It holds no state, so a `ref` field may keep it. Once the tween is over, these do nothing. */
export interface TweenControls {
  /** False once it has finished, been stopped or lost its entity. */
  readonly active: boolean;
  readonly paused: boolean;
  readonly reversed: boolean;
  /** 2 plays it twice as fast, and 0 holds it still. */
  timeScale: number;
  /** In seconds, with the delay and every lap. `Infinity` for a loop. */
  readonly duration: number;
  /** How far through that it is. */
  readonly position: number;
  /** The entity that has its `Tween` component, or 0 once it is over. */
  readonly entity: Entity;
  /**
   * True if it plays to its end, and false if it is stopped or loses its entity. It is kept outside the step, so it is
   * for presentation: gameplay uses `call` or `onEnd`.
   */
  readonly finished: Promise<boolean>;
  pause(): this;
  resume(): this;
  /** Gives the fields, at once, the values that playing to this time would. No calls are made on the way. */
  seek(seconds: number): this;
  /** Turns it round where it is. If it has not begun, it plays from its end. */
  reverse(): this;
  /** Ends it where it is. */
  stop(): void;
}

/** Builds and controls a tween, which has a row for each of its targets. */
export class TweenHandle extends TweenBuilder implements TweenControls {
  readonly #runner: TweenRunner;
  readonly #playbacks: readonly Playback[];

  constructor(runner: TweenRunner, playbacks: readonly Playback[], readChange: ChangeParser) {
    super(readChange);
    this.#runner = runner;
    this.#playbacks = playbacks;
  }

  /** Of those that are left, the one that starts last, and so speaks for the whole. */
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
    check("tween's seek: the time in seconds", seconds, zeroOrMore);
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

  protected append(caller: string, read: (caller: string) => TweenSegment): this {
    if (!this.active && this.#playbacks.length > 0)
      throw new Error(`${caller}: this tween has ended. Start another with tween(world, ...)`);
    try {
      const link = read(caller);
      for (const playback of this.#playbacks) {
        playback.change((row) => {
          this.#runner.columns.sequence[row] = (playback.sequence as TweenSequence).withSegment(link);
          playback.resumeIfEnded();
        });
      }
    } catch (error) {
      // The caller's chain breaks off here, so nothing else could stop the half of it that was built.
      this.stop();
      throw error;
    }
    return this;
  }
}
