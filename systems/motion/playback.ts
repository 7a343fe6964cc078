import { type Completion, Playhead, type Sequence } from '../../components/motion/playhead.js';
import type { Repetition } from '../../components/motion/repetition.js';
import { iterationsOf } from '../../components/motion/repetition.js';
import { Tween } from '../../components/motion/tween.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { check, zeroOrMore } from '../../engine/rules.js';
import type { TweenRunner } from './tween-runner.js';

export interface PlaybackOptions extends Repetition {
  readonly paused?: boolean;
  /** In seconds. */
  readonly delay?: number;
  readonly keep?: boolean;
  onChange?(world: never, subject: never): void;
  onEnd?(world: never, subject: never): void;
}

/** Spawns the row for a score. It ends with its owner, and its callbacks are given the subject. */
export function startPlayback(
  runner: TweenRunner,
  sequence: Sequence,
  owner: Entity,
  subject: unknown,
  start: PlaybackOptions,
): Playback {
  const { world } = runner;
  const { paused, timeScale, yoyo, reversed, keep, delay = 0 } = start;
  const [onChange, onEnd] = [start.onChange, start.onEnd].map(
    (callback) => callback && (() => callback(world as never, subject as never)),
  );
  const row = world.spawnOwned(Tween({ target: owner, paused, timeScale }), owner);
  const iterations = iterationsOf(start);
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

/** Controls one row. It holds no state of its own, and does nothing once the row has gone. */
export class Playback {
  readonly #runner: TweenRunner;
  readonly #handle: Handle;
  readonly #completion: Completion;

  constructor(runner: TweenRunner, row: Entity) {
    this.#runner = runner;
    this.#handle = runner.world.handle(row);
    this.#completion = runner.columns.completion[row] as Completion;
  }

  /** 0 once it is over. */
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

  /** Of one lap, in seconds. */
  get iterationSeconds(): number {
    return (this.sequence?.markers.at(-1) ?? 0) / this.#runner.world.stepRate;
  }

  /** With its delay and all its laps. */
  get totalSeconds(): number {
    const { columns, world } = this.#runner;
    return (
      columns.delay[this.row] / world.stepRate +
      (this.iterationSeconds && this.iterationSeconds * columns.iterations[this.row])
    );
  }

  /** The time that `seek` would need to come back here. */
  get elapsedSeconds(): number {
    const { row } = this;
    const { columns, playheads, world } = this.#runner;
    const length = this.sequence?.markers.at(-1) ?? 0;
    const along = playheads.isMirrored(row) ? length - columns.position[row] : columns.position[row];
    // An endless loop that has run back past its start is as good as there again every two laps.
    const iteration = columns.iteration[row] < 0 ? -columns.iteration[row] % 2 : columns.iteration[row];
    return (columns.delayElapsed[row] + iteration * length + along) / world.stepRate;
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

  /** Sets it going again if it only stands still for having reached its end. */
  resumeIfEnded(): void {
    const { ended } = this.#runner.columns;
    if (ended[this.row]) this.paused = false;
    ended[this.row] = 0;
  }

  /** Does something that alters the row's course, if it can still be played. */
  change(work: (row: Entity) => void): void {
    const { row } = this;
    if (!this.sequence?.isPlayable) return;
    this.#completion.reachedEnd = false;
    this.#runner.invalidate(row);
    work(row);
  }
}
