import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Bodies } from './bodies.js';
import { Body } from './data/body.js';
import { grown } from './grown.js';

/** Notes where the kinematic bodies are when a step begins, so that whatever then moves them, their way is known. */
export class KinematicStarts {
  readonly #world: InternalWorld;
  /** The serial of each body that was noted in this step, and has not been disowned since. */
  readonly #serials: Float64Array;
  readonly #parents: Uint32Array;
  #list = new Uint32Array(16);
  #count = 0;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#serials = new Float64Array(world.entities.capacity + 1);
    this.#parents = new Uint32Array(world.entities.capacity + 1);
  }

  note(bodies: Bodies): void {
    const { serial, hierarchy } = this.#world.entities;
    const { type } = bodies.body;
    const all = this.#world.query(Body, Transform);
    while (this.#count > 0) this.#serials[this.#list[--this.#count]] = 0;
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
    const { hierarchy } = this.#world.entities;
    for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) this.#serials[entity] = 0;
  }

  knows(entity: Entity): boolean {
    const { serial, hierarchy } = this.#world.entities;
    return this.#serials[entity] === serial[entity] && this.#parents[entity] === hierarchy.parent[entity];
  }
}
