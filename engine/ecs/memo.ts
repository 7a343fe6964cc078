import type { Entity } from './fields.js';
import type { Table } from './table.js';

/** Something worked out from an entity's components, kept until one of their fields changes. */
export class Memo<Value> {
  readonly #alive: Uint8Array;
  readonly #make: (entity: Entity) => Value;
  readonly #values = new Map<Entity, Value>();
  /** Columns, each followed by its copy. Floats are compared as bits, so that a NaN equals itself. */
  readonly #words: Int32Array[] = [];
  readonly #bytes: Uint8Array[] = [];
  readonly #objects: unknown[][] = [];
  #sweepAt = 0;

  constructor({ alive }: { readonly alive: Uint8Array }, make: (entity: Entity) => Value) {
    this.#alive = alive;
    this.#make = make;
  }

  /** None of the columns may be `f64`. */
  watch(columns: Table['columns']): this {
    for (const column of columns) {
      if (Array.isArray(column)) this.#objects.push(column, []);
      else if (column instanceof Uint8Array) this.#bytes.push(column, new Uint8Array(column.length));
      else this.#words.push(new Int32Array(column.buffer), new Int32Array(column.length));
    }
    this.clear();
    return this;
  }

  get(entity: Entity): Value {
    let changed = false;
    // Three loops, so that each sees one kind of array and stays fast.
    for (let at = 0, all = this.#words; at < all.length; at += 2) {
      changed ||= all[at][entity] !== all[at + 1][entity];
      all[at + 1][entity] = all[at][entity];
    }
    for (let at = 0, all = this.#bytes; at < all.length; at += 2) {
      changed ||= all[at][entity] !== all[at + 1][entity];
      all[at + 1][entity] = all[at][entity];
    }
    for (let at = 0, all = this.#objects; at < all.length; at += 2) {
      changed ||= all[at][entity] !== all[at + 1][entity];
      all[at + 1][entity] = all[at][entity];
    }
    // Dropped first, so that a failure to make the new one does not leave the old one looking current.
    if (changed) this.#values.delete(entity);
    if (!this.#values.has(entity)) this.#values.set(entity, this.#make(entity));
    if (this.#values.size > this.#sweepAt) this.#sweep();
    return this.#values.get(entity) as Value;
  }

  clear(): void {
    this.#values.clear();
  }

  /** Lets go of what was kept for entities that have gone. It waits until there may be as many of them as of the rest. */
  #sweep(): void {
    for (const entity of this.#values.keys()) {
      if (this.#alive[entity]) continue;
      this.#values.delete(entity);
      for (let at = 1; at < this.#objects.length; at += 2) this.#objects[at][entity] = undefined;
    }
    this.#sweepAt = 2 * this.#values.size;
  }
}
