import type { Schema } from './component.js';
import type { FieldKind } from './fields.js';
import type { Hasher } from './hasher.js';

export type NumberColumn = Float32Array | Float64Array | Int32Array | Uint32Array | Uint8Array;
export type Column = NumberColumn | unknown[];

function createColumn(kind: FieldKind, length: number): Column {
  if (kind === 'string' || kind === 'ref') return [];
  if (kind === 'f32') return new Float32Array(length);
  if (kind === 'f64') return new Float64Array(length);
  if (kind === 'i32') return new Int32Array(length);
  return kind === 'u8' || kind === 'bool' ? new Uint8Array(length) : new Uint32Array(length);
}

/** The columns of one component. They are made once and never replaced, so systems may hold on to them. */
export class Table {
  readonly schema: Schema;
  readonly columns: readonly Column[];
  readonly byName: Readonly<Record<string, Column>>;
  readonly entityColumns: readonly Uint32Array[];
  /** One past the highest row written. No pass or copy needs to go further. */
  end = 0;
  readonly #objectFields: readonly number[];

  constructor(schema: Schema, length: number) {
    const columns = schema.fields.map(({ kind }) => createColumn(kind, length));
    this.schema = schema;
    this.columns = columns;
    this.byName = Object.freeze(Object.fromEntries(schema.fieldNames.map((name, field) => [name, columns[field]])));
    this.entityColumns = columns.filter((_, field) => schema.fields[field].kind === 'entity') as Uint32Array[];
    this.#objectFields = columns.flatMap((column, field) => (Array.isArray(column) ? [field] : []));
  }

  write(index: number, row: readonly unknown[]): void {
    const { columns } = this;
    if (index >= this.end) {
      this.end = index + 1;
      // A plain array that is written far past its end turns into a slow dictionary.
      for (const field of this.#objectFields) {
        const column = columns[field] as unknown[];
        while (column.length < index) column.push(this.schema.defaults[field]);
      }
    }
    for (let field = 0; field < columns.length; field++) columns[field][index] = row[field];
  }

  row(index: number, row: unknown[] = []): unknown[] {
    for (let field = 0; field < this.columns.length; field++) row[field] = this.columns[field][index];
    return row;
  }

  /** One field's value as a user sees it. */
  read(index: number, field: number): unknown {
    const stored = this.columns[field][index];
    return this.schema.fields[field].kind === 'bool' ? stored !== 0 : stored;
  }

  /** Lets go of a row's strings and objects. */
  release(index: number): void {
    for (const field of this.#objectFields) this.columns[field][index] = this.schema.defaults[field];
  }

  /** Zeroes the entity fields that point at an entity which is not alive. */
  forgetDead(alive: Uint8Array, from = 0, to = this.end): void {
    for (const column of this.entityColumns) {
      for (let index = from; index < to; index++) if (alive[column[index]] !== 1) column[index] = 0;
    }
  }

  save(): Column[] {
    return this.columns.map((column) => column.slice(0, this.end));
  }

  load(saved: readonly Column[], end: number): void {
    this.end = end;
    this.columns.forEach((column, field) => {
      if (!Array.isArray(column)) column.set(saved[field] as NumberColumn);
      else for (let index = 0; index < end; index++) column[index] = saved[field][index];
    });
  }

  /** Takes in the rows whose mark is not 0. */
  hash(hasher: Hasher, marks: Uint8Array): void {
    for (const column of this.columns) {
      if (Array.isArray(column) || column instanceof Float64Array) hasher.values(column, this.end, marks);
      else hasher.numbers(column, this.end, marks);
    }
  }
}
