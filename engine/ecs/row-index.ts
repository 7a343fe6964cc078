import type { Entity } from './fields.js';
import type { Store, StoreIndex } from './store.js';

type Key = string | number;

/** The number of unused keys that a small index may keep. */
const SPARE_KEYS = 64;

/** A hash index of a store's rows, by a key that is computed from each row. The first lookup builds it. */
export class RowIndex implements StoreIndex {
  readonly #store: Store;
  readonly #keyOf: (row: Entity) => Key | undefined;
  /**
   * Most keys have one row, which needs no set. A key without rows has 0 until the next sweep, because V8 is slow to
   * delete and add one key of a large map many times.
   */
  readonly #rows = new Map<Key, Entity | Set<Entity>>();
  /** By row. */
  readonly #keys: (Key | undefined)[] = [];
  readonly #ids = new WeakMap<object, number>();
  #lastId = 0;
  #size = 0;
  #isBuilt = false;

  /** A row whose key is undefined is left out. */
  constructor(store: Store, keyOf: (row: Entity) => Key | undefined) {
    this.#store = store;
    this.#keyOf = keyOf;
    store.indexes.push(this);
  }

  /** The number of rows that have a key. */
  get size(): number {
    this.#build();
    return this.#size;
  }

  countOf(key: Key): number {
    this.#build();
    const rows = this.#rows.get(key) ?? 0;
    return typeof rows === 'number' ? Math.sign(rows) : rows.size;
  }

  /** A new array, whose order does not survive a restore. */
  rowsOf(key: Key): Entity[] {
    this.#build();
    const rows = this.#rows.get(key);
    return typeof rows === 'object' ? [...rows] : rows ? [rows] : [];
  }

  /** A number that stands for an object in a key, so that the index does not keep the object alive. */
  idOf(object: object): number {
    if (!this.#ids.has(object)) this.#ids.set(object, ++this.#lastId);
    return this.#ids.get(object) as number;
  }

  update(row: Entity): void {
    if (!this.#isBuilt) return;
    // V8 turns an array into a slow dictionary if it is written far past its end.
    while (this.#keys.length <= row) this.#keys.push(undefined);
    const [oldKey, key] = [this.#keys[row], this.#store.present[row] ? this.#keyOf(row) : undefined];
    if (key === oldKey) return;
    this.#keys[row] = key;
    if (oldKey !== undefined) this.#remove(row, oldKey);
    if (key !== undefined) this.#add(row, key);
  }

  reset(): void {
    if (!this.#isBuilt) return;
    this.#isBuilt = false;
    this.#size = 0;
    this.#rows.clear();
    this.#keys.length = 0;
  }

  #add(row: Entity, key: Key): void {
    const rows = this.#rows.get(key);
    if (typeof rows === 'object') rows.add(row);
    else this.#rows.set(key, rows ? new Set([rows, row]) : row);
    if (this.#rows.size <= 2 * ++this.#size + SPARE_KEYS) return;
    for (const [known, left] of this.#rows) if (left === 0) this.#rows.delete(known);
  }

  #remove(row: Entity, key: Key): void {
    const rows = this.#rows.get(key);
    if (typeof rows === 'object' && rows.size > 1) rows.delete(row);
    else this.#rows.set(key, 0);
    this.#size--;
  }

  #build(): void {
    if (this.#isBuilt) return;
    this.#isBuilt = true;
    const { present, table } = this.#store;
    for (let row = 1; row < table.end; row++) if (present[row]) this.update(row);
  }
}
