import type { Entity, Point } from '../../../core.js';
import { grown } from '../ensure-capacity.js';
import { MISS, type Outcome, type Probe } from '../geometry/narrow-phase.js';
import type { Bodies } from './bodies.js';

// A bend is a time, a place, and the velocity up to there.
const TIME = 0;
const X = 1;
const Y = 2;
const SPEED_X = 3;
const SPEED_Y = 4;
const BEND = 5;

/** The way that each body takes through the step, from time 0 to 1: straight, but for a bend wherever it hit something. */
export class Tracks {
  /** The time that `locate` and `bend` take, and the place that the first finds. */
  time = 0.5;
  x = 0.5;
  y = 0.5;
  /** When each was stopped short. It is 1 if it was not. */
  readonly stop: Float64Array;
  readonly bendCount: Uint8Array;
  readonly #bodies: Bodies;
  readonly #firstBend: Uint32Array;
  #bends = new Float64Array(16 * BEND);
  #end = 0;
  /** From `locate`: when the stretch that it was on ends, and the bend there, or -1. */
  #until = 0.5;
  #nextBend = -1;

  constructor(bodies: Bodies) {
    this.#bodies = bodies;
    this.stop = new Float64Array(bodies.x.length);
    this.bendCount = new Uint8Array(bodies.x.length);
    this.#firstBend = new Uint32Array(bodies.x.length);
  }

  clear(): void {
    const { end } = this.#bodies;
    this.#end = 0;
    this.stop.fill(1, 0, end);
    this.bendCount.fill(0, 0, end);
  }

  /** Notes where a body is at `time`. One body's bends must be noted together, and in order. */
  bend(entity: Entity, place: Point): void {
    const at = this.#end;
    this.#end += BEND;
    this.#bends = grown(this.#bends, this.#end);
    if (this.bendCount[entity]++ === 0) this.#firstBend[entity] = at;
    this.#bends[at + TIME] = this.time;
    this.#bends[at + X] = place.x;
    this.#bends[at + Y] = place.y;
    this.#bends[at + SPEED_X] = this.#bodies.speedX[entity];
    this.#bends[at + SPEED_Y] = this.#bodies.speedY[entity];
  }

  /** Finds where a body is at `time`. */
  locate(entity: Entity): void {
    const bodies = this.#bodies;
    const bends = this.#bends;
    const stop = this.stop[entity];
    const first = this.#firstBend[entity];
    const end = first + BEND * this.bendCount[entity];
    let next = first;
    while (next < end && bends[next + TIME] <= this.time) next += BEND;
    this.#nextBend = next < end ? next : -1;
    this.#until = this.time >= stop ? 1 : next < end ? bends[next + TIME] : stop;
    this.x = next < end ? bends[next + X] : bodies.x[entity];
    this.y = next < end ? bends[next + Y] : bodies.y[entity];
    if (this.time >= stop) return;
    const from = next > first ? bends[next - BEND + TIME] : 0;
    const left = (this.#until - this.time) / (this.#until - from);
    this.x += ((next > first ? bends[next - BEND + X] : bodies.startX[entity]) - this.x) * left;
    this.y += ((next > first ? bends[next - BEND + Y] : bodies.startY[entity]) - this.y) * left;
  }

  /** Ends a body's way at `time`, with the velocity that it had then. */
  cut(entity: Entity): void {
    if (this.time >= this.stop[entity]) return;
    const bodies = this.#bodies;
    this.locate(entity);
    bodies.x[entity] = this.x;
    bodies.y[entity] = this.y;
    this.stop[entity] = this.time;
    if (this.#nextBend < 0) return;
    bodies.speedX[entity] = this.#bends[this.#nextBend + SPEED_X];
    bodies.speedY[entity] = this.#bends[this.#nextBend + SPEED_Y];
    this.bendCount[entity] = (this.#nextBend - this.#firstBend[entity]) / BEND;
  }

  /** Sets an area to all that a body covers on its way. */
  bound(area: Float64Array, entity: Entity): void {
    const { x, y, startX, startY } = this.#bodies;
    // Math.min and Math.max would branch on a direction that cannot be foreseen.
    const middleX = (startX[entity] + x[entity]) / 2;
    const middleY = (startY[entity] + y[entity]) / 2;
    const halfX = Math.abs(x[entity] - middleX);
    const halfY = Math.abs(y[entity] - middleY);
    area[0] = middleX - halfX;
    area[1] = middleY - halfY;
    area[2] = middleX + halfX;
    area[3] = middleY + halfY;
    for (let bend = 0; bend < this.bendCount[entity]; bend++) {
      const at = this.#firstBend[entity] + BEND * bend;
      area[0] = Math.min(area[0], this.#bends[at + X]);
      area[1] = Math.min(area[1], this.#bends[at + Y]);
      area[2] = Math.max(area[2], this.#bends[at + X]);
      area[3] = Math.max(area[3], this.#bends[at + Y]);
    }
    this.#bodies.widen(area, entity);
  }

  /** Finds when in the step two bodies first overlap, and leaves that time and the normal in the probe. */
  sweep(probe: Probe, one: Entity, other: Entity): Outcome {
    this.#bodies.pair(probe, one, other);
    for (let from = 0; from < 1; from = this.time) {
      this.time = from;
      this.locate(one);
      const until = this.#until;
      probe.x = this.x;
      probe.y = this.y;
      this.locate(other);
      probe.x -= this.x;
      probe.y -= this.y;
      this.time = Math.min(until, this.#until);
      this.locate(one);
      probe.moveX = this.x - probe.x;
      probe.moveY = this.y - probe.y;
      this.locate(other);
      probe.moveX -= this.x;
      probe.moveY -= this.y;
      const outcome = probe.sweep();
      if (outcome === MISS) continue;
      probe.time = from + (this.time - from) * probe.time;
      return outcome;
    }
    return MISS;
  }
}
