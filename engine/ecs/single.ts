import { type Schema, storedValue } from './component.js';
import type { Hasher } from './hasher.js';
import { type Column, Table } from './table.js';

/** A component's one record for the whole world, behind an object whose properties read and write it. */
export class Single {
  readonly table: Table;
  readonly record: Record<string, unknown> = {};
  readonly #initial: readonly unknown[];

  constructor(schema: Schema, alive: Uint8Array) {
    const table = new Table(schema, 1);
    table.write(0, schema.defaults);
    this.table = table;
    this.#initial = table.row(0);
    schema.fieldNames.forEach((name, field) => {
      Object.defineProperty(this.record, name, {
        enumerable: true,
        get: () => table.read(0, field),
        set: (value) => {
          table.columns[field][0] = storedValue(schema, field, value);
          table.forgetDead(alive);
        },
      });
    });
    Object.seal(this.record);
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
