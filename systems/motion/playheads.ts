import { MAX_ITERATIONS_PER_STEP, Playhead, type Sequence, TICK_EPSILON } from '../../components/motion/playhead.js';
import { Tween } from '../../components/motion/tween.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Above this, adding floats loses whole steps. */
const MAX_TICKS_PER_STEP = 1e12;

/** `'lost'` means that the target no longer exists. */
export type Outcome = 'playing' | 'ended' | 'lost';

/** Returns the number of markers before a position, by binary search. */
export function countBefore(markers: readonly number[], position: number): number {
  let low = 0;
  for (let high = markers.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (markers[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Moves the playheads of tweens and timelines: forwards, backwards, across iterations and by seeking. A playhead stops
 * at every marker that it passes, so the result does not depend on how time is divided into steps.
 */
export class Playheads {
  /** Incremented whenever a row is started, or its position, direction or sequence is changed. */
  changeCount = 0;
  readonly columns: Columns<typeof Playhead.fields>;
  readonly #tweens: Columns<typeof Tween.fields>;
  readonly #world: InternalWorld;
  /** The ticks that the current row has still to play in this step. The initial 0.5 makes V8 store a double. */
  #remainingTicks = 0.5;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.columns = world.columns(Playhead);
    this.#tweens = world.columns(Tween);
  }

  /** Whether the row is a yoyo in one of its backward iterations. */
  isMirrored(row: Entity): boolean {
    return this.columns.yoyo[row] === 1 && this.columns.iteration[row] % 2 !== 0;
  }

  /** Returns 1 if the playhead should move backwards through its sequence, and 0 if forwards. */
  direction(row: Entity): number {
    return this.columns.reversed[row] ^ (this.isMirrored(row) ? 1 : 0);
  }

  /** Plays a row for one step. */
  play(row: Entity): Outcome {
    const { columns } = this;
    if (!columns.sequence[row]?.isPlayable) return 'lost';
    if (!columns.started[row]) this.begin(row);
    this.#remainingTicks = Math.min(this.#tweens.timeScale[row], MAX_TICKS_PER_STEP);
    if (!(this.#remainingTicks > 0)) return 'playing';
    const wait = Math.min(this.#remainingTicks, columns.delay[row] - columns.delayElapsed[row]);
    columns.delayElapsed[row] += wait;
    this.#remainingTicks -= wait;
    if (columns.delayElapsed[row] < columns.delay[row] - TICK_EPSILON) return 'playing';
    const outcome = this.#advance(row);
    columns.onChange[row]?.(this.#world);
    return outcome;
  }

  /** Puts a playhead at its start. A reversed playhead starts at the end of the sequence. */
  begin(row: Entity): void {
    const { columns } = this;
    columns.started[row] = 1;
    if (!columns.reversed[row]) return;
    const length = (columns.sequence[row] as Sequence).markers.at(-1) as number;
    this.jumpTo(row, Number.isFinite(columns.iterations[row]) ? columns.iterations[row] - 1 : 0, length);
  }

  /** Jumps to a time, in ticks from the start of the delay. The time may lie in any iteration. */
  seek(row: Entity, ticks: number): void {
    const { columns } = this;
    const { markers, wrapsImmediately } = columns.sequence[row] as Sequence;
    const length = markers[markers.length - 1];
    columns.delayElapsed[row] = Math.min(ticks, columns.delay[row]);
    const time = ticks - columns.delayElapsed[row];
    const iterationAtTime = wrapsImmediately
      ? Math.floor((time + TICK_EPSILON) / length)
      : Math.ceil((time - TICK_EPSILON) / length) - 1;
    const iteration = length < TICK_EPSILON ? 0 : Math.min(Math.max(iterationAtTime, 0), columns.iterations[row] - 1);
    this.jumpTo(row, iteration, Math.min(Math.max(time - iteration * length, 0), length));
    if (ticks < columns.delay[row] - TICK_EPSILON && !columns.reversed[row]) this.#crossSilently(row, 0);
  }

  /**
   * Jumps to `offset` ticks into an iteration, without running callbacks. Callbacks at exactly that time run when
   * playback continues.
   */
  jumpTo(row: Entity, iteration: number, offset: number): void {
    const { columns } = this;
    const sequence = columns.sequence[row] as Sequence;
    const { markers } = sequence;
    sequence.beginJump(row);
    // Every segment must start once, in order, so that later iterations know their start values.
    if (iteration !== columns.iteration[row]) this.#crossSilently(row, markers.length);
    columns.iteration[row] = iteration;
    const position = this.isMirrored(row) ? markers[markers.length - 1] - offset : offset;
    const [before, after] = [
      countBefore(markers, position - TICK_EPSILON),
      countBefore(markers, position + TICK_EPSILON),
    ];
    const backwards = this.direction(row);
    columns.position[row] = position;
    this.#crossSilently(row, backwards ? before : after);
    columns.resumeAt[row] = backwards ? after : before;
    columns.backwards[row] = backwards;
    columns.started[row] = 1;
    columns.ended[row] = 0;
    columns.sequence[row]?.apply(row);
    sequence.endJump(row);
  }

  #advance(row: Entity): Outcome {
    const { columns } = this;
    const { paused, timeScale } = this.#tweens;
    const initialChangeCount = this.changeCount;
    let hasMoved = false;
    // A callback may stop, extend, pause, reverse or seek the row, so each pass reads the columns again.
    for (let iterations = 0; this.changeCount - initialChangeCount < MAX_ITERATIONS_PER_STEP; ) {
      const backwards = this.#prepareToMove(row);
      const sequence = columns.sequence[row] as Sequence;
      const next = columns.markersPassed[row] - backwards;
      if (next < 0 || next === sequence.markers.length) {
        const isEndless = columns.iterations[row] === Infinity;
        if (!isEndless && columns.iteration[row] === (columns.reversed[row] ? 0 : columns.iterations[row] - 1)) {
          sequence.apply(row);
          return 'ended';
        }
        // An endless loop of zero length plays once per step.
        const isInstant = sequence.markers[sequence.markers.length - 1] < TICK_EPSILON;
        if (
          isInstant
            ? isEndless && (hasMoved || iterations > 0)
            : this.#remainingTicks < TICK_EPSILON && !sequence.wrapsImmediately
        )
          break;
        this.#startIteration(row, ++iterations >= MAX_ITERATIONS_PER_STEP);
        continue;
      }
      const distance = Math.abs(sequence.markers[next] - columns.position[row]);
      if (distance > this.#remainingTicks + TICK_EPSILON) {
        columns.position[row] += backwards ? -this.#remainingTicks : this.#remainingTicks;
        break;
      }
      const speed = timeScale[row];
      this.#remainingTicks = Math.max(0, this.#remainingTicks - distance);
      columns.position[row] = sequence.markers[next];
      columns.markersPassed[row] = next + 1 - backwards;
      hasMoved = true;
      sequence.crossMarker(row, next, true);
      if (!columns.sequence[row]?.isPlayable) return 'lost';
      if (paused[row] || !(timeScale[row] > 0) || columns.delayElapsed[row] < columns.delay[row] - TICK_EPSILON)
        return 'playing';
      if (timeScale[row] !== speed)
        this.#remainingTicks = Math.min((this.#remainingTicks * timeScale[row]) / speed, MAX_TICKS_PER_STEP);
    }
    columns.sequence[row]?.apply(row);
    return 'playing';
  }

  /** Handles the markers at the playhead's exact position before it moves. Returns the direction. */
  #prepareToMove(row: Entity): number {
    const { columns } = this;
    const backwards = this.direction(row);
    if (backwards !== columns.backwards[row]) {
      // The playhead crossed these markers on arrival. Reversing must not trigger them a second time.
      const { markers } = columns.sequence[row] as Sequence;
      let marker = columns.markersPassed[row];
      if (backwards) while (marker > 0 && markers[marker - 1] > columns.position[row] - TICK_EPSILON) marker--;
      else while (marker < markers.length && markers[marker] < columns.position[row] + TICK_EPSILON) marker++;
      this.#crossSilently(row, marker);
    } else if (columns.resumeAt[row] >= 0) this.#crossSilently(row, columns.resumeAt[row]);
    columns.resumeAt[row] = -1;
    columns.backwards[row] = backwards;
    return backwards;
  }

  #startIteration(row: Entity, shouldSkip: boolean): void {
    const { columns } = this;
    const sequence = columns.sequence[row] as Sequence;
    const length = sequence.markers[sequence.markers.length - 1];
    let skipped = 0;
    if (shouldSkip) {
      const remainingIterations =
        columns.reversed[row] && columns.iterations[row] < Infinity
          ? columns.iteration[row]
          : columns.iterations[row] - 1 - columns.iteration[row];
      const wholeIterations =
        length < TICK_EPSILON ? Infinity : Math.max(0, Math.ceil((this.#remainingTicks - TICK_EPSILON) / length) - 1);
      skipped = Math.min(wholeIterations, remainingIterations - 1);
      this.#remainingTicks = Math.max(0, this.#remainingTicks - skipped * length);
    }
    columns.iteration[row] += columns.reversed[row] ? -1 - skipped : 1 + skipped;
    const backwards = this.direction(row);
    if (backwards !== columns.backwards[row]) return;
    sequence.beginJump(row);
    columns.position[row] = backwards ? length : 0;
    this.#crossSilently(row, backwards ? sequence.markers.length : 0);
    sequence.endJump(row);
  }

  /** Crosses markers, without running callbacks, until `markersPassed` equals `marker`. */
  #crossSilently(row: Entity, marker: number): void {
    const { columns } = this;
    const direction = columns.backwards[row];
    const backwards = marker < columns.markersPassed[row] ? 1 : 0;
    columns.backwards[row] = backwards;
    while (columns.markersPassed[row] !== marker) {
      const next = columns.markersPassed[row] - backwards;
      columns.markersPassed[row] = next + 1 - backwards;
      columns.sequence[row]?.crossMarker(row, next, false);
    }
    columns.backwards[row] = direction;
  }
}
