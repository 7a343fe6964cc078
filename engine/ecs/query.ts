import { Not, query as queryBitecs } from 'bitecs';
import type { Entities } from './entities.js';
import { EntityList } from './entity-list.js';
import type { Entity } from './fields.js';
import type { Store } from './store.js';

/** If more than one index in this many is found, marking them and reading them off in order beats a sort. */
const DENSE = 16;

/** The entities that have some components and lack others. bitecs finds them; this sorts and caches them. */
export class Query {
  readonly entities: Entities;
  readonly #required: readonly Store[];
  readonly #excluded: readonly Store[];
  #list = new EntityList(0, this);
  #listVersion = -1;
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

  /** In ascending order, which suits the cache and, unlike bitecs's order, survives a restore. */
  list(): readonly Entity[] {
    let version = this.#required.length === 0 ? this.entities.version : 0;
    for (const store of this.#required) version += store.version;
    for (const store of this.#excluded) version += store.version;
    if (version !== this.#listVersion) {
      this.#listVersion = version;
      this.#list = this.#toList(this.#find());
      this.#bySpawn = undefined;
    }
    return this.#list.confirm();
  }

  /** Oldest first, for rows that should act in the order in which a game asked for them. */
  listBySpawn(): readonly Entity[] {
    const list = this.list();
    const { serial } = this.entities;
    this.#bySpawn ??= this.#toList(list.slice().sort((one, other) => serial[one] - serial[other]));
    return this.#bySpawn.confirm();
  }

  /** Makes the next call build its list anew. */
  invalidate(): void {
    this.#listVersion = -1;
  }

  #find(): Uint32Array {
    const terms = [...this.#required.map(({ token }) => token), ...this.#excluded.map(({ token }) => Not(token))];
    const { alive, bitecs, end } = this.entities;
    // bitecs does not keep a query with no terms up to date, and lists the despawned until they are freed.
    const candidates = terms.length > 0 ? queryBitecs(bitecs, terms) : Array.from({ length: end }, (_, index) => index);
    const found = new Uint32Array(candidates.length);
    let count = 0;
    if (candidates.length * DENSE < end) {
      for (const entity of candidates) if (alive[entity]) found[count++] = entity;
      return found.subarray(0, count).sort();
    }
    const marks = new Uint8Array(end);
    for (let index = 0; index < candidates.length; index++) marks[candidates[index]] = 1;
    for (let entity = 1; entity < end; entity++) if (marks[entity] & alive[entity]) found[count++] = entity;
    return found.subarray(0, count);
  }

  #toList(entities: ArrayLike<Entity>): EntityList {
    const list = new EntityList(entities.length, this);
    for (let index = 0; index < entities.length; index++) list[index] = entities[index];
    return list;
  }
}
