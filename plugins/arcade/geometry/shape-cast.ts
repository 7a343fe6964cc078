import type { Entity } from '../../../core.js';
import { ensureCapacity } from '../ensure-capacity.js';
import type { SolidGrid } from '../solid-grid.js';
import { type Bodies, ONE_WAY, STATIC } from '../step/bodies.js';
import { HIT, MISS, NarrowPhase, type Outcome } from './narrow-phase.js';
import type { Shapes } from './shapes.js';

// The layout of an obstacle's record: its centre at the start of the step, its movement in the step, and its shape.
const X = 0;
const Y = 1;
const MOVE_X = 2;
const MOVE_Y = 3;
const HALF_WIDTH = 4;
const HALF_HEIGHT = 5;
const RADIUS = 6;
const RECORD_SIZE = 7;

/** Sweeps one moving shape against a short list of obstacles, which are the tiles and bodies that may be in its way. */
export class ShapeCast {
  readonly narrow = new NarrowPhase();
  x = 0.5;
  y = 0.5;
  halfWidth = 0.5;
  halfHeight = 0.5;
  radius = 0.5;
  skin = 0.5;
  /** The shape's remaining movement, from `time` to the end of the step. */
  moveX = 0.5;
  moveY = 0.5;
  time = 0.5;

  count = 0;
  entities = new Uint32Array(16);
  /** The obstacles' flags, with the same bits as `Bodies.kind`. */
  kinds = new Uint8Array(16);
  /** The movement, over the whole step, of the obstacle that was last tested. */
  obstacleMoveX = 0.5;
  obstacleMoveY = 0.5;
  #records = new Float64Array(16 * RECORD_SIZE);

  /** Makes a body the moving shape, with no movement and a time of 0. */
  setShape(shapes: Shapes, entity: Entity): void {
    this.x = shapes.x[entity];
    this.y = shapes.y[entity];
    this.halfWidth = shapes.halfWidth[entity];
    this.halfHeight = shapes.halfHeight[entity];
    this.radius = shapes.radius[entity];
    this.skin = shapes.skin[entity];
    this.moveX = this.moveY = this.time = 0;
  }

  /** Writes into `area` the bounds of the shape's whole sweep. */
  writeBounds(area: Float64Array): void {
    const reach = this.radius + 2 * this.skin;
    const reachX = this.halfWidth + reach + Math.abs(this.moveX) / 2;
    const reachY = this.halfHeight + reach + Math.abs(this.moveY) / 2;
    area[0] = this.x + this.moveX / 2 - reachX;
    area[1] = this.y + this.moveY / 2 - reachY;
    area[2] = this.x + this.moveX / 2 + reachX;
    area[3] = this.y + this.moveY / 2 + reachY;
  }

  /** Adds a body as an obstacle that does not move. */
  addShape(shapes: Shapes, entity: Entity, kind: number): void {
    const at = this.#add(entity, kind);
    this.#records[at + X] = shapes.x[entity];
    this.#records[at + Y] = shapes.y[entity];
    this.#records[at + HALF_WIDTH] = shapes.halfWidth[entity];
    this.#records[at + HALF_HEIGHT] = shapes.halfHeight[entity];
    this.#records[at + RADIUS] = shapes.radius[entity];
  }

  addBody(bodies: Bodies, entity: Entity): void {
    const at = RECORD_SIZE * this.count;
    this.addShape(bodies, entity, bodies.kind[entity]);
    this.#records[at + X] = bodies.startX[entity];
    this.#records[at + Y] = bodies.startY[entity];
    this.#records[at + MOVE_X] = bodies.x[entity] - bodies.startX[entity];
    this.#records[at + MOVE_Y] = bodies.y[entity] - bodies.startY[entity];
  }

