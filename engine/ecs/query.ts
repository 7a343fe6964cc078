import type { Entities } from './entities.js';
import { EntityList } from './entity-list.js';
import type { Entity } from './fields.js';
import type { Store } from './store.js';

/** Marking the entities and reading them off in order beats a sort, if that passes at most this many indices for each. */
const DENSE = 64;

/** The entities that have some components and lack others. bitecs narrows them down; this checks, sorts and caches them. */
export class Query {
  readonly entities: Entities;
  readonly #required: readonly Store[];
  readonly #excluded: readonly Store[];
  /** Undefined if it requires nothing, so that any entity may match. */
  readonly #candidates: readonly Entity[] | undefined;
  #list = new EntityList(0, this);
  /** The sum of its stores' versions when the list was made, and the version of the entities when that was last looked at. */
  #listVersion = -1;
  #checkedAt = -1;
  #bySpawn: EntityList | undefined;

  constructor(entities: Entities, required: readonly Store[], excluded: readonly Store[]) {
    this.entities = entities;
    this.#required = required;
    this.#excluded = excluded;
    this.#candidates = required.length > 0 ? entities.membership.follow(required) : undefined;
  }

  matches(entity: Entity): boolean {
    for (const store of this.#required) if (!store.present[entity]) return false;
    for (const store of this.#excluded) if (store.present[entity]) return false;
    return this.entities.alive[entity] === 1;
  }

  /** In ascending order, which suits the cache and, unlike bitecs's order, survives a restore. */
  list(): readonly Entity[] {
    return this.#checkedAt === this.entities.version ? this.#list : this.#check();
  }

  /** Oldest first, for rows that should act in the order in which a game asked for them. */
  listBySpawn(): readonly Entity[] {
    const list = this.list();
    this.#bySpawn ??= this.#sortBySpawn(list);
    return this.#bySpawn.confirm();
  }

  /** Makes the next call build its list anew. */
  invalidate(): void {
    this.#listVersion = this.#checkedAt = -1;
  }

  #check(): EntityList {
    this.#checkedAt = this.entities.version;
    let version = this.#required.length === 0 ? this.entities.version : 0;
    for (const store of this.#required) version += store.version;
    for (const store of this.#excluded) version += store.version;
    if (version !== this.#listVersion) {
      this.#listVersion = version;
      this.#list = this.#find();
      this.#bySpawn = undefined;
    }
    return this.#list.confirm();
  }

  #find(): EntityList {
    const { end, marks } = this.entities;
    const candidates = this.#candidates ?? Array.from({ length: end }, (_, index) => index);
    let [count, lowest, highest] = [0, end, 0];
    for (let index = 0; index < candidates.length; index++) {
      const entity = candidates[index];
      if (!this.matches(entity)) continue;
      marks[entity] = 1;
      count++;
      if (entity < lowest) lowest = entity;
      if (entity > highest) highest = entity;
    }
    if (highest - lowest > count * DENSE) {
      const found = candidates.filter((entity) => marks[entity]);
      for (const entity of found) marks[entity] = 0;
      return this.#toList(found.sort((one, other) => one - other));
    }
    const list = new EntityList(count, this);
    for (let entity = lowest, index = 0; index < count; entity++) {
      if (!marks[entity]) continue;
      marks[entity] = 0;
      list[index++] = entity;
    }
    return list;
  }

  #sortBySpawn(list: readonly Entity[]): EntityList {
    const { serial } = this.entities;
    let inOrder = 1;
    while (inOrder < list.length && serial[list[inOrder - 1]] < serial[list[inOrder]]) inOrder++;
    return inOrder < list.length
      ? this.#toList([...list].sort((one, other) => serial[one] - serial[other]))
      : this.#list;
  }

  #toList(entities: readonly Entity[]): EntityList {
    const list = new EntityList(entities.length, this);
    for (let index = 0; index < entities.length; index++) list[index] = entities[index];
    return list;
  }
}
