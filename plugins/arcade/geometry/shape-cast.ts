import type { Entity } from '../../../core.js';
import { grown } from '../ensure-capacity.js';
import type { SolidGrid } from '../solid-grid.js';
import { type Bodies, ONE_WAY, STATIC } from '../step/bodies.js';
import { HIT, MISS, type Outcome, Probe } from './narrow-phase.js';
import type { Shapes } from './shapes.js';

// An obstacle is its middle when the step begins, how far it moves in the step, and its shape.
const X = 0;
const Y = 1;
const MOVE_X = 2;
const MOVE_Y = 3;
const HALF_WIDTH = 4;
const HALF_HEIGHT = 5;
const RADIUS = 6;
const OBSTACLE = 7;

/** One shape on the move, which is the subject, and a short list of the tiles and bodies that may be in its way. */
export class Obstacles {
  readonly probe = new Probe();
  x = 0.5;
  y = 0.5;
  halfWidth = 0.5;
  halfHeight = 0.5;
  radius = 0.5;
  skin = 0.5;
  /** How far the subject has still to go, from `time` to the end of the step. */
  moveX = 0.5;
  moveY = 0.5;
  time = 0.5;

  count = 0;
  entities = new Uint32Array(16);
  /** Bits, as a body's are. */
  kinds = new Uint8Array(16);
  /** How far the obstacle that was last aimed at moves in a whole step. */
  driftX = 0.5;
  driftY = 0.5;
  #records = new Float64Array(16 * OBSTACLE);

  /** Makes a body the subject, at rest at the start of the step. */
  take(shapes: Shapes, entity: Entity): void {
    this.x = shapes.x[entity];
    this.y = shapes.y[entity];
    this.halfWidth = shapes.halfWidth[entity];
    this.halfHeight = shapes.halfHeight[entity];
    this.radius = shapes.radius[entity];
    this.skin = shapes.skin[entity];
    this.moveX = this.moveY = this.time = 0;
  }

  /** Sets an area to all that the subject covers on its way. */
  bound(area: Float64Array): void {
    const reach = this.radius + 2 * this.skin;
    const reachX = this.halfWidth + reach + Math.abs(this.moveX) / 2;
    const reachY = this.halfHeight + reach + Math.abs(this.moveY) / 2;
    area[0] = this.x + this.moveX / 2 - reachX;
    area[1] = this.y + this.moveY / 2 - reachY;
    area[2] = this.x + this.moveX / 2 + reachX;
    area[3] = this.y + this.moveY / 2 + reachY;
  }

  /** Adds a body that stands still. */
  addShape(shapes: Shapes, entity: Entity, kind: number): void {
    const at = this.#add(entity, kind);
    this.#records[at + X] = shapes.x[entity];
    this.#records[at + Y] = shapes.y[entity];
    this.#records[at + HALF_WIDTH] = shapes.halfWidth[entity];
    this.#records[at + HALF_HEIGHT] = shapes.halfHeight[entity];
    this.#records[at + RADIUS] = shapes.radius[entity];
  }

  addBody(bodies: Bodies, entity: Entity): void {
    const at = OBSTACLE * this.count;
    this.addShape(bodies, entity, bodies.kind[entity]);
    this.#records[at + X] = bodies.startX[entity];
    this.#records[at + Y] = bodies.startY[entity];
    this.#records[at + MOVE_X] = bodies.x[entity] - bodies.startX[entity];
    this.#records[at + MOVE_Y] = bodies.y[entity] - bodies.startY[entity];
  }

  /** Adds a grid's boxes along the subject's way. Each row is clipped to it, so a long slant costs only its length. */
  addTiles(grid: SolidGrid, withOneWay: boolean): void {
    const { cellWidth, cellHeight } = grid;
    const { moveX, moveY } = this;
    const x = this.x - grid.x;
    const y = this.y - grid.y;
    const reachX = this.halfWidth + this.radius + 2 * this.skin;
    const reachY = this.halfHeight + this.radius + 2 * this.skin;
    const firstRow = Math.max(Math.ceil((y + Math.min(moveY, 0) - reachY) / cellHeight) - 1, grid.firstRow);
    const lastRow = Math.min(Math.floor((y + Math.max(moveY, 0) + reachY) / cellHeight), grid.lastRow);
    if (firstRow > lastRow) return;
    for (let row = firstRow | 0; row <= lastRow; row++) {
      const enter = moveY === 0 ? 0 : (row * cellHeight - reachY - y) / moveY;
      const leave = moveY === 0 ? 1 : ((row + 1) * cellHeight + reachY - y) / moveY;
      const from = x + moveX * Math.min(Math.max(enter, 0), 1);
      const to = x + moveX * Math.min(Math.max(leave, 0), 1);
      const firstColumn = Math.max(Math.ceil((Math.min(from, to) - reachX) / cellWidth) - 1, grid.firstColumn);
      const lastColumn = Math.min(Math.floor((Math.max(from, to) + reachX) / cellWidth), grid.lastColumn);
      if (firstColumn > lastColumn) continue;
      for (let column = firstColumn | 0; column <= lastColumn; column++) this.#addCell(grid, column, row, withOneWay);
    }
  }

