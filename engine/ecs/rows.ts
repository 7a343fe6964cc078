// Copies the rows of a column that are in use, so that snapshots and hashes do not pay for entities that have died.
import type { Entity } from './fields.js';

/** A selection of rows. It always begins with row 0. */
export interface Rows {
  readonly count: number;
  /** The rows, in ascending order. Without it, they are the first `count` rows, which are faster to copy. */
  readonly list?: readonly Entity[];
}

interface AnyColumn {
  [row: number]: unknown;
  slice(start: number, end: number): unknown;
  set?(values: never): void;
}

/** Returns the selected rows of a column, packed into a new array of the same kind. */
export function gather<Column extends AnyColumn>(column: Column, { count, list }: Rows): Column {
  const values = column.slice(0, count) as Column;
  if (list) for (let index = 0; index < count; index++) values[index] = column[list[index]];
  return values;
}

/** Writes back what `gather` returned. */
export function scatter(column: AnyColumn, { count, list }: Rows, values: ArrayLike<unknown>): void {
  if (!list && column.set) column.set(values as never);
  else for (let index = 0; index < count; index++) column[list ? list[index] : index] = values[index];
}

/** The row at an index of what `gather` returns. */
export function rowAt({ list }: Rows, index: number): Entity {
  return list ? list[index] : index;
}
