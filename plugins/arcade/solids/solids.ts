import type { Entity } from '../../../core.js';
import { grown } from '../ensure-capacity.js';
import { BroadPhase, FEW } from '../geometry/broad-phase.js';
import type { Obstacles } from '../geometry/shape-cast.js';
import type { SolidGrid } from '../solid-grid.js';
import type { SolidGrids } from '../solid-grid-providers.js';
import { type Bodies, ONE_WAY, SENSOR } from '../step/bodies.js';
import type { Tracks } from '../step/trajectories.js';

/** All that never gives way: tiles, and the static and kinematic bodies that are not sensors. */
export class Solids {
  readonly grids: readonly SolidGrid[];
  gridCount = 0;
  isEmpty = true;
  /** What `findNear` found. */
  near = new Uint32Array(64);
  readonly #bodies: Bodies;
  readonly #source: SolidGrids;
  readonly #index = new BroadPhase();

  constructor(bodies: Bodies, source: SolidGrids) {
    this.#bodies = bodies;
    this.#source = source;
    this.grids = this.#source.grids;
  }

  build(tracks: Tracks): void {
    const { fixtures, fixtureCount, kind } = this.#bodies;
    this.gridCount = this.#source.collect();
    this.isEmpty = this.gridCount === 0;
    this.#index.clear(fixtureCount);
    for (let index = 0; index < fixtureCount; index++) {
      if (kind[fixtures[index]] & SENSOR) continue;
      tracks.bound(this.#index.area, fixtures[index]);
      this.#index.add(fixtures[index]);
      this.isEmpty = false;
    }
    if (this.#bodies.count > FEW / 2) this.#index.build();
  }

  /** Lists in `near` the indices of those of a broad phase's given boxes that may touch a solid, and returns how many. */
  findNear({ given, count }: BroadPhase): number {
    if (this.isEmpty) return 0;
    this.near = grown(this.near, count);
    const { near } = this;
    const { area, given: solids, count: solidCount } = this.#index;
    const hasTiles = this.gridCount > 0;
    let total = 0;
    for (let index = 0; index < count; index++) {
      const left = given[4 * index];
      const top = given[4 * index + 1];
      const right = given[4 * index + 2];
      const bottom = given[4 * index + 3];
      let isNear = hasTiles;
      if (solidCount <= FEW) {
        for (let at = 0; at < 4 * solidCount && !isNear; at += 4)
          isNear = solids[at] <= right && solids[at + 2] >= left && solids[at + 1] <= bottom && solids[at + 3] >= top;
      } else if (!isNear) {
        for (let side = 0; side < 4; side++) area[side] = given[4 * index + side];
        isNear = this.#index.search() > 0;
      }
      if (isNear) near[total++] = index;
    }
    return total;
  }

  /** Lists what may be in the way of a body, which is the subject of `obstacles`. Returns whether there is anything. */
  collect(obstacles: Obstacles, entity: Entity): boolean {
    const bodies = this.#bodies;
    const withOneWay = bodies.body.dropThrough[entity] === 0;
    obstacles.count = 0;
    obstacles.bound(this.#index.area);
    const count = this.#index.search();
    for (let index = 0; index < count; index++) {
      const other = this.#index.found[index];
      if (bodies.canMeet(entity, other) && (withOneWay || !(bodies.kind[other] & ONE_WAY)))
        obstacles.addBody(bodies, other);
    }
    for (let index = 0; index < this.gridCount; index++) {
      const grid = this.grids[index];
      if (grid.layers & bodies.body.mask[entity]) obstacles.addTiles(grid, withOneWay);
    }
    return obstacles.count > 0;
  }
}
