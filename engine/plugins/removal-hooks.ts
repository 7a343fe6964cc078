import type { Entity } from '../ecs/fields.js';
import type { Store } from '../ecs/store.js';
import type { InternalWorld } from '../internal-world.js';
import type { Attempt } from './hooks.js';

/** A listener may give a leaving entity new children or components. They are notified too, up to this many times. */
const MAX_ROUNDS = 16;

const byName = (one: Store, other: Store): number => (one.table.schema.name < other.table.schema.name ? -1 : 1);

/** Calls the `onRemove` listeners, once for each removal and while the values can still be read. */
export class RemovalHooks {
  readonly #world: InternalWorld;
  /** Every store that an installed plugin listens to, sorted by name, with the entities that are being notified. */
  #stores: readonly Store[] = [];
  readonly #notified = new Map<Store, Set<Entity>>();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  watch(store: Store): void {
    if (this.#notified.has(store)) return;
    this.#notified.set(store, new Set());
    this.#stores = [...this.#stores, store].sort(byName);
  }

  /** Notifies of one component's removal, and then removes it even if a listener throws. */
  remove(entity: Entity, store: Store, attempt: Attempt): void {
    const isFirst = this.#notify(entity, store, attempt);
    store.remove(entity);
    if (isFirst) this.#notified.get(store)?.delete(entity);
  }

  /** Notifies for these entities and all that would go with them, parents first, and then calls `despawn`. */
  despawn(roots: readonly Entity[], attempt: Attempt, despawn: () => void): void {
    const { alive, hierarchy, ownership } = this.#world.entities;
    const done: [Store, Entity][] = [];
    for (let round = 0, count = -1; round < MAX_ROUNDS && count < done.length; round++) {
      count = done.length;
      const entities = [...roots];
      for (const entity of entities) {
        if (!alive[entity]) continue;
        for (const store of this.#stores) if (this.#notify(entity, store, attempt)) done.push([store, entity]);
        hierarchy.children(entity, entities);
        ownership.children(entity, entities);
      }
    }
    attempt(despawn);
    for (const [store, entity] of done) this.#notified.get(store)?.delete(entity);
  }

  /** Returns false if there was nothing to do, as when a listener removes the same component again. */
  #notify(entity: Entity, store: Store, attempt: Attempt): boolean {
    const notified = this.#notified.get(store) as Set<Entity>;
    if (!store.present[entity] || store.onRemove.length === 0 || notified.has(entity)) return false;
    notified.add(entity);
    for (const listener of store.onRemove) attempt(() => listener(entity));
    return true;
  }
}
