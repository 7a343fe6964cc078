import type { Entity } from '../engine/ecs/fields.js';
import { RowIndex } from '../engine/ecs/row-index.js';
import type { Store } from '../engine/ecs/store.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { Name } from './name.js';

/** A search visits this many entities before it asks the index, and then up to this many for each entity with the name. */
const VISITS = 16;

/** Finds the first descendant with a name: by a depth-first search while that is short, and then by an index. */
export class NameFinder {
  readonly #world: InternalWorld;
  readonly #store: Store;
  readonly #names: readonly string[];
  readonly #index: RowIndex;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#store = world.registry.store(Name);
    this.#names = this.#store.table.byName.name as string[];
    this.#index = new RowIndex(this.#store, (row) => this.#names[row]);
  }

  /** Prefers a match in the top scene. The `skipped` entities are left out, with their descendants. */
  find(name: string, root: Entity, skipped?: ReadonlySet<Entity>): Entity {
    const world = this.#world;
    const { hierarchy } = world.entities;
    const { present, exposed } = world.registry.store(Name);
    let coveredMatch = 0;
    let maxVisits = Infinity;
    for (let entity = hierarchy.nextInSubtree(root, root), visits = 0; entity; visits++) {
      if (visits === VISITS && !exposed[0]) maxVisits = VISITS * this.#index.countOf(name);
      if (visits >= maxVisits) return this.#firstOf(this.#index.rowsOf(name), root, skipped);
      const isKept = !skipped?.has(entity);
      if (isKept && present[entity] && this.#names[entity] === name) {
        if (world.isActive(entity)) return entity;
        coveredMatch ||= entity;
      }
      entity = hierarchy.nextInSubtree(entity, root, isKept);
    }
    return coveredMatch;
  }

  #firstOf(named: readonly Entity[], root: Entity, skipped: ReadonlySet<Entity> | undefined): Entity {
    const { hierarchy } = this.#world.entities;
    let first: Entity[] | undefined;
    for (const entity of named) {
      const path: Entity[] = [];
      let link = entity;
      for (; link && link !== root && !skipped?.has(link); link = hierarchy.parent[link]) path.push(link);
      if (link !== root || path.length === 0 || !hierarchy.has(entity)) continue;
      if (!first || this.#comesBefore(path, first)) first = path;
    }
    return first?.[0] ?? 0;
  }

  /** Compares two matches. Each path leads from its match up to a child of the root. */
  #comesBefore(one: readonly Entity[], other: readonly Entity[]): boolean {
    const world = this.#world;
    const { hierarchy } = world.entities;
    if (world.isActive(one[0]) !== world.isActive(other[0])) return world.isActive(one[0]);
    let [oneAt, otherAt] = [one.length - 1, other.length - 1];
    for (; oneAt >= 0 && one[oneAt] === other[otherAt]; oneAt--) otherAt--;
    if (oneAt < 0 || otherAt < 0) return oneAt < 0;
    const siblings = hierarchy.siblingsUnder(hierarchy.parent[one[oneAt]]);
    return siblings.indexOf(one[oneAt]) < siblings.indexOf(other[otherAt]);
  }
}

export const createNameFinder = (world: InternalWorld): NameFinder => new NameFinder(world);
