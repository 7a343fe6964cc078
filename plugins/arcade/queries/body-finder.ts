import { type Entity, Transform } from '../../../core.js';
import type { PluginContext } from '../../../plugin.js';
import { Body } from '../body.js';
import { grown } from '../ensure-capacity.js';
import { BroadPhase } from '../geometry/broad-phase.js';
import { Obstacles } from '../geometry/shape-cast.js';
import { Shapes } from '../geometry/shapes.js';
import type { SolidGrids } from '../solid-grid-providers.js';
import { ONE_WAY } from '../step/bodies.js';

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
  readonly #context: PluginContext;
  readonly #shapes: Shapes;
  readonly #grids: SolidGrids;
  readonly #hasBody: Readonly<Uint8Array>;
  readonly #hasPlace: Readonly<Uint8Array>;
  readonly #index = new BroadPhase();
  readonly #strays = new Uint32Array(MOST_STRAYS);
  readonly #isStray: Uint8Array;
  #list = new Uint32Array(64);
  #strayCount = 0;
  /** The `systemRun` in which the index was built, or 0 if the index must not be reused. */
  #builtFor = 0;

  constructor(context: PluginContext, grids: SolidGrids) {
    this.#context = context;
    this.#shapes = new Shapes(context);
    this.#grids = grids;
    this.#isStray = new Uint8Array(context.entities.capacity + 1);
    this.#hasBody = context.presence(Body).present;
    this.#hasPlace = context.presence(Transform).present;
  }

  /** Must come before the subject of `obstacles` is looked for. */
  prepare(): void {
    if (this.#isCurrent()) return;
    const { world, systemRun } = this.#context;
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
    this.#builtFor = systemRun;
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

  /** The index lasts for one run of one system. Restores happen between steps, so it never outlives one. */
  #isCurrent(): boolean {
    return this.#builtFor !== 0 && this.#builtFor === this.#context.systemRun;
  }

  #offer(entity: Entity, filter: BodyFilter, withSensors: boolean): void {
    const { layers, sensor, oneWay, type } = this.#shapes.body;
    if (!(layers[entity] & (filter.mask ?? -1)) || entity === filter.ignore || (sensor[entity] && !withSensors)) return;
    if (!this.#hasBody[entity] || !this.#hasPlace[entity]) return;
    this.obstacles.addShape(this.#shapes, entity, oneWay[entity] && type[entity] !== 'dynamic' ? ONE_WAY : 0);
  }

  /** An entity, with all below it, has been given a body or has jumped. */
  noteChange(root: Entity): void {
    if (!this.#isCurrent()) return;
    const { world, entities } = this.#context;
    for (let entity = root; entity; entity = entities.hierarchy.nextInSubtree(entity, root)) {
      if (!this.#hasBody[entity] || this.#isStray[entity] || !world.isActive(entity)) continue;
      if (this.#strayCount === MOST_STRAYS) {
        this.#builtFor = 0;
        return;
      }
      this.#isStray[entity] = 1;
      this.#strays[this.#strayCount++] = entity;
    }
  }
}
