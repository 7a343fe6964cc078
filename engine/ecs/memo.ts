import type { Entities } from './entities.js';
import type { Entity } from './fields.js';
import type { Table } from './table.js';

/** Caches a value that is computed from an entity's components, until one of the watched fields changes. */
export class Memo<Value> {
  readonly #entities: Entities;
  readonly #compute: (entity: Entity, outdated?: Value) => Value;
  readonly #values = new Map<Entity, Value>();
  /** Columns, each followed by its copy. Floats are compared as bits, so that a NaN equals itself. */
  readonly #words: Int32Array[] = [];
  readonly #bytes: Uint8Array[] = [];
  readonly #objects: unknown[][] = [];
  #sweepAt = 0;

  constructor(entities: Entities, compute: (entity: Entity, outdated?: Value) => Value) {
    this.#entities = entities;
    this.#compute = compute;
  }

  /** None of the columns may be `f64`. */
  watch(columns: Table['columns']): this {
    for (const column of columns) {
      if (Array.isArray(column)) this.#objects.push(column, []);
      else if (column instanceof Uint8Array) this.#bytes.push(column, this.#entities.createArray(Uint8Array));
      else this.#words.push(new Int32Array(column.buffer), this.#entities.createArray(Int32Array));
    }
    this.clear();
    return this;
  }

  get(entity: Entity): Value {
    let changed = false;
    // Three loops, so that each sees one kind of array and stays fast.
    for (let index = 0, all = this.#words; index < all.length; index += 2) {
      changed ||= all[index][entity] !== all[index + 1][entity];
      all[index + 1][entity] = all[index][entity];
    }
    for (let index = 0, all = this.#bytes; index < all.length; index += 2) {
      changed ||= all[index][entity] !== all[index + 1][entity];
      all[index + 1][entity] = all[index][entity];
    }
    for (let index = 0, all = this.#objects; index < all.length; index += 2) {
      changed ||= all[index][entity] !== all[index + 1][entity];
      all[index + 1][entity] = all[index][entity];
    }
    const outdated = changed ? this.#values.get(entity) : undefined;
    // Delete the old value first, so that it does not look current if computing the new one throws.
    if (changed) this.#values.delete(entity);
    if (!this.#values.has(entity)) this.#values.set(entity, this.#compute(entity, outdated));
    if (this.#values.size > this.#sweepAt) this.#sweep();
    return this.#values.get(entity) as Value;
  }

  clear(): void {
    this.#values.clear();
  }

  /**
   * Evicts the values of despawned entities. It runs whenever the cache has doubled in size, so its cost is amortised.
   */
  #sweep(): void {
    for (const entity of this.#values.keys()) {
      if (this.#entities.alive[entity]) continue;
      this.#values.delete(entity);
      for (let index = 1; index < this.#objects.length; index += 2) this.#objects[index][entity] = undefined;
    }
    this.#sweepAt = 2 * this.#values.size;
  }
}
