import { type Ending, Playhead, type Score } from '../../components/motion/playhead.js';
import type { Repetition } from '../../components/motion/repetition.js';
import { lapsOf } from '../../components/motion/repetition.js';
import { Tween } from '../../components/motion/tween.js';
import type { Handle } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { check, zeroOrMore } from '../../engine/rules.js';
import type { TweenRunner } from './tween-runner.js';

export interface Start extends Repetition {
  readonly paused?: boolean;
  /** In seconds. */
  readonly delay?: number;
  readonly keep?: boolean;
  onChange?(world: never, subject: never): void;
  onEnd?(world: never, subject: never): void;
}

/** Spawns the row for a score. It ends with its owner, and its callbacks are given the subject. */
export function startRow(runner: TweenRunner, score: Score, owner: Entity, subject: unknown, start: Start): Playback {
  const { world } = runner;
  const { paused, timeScale, yoyo, reversed, keep, delay = 0 } = start;
  const [onChange, onEnd] = [start.onChange, start.onEnd].map(
    (callback) => callback && (() => callback(world as never, subject as never)),
  );
  const row = world.spawnOwned(Tween({ target: owner, paused, timeScale }), owner);
  const laps = lapsOf(start);
  const ending = { reached: false };
  world.add(
    row,
    Playhead({ score, laps, yoyo, reversed, keep, delay: delay * world.stepRate, onChange, onEnd, ending }),
  );
  runner.roster.add(row);
  runner.disturb(row);
  return new Playback(runner, row);
}

/** Controls one row. It holds no state of its own, and does nothing once the row has gone. */
export class Playback {
  readonly #runner: TweenRunner;
  readonly #handle: Handle;
  readonly #ending: Ending;

  constructor(runner: TweenRunner, row: Entity) {
    this.#runner = runner;
    this.#handle = runner.world.handle(row);
    this.#ending = runner.rows.ending[row] as Ending;
  }

  /** 0 once it is over. */
  get row(): Entity {
    const row = this.#handle.entity;
    return this.#runner.rows.score[row] ? row : 0;
  }

  get score(): Score | undefined {
    return this.#runner.rows.score[this.row] ?? undefined;
  }

  get finished(): Promise<boolean> {
    const { row } = this;
    const { rows, endings } = this.#runner;
    if (row && !rows.ended[row]) return endings.promise(this.#handle, this.#ending);
    return Promise.resolve(row !== 0 || this.#ending.reached);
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
    return this.#runner.rows.reversed[this.row] === 1;
  }

  /** Of one lap, in seconds. */
  get lapSeconds(): number {
    return (this.score?.marks.at(-1) ?? 0) / this.#runner.world.stepRate;
  }

  /** With its delay and all its laps. */
  get totalSeconds(): number {
    const { rows, world } = this.#runner;
    return rows.delay[this.row] / world.stepRate + (this.lapSeconds && this.lapSeconds * rows.laps[this.row]);
  }

  /** The time that `seek` would need to come back here. */
  get elapsedSeconds(): number {
    const { row } = this;
    const { rows, playheads, world } = this.#runner;
    const length = this.score?.marks.at(-1) ?? 0;
    const along = playheads.isMirrored(row) ? length - rows.position[row] : rows.position[row];
    // An endless loop that has run back past its start is as good as there again every two laps.
    const lap = rows.lap[row] < 0 ? -rows.lap[row] % 2 : rows.lap[row];
    return (rows.waited[row] + lap * length + along) / world.stepRate;
  }

  seek(seconds: number): void {
    this.change((row) => this.#runner.playheads.seek(row, seconds * this.#runner.world.stepRate));
  }

  reverse(): void {
    this.change((row) => {
      this.#runner.rows.reversed[row] ^= 1;
      this.wake();
    });
  }

  /** Sets it going again if it only stands still for having reached its end. */
  wake(): void {
    const { ended } = this.#runner.rows;
    if (ended[this.row]) this.paused = false;
    ended[this.row] = 0;
  }

  /** Does something that alters the row's course, if it can still be played. */
  change(work: (row: Entity) => void): void {
    const { row } = this;
    if (!this.score?.isPlayable) return;
    this.#ending.reached = false;
    this.#runner.disturb(row);
    work(row);
  }
}
