import { Listener } from '../../components/events/listener.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Says, with no allocation, whether an event would reach any listener. One that would not need never be made. */
export class ListenerIndex {
  readonly #world: InternalWorld;
  readonly #type: string;
  readonly #listens: Uint8Array;
  #owners: Entity[] = [];
  #version = -1;

  constructor(world: InternalWorld, type: string) {
    this.#world = world;
    this.#type = type;
    this.#listens = new Uint8Array(world.entities.capacity + 1);
  }

  /** Whether anything at all listens. */
  hasListeners(): boolean {
    const store = this.#world.registry.find(Listener);
    if (!store?.count) return false;
    if (store.version + this.#world.restores !== this.#version) this.#count(store.version + this.#world.restores);
    return this.#owners.length > 0;
  }

  hasListenerFor(target: Entity): boolean {
    if (!this.hasListeners()) return false;
    const { parent } = this.#world.entities.hierarchy;
    let entity = target;
    while (entity && !this.#listens[entity]) entity = parent[entity];
    return this.#listens[entity] === 1;
  }

  #count(version: number): void {
    const world = this.#world;
    const { type } = world.columns(Listener);
    for (const owner of this.#owners) this.#listens[owner] = 0;
    const rows = world.query(Listener).filter((row) => type[row] === this.#type);
    this.#owners = rows.map((row) => world.entities.ownership.parent[row]);
    for (const owner of this.#owners) this.#listens[owner] = 1;
    this.#version = version;
  }
}
