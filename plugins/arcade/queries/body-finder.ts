import { type Entity, Transform } from '../../../core.js';
import type { PluginContext } from '../../../plugin.js';
import { Body } from '../body.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { BroadPhase } from '../geometry/broad-phase.js';
import { ShapeCast } from '../geometry/shape-cast.js';
import { Shapes } from '../geometry/shapes.js';
import type { SolidGrids } from '../solid-grid-providers.js';
import { ONE_WAY } from '../step/bodies.js';

/** Which bodies and tiles a query may find. */
export interface BodyFilter {
  /** The layers to search, as bit flags. All layers unless set. */
  readonly mask?: number;
  /** An entity to leave out, such as the one that casts the ray. */
  readonly ignore?: Entity;
  /** Whether sensors are found. Unless set, area queries find them and rays do not. */
  readonly sensors?: boolean;
}

/** With more changed bodies than this, rebuilding the index is faster than testing them one by one. */
const MAX_CHANGED = 64;

/**
 * Finds the bodies and tiles near a query. Writes to columns are not reported, so the index is rebuilt at each system's
 * first query. Bodies that have been spawned, set or teleported since then are kept in a separate list and tested one
 * by one.
 */
export class BodyFinder {
  readonly cast = new ShapeCast();
  readonly #context: PluginContext;
  readonly #shapes: Shapes;
  readonly #grids: SolidGrids;
  readonly #hasBody: Readonly<Uint8Array>;
  readonly #hasTransform: Readonly<Uint8Array>;
  readonly #broadPhase = new BroadPhase();
  readonly #changed = new Uint32Array(MAX_CHANGED);
  readonly #isChanged: Uint8Array;
  #list = new Uint32Array(64);
  #changedCount = 0;
  /** The `systemRun` in which the index was built, or 0 if the index must not be reused. */
  #builtFor = 0;

  constructor(context: PluginContext, grids: SolidGrids) {
    this.#context = context;
    this.#shapes = new Shapes(context);
    this.#grids = grids;
    this.#isChanged = context.entities.createArray(Uint8Array);
    this.#hasBody = context.presence(Body).present;
    this.#hasTransform = context.presence(Transform).present;
  }

  /** Rebuilds the index if it is out of date. Call it before `collect`. */
  prepare(): void {
    if (this.#isCurrent()) return;
    const { world, systemRun } = this.#context;
    const shapes = this.#shapes;
    const { area } = this.#broadPhase;
    const all = world.query(Body, Transform);
    while (this.#changedCount > 0) this.#isChanged[this.#changed[--this.#changedCount]] = 0;
    this.#list = ensureCapacity(this.#list, all.length);
    let count = 0;
    for (let index = 0; index < all.length; index++) if (world.isActive(all[index])) this.#list[count++] = all[index];
    shapes.read(this.#list, 0, count);
    this.#broadPhase.clear(all.length);
    for (let index = 0; index < count; index++) {
      const entity = this.#list[index];
      area[0] = area[2] = shapes.x[entity];
      area[1] = area[3] = shapes.y[entity];
      shapes.expandBounds(area, entity);
      this.#broadPhase.add(entity);
    }
    this.#broadPhase.build();
    this.#builtFor = systemRun;
  }

  /** Gives the cast every body and tile that may be in the way of its shape. */
  collect(filter: BodyFilter, includeSensors: boolean): void {
    const { cast } = this;
    cast.count = 0;
    cast.writeBounds(this.#broadPhase.area);
    const count = this.#broadPhase.search();
    for (let index = 0; index < count; index++) {
      const entity = this.#broadPhase.found[index];
      if (!this.#isChanged[entity]) this.#addIfAccepted(entity, filter, includeSensors);
    }
    this.#shapes.read(this.#changed, 0, this.#changedCount);
    for (let index = 0; index < this.#changedCount; index++)
      this.#addIfAccepted(this.#changed[index], filter, includeSensors);
    const gridCount = this.#grids.collect();
    for (let index = 0; index < gridCount; index++) {
      const grid = this.#grids.grids[index];
      if (grid.layers & (filter.mask ?? -1) && grid.entity !== filter.ignore) cast.addTiles(grid, true);
    }
  }

  /** The index lasts for one run of one system. Restores happen between steps, so it never outlives one. */
  #isCurrent(): boolean {
    return this.#builtFor !== 0 && this.#builtFor === this.#context.systemRun;
  }

  #addIfAccepted(entity: Entity, filter: BodyFilter, includeSensors: boolean): void {
    const { layers, sensor, oneWay, type } = this.#shapes.body;
    if (!(layers[entity] & (filter.mask ?? -1)) || entity === filter.ignore || (sensor[entity] && !includeSensors))
      return;
    if (!this.#hasBody[entity] || !this.#hasTransform[entity]) return;
    this.cast.addShape(this.#shapes, entity, oneWay[entity] && type[entity] !== 'dynamic' ? ONE_WAY : 0);
  }

  /** Records that an entity's `Body` was written or that it was teleported. Its descendants count as changed too. */
  markChanged(root: Entity): void {
    if (!this.#isCurrent()) return;
    const { world, entities } = this.#context;
    for (let entity = root; entity; entity = entities.hierarchy.nextInSubtree(entity, root)) {
      if (!this.#hasBody[entity] || this.#isChanged[entity] || !world.isActive(entity)) continue;
      if (this.#changedCount === MAX_CHANGED) {
        this.#builtFor = 0;
        return;
      }
      this.#isChanged[entity] = 1;
      this.#changed[this.#changedCount++] = entity;
    }
  }
}
