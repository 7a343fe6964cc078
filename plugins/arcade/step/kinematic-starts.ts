import { type Entity, Transform, type World } from '../../../core.js';
import type { EntityTable, PluginContext } from '../../../plugin.js';
import { Body } from '../body.js';
import { grown } from '../ensure-capacity.js';
import type { Bodies } from './bodies.js';

/** Notes where the kinematic bodies are when a step begins, so that whatever then moves them, their way is known. */
export class KinematicStarts {
  readonly #world: World;
  readonly #entities: EntityTable;
  /** The serial of each body that was noted in this step, and has not been disowned since. */
  readonly #serials: Float64Array;
  readonly #parents: Uint32Array;
  #list = new Uint32Array(16);
  #count = 0;

  constructor({ world, entities }: PluginContext) {
    this.#world = world;
    this.#entities = entities;
    this.#serials = new Float64Array(entities.capacity + 1);
    this.#parents = new Uint32Array(entities.capacity + 1);
  }

  clear(): void {
    while (this.#count > 0) this.#serials[this.#list[--this.#count]] = 0;
  }

  note(bodies: Bodies): void {
    const { serial, hierarchy } = this.#entities;
    const { type } = bodies.body;
    const all = this.#world.query(Body, Transform);
    this.clear();
    this.#list = grown(this.#list, all.length);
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

  /** An entity has jumped, with all below it. */
  disown(root: Entity): void {
    const { hierarchy } = this.#entities;
    for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) this.#serials[entity] = 0;
  }

  knows(entity: Entity): boolean {
    const { serial, hierarchy } = this.#entities;
    return this.#serials[entity] === serial[entity] && this.#parents[entity] === hierarchy.parent[entity];
  }
}
