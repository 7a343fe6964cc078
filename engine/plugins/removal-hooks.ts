import type { Entity } from '../ecs/fields.js';
import { byComponentName, type Store } from '../ecs/store.js';
import type { InternalWorld } from '../internal-world.js';
import type { Attempt } from './hooks.js';

/** A listener may give a despawning entity new children or components. They are notified too, up to this many times. */
const MAX_ROUNDS = 16;

/** Calls each `onRemove` listener once for each removal, while the values can still be read, whatever the listeners do. */
export class RemovalHooks {
  /** The entities whose despawn is under way, and has already sent their `removed` events. */
  readonly despawning = new Set<Entity>();
  readonly #world: InternalWorld;
  /** Every store that an installed plugin listens to, sorted by name. */
  #stores: readonly Store[] = [];
  /** For each of those stores, the removals that are under way, with the listeners that have yet to be called. */
  readonly #pending = new Map<Store, Map<Entity, Store['onRemove']>>();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  watch(store: Store): void {
    if (this.#pending.has(store)) return;
    this.#pending.set(store, new Map());
    this.#stores = [...this.#stores, store].sort(byComponentName);
  }

  /** Notifies of one component's removal, and then removes it even if a listener throws. */
  remove(entity: Entity, store: Store, attempt: Attempt): void {
    const isOutermost = this.#notify(entity, store, attempt);
    store.remove(entity);
    if (isOutermost) this.#pending.get(store)?.delete(entity);
  }

  /** Notifies for these entities and all that would go with them, and then calls `despawn`. */
  despawn(roots: readonly Entity[], attempt: Attempt, despawn: () => void): void {
    const { alive, hierarchy, ownership } = this.#world.entities;
    const [notified, marked]: [[Store, Entity][], Entity[]] = [[], []];
    for (let round = 0, count = -1; round < MAX_ROUNDS && count < notified.length; round++) {
      count = notified.length;
      const entities = new Set(roots);
      for (const entity of entities) {
        if (!alive[entity]) continue;
        if (!this.despawning.has(entity)) marked.push(entity);
        this.despawning.add(entity);
        for (const child of hierarchy.children(entity, ownership.children(entity))) entities.add(child);
      }
      for (const entity of entities)
        for (const store of this.#stores) if (this.#notify(entity, store, attempt)) notified.push([store, entity]);
    }
    // A listener may have moved an entity to safety. It has been told that the component goes, so that must come true.
    for (const [store, entity] of notified) {
      store.remove(entity);
      this.#pending.get(store)?.delete(entity);
    }
    for (const entity of marked) this.despawning.delete(entity);
    despawn();
  }

  /** A call from inside a listener calls the remaining listeners first. Only the outermost call returns true. */
  #notify(entity: Entity, store: Store, attempt: Attempt): boolean {
    if (!store.present[entity] || store.onRemove.length === 0) return false;
    const pending = this.#pending.get(store) as Map<Entity, Store['onRemove']>;
    const isOutermost = !pending.has(entity);
    const listeners = pending.get(entity) ?? [...store.onRemove];
    pending.set(entity, listeners);
    while (listeners.length > 0) attempt(() => listeners.shift()?.(entity));
    return isOutermost;
  }
}