  /** Sets the probe to the subject as one obstacle sees it. */
  aim(index: number): Probe {
    const { probe } = this;
    const records = this.#records;
    const at = OBSTACLE * index;
    this.driftX = records[at + MOVE_X];
    this.driftY = records[at + MOVE_Y];
    probe.x = this.x - records[at + X] - this.driftX * this.time;
    probe.y = this.y - records[at + Y] - this.driftY * this.time;
    probe.moveX = this.moveX - this.driftX * (1 - this.time);
    probe.moveY = this.moveY - this.driftY * (1 - this.time);
    probe.halfWidth = this.halfWidth + records[at + HALF_WIDTH];
    probe.halfHeight = this.halfHeight + records[at + HALF_HEIGHT];
    probe.radius = this.radius + records[at + RADIUS];
    probe.skin = this.skin;
    return probe;
  }

  /** Sweeps the subject against one obstacle. A one-way one is only ever hit from above. */
  sweep(index: number): Outcome {
    const probe = this.aim(index);
    if ((this.kinds[index] & ONE_WAY) === 0) return probe.sweep();
    this.#square();
    return probe.sweep() === HIT && probe.normalY === -1 ? HIT : MISS;
  }

  /** Whether the subject touches one obstacle, or is in it. A one-way one is only ever touched on top. */
  touches(index: number): boolean {
    const probe = this.aim(index);
    if ((this.kinds[index] & ONE_WAY) === 0) return probe.measure();
    this.#square();
    return probe.measure() && probe.normalY === -1 && probe.gap >= -probe.skin;
  }

  /** Finds the obstacle that the subject meets first, and leaves the probe at it. Returns -1 if there is none. */
  findFirst(mayLeave: boolean): number {
    const { probe } = this;
    let first = -1;
    let earliest = Infinity;
    for (let index = 0; index < this.count; index++) {
      const outcome = this.sweep(index);
      if (outcome === MISS || probe.time >= earliest) continue;
      const closing = -(probe.moveX * probe.normalX + probe.moveY * probe.normalY);
      if (mayLeave && outcome !== HIT && closing <= 1e-9) continue;
      first = index;
      earliest = probe.time;
    }
    if (first >= 0) this.sweep(first);
    return first;
  }

  /** Takes the first skin of the move at once, out of what was just hit, unless that would wedge it into something else. */
  surface(hit: number): void {
    const { probe, x, y, skin } = this;
    const { normalX, normalY } = probe;
    this.x += normalX * skin;
    this.y += normalY * skin;
    for (let index = 0; index < this.count; index++) {
      if (index === hit || !this.touches(index) || probe.gap > -skin / 2) continue;
      if (probe.normalX * normalX + probe.normalY * normalY >= 0) continue;
      this.x = x;
      this.y = y;
      return;
    }
    this.moveX -= normalX * skin;
    this.moveY -= normalY * skin;
  }

  /** A circle that is dropping through one tile must not catch on the corner of the next, so it is taken for a box. */
  #square(): void {
    const { probe } = this;
    probe.halfWidth += probe.radius;
    probe.halfHeight += probe.radius;
    probe.radius = 0;
  }

  #addCell(grid: SolidGrid, column: number, row: number, withOneWay: boolean): void {
    const boxes = grid.boxesAt(column, row);
    if (!boxes) return;
    for (let index = 0; index < boxes.length; index++) {
      const { x, y, width, height, oneWay } = boxes[index];
      if (oneWay && !withOneWay) continue;
      const at = this.#add(grid.entity, oneWay ? STATIC | ONE_WAY : STATIC);
      this.#records[at + X] = grid.x + (column + x + width / 2) * grid.cellWidth;
      this.#records[at + Y] = grid.y + (row + y + height / 2) * grid.cellHeight;
      this.#records[at + HALF_WIDTH] = (width * grid.cellWidth) / 2;
      this.#records[at + HALF_HEIGHT] = (height * grid.cellHeight) / 2;
      this.#records[at + RADIUS] = 0;
    }
  }

  #add(entity: Entity, kind: number): number {
    const index = this.count++;
    if (index === this.entities.length) {
      this.entities = grown(this.entities, this.count);
      this.kinds = grown(this.kinds, this.count);
      this.#records = grown(this.#records, OBSTACLE * this.count);
    }
    this.entities[index] = entity;
    this.kinds[index] = kind;
    this.#records[OBSTACLE * index + MOVE_X] = this.#records[OBSTACLE * index + MOVE_Y] = 0;
    return OBSTACLE * index;
  }
}