  /** Adds a grid's boxes along the sweep. Each row is clipped to the sweep, so a long diagonal costs only its length. */
  addTiles(grid: SolidGrid, includeOneWay: boolean): void {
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
      for (let column = firstColumn | 0; column <= lastColumn; column++)
        this.#addCell(grid, column, row, includeOneWay);
    }
  }

  /** Sets up the narrow phase with the shape's position and movement relative to one obstacle. */
  setUpTest(index: number): NarrowPhase {
    const { narrow } = this;
    const records = this.#records;
    const at = RECORD_SIZE * index;
    this.obstacleMoveX = records[at + MOVE_X];
    this.obstacleMoveY = records[at + MOVE_Y];
    narrow.x = this.x - records[at + X] - this.obstacleMoveX * this.time;
    narrow.y = this.y - records[at + Y] - this.obstacleMoveY * this.time;
    narrow.moveX = this.moveX - this.obstacleMoveX * (1 - this.time);
    narrow.moveY = this.moveY - this.obstacleMoveY * (1 - this.time);
    narrow.halfWidth = this.halfWidth + records[at + HALF_WIDTH];
    narrow.halfHeight = this.halfHeight + records[at + HALF_HEIGHT];
    narrow.radius = this.radius + records[at + RADIUS];
    narrow.skin = this.skin;
    return narrow;
  }

  /** Sweeps the shape against one obstacle. A one-way obstacle can be hit only from above. */
  sweep(index: number): Outcome {
    const narrow = this.setUpTest(index);
    if ((this.kinds[index] & ONE_WAY) === 0) return narrow.sweep();
    this.#treatAsBox();
    return narrow.sweep() === HIT && narrow.normalY === -1 ? HIT : MISS;
  }

  /** Whether the shape touches or overlaps one obstacle. A one-way obstacle can be touched only on top. */
  touches(index: number): boolean {
    const narrow = this.setUpTest(index);
    if ((this.kinds[index] & ONE_WAY) === 0) return narrow.measure();
    this.#treatAsBox();
    return narrow.measure() && narrow.normalY === -1 && narrow.gap >= -narrow.skin;
  }

  /**
   * Returns the index of the obstacle that the shape hits first, or -1, and leaves that hit in `narrow`. With
   * `ignoreSeparating`, an obstacle that the shape starts inside counts only if the shape is moving deeper into it.
   */
  findFirst(ignoreSeparating: boolean): number {
    const { narrow } = this;
    let first = -1;
    let earliest = Infinity;
    for (let index = 0; index < this.count; index++) {
      const outcome = this.sweep(index);
      if (outcome === MISS || narrow.time >= earliest) continue;
      const closing = -(narrow.moveX * narrow.normalX + narrow.moveY * narrow.normalY);
      if (ignoreSeparating && outcome !== HIT && closing <= 1e-9) continue;
      first = index;
      earliest = narrow.time;
    }
    if (first >= 0) this.sweep(first);
    return first;
  }

  /**
   * Moves the shape one skin out of the obstacle that it just hit, and deducts that from the remaining movement. It
   * does nothing if that would wedge the shape into another obstacle.
   */
  backOut(hit: number): void {
    const { narrow, x, y, skin } = this;
    const { normalX, normalY } = narrow;
    this.x += normalX * skin;
    this.y += normalY * skin;
    for (let index = 0; index < this.count; index++) {
      if (index === hit || !this.touches(index) || narrow.gap > -skin / 2) continue;
      if (narrow.normalX * normalX + narrow.normalY * normalY >= 0) continue;
      this.x = x;
      this.y = y;
      return;
    }
    this.moveX -= normalX * skin;
    this.moveY -= normalY * skin;
  }

  /**
   * Treats a circle as a box, so that a circle dropping through one one-way tile does not catch on the corner of the
   * next.
   */
  #treatAsBox(): void {
    const { narrow } = this;
    narrow.halfWidth += narrow.radius;
    narrow.halfHeight += narrow.radius;
    narrow.radius = 0;
  }

  #addCell(grid: SolidGrid, column: number, row: number, includeOneWay: boolean): void {
    const boxes = grid.boxesAt(column, row);
    if (!boxes) return;
    for (let index = 0; index < boxes.length; index++) {
      const { x, y, width, height, oneWay } = boxes[index];
      if (oneWay && !includeOneWay) continue;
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
      this.entities = ensureCapacity(this.entities, this.count);
      this.kinds = ensureCapacity(this.kinds, this.count);
      this.#records = ensureCapacity(this.#records, RECORD_SIZE * this.count);
    }
    this.entities[index] = entity;
    this.kinds[index] = kind;
    this.#records[RECORD_SIZE * index + MOVE_X] = this.#records[RECORD_SIZE * index + MOVE_Y] = 0;
    return RECORD_SIZE * index;
  }
}
