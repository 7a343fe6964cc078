import type { Entities } from './entities.js';
import type { Entity } from './fields.js';
import type { Store, StoreIndex } from './store.js';
import { watchColumn } from './watch-column.js';

/** Up to this many rows, a scan is as fast as the index. */
const MAX_SCAN = 32;
/** The numbers in an entry: a row, the entity that it pointed at, and the previous entry for that entity. */
const ENTRY_SIZE = 3;

/**
 * A reverse index of one `entity` column: for each entity, a linked list of the rows that may point at it. A write adds
 * an entry and removes none, so the index is rebuilt once most of its entries are out of date.
 */
export class ReferenceIndex implements StoreIndex {
  readonly #store: Store;
  readonly #field: number;
  readonly #column: Uint32Array;
  readonly #entities: Entities;
  /** The rows that have the component, or that still hold a reference. It is undefined until a despawn needs it. */
  #rows: Entity[] | undefined;
  /** By entity: 1 if it is in `#rows`. */
  readonly #isListed: Uint8Array;
  /** By entity: where its newest entry ends, or 0. */
  #heads: Uint32Array | undefined;
  readonly #entries: number[] = [];
  #size = 0;
  /** The index is dropped when `#size` passes this. It is 0 while there is no index. */
  #maxSize = 0;

  constructor(store: Store, field: number, entities: Entities) {
    this.#store = store;
    this.#field = field;
    this.#column = store.table.columns[field] as Uint32Array;
    this.#entities = entities;
    this.#isListed = entities.createArray(Uint8Array);
    watchColumn(store, field);
  }

  update(row: Entity): void {
    if (!this.#rows || !this.#store.present[row]) return;
    if (!this.#isListed[row]) this.#rows.push(row);
    this.#isListed[row] = 1;
    if (this.#maxSize > 0) this.#addEntry(row);
    if (this.#size > this.#maxSize) this.#dropEntries();
  }

  reset(): void {
    for (const row of this.#rows ?? []) this.#isListed[row] = 0;
    this.#rows = undefined;
    this.#dropEntries();
  }

  /** Zeroes the references to these entities, which have just died. */
  afterDespawn(despawned: readonly Entity[]): void {
    this.#rows ??= this.#listRows();
    const rows = this.#rows;
    const mustScan = this.#store.exposed[this.#field] || rows.length <= MAX_SCAN + despawned.length;
    if (mustScan || this.#maxSize === 0) this.#scan(rows);
    if (mustScan) return;
    if (this.#maxSize === 0) this.#addEntries(rows);
    const [column, heads] = [this.#column, this.#heads as Uint32Array];
    for (const target of despawned) {
      for (let end = heads[target]; end > 0; end = this.#entries[end - 1]) {
        const row = this.#entries[end - ENTRY_SIZE];
        if (column[row] === target) column[row] = 0;
      }
      heads[target] = 0;
    }
  }

  #listRows(): Entity[] {
    const { present, table } = this.#store;
    const rows: Entity[] = [];
    for (let row = 1; row < table.end; row++) {
      if (!present[row] && this.#column[row] === 0) continue;
      this.#isListed[row] = 1;
      rows.push(row);
    }
    return rows;
  }

  /** Zeroes every dead reference, and drops the rows that have neither the component nor a reference. */
  #scan(rows: Entity[]): void {
    const { alive } = this.#entities;
    const { present } = this.#store;
    const column = this.#column;
    for (let at = rows.length - 1; at >= 0; at--) {
      const row = rows[at];
      if (alive[column[row]] === 1) continue;
      column[row] = 0;
      if (present[row]) continue;
      this.#isListed[row] = 0;
      rows[at] = rows[rows.length - 1];
      rows.pop();
    }
  }

  #addEntries(rows: readonly Entity[]): void {
    this.#heads ??= this.#entities.createArray(Uint32Array);
    this.#maxSize = 2 * ENTRY_SIZE * (rows.length + MAX_SCAN);
    for (let at = 0; at < rows.length; at++) this.#addEntry(rows[at]);
  }

  #addEntry(row: Entity): void {
    const target = this.#column[row];
    const heads = this.#heads as Uint32Array;
    if (target === 0) return;
    this.#entries[this.#size++] = row;
    this.#entries[this.#size++] = target;
    this.#entries[this.#size++] = heads[target];
    heads[target] = this.#size;
  }

  #dropEntries(): void {
    for (; this.#size > 0; this.#size -= ENTRY_SIZE) (this.#heads as Uint32Array)[this.#entries[this.#size - 2]] = 0;
    this.#maxSize = 0;
  }
}
