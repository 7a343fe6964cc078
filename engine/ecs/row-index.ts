import type { Entity } from './fields.js';
import type { Store, StoreIndex } from './store.js';

type Key = string | number;

const NO_ROWS: ReadonlySet<Entity> = /* @__PURE__ */ new Set();
/** The number of unused keys that a small index may keep. */
const SPARE_KEYS = 64;

/** A hash index of a store's rows, by a key that is computed from each row. The first lookup builds it. */
export class RowIndex implements StoreIndex {
  readonly #store: Store;
  readonly #keyOf: (row: Entity) => Key | undefined;
  /** Entries are overwritten or swept in bulk, because V8 is slow to delete and add one key of a large map many times. */
  readonly #rows = new Map<Key, Set<Entity>>();
  readonly #keys = new Map<Entity, Key | undefined>();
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

  /** A live set, whose order does not survive a restore. */
  rowsOf(key: Key): ReadonlySet<Entity> {
    this.#build();
    return this.#rows.get(key) ?? NO_ROWS;
  }

  /** A number that stands for an object in a key, so that the index does not keep the object alive. */
  idOf(object: object): number {
    if (!this.#ids.has(object)) this.#ids.set(object, ++this.#lastId);
    return this.#ids.get(object) as number;
  }

  update(row: Entity): void {
    if (!this.#isBuilt) return;
    const [oldKey, key] = [this.#keys.get(row), this.#store.present[row] ? this.#keyOf(row) : undefined];
    if (key === oldKey) return;
    this.#keys.set(row, key);
    if (oldKey !== undefined) {
      this.#rows.get(oldKey)?.delete(row);
      this.#size--;
    }
    if (key !== undefined) {
      this.#rows.set(key, (this.#rows.get(key) ?? new Set<Entity>()).add(row));
      this.#size++;
    }
    if (this.#rows.size > 2 * this.#size + SPARE_KEYS)
      for (const [known, rows] of this.#rows) if (rows.size === 0) this.#rows.delete(known);
  }

  reset(): void {
    if (!this.#isBuilt) return;
    this.#isBuilt = false;
    this.#size = 0;
    this.#rows.clear();
    this.#keys.clear();
  }

  #build(): void {
    if (this.#isBuilt) return;
    this.#isBuilt = true;
    const { present, table } = this.#store;
    for (let row = 1; row < table.end; row++) if (present[row]) this.update(row);
  }
}
