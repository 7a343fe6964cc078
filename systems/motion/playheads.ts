import { MAX_ITERATIONS_PER_STEP, Playhead, type Sequence, TICK_EPSILON } from '../../components/motion/playhead.js';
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
  changeCount = 0;
  readonly columns: Columns<typeof Playhead.fields>;
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #world: InternalWorld;
  /** The ticks that the row which is being played has still to go in this step. */
  #left = 0.5;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.columns = world.columns(Playhead);
    this.#tweens = world.columns(Tween);
  }

  /** Whether a yoyo is on its way back. */
  isMirrored(row: Entity): boolean {
    return this.columns.yoyo[row] === 1 && this.columns.iteration[row] % 2 !== 0;
  }

  /** 1 if it should be going backwards through its score. */
  direction(row: Entity): number {
    return this.columns.reversed[row] ^ (this.isMirrored(row) ? 1 : 0);
  }

  /** Plays a row for one step. */
  play(row: Entity): Outcome {
    const { columns } = this;
    if (!columns.sequence[row]?.isPlayable) return 'lost';
    if (!columns.started[row]) this.begin(row);
    this.#left = Math.min(this.#tweens.timeScale[row], FASTEST);
    if (!(this.#left > 0)) return 'playing';
    const wait = Math.min(this.#left, columns.delay[row] - columns.delayElapsed[row]);
    columns.delayElapsed[row] += wait;
    this.#left -= wait;
    if (columns.delayElapsed[row] < columns.delay[row] - TICK_EPSILON) return 'playing';
    const outcome = this.#travel(row);
    columns.onChange[row]?.(this.#world);
    return outcome;
  }

  /** Puts a playhead at its start, which for a reversed one is the end. */
  begin(row: Entity): void {
    const { columns } = this;
    columns.started[row] = 1;
    if (!columns.reversed[row]) return;
    const length = (columns.sequence[row] as Sequence).markers.at(-1) as number;
    this.jumpTo(row, Number.isFinite(columns.iterations[row]) ? columns.iterations[row] - 1 : 0, length);
  }

  /** Jumps to a time, in ticks from the start of the delay, through as many laps as that takes. */
  seek(row: Entity, ticks: number): void {
    const { columns } = this;
    const { markers, wrapsImmediately } = columns.sequence[row] as Sequence;
    const length = markers[markers.length - 1];
    columns.delayElapsed[row] = Math.min(ticks, columns.delay[row]);
    const time = ticks - columns.delayElapsed[row];
    const begun = wrapsImmediately
      ? Math.floor((time + TICK_EPSILON) / length)
      : Math.ceil((time - TICK_EPSILON) / length) - 1;
    const iteration = length < TICK_EPSILON ? 0 : Math.min(Math.max(begun, 0), columns.iterations[row] - 1);
    this.jumpTo(row, iteration, Math.min(Math.max(time - iteration * length, 0), length));
    if (ticks < columns.delay[row] - TICK_EPSILON && !columns.reversed[row]) this.#walk(row, 0);
  }

  /** Jumps to this many ticks into a lap. No calls are made on the way. Those at that very time come when it plays on. */
  jumpTo(row: Entity, iteration: number, along: number): void {
    const { columns } = this;
    const sequence = columns.sequence[row] as Sequence;
    const { markers } = sequence;
    sequence.beginJump(row);
    // Each link must have set out once, in order, for later laps to know where they start from.
    if (iteration !== columns.iteration[row]) this.#walk(row, markers.length);
    columns.iteration[row] = iteration;
    const position = this.isMirrored(row) ? markers[markers.length - 1] - along : along;
    const [before, after] = [
      countBefore(markers, position - TICK_EPSILON),
      countBefore(markers, position + TICK_EPSILON),
    ];
    const backwards = this.direction(row);
    columns.position[row] = position;
    this.#walk(row, backwards ? before : after);
    columns.resumeAt[row] = backwards ? after : before;
    columns.backwards[row] = backwards;
    columns.started[row] = 1;
    columns.ended[row] = 0;
    columns.sequence[row]?.apply(row);
    sequence.endJump(row);
  }

  #travel(row: Entity): Outcome {
    const { columns } = this;
    const { paused, timeScale } = this.#tweens;
    const calm = this.changeCount;
    let hasMoved = false;
    // A callback may end the row, lengthen it, pause it, turn it or move it, so each turn looks afresh.
    for (let iterations = 0; this.changeCount - calm < MAX_ITERATIONS_PER_STEP; ) {
      const backwards = this.#setOut(row);
      const sequence = columns.sequence[row] as Sequence;
      const next = columns.markersPassed[row] - backwards;
      if (next < 0 || next === sequence.markers.length) {
        const isEndless = columns.iterations[row] === Infinity;
        if (!isEndless && columns.iteration[row] === (columns.reversed[row] ? 0 : columns.iterations[row] - 1)) {
          sequence.apply(row);
          return 'ended';
        }
        // An endless loop of no length goes round once a step.
        const isInstant = sequence.markers[sequence.markers.length - 1] < TICK_EPSILON;
        if (
          isInstant
            ? isEndless && (hasMoved || iterations > 0)
            : this.#left < TICK_EPSILON && !sequence.wrapsImmediately
        )
          break;
        this.#startLap(row, ++iterations >= MAX_ITERATIONS_PER_STEP);
        continue;
      }
      const distance = Math.abs(sequence.markers[next] - columns.position[row]);
      if (distance > this.#left + TICK_EPSILON) {
        columns.position[row] += backwards ? -this.#left : this.#left;
        break;
      }
      const speed = timeScale[row];
      this.#left = Math.max(0, this.#left - distance);
      columns.position[row] = sequence.markers[next];
      columns.markersPassed[row] = next + 1 - backwards;
      hasMoved = true;
      sequence.crossMarker(row, next, true);
      if (!columns.sequence[row]?.isPlayable) return 'lost';
      if (paused[row] || !(timeScale[row] > 0) || columns.delayElapsed[row] < columns.delay[row] - TICK_EPSILON)
        return 'playing';
      if (timeScale[row] !== speed) this.#left = Math.min((this.#left * timeScale[row]) / speed, FASTEST);
    }
    columns.sequence[row]?.apply(row);
    return 'playing';
  }

  /** Deals with the marks that lie just where a playhead leaves from, and returns its heading. */
  #setOut(row: Entity): number {
    const { columns } = this;
    const backwards = this.direction(row);
    if (backwards !== columns.backwards[row]) {
      // It met these on its way in, and does not meet them again by turning round.
      const { markers } = columns.sequence[row] as Sequence;
      let mark = columns.markersPassed[row];
      if (backwards) while (mark > 0 && markers[mark - 1] > columns.position[row] - TICK_EPSILON) mark--;
      else while (mark < markers.length && markers[mark] < columns.position[row] + TICK_EPSILON) mark++;
      this.#walk(row, mark);
    } else if (columns.resumeAt[row] >= 0) this.#walk(row, columns.resumeAt[row]);
    columns.resumeAt[row] = -1;
    columns.backwards[row] = backwards;
    return backwards;
  }

  #startLap(row: Entity, skips: boolean): void {
    const { columns } = this;
    const sequence = columns.sequence[row] as Sequence;
    const length = sequence.markers[sequence.markers.length - 1];
    let skipped = 0;
    if (skips) {
      const toCome =
        columns.reversed[row] && columns.iterations[row] < Infinity
          ? columns.iteration[row]
          : columns.iterations[row] - 1 - columns.iteration[row];
      const whole = length < TICK_EPSILON ? Infinity : Math.max(0, Math.ceil((this.#left - TICK_EPSILON) / length) - 1);
      skipped = Math.min(whole, toCome - 1);
      this.#left = Math.max(0, this.#left - skipped * length);
    }
    columns.iteration[row] += columns.reversed[row] ? -1 - skipped : 1 + skipped;
    const backwards = this.direction(row);
    if (backwards !== columns.backwards[row]) return;
    sequence.beginJump(row);
    columns.position[row] = backwards ? length : 0;
    this.#walk(row, backwards ? sequence.markers.length : 0);
    sequence.endJump(row);
  }

  /** Crosses marks, making no calls, until this many lie before the playhead. */
  #walk(row: Entity, mark: number): void {
    const { columns } = this;
    const direction = columns.backwards[row];
    const backwards = mark < columns.markersPassed[row] ? 1 : 0;
    columns.backwards[row] = backwards;
    while (columns.markersPassed[row] !== mark) {
      const next = columns.markersPassed[row] - backwards;
      columns.markersPassed[row] = next + 1 - backwards;
      columns.sequence[row]?.crossMarker(row, next, false);
    }
    columns.backwards[row] = direction;
  }
}
