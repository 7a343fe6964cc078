import { Listener } from '../../components/events/listener.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/**
 * Tracks which entities listen for one event type. A system can ask, without allocating, whether an event would reach a
 * listener, and skip creating the event if not.
 */
export class ListenerIndex {
  readonly #world: InternalWorld;
  readonly #type: string;
  readonly #hasListener: Uint8Array;
  #owners: Entity[] = [];
  #version = -1;

  constructor(world: InternalWorld, type: string) {
    this.#world = world;
    this.#type = type;
    this.#hasListener = world.entities.createArray(Uint8Array);
  }

  /** Whether any entity, or the stage, listens for the event type. */
  hasListeners(): boolean {
    const store = this.#world.registry.find(Listener);
    if (!store?.count) return false;
    if (store.version + this.#world.restores !== this.#version) this.#rebuild(store.version + this.#world.restores);
    return this.#owners.length > 0;
  }

  /** Whether the target, one of its ancestors or the stage listens for the event type. */
  hasListenerFor(target: Entity): boolean {
    if (!this.hasListeners()) return false;
    const { parent } = this.#world.entities.hierarchy;
    let entity = target;
    while (entity && !this.#hasListener[entity]) entity = parent[entity];
    return this.#hasListener[entity] === 1;
  }

  #rebuild(version: number): void {
    const world = this.#world;
    const { type } = world.columns(Listener);
    for (const owner of this.#owners) this.#hasListener[owner] = 0;
    const rows = world.query(Listener).filter((row) => type[row] === this.#type);
    this.#owners = rows.map((row) => world.entities.ownership.parent[row]);
    for (const owner of this.#owners) this.#hasListener[owner] = 1;
    this.#version = version;
  }
}
