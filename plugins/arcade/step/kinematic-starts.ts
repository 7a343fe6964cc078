import { type Entity, Transform, type World } from '../../../core.js';
import type { EntityTable, PluginContext } from '../../../plugin.js';
import { Body } from '../body.js';
import { ensureCapacity } from '../ensure-capacity.js';
import type { Bodies } from './bodies.js';

/** Records where the kinematic bodies are at the start of a step, so that their movement is known whatever causes it. */
export class KinematicStarts {
  readonly #world: World;
  readonly #entities: EntityTable;
  /** By entity: the serial of a body whose start was recorded in this step and is still valid, or 0. */
  readonly #serials: Float64Array;
  readonly #parents: Uint32Array;
  #list = new Uint32Array(16);
  #count = 0;

  constructor({ world, entities }: PluginContext) {
    this.#world = world;
    this.#entities = entities;
    this.#serials = entities.createArray(Float64Array);
    this.#parents = entities.createArray(Uint32Array);
  }

  clear(): void {
    while (this.#count > 0) this.#serials[this.#list[--this.#count]] = 0;
  }

  record(bodies: Bodies): void {
    const { serial, hierarchy } = this.#entities;
    const { type } = bodies.body;
    const all = this.#world.query(Body, Transform);
    this.clear();
    this.#list = ensureCapacity(this.#list, all.length);
    for (let index = 0; index < all.length; index++)
      if (type[all[index]] === 'kinematic') this.#list[this.#count++] = all[index];
    bodies.read(this.#list, 0, this.#count);
    for (let index = 0; index < this.#count; index++) {
      const entity = this.#list[index];
      bodies.startX[entity] = bodies.x[entity];
      bodies.startY[entity] = bodies.y[entity];
      this.#serials[entity] = serial[entity];
      this.#parents[entity] = hierarchy.parent[entity];
    }
  }

  /** Forgets the starts of a teleported entity and its descendants. */
  forget(root: Entity): void {
    const { hierarchy } = this.#entities;
    for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) this.#serials[entity] = 0;
  }

  hasStart(entity: Entity): boolean {
    const { serial, hierarchy } = this.#entities;
    return this.#serials[entity] === serial[entity] && this.#parents[entity] === hierarchy.parent[entity];
  }
}
