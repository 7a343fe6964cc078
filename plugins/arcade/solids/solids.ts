import type { Entity } from '../../../core.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { BroadPhase, LINEAR_SEARCH_LIMIT } from '../geometry/broad-phase.js';
import { PairFilter } from '../geometry/pair-filter.js';
import type { ShapeCast } from '../geometry/shape-cast.js';
import type { SolidGrid } from '../solid-grid.js';
import type { SolidGrids } from '../solid-grid-providers.js';
import { type Bodies, ONE_WAY, SENSOR } from '../step/bodies.js';
import type { Trajectories } from '../step/trajectories.js';

/**
 * Finds the solids, which are the obstacles that cannot be pushed: tiles, and the static and kinematic bodies that are
 * not sensors.
 */
export class Solids {
  readonly grids: readonly SolidGrid[];
  gridCount = 0;
  isEmpty = true;
  /** What `findNear` found. */
  near = new Uint32Array(64);
  readonly #bodies: Bodies;
  readonly #source: SolidGrids;
  readonly #broadPhase: BroadPhase;

  constructor(bodies: Bodies, source: SolidGrids) {
    this.#bodies = bodies;
    this.#source = source;
    this.#broadPhase = new BroadPhase(new PairFilter(bodies, 'solids'));
    this.grids = this.#source.grids;
  }

  build(trajectories: Trajectories): void {
    const { nonDynamic, nonDynamicCount, kind } = this.#bodies;
    this.gridCount = this.#source.collect();
    this.isEmpty = this.gridCount === 0;
    this.#broadPhase.clear(nonDynamicCount);
    for (let index = 0; index < nonDynamicCount; index++) {
      if (kind[nonDynamic[index]] & SENSOR) continue;
      trajectories.writeBounds(this.#broadPhase.area, nonDynamic[index]);
      this.#broadPhase.add(nonDynamic[index]);
      this.isEmpty = false;
    }
    if (this.#bodies.dynamicCount > LINEAR_SEARCH_LIMIT / 2) this.#broadPhase.build();
  }

  /** Lists in `near` the indices of another broad phase's boxes that may touch a solid, and returns how many there are. */
  findNear({ input, count }: BroadPhase): number {
    if (this.isEmpty) return 0;
    this.near = ensureCapacity(this.near, count);
    const { near } = this;
    const { area, input: solids, count: solidCount } = this.#broadPhase;
    const hasTiles = this.gridCount > 0;
    let total = 0;
    for (let index = 0; index < count; index++) {
      const left = input[4 * index];
      const top = input[4 * index + 1];
      const right = input[4 * index + 2];
      const bottom = input[4 * index + 3];
      let isNear = hasTiles;
      if (solidCount <= LINEAR_SEARCH_LIMIT) {
        for (let at = 0; at < 4 * solidCount && !isNear; at += 4)
          isNear = solids[at] <= right && solids[at + 2] >= left && solids[at + 1] <= bottom && solids[at + 3] >= top;
      } else if (!isNear) {
        for (let side = 0; side < 4; side++) area[side] = input[4 * index + side];
        isNear = this.#broadPhase.touchesAny();
      }
      if (isNear) near[total++] = index;
    }
    return total;
  }

  /**
   * Gives the cast the solids that may be in the way of its shape, which is that of `entity`. Returns whether there are
   * any.
   */
  collect(cast: ShapeCast, entity: Entity): boolean {
    const bodies = this.#bodies;
    const includeOneWay = bodies.body.dropThrough[entity] === 0;
    cast.count = 0;
    cast.writeBounds(this.#broadPhase.area);
    const count = this.#broadPhase.search(entity);
    for (let index = 0; index < count; index++) {
      const other = this.#broadPhase.found[index];
      if (includeOneWay || !(bodies.kind[other] & ONE_WAY)) cast.addBody(bodies, other);
    }
    for (let index = 0; index < this.gridCount; index++) {
      const grid = this.grids[index];
      if (grid.layers & bodies.body.mask[entity]) cast.addTiles(grid, includeOneWay);
    }
    return cast.count > 0;
  }
}
