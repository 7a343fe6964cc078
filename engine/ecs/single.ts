import { type Schema, storedValue } from './component.js';
import type { Hasher } from './hasher.js';
import { type Column, Table } from './table.js';

const OWNER = Symbol();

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

/** A component's one record for the whole world, behind an object whose properties read and write it. */
export class Single {
  readonly count = 1;
  readonly table: Table;
  readonly record: Record<string, unknown> = {};
  readonly #alive: Uint8Array;
  readonly #initial: readonly unknown[];

  constructor(schema: Schema, alive: Uint8Array) {
    const table = new Table(schema, 1);
    table.write(0, schema.defaults);
    this.table = table;
    this.#initial = table.row(0);
    this.#alive = alive;
    Object.defineProperty(this.record, OWNER, { value: this });
    schema.fieldNames.forEach((name, field) => {
      schema.accessors[field] ??= accessorOf(field);
      Object.defineProperty(this.record, name, schema.accessors[field]);
    });
    Object.seal(this.record);
  }

  write(field: number, value: unknown): void {
    this.table.store(0, field, storedValue(this.table.schema, field, value));
    this.table.clearDeadReferences(this.#alive);
  }

  load(saved: readonly Column[] | undefined): void {
    if (saved) this.table.load(saved, 1);
    else this.table.write(0, this.#initial);
  }

  hash(hasher: Hasher): void {
    // Only reading a record creates it, and reading must not change the hash.
    if (this.table.row(0).every((value, field) => Object.is(value, this.#initial[field]))) return;
    hasher.text(this.table.schema.name);
    this.table.hash(hasher, Uint8Array.of(1));
  }
}
