import { type Completion, Playhead, type Sequence } from '../../components/motion/playhead.js';
import type { RepeatOptions } from '../../components/motion/repetition.js';
import { iterationsOf } from '../../components/motion/repetition.js';
import { Tween } from '../../components/motion/tween.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { check, zeroOrMore } from '../../engine/rules.js';
import type { TweenRunner } from './tween-runner.js';

export interface PlaybackOptions extends RepeatOptions {
  readonly paused?: boolean;
  /** In seconds. */
  readonly delay?: number;
  readonly keep?: boolean;
  onChange?(world: never, target: never): void;
  onEnd?(world: never, target: never): void;
}

/** Spawns a row that plays a sequence. The row is despawned with `owner`. `onChange` and `onEnd` receive `target`. */
export function startPlayback(
  runner: TweenRunner,
  sequence: Sequence,
  owner: Entity,
  target: unknown,
  options: PlaybackOptions,
): Playback {
  const { world } = runner;
  const { paused, timeScale, yoyo, reversed, keep, delay = 0 } = options;
  const [onChange, onEnd] = [options.onChange, options.onEnd].map(
    (callback) => callback && (() => callback(world as never, target as never)),
  );
  const row = world.spawnOwned(Tween({ target: owner, paused, timeScale }), owner);
  const iterations = iterationsOf(options);
  const completion = { reachedEnd: false };
  world.add(
    row,
    Playhead({
      sequence,
      iterations,
      yoyo,
      reversed,
      keep,
      delay: delay * world.stepRate,
      onChange,
      onEnd,
      completion,
    }),
  );
  runner.playheadList.add(row);
  runner.invalidate(row);
  return new Playback(runner, row);
}

/** Controls one row. It has no playback state of its own, and does nothing after the row has been despawned. */
export class Playback {
  readonly #runner: TweenRunner;
  readonly #handle: Handle;
  readonly #completion: Completion;

  constructor(runner: TweenRunner, row: Entity) {
    this.#runner = runner;
    this.#handle = runner.world.handle(row);
    this.#completion = runner.columns.completion[row] as Completion;
  }

  /** The entity that has the `Playhead`, or 0 once playback is over. */
  get row(): Entity {
    const row = this.#handle.entity;
    return this.#runner.columns.sequence[row] ? row : 0;
  }

  get sequence(): Sequence | undefined {
    return this.#runner.columns.sequence[this.row] ?? undefined;
  }

  get finished(): Promise<boolean> {
    const { row } = this;
    const { columns, completions } = this.#runner;
    if (row && !columns.ended[row]) return completions.promise(this.#handle, this.#completion);
    return Promise.resolve(row !== 0 || this.#completion.reachedEnd);
  }

  get paused(): boolean {
    return this.#runner.world.columns(Tween).paused[this.row] === 1;
  }

  set paused(paused: boolean) {
    if (this.row) this.#runner.world.set(this.row, Tween, { paused });
  }

  get timeScale(): number {
    return this.#runner.world.columns(Tween).timeScale[this.row];
  }

  set timeScale(timeScale: number) {
    check('timeScale', timeScale, zeroOrMore);
    if (this.row) this.#runner.world.set(this.row, Tween, { timeScale });
  }

  get reversed(): boolean {
    return this.#runner.columns.reversed[this.row] === 1;
  }

  /** The duration of one iteration. */
  get iterationSeconds(): number {
    return (this.sequence?.markers.at(-1) ?? 0) / this.#runner.world.stepRate;
  }

  /** The total duration, including the delay and all iterations. */
  get totalSeconds(): number {
    const { columns, world } = this.#runner;
    return (
      columns.delay[this.row] / world.stepRate +
      (this.iterationSeconds && this.iterationSeconds * columns.iterations[this.row])
    );
  }

  /** The current time, in the form that `seek` takes. */
  get elapsedSeconds(): number {
    const { row } = this;
    const { columns, playheads, world } = this.#runner;
    const length = this.sequence?.markers.at(-1) ?? 0;
    const offset = playheads.isMirrored(row) ? length - columns.position[row] : columns.position[row];
    // A reversed endless loop can run past its start. Its state repeats every two iterations.
    const iteration = columns.iteration[row] < 0 ? -columns.iteration[row] % 2 : columns.iteration[row];
    return (columns.delayElapsed[row] + iteration * length + offset) / world.stepRate;
  }

  seek(seconds: number): void {
    this.change((row) => this.#runner.playheads.seek(row, seconds * this.#runner.world.stepRate));
  }

  reverse(): void {
    this.change((row) => {
      this.#runner.columns.reversed[row] ^= 1;
      this.resumeIfEnded();
    });
  }

  /** Resumes the row if it was paused only because it reached its end. */
  resumeIfEnded(): void {
    const { ended } = this.#runner.columns;
    if (ended[this.row]) this.paused = false;
    ended[this.row] = 0;
  }

  /** Runs an action that changes the row's position, direction or sequence, unless the row can no longer be played. */
  change(action: (row: Entity) => void): void {
    const { row } = this;
    if (!this.sequence?.isPlayable) return;
    this.#completion.reachedEnd = false;
    this.#runner.invalidate(row);
    action(row);
  }
}
