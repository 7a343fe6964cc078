import type { Attempt } from '../plugins/hooks.js';
import { applyChanges, type Schema } from './component.js';
import type { Entities } from './entities.js';
import type { Entity } from './fields.js';
import type { Hasher } from './hasher.js';
import type { ComponentMask } from './membership.js';
import { gather, type Rows, rowAt } from './rows.js';
import { type Column, Table } from './table.js';

export type EntityHook = (entity: Entity) => void;

/** Sorts stores for their listeners, so that the order in which the stores were created does not count. */
export const byComponentName = (one: Store, other: Store): number =>
  one.table.schema.name < other.table.schema.name ? -1 : 1;

export interface SavedStore {
  readonly end: number;
  readonly rows: Rows;
  readonly present: Uint8Array;
  readonly columns: readonly Column[];
}

/** A cache that is derived from a store's rows, so that a lookup need not visit them all. */
export interface StoreIndex {
  /** Runs after a row has been written or removed. Writes to a column that a game holds are not reported. */
  update(row: Entity): void;
  /** Runs before every row is replaced. */
  reset(): void;
  afterDespawn?(despawned: readonly Entity[]): void;
}

/** One component in one world: which entities have it, and their values. */
export class Store implements ComponentMask {
  readonly table: Table;
  /** 1 for each entity that has the component. */
  readonly present: Uint8Array;
  readonly listed: Uint8Array;
  /** Increases whenever an entity gains or loses the component. */
  version = 0;
  count = 0;
  /** The listeners of the started plugins. These lists are replaced and never changed. */
  onAdd: EntityHook[] = [];
  onSet: EntityHook[] = [];
  onRemove: EntityHook[] = [];
  /** Whether a tween's writes call `onSet` too. That takes the component's tweens off their fast path. */
  reportsTweens = false;
  /** What `world.columns` returns. */
  columns: Table['byName'];
  /** By field: whether a watched column has been handed out. See `watchColumn`. */
  readonly exposed: boolean[] = [];
  readonly indexes: StoreIndex[] = [];
  readonly #entities: Entities;
  readonly #scratch: unknown[] = [];

  constructor(schema: Schema, entities: Entities) {
    this.#entities = entities;
    this.table = new Table(schema, entities);
    this.present = entities.createArray(Uint8Array);
    this.listed = entities.createArray(Uint8Array);
    this.columns = this.table.byName;
    schema.fields.forEach(({ addIndex }, field) => {
      addIndex?.(this, field, entities);
    });
  }

  /** Gives an entity the component if it lacks it, and writes every field. It calls no listener. */
  put(entity: Entity, row: readonly unknown[]): void {
    this.table.write(entity, row);
    this.table.clearDeadReferences(this.#entities.alive, entity, entity + 1);
    if (!this.present[entity]) this.#attach(entity);
    this.reindex(entity);
  }

  /** Call this after writing to a column of the table directly. */
  reindex(entity: Entity): void {
    for (let at = 0; at < this.indexes.length; at++) this.indexes[at].update(entity);
  }

  /** Checks all the changes before it writes any. */
  change(entity: Entity, changes: object): void {
    this.put(entity, applyChanges(this.table.schema, this.table.row(entity, this.#scratch), changes));
    this.notify(this.onSet, entity);
  }

  /** Calls the listeners in turn, for as long as the entity has the component. */
  notify(listeners: readonly EntityHook[], entity: Entity): void {
    for (let index = 0; index < listeners.length && this.present[entity]; index++) listeners[index](entity);
  }

  /** Calls every `onAdd` listener through `attempt`, so that one which throws does not stop the others. */
  notifyAdded(entity: Entity, attempt: Attempt): void {
    for (const listener of this.onAdd) attempt(() => this.notify([listener], entity));
  }

  remove(entity: Entity): void {
    if (!this.present[entity]) return;
    this.#entities.membership?.remove(entity, this);
    this.table.release(entity);
    this.#setPresent(entity, 0);
    this.reindex(entity);
  }

  save(): SavedStore {
    const rows = this.#rows();
    return { end: this.table.end, rows, present: gather(this.present, rows), columns: this.table.save(rows) };
  }

  /** Without saved data, the store is emptied. No listener is called. Call it before the entities are restored. */
  load(saved: SavedStore | undefined): void {
    for (const index of this.indexes) index.reset();
    const { present } = this;
    const rows = this.#rows();
    // Packed marks cannot be looked up by entity, so then every row is removed and the saved ones are attached again.
    const kept = saved?.rows.list ? undefined : saved?.present;
    for (let index = 1; index < rows.count; index++) {
      const entity = rowAt(rows, index);
      if (present[entity] && !kept?.[entity]) this.remove(entity);
    }
    if (!saved) return;
    for (let index = 1; index < saved.rows.count; index++) {
      const entity = rowAt(saved.rows, index);
      if (saved.present[index] && !present[entity]) this.#attach(entity);
    }
    this.table.end = saved.end;
    this.table.load(saved.columns, saved.rows);
  }

  hash(hasher: Hasher): void {
    if (this.count === 0) return;
    const rows = this.#rows();
    const present = gather(this.present, rows);
    hasher.text(this.table.schema.name);
    for (let index = 1; index < rows.count; index++) if (present[index]) hasher.word(rowAt(rows, index));
    this.table.hash(hasher, rows, present);
  }

  #rows(): Rows {
    return this.#entities.rowsOf(this.present, this.count, this.table.end);
  }

  #attach(entity: Entity): void {
    this.#entities.membership?.add(entity, this);
    this.#setPresent(entity, 1);
  }

  #setPresent(entity: Entity, present: 0 | 1): void {
    this.present[entity] = present;
    this.count += present ? 1 : -1;
    this.version++;
    this.#entities.markChanged(entity);
  }
}
