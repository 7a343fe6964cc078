import { MOST_TURNS, Playhead, type Score, SLACK } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** In ticks. Beyond this a sum loses whole steps. */
const FASTEST = 1e12;

export type Outcome = 'playing' | 'ended' | 'lost';

/** How many of the marks lie before a position. */
export function countBefore(marks: readonly number[], position: number): number {
  let low = 0;
  for (let high = marks.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (marks[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Moves the playheads of tweens and timelines: through laps, both ways, and by jumps. A playhead stops at every mark
 * on its way, which is why the result does not depend on how time is cut into steps.
 */
export class Playheads {
  /** Rises whenever game code changes a playhead's course. */
  disturbances = 0;
  readonly rows: Columns<typeof Playhead.fields>;
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #world: InternalWorld;
  /** The ticks that the row which is being played has still to go in this step. */
  #left = 0.5;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.rows = world.columns(Playhead);
    this.#tweens = world.columns(Tween);
  }

  /** Whether a yoyo is on its way back. */
  isMirrored(row: Entity): boolean {
    return this.rows.yoyo[row] === 1 && this.rows.lap[row] % 2 !== 0;
  }

  /** 1 if it should be going backwards through its score. */
  heading(row: Entity): number {
    return this.rows.reversed[row] ^ (this.isMirrored(row) ? 1 : 0);
  }

  /** Plays a row for one step. */
  play(row: Entity): Outcome {
    const { rows } = this;
    if (!rows.score[row]?.isPlayable) return 'lost';
    if (!rows.begun[row]) this.begin(row);
    this.#left = Math.min(this.#tweens.timeScale[row], FASTEST);
    if (!(this.#left > 0)) return 'playing';
    const wait = Math.min(this.#left, rows.delay[row] - rows.waited[row]);
    rows.waited[row] += wait;
    this.#left -= wait;
    if (rows.waited[row] < rows.delay[row] - SLACK) return 'playing';
    const outcome = this.#travel(row);
    rows.onChange[row]?.(this.#world);
    return outcome;
  }

  /** Puts a playhead at its start, which for a reversed one is the end. */
  begin(row: Entity): void {
    const { rows } = this;
    rows.begun[row] = 1;
    if (!rows.reversed[row]) return;
    const length = (rows.score[row] as Score).marks.at(-1) as number;
    this.place(row, Number.isFinite(rows.laps[row]) ? rows.laps[row] - 1 : 0, length);
  }

  /** Jumps to a time, in ticks from the start of the delay, through as many laps as that takes. */
  seek(row: Entity, ticks: number): void {
    const { rows } = this;
    const { marks, wrapsAtOnce } = rows.score[row] as Score;
    const length = marks[marks.length - 1];
    rows.waited[row] = Math.min(ticks, rows.delay[row]);
    const time = ticks - rows.waited[row];
    const begun = wrapsAtOnce ? Math.floor((time + SLACK) / length) : Math.ceil((time - SLACK) / length) - 1;
    const lap = length < SLACK ? 0 : Math.min(Math.max(begun, 0), rows.laps[row] - 1);
    this.place(row, lap, Math.min(Math.max(time - lap * length, 0), length));
    if (ticks < rows.delay[row] - SLACK && !rows.reversed[row]) this.#walk(row, 0);
  }

  /** Jumps to this many ticks into a lap. No calls are made on the way. Those at that very time come when it plays on. */
  place(row: Entity, lap: number, along: number): void {
    const { rows } = this;
    const score = rows.score[row] as Score;
    const { marks } = score;
    score.takeOff(row);
    // Each link must have set out once, in order, for later laps to know where they start from.
    if (lap !== rows.lap[row]) this.#walk(row, marks.length);
    rows.lap[row] = lap;
    const position = this.isMirrored(row) ? marks[marks.length - 1] - along : along;
    const [before, after] = [countBefore(marks, position - SLACK), countBefore(marks, position + SLACK)];
    const backwards = this.heading(row);
    rows.position[row] = position;
    this.#walk(row, backwards ? before : after);
    rows.resumeAt[row] = backwards ? after : before;
    rows.backwards[row] = backwards;
    rows.begun[row] = 1;
    rows.ended[row] = 0;
    rows.score[row]?.show(row);
    score.land(row);
  }

  #travel(row: Entity): Outcome {
    const { rows } = this;
    const { paused, timeScale } = this.#tweens;
    const calm = this.disturbances;
    let hasMoved = false;
    // A callback may end the row, lengthen it, pause it, turn it or move it, so each turn looks afresh.
    for (let laps = 0; this.disturbances - calm < MOST_TURNS; ) {
      const backwards = this.#setOut(row);
      const score = rows.score[row] as Score;
      const next = rows.mark[row] - backwards;
      if (next < 0 || next === score.marks.length) {
        const isEndless = rows.laps[row] === Infinity;
        if (!isEndless && rows.lap[row] === (rows.reversed[row] ? 0 : rows.laps[row] - 1)) {
          score.show(row);
          return 'ended';
        }
        // An endless loop of no length goes round once a step.
        const isInstant = score.marks[score.marks.length - 1] < SLACK;
        if (isInstant ? isEndless && (hasMoved || laps > 0) : this.#left < SLACK && !score.wrapsAtOnce) break;
        this.#startLap(row, ++laps >= MOST_TURNS);
        continue;
      }
      const distance = Math.abs(score.marks[next] - rows.position[row]);
      if (distance > this.#left + SLACK) {
        rows.position[row] += backwards ? -this.#left : this.#left;
        break;
      }
      const speed = timeScale[row];
      this.#left = Math.max(0, this.#left - distance);
      rows.position[row] = score.marks[next];
      rows.mark[row] = next + 1 - backwards;
      hasMoved = true;
      score.pass(row, next, true);
      if (!rows.score[row]?.isPlayable) return 'lost';
      if (paused[row] || !(timeScale[row] > 0) || rows.waited[row] < rows.delay[row] - SLACK) return 'playing';
      if (timeScale[row] !== speed) this.#left = Math.min((this.#left * timeScale[row]) / speed, FASTEST);
    }
    rows.score[row]?.show(row);
    return 'playing';
  }

  /** Deals with the marks that lie just where a playhead leaves from, and returns its heading. */
  #setOut(row: Entity): number {
    const { rows } = this;
    const backwards = this.heading(row);
    if (backwards !== rows.backwards[row]) {
      // It met these on its way in, and does not meet them again by turning round.
      const { marks } = rows.score[row] as Score;
      let mark = rows.mark[row];
      if (backwards) while (mark > 0 && marks[mark - 1] > rows.position[row] - SLACK) mark--;
      else while (mark < marks.length && marks[mark] < rows.position[row] + SLACK) mark++;
      this.#walk(row, mark);
    } else if (rows.resumeAt[row] >= 0) this.#walk(row, rows.resumeAt[row]);
    rows.resumeAt[row] = -1;
    rows.backwards[row] = backwards;
    return backwards;
  }

  #startLap(row: Entity, skips: boolean): void {
    const { rows } = this;
    const score = rows.score[row] as Score;
    const length = score.marks[score.marks.length - 1];
    let skipped = 0;
    if (skips) {
      const toCome =
        rows.reversed[row] && rows.laps[row] < Infinity ? rows.lap[row] : rows.laps[row] - 1 - rows.lap[row];
      const whole = length < SLACK ? Infinity : Math.max(0, Math.ceil((this.#left - SLACK) / length) - 1);
      skipped = Math.min(whole, toCome - 1);
      this.#left = Math.max(0, this.#left - skipped * length);
    }
    rows.lap[row] += rows.reversed[row] ? -1 - skipped : 1 + skipped;
    const backwards = this.heading(row);
    if (backwards !== rows.backwards[row]) return;
    score.takeOff(row);
    rows.position[row] = backwards ? length : 0;
    this.#walk(row, backwards ? score.marks.length : 0);
    score.land(row);
  }

  /** Crosses marks, making no calls, until this many lie before the playhead. */
  #walk(row: Entity, mark: number): void {
    const { rows } = this;
    const heading = rows.backwards[row];
    const backwards = mark < rows.mark[row] ? 1 : 0;
    rows.backwards[row] = backwards;
    while (rows.mark[row] !== mark) {
      const next = rows.mark[row] - backwards;
      rows.mark[row] = next + 1 - backwards;
      rows.score[row]?.pass(row, next, false);
    }
    rows.backwards[row] = heading;
  }
}
