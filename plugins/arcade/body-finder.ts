import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { ONE_WAY } from './bodies.js';
import { BroadPhase } from './broad-phase.js';
import { Body } from './data/body.js';
import { grown } from './grown.js';
import { Shapes } from './shapes.js';
import { type SolidGrids, solidGridsPlugin } from './solid-grids.js';
import { Obstacles } from './solids/obstacles.js';

/** Which bodies and tiles a query may find. */
export interface BodyFilter {
  /** The layers to look on, as bits. All, unless set. */
  readonly mask?: number;
  /** An entity to leave out, such as the one that is looking. */
  readonly ignore?: Entity;
  /** Whether sensors are found. Unless set, areas find them and rays do not. */
  readonly sensors?: boolean;
}

/** More changed bodies than this are not worth going through one by one. */
const MOST_STRAYS = 64;

/**
 * Finds the bodies and tiles near a query. Nothing tells of a write to a column, so its index is built at each
 * system's first query. Bodies that have been made, changed or teleported since then are strays, and are looked at apart.
 */
export class BodyFinder {
  readonly obstacles = new Obstacles();
  readonly #world: InternalWorld;
  readonly #shapes: Shapes;
  readonly #grids: SolidGrids;
  readonly #hasBody: Uint8Array;
  readonly #hasPlace: Uint8Array;
  readonly #index = new BroadPhase();
  readonly #strays = new Uint32Array(MOST_STRAYS);
  readonly #isStray: Uint8Array;
  #list = new Uint32Array(64);
  #strayCount = 0;
  #builtFor = -1;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#shapes = new Shapes(world);
    this.#grids = world.plugins.get(solidGridsPlugin);
    this.#isStray = new Uint8Array(world.entities.capacity + 1);
    this.#hasBody = world.registry.store(Body).present;
    this.#hasPlace = world.registry.store(Transform).present;
  }

  /** Must come before the subject of `obstacles` is looked for. */
  prepare(): void {
    const world = this.#world;
    if (world.stepping && this.#builtFor === world.schedule.runCount) return;
    const shapes = this.#shapes;
    const { area } = this.#index;
    const all = world.query(Body, Transform);
    while (this.#strayCount > 0) this.#isStray[this.#strays[--this.#strayCount]] = 0;
    this.#list = grown(this.#list, all.length);
    let count = 0;
    for (let index = 0; index < all.length; index++) if (world.isActive(all[index])) this.#list[count++] = all[index];
    shapes.read(this.#list, 0, count);
    this.#index.clear(all.length);
    for (let index = 0; index < count; index++) {
      const entity = this.#list[index];
      area[0] = area[2] = shapes.x[entity];
      area[1] = area[3] = shapes.y[entity];
      shapes.widen(area, entity);
      this.#index.add(entity);
    }
    this.#index.build();
    this.#builtFor = world.schedule.runCount;
  }

  /** Lists in `obstacles` all that may be in its subject's way. */
  collect(filter: BodyFilter, withSensors: boolean): void {
    const { obstacles } = this;
    obstacles.count = 0;
    obstacles.bound(this.#index.area);
    const count = this.#index.search();
    for (let index = 0; index < count; index++) {
      const entity = this.#index.found[index];
      if (!this.#isStray[entity]) this.#offer(entity, filter, withSensors);
    }
    this.#shapes.read(this.#strays, 0, this.#strayCount);
    for (let index = 0; index < this.#strayCount; index++) this.#offer(this.#strays[index], filter, withSensors);
    const gridCount = this.#grids.collect();
    for (let index = 0; index < gridCount; index++) {
      const grid = this.#grids.grids[index];
      if (grid.layers & (filter.mask ?? -1) && grid.entity !== filter.ignore) obstacles.addTiles(grid, true);
    }
  }

  #offer(entity: Entity, filter: BodyFilter, withSensors: boolean): void {
    const { layers, sensor, oneWay, type } = this.#shapes.body;
    if (!(layers[entity] & (filter.mask ?? -1)) || entity === filter.ignore || (sensor[entity] && !withSensors)) return;
    if (!this.#hasBody[entity] || !this.#hasPlace[entity]) return;
    this.obstacles.addShape(this.#shapes, entity, oneWay[entity] && type[entity] !== 'dynamic' ? ONE_WAY : 0);
  }

  /** An entity, with all below it, has been given a body or has jumped. */
  noteChange(root: Entity): void {
    const world = this.#world;
    if (this.#builtFor !== world.schedule.runCount) return;
    for (let entity = root; entity; entity = world.entities.hierarchy.nextInSubtree(entity, root)) {
      if (!this.#hasBody[entity] || this.#isStray[entity] || !world.isActive(entity)) continue;
      if (this.#strayCount === MOST_STRAYS) {
        this.#builtFor = -1;
        return;
      }
      this.#isStray[entity] = 1;
      this.#strays[this.#strayCount++] = entity;
    }
  }
}
