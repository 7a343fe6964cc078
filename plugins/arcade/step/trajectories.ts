import type { Entity, Point } from '../../../core.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { MISS, type NarrowPhase, type Outcome } from '../geometry/narrow-phase.js';
import type { Bodies } from './bodies.js';

// The layout of a waypoint: a time, a position, and the velocity up to that point.
const TIME = 0;
const X = 1;
const Y = 2;
const VELOCITY_X = 3;
const VELOCITY_Y = 4;
const WAYPOINT_SIZE = 5;

/** Each body's path through the step, from time 0 to 1. It is a polyline, with a waypoint wherever the body hit a solid. */
export class Trajectories {
  /** `time` is the input of `locate`, `addWaypoint` and `truncate`. `x` and `y` are the result of `locate`. */
  time = 0.5;
  x = 0.5;
  y = 0.5;
  /** By entity: the time at which an impact stopped the body, or 1. */
  readonly stopTime: Float64Array;
  readonly waypointCount: Uint8Array;
  readonly #bodies: Bodies;
  readonly #firstWaypoint: Uint32Array;
  #waypoints = new Float64Array(16 * WAYPOINT_SIZE);
  #end = 0;
  /** Set by `locate`: the time at which the current segment ends, and the offset of the waypoint there, or -1. */
  #segmentEnd = 0.5;
  #nextWaypoint = -1;

  constructor(bodies: Bodies) {
    this.#bodies = bodies;
    this.stopTime = bodies.entities.createArray(Float64Array);
    this.waypointCount = bodies.entities.createArray(Uint8Array);
    this.#firstWaypoint = bodies.entities.createArray(Uint32Array);
  }

  clear(): void {
    const { end } = this.#bodies;
    this.#end = 0;
    this.stopTime.fill(1, 0, end);
    this.waypointCount.fill(0, 0, end);
  }

  /** Records a body's position at `time`. A body's waypoints must be added consecutively, in order of time. */
  addWaypoint(entity: Entity, position: Point): void {
    const at = this.#end;
    this.#end += WAYPOINT_SIZE;
    this.#waypoints = ensureCapacity(this.#waypoints, this.#end);
    if (this.waypointCount[entity]++ === 0) this.#firstWaypoint[entity] = at;
    this.#waypoints[at + TIME] = this.time;
    this.#waypoints[at + X] = position.x;
    this.#waypoints[at + Y] = position.y;
    this.#waypoints[at + VELOCITY_X] = this.#bodies.velocityX[entity];
    this.#waypoints[at + VELOCITY_Y] = this.#bodies.velocityY[entity];
  }

  /** Finds a body's position at `time`. */
  locate(entity: Entity): void {
    const bodies = this.#bodies;
    const waypoints = this.#waypoints;
    const stopTime = this.stopTime[entity];
    const first = this.#firstWaypoint[entity];
    const end = first + WAYPOINT_SIZE * this.waypointCount[entity];
    let next = first;
    while (next < end && waypoints[next + TIME] <= this.time) next += WAYPOINT_SIZE;
    this.#nextWaypoint = next < end ? next : -1;
    this.#segmentEnd = this.time >= stopTime ? 1 : next < end ? waypoints[next + TIME] : stopTime;
    this.x = next < end ? waypoints[next + X] : bodies.x[entity];
    this.y = next < end ? waypoints[next + Y] : bodies.y[entity];
    if (this.time >= stopTime) return;
    const from = next > first ? waypoints[next - WAYPOINT_SIZE + TIME] : 0;
    const remaining = (this.#segmentEnd - this.time) / (this.#segmentEnd - from);
    this.x += ((next > first ? waypoints[next - WAYPOINT_SIZE + X] : bodies.startX[entity]) - this.x) * remaining;
    this.y += ((next > first ? waypoints[next - WAYPOINT_SIZE + Y] : bodies.startY[entity]) - this.y) * remaining;
  }

  /** Ends a body's path at `time`, and gives the body the velocity that it had then. */
  truncate(entity: Entity): void {
    if (this.time >= this.stopTime[entity]) return;
    const bodies = this.#bodies;
    this.locate(entity);
    bodies.x[entity] = this.x;
    bodies.y[entity] = this.y;
    this.stopTime[entity] = this.time;
    if (this.#nextWaypoint < 0) return;
    bodies.velocityX[entity] = this.#waypoints[this.#nextWaypoint + VELOCITY_X];
    bodies.velocityY[entity] = this.#waypoints[this.#nextWaypoint + VELOCITY_Y];
    this.waypointCount[entity] = (this.#nextWaypoint - this.#firstWaypoint[entity]) / WAYPOINT_SIZE;
  }

  /** Writes into `area` the bounds of a body's whole path. */
  writeBounds(area: Float64Array, entity: Entity): void {
    const { x, y, startX, startY } = this.#bodies;
    // Math.min and Math.max would branch on the direction, which the CPU cannot predict.
    const centerX = (startX[entity] + x[entity]) / 2;
    const centerY = (startY[entity] + y[entity]) / 2;
    const halfX = Math.abs(x[entity] - centerX);
    const halfY = Math.abs(y[entity] - centerY);
    area[0] = centerX - halfX;
    area[1] = centerY - halfY;
    area[2] = centerX + halfX;
    area[3] = centerY + halfY;
    for (let index = 0; index < this.waypointCount[entity]; index++) {
      const at = this.#firstWaypoint[entity] + WAYPOINT_SIZE * index;
      area[0] = Math.min(area[0], this.#waypoints[at + X]);
      area[1] = Math.min(area[1], this.#waypoints[at + Y]);
      area[2] = Math.max(area[2], this.#waypoints[at + X]);
      area[3] = Math.max(area[3], this.#waypoints[at + Y]);
    }
    this.#bodies.expandBounds(area, entity);
  }

  /** Sweeps two bodies segment by segment, and leaves the time and normal of their first overlap in `narrow`. */
  sweep(narrow: NarrowPhase, one: Entity, other: Entity): Outcome {
    this.#bodies.setUpTest(narrow, one, other);
    for (let from = 0; from < 1; from = this.time) {
      this.time = from;
      this.locate(one);
      const segmentEnd = this.#segmentEnd;
      narrow.x = this.x;
      narrow.y = this.y;
      this.locate(other);
      narrow.x -= this.x;
      narrow.y -= this.y;
      this.time = Math.min(segmentEnd, this.#segmentEnd);
      this.locate(one);
      narrow.moveX = this.x - narrow.x;
      narrow.moveY = this.y - narrow.y;
      this.locate(other);
      narrow.moveX -= this.x;
      narrow.moveY -= this.y;
      const outcome = narrow.sweep();
      if (outcome === MISS) continue;
      narrow.time = from + (this.time - from) * narrow.time;
      return outcome;
    }
    return MISS;
  }
}
