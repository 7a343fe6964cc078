import { applyChanges, type Schema, storedValue } from './component.js';
import type { Hasher } from './hasher.js';
import type { Rows } from './rows.js';
import { Table } from './table.js';

const OWNER = Symbol();
export const ONE_ROW: Rows = { count: 1 };

function accessorOf(field: number): PropertyDescriptor & ThisType<{ [OWNER]: Single }> {
  return {
    enumerable: true,
    get() {
      return this[OWNER].table.read(0, field);
    },
    set(value) {
      this[OWNER].write(field, value);
    },
  };
}

/** A singleton: a component's one record for the whole world, behind an object whose properties read and write it. */
export class Single {
  readonly table: Table;
  readonly record: Record<string, unknown> = {};
  readonly #alive: Uint8Array;
  readonly #initial: readonly unknown[];
  readonly #beforeWrite: () => void;

  constructor(schema: Schema, alive: Uint8Array, beforeWrite: () => void) {
    const table = new Table(schema);
    table.write(0, schema.defaults);
    this.table = table;
    this.#initial = table.row(0);
    this.#alive = alive;
    this.#beforeWrite = beforeWrite;
    Object.defineProperty(this.record, OWNER, { value: this });
    schema.fieldNames.forEach((name, field) => {
      schema.accessors[field] ??= accessorOf(field);
      Object.defineProperty(this.record, name, schema.accessors[field]);
    });
    Object.seal(this.record);
  }

  write(field: number, value: unknown): void {
    const stored = storedValue(this.table.schema, field, value);
    this.#beforeWrite();
    this.table.store(0, field, stored);
    this.table.clearDeadReferences(this.#alive);
  }

  /** Resets the record to its defaults, and then applies each set of changes that is valid. */
  reset(sets: readonly object[] = []): void {
    let row = this.#initial;
    for (const changes of sets) {
      try {
        row = applyChanges(this.table.schema, [...row], changes);
      } catch {
        // An invalid `set` input is skipped, as it is for a singleton that is in use.
      }
    }
    this.table.write(0, row);
    this.table.clearDeadReferences(this.#alive);
  }

  hash(hasher: Hasher): void {
    // A read is enough to create the record, and a read must not change the hash.
    if (this.table.row(0).every((value, field) => Object.is(value, this.#initial[field]))) return;
    hasher.text(this.table.schema.name);
    this.table.hash(hasher, ONE_ROW, Uint8Array.of(1));
  }
}
