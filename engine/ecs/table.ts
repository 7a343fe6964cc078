import type { Schema } from './component.js';
import type { Entities } from './entities.js';
import type { FieldKind } from './fields.js';
import type { Hasher } from './hasher.js';
import { gather, type Rows, scatter } from './rows.js';

export type NumberColumn = Float32Array | Float64Array | Int32Array | Uint32Array | Uint8Array;
export type Column = NumberColumn | unknown[];

function createColumn(kind: FieldKind, initial: unknown, entities?: Entities): Column {
  if (kind === 'string' || kind === 'ref') return [initial];
  const types: Partial<Record<FieldKind, new (length: number) => NumberColumn>> = {
    f32: Float32Array,
    f64: Float64Array,
    i32: Int32Array,
    u8: Uint8Array,
    bool: Uint8Array,
  };
  const type = types[kind] ?? Uint32Array;
  return entities?.createArray<NumberColumn>(type) ?? new type(1);
}

/** A call site stays fast only if it sees few kinds of array, so columns are read and written in three groups. */
const FLOATS = 0;
const OBJECTS = 1;
const OTHERS = 2;

function groupOf(column: Column): number {
  return column instanceof Float32Array ? FLOATS : Array.isArray(column) ? OBJECTS : OTHERS;
}

/** The columns of one component. They are allocated once and never replaced, so systems may keep them. */
export class Table {
  readonly schema: Schema;
  readonly columns: readonly Column[];
  readonly byName: Readonly<Record<string, Column>>;
  readonly entityColumns: readonly Uint32Array[];
  /** One past the highest row written. No pass or copy needs to go further. */
  end = 0;
  readonly #groups: readonly number[];
  readonly #objectFields: readonly number[];
  /** The schema's defaults, with this table's own copy of each one that could be changed in place. */
  readonly #defaults: readonly unknown[];

  /** Without `entities`, the table has one row, for a singleton. */
  constructor(schema: Schema, entities?: Entities) {
    this.#defaults = schema.fields.map(
      ({ copyDefault, initial }, field) => copyDefault?.(initial) ?? schema.defaults[field],
    );
    const columns = schema.fields.map(({ kind }, field) => createColumn(kind, this.#defaults[field], entities));
    this.schema = schema;
    this.columns = columns;
    this.byName = Object.freeze(Object.fromEntries(schema.fieldNames.map((name, field) => [name, columns[field]])));
    this.#groups = columns.map(groupOf);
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
        while (column.length < index) column.push(this.#defaults[field]);
      }
    }
    for (let field = 0; field < columns.length; field++) this.store(index, field, row[field]);
  }

  /** Writes one field of a row that has been written before. */
  store(index: number, field: number, value: unknown): void {
    const column = this.columns[field];
    const group = this.#groups[field];
    if (group === FLOATS) (column as Float32Array)[index] = value as number;
    else if (group === OBJECTS) (column as unknown[])[index] = this.#ownValue(field, value);
    else (column as NumberColumn)[index] = value as number;
  }

  stored(index: number, field: number): unknown {
    const column = this.columns[field];
    const group = this.#groups[field];
    if (group === FLOATS) return (column as Float32Array)[index];
    return group === OBJECTS ? (column as unknown[])[index] : (column as NumberColumn)[index];
  }

  row(index: number, row: unknown[] = []): unknown[] {
    for (let field = 0; field < this.columns.length; field++) row[field] = this.stored(index, field);
    return row;
  }

  /** Returns one field's value in its public form, in which a `bool` is true or false. */
  read(index: number, field: number): unknown {
    const stored = this.stored(index, field);
    return this.schema.fields[field].kind === 'bool' ? stored !== 0 : stored;
  }

  /** Returns a row's values in their public form. */
  values(index: number): Record<string, unknown> {
    const { fieldNames } = this.schema;
    const values: Record<string, unknown> = {};
    for (let field = 0; field < fieldNames.length; field++) values[fieldNames[field]] = this.read(index, field);
    return values;
  }

  /** Releases a row's strings and objects for garbage collection. */
  release(index: number): void {
    for (const field of this.#objectFields) this.store(index, field, this.#defaults[field]);
  }

  /** Zeroes the entity fields that point at an entity which is not alive. */
  clearDeadReferences(alive: Uint8Array, from = 0, to = this.end): void {
    for (const column of this.entityColumns) {
      for (let index = from; index < to; index++) if (alive[column[index]] !== 1) column[index] = 0;
    }
  }

  save(rows: Rows): Column[] {
    return this.columns.map((column) => gather(column, rows));
  }

  load(saved: readonly Column[], rows: Rows): void {
    for (const [field, column] of this.columns.entries()) scatter(column, rows, saved[field]);
  }

  /** Hashes those of the rows whose mark is not 0. `marks` is packed, as `gather` returns it. */
  hash(hasher: Hasher, rows: Rows, marks: Uint8Array): void {
    for (const [field, whole] of this.columns.entries()) {
      const { hash } = this.schema.fields[field];
      const column = hash || rows.list ? gather(whole, rows) : whole;
      if (hash) hash(hasher, column as unknown[], marks, `${this.schema.name}.${this.schema.fieldNames[field]}`);
      else if (Array.isArray(column) || column instanceof Float64Array) hasher.values(column, rows.count, marks);
      else hasher.numbers(column, rows.count, marks);
    }
  }

  #ownValue(field: number, value: unknown): unknown {
    return typeof value === 'object' && value === this.schema.defaults[field] ? this.#defaults[field] : value;
  }
}
