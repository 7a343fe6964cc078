import { Listener } from '../../components/events/listener.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { RowIndex } from '../../engine/ecs/row-index.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** By event type, the index of its listeners by their owner. All the watchers of one type share it. */
const createIndexCache = (): Map<string, RowIndex> => new Map();

/**
 * Tracks which entities listen for one event type. A system can ask, without allocating, whether an event would reach a
 * listener, and skip creating the event if not.
 */
export class ListenerIndex {
  readonly #world: InternalWorld;
  readonly #type: string;
  #byOwner: RowIndex | undefined;

  constructor(world: InternalWorld, type: string) {
    this.#world = world;
    this.#type = type;
  }

  /** Whether any entity, or the stage, listens for the event type. */
  hasListeners(): boolean {
    if (!this.#world.registry.find(Listener)?.count) return false;
    this.#byOwner ??= this.#findIndex();
    return this.#byOwner.size > 0;
  }

  /** Whether the target, one of its ancestors or the stage listens for the event type. */
  hasListenerFor(target: Entity): boolean {
    if (!this.hasListeners()) return false;
    const { parent } = this.#world.entities.hierarchy;
    const byOwner = this.#byOwner as RowIndex;
    let entity = target;
    while (entity && byOwner.countOf(entity) === 0) entity = parent[entity];
    return byOwner.countOf(entity) > 0;
  }

  #findIndex(): RowIndex {
    const [world, name] = [this.#world, this.#type];
    const { type } = world.columns(Listener);
    const { parent } = world.entities.ownership;
    const cache = world.service(createIndexCache);
    const index =
      cache.get(name) ??
      new RowIndex(world.registry.store(Listener), (row) => (type[row] === name ? parent[row] : undefined));
    cache.set(name, index);
    return index;
  }
}
