import type { Entities } from './entities.js';
import { EntityList } from './entity-list.js';
import type { Entity } from './fields.js';
import type { Store } from './store.js';

/** Marking the matches and scanning the marks is faster than a sort, up to this many scanned indices for each match. */
const MAX_SCAN_PER_ENTITY = 64;

/**
 * The entities that have some components and lack others. Where the world uses bitecs, that supplies the candidates, and
 * this class filters and sorts them. Otherwise it scans the entities. The result is cached either way.
 */
export class Query {
  readonly entities: Entities;
  readonly #required: readonly Store[];
  readonly #excluded: readonly Store[];
  /** Undefined while the world does not use bitecs, and if the query requires no component. */
  #candidates: readonly Entity[] | undefined;
  #list = new EntityList(0, this);
  /**
   * The sum of the stores' versions when the list was built, and the entities' version when that sum was last checked.
   */
  #listVersion = -1;
  #checkedAt = -1;
  #bySpawn: EntityList | undefined;

  constructor(entities: Entities, required: readonly Store[], excluded: readonly Store[]) {
    this.entities = entities;
    this.#required = required;
    this.#excluded = excluded;
  }

  matches(entity: Entity): boolean {
    for (const store of this.#required) if (!store.present[entity]) return false;
    for (const store of this.#excluded) if (store.present[entity]) return false;
    return this.entities.alive[entity] === 1;
  }

  /** The matches in ascending order. That order suits the CPU cache and, unlike bitecs's order, survives a restore. */
  list(): readonly Entity[] {
    return this.#checkedAt === this.entities.version ? this.#list : this.#check();
  }

  /**
   * The matches in spawn order, for entities such as timers that must act in the order in which the game created them.
   */
  listBySpawn(): readonly Entity[] {
    const list = this.list();
    this.#bySpawn ??= this.#sortBySpawn(list);
    return this.#bySpawn.confirm();
  }

  /** Makes the next call rebuild the list. */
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
      if (this.#required.length > 0) this.#candidates ??= this.entities.membership?.candidates(this.#required);
      this.#list = this.#candidates ? this.#find(this.#candidates) : this.#scan();
      this.#bySpawn = undefined;
    }
    return this.#list.confirm();
  }

  #scan(): EntityList {
    const { end, alive } = this.entities;
    const present = this.#required[0]?.present ?? alive;
    const found: Entity[] = [];
    for (let entity = 1; entity < end; entity++) if (present[entity] && this.matches(entity)) found.push(entity);
    return this.#toList(found);
  }

  #find(candidates: readonly Entity[]): EntityList {
    const { end, marks } = this.entities;
    let [count, lowest, highest] = [0, end, 0];
    for (let index = 0; index < candidates.length; index++) {
      const entity = candidates[index];
      if (!this.matches(entity)) continue;
      marks[entity] = 1;
      count++;
      if (entity < lowest) lowest = entity;
      if (entity > highest) highest = entity;
    }
    if (highest - lowest > count * MAX_SCAN_PER_ENTITY) {
      const found = candidates.filter((entity) => marks[entity]);
      for (const entity of found) marks[entity] = 0;
      return this.#toList(found.sort((a, b) => a - b));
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
    return inOrder < list.length ? this.#toList([...list].sort((a, b) => serial[a] - serial[b])) : this.#list;
  }

  #toList(entities: readonly Entity[]): EntityList {
    const list = new EntityList(entities.length, this);
    for (let index = 0; index < entities.length; index++) list[index] = entities[index];
    return list;
  }
}
