import { describe } from '../describe.js';
import type { Entity } from './fields.js';
import { FreeList } from './free-list.js';
import type { Hasher } from './hasher.js';
import type { Membership } from './membership.js';
import { gather, type Rows, rowAt, scatter } from './rows.js';
import { Tree } from './tree.js';

/** A reference to an entity that is safe to keep across steps. */
export interface Handle {
  /** The entity, or 0 once it has been despawned, even if its index has been reused. */
  readonly entity: Entity;
}

class SerialHandle implements Handle {
  readonly #entities: Entities;
  readonly #entity: Entity;
  readonly #serial: number;

  constructor(entities: Entities, entity: Entity) {
    this.#entities = entities;
    this.#entity = entity;
    this.#serial = entities.serial[entity];
  }

  get entity(): Entity {
    const { alive, serial } = this.#entities;
    return alive[this.#entity] && serial[this.#entity] === this.#serial ? this.#entity : 0;
  }
}

export interface SavedEntities {
  readonly end: number;
  readonly rows: Rows;
  readonly columns: readonly EntityColumn[];
  readonly blockCounts: Uint8Array;
  readonly despawned: readonly Entity[];
  readonly free: FreeList;
}

type EntityColumn = Uint8Array | Uint16Array | Uint32Array | Float64Array;

/** Live entities are counted in blocks of 64 indices, so that a search for them can skip the empty blocks. */
const BLOCK_BITS = 6;
const BLOCK_MASK = 63;
/** A range of rows is copied whole if it is no longer than this many rows for each that is in use, plus a block. */
const MAX_SPREAD = 4;

/** Creates a typed array of zeros that is the only view of its buffer, as `new type(length)` does. */
export type Allocate = <List>(type: new (length: number) => List, length: number) => List;

/** The length of `Entities.recent`. It must be a power of two. */
export const RECENT_CHANGES = 4096;

/** The entity allocator. It knows which entities exist, how they are related, and which indices are free. */
export class Entities {
  readonly capacity: number;
  /** Undefined until the host calls `trackMembership`. Without it, queries scan for their entities. */
  membership: Membership | undefined;
  readonly alive: Uint8Array;
  /**
   * Each entity's spawn number. The counter is never rewound, so it distinguishes entities that used the same index.
   */
  readonly serial: Float64Array;
  /** The depth in the scene stack, from 1, of each entity's scene. An entity with depth 0 outlives all scenes. */
  readonly sceneDepth: Uint16Array;
  /** Parents and children, as games see them. */
  readonly hierarchy: Tree;
  /** The tweens, timers and voices that end with each entity. They are not in the hierarchy. */
  readonly ownership: Tree;
  /** Scratch flags, one for each entity. Code that sets them must reset them to 0. */
  readonly marks: Uint8Array;
  /** Increases whenever an entity is spawned or despawned, or gains or loses a component. */
  version = 0;
  /** A ring buffer, indexed by version, of the entities that the latest changes were made to. */
  readonly recent = new Uint32Array(RECENT_CHANGES);
  /** The serial of the latest entity. */
  lastSerial = 0;
  /** One past the highest index ever allocated. */
  end = 1;
  #free = new FreeList();
  readonly #blockCounts: Uint8Array;
  /** What a snapshot holds for each entity. */
  readonly #columns: readonly EntityColumn[];
  /** Indices that have been despawned but cannot be reused yet. */
  #despawned: Entity[] = [];
  readonly #allocate: Allocate | undefined;

  constructor(capacity: number, allocate?: Allocate) {
    this.#allocate = allocate;
    this.capacity = capacity;
    this.alive = this.createArray(Uint8Array);
    this.marks = this.createArray(Uint8Array);
    this.serial = this.createArray(Float64Array);
    this.sceneDepth = this.createArray(Uint16Array);
    this.hierarchy = new Tree(this);
    this.ownership = new Tree(this);
    this.#blockCounts = new Uint8Array((capacity >> BLOCK_BITS) + 1);
    this.#columns = [this.alive, this.serial, this.sceneDepth, ...this.hierarchy.links, ...this.ownership.links];
  }

  /** The number of entities that can still be spawned. */
  get freeCapacity(): number {
    return this.capacity - (this.end - 1) + this.#free.length;
  }

  /** Every array whose length follows the capacity comes from here, so that the host can keep its unused part free. */
  createArray<List>(type: new (length: number) => List, length = this.capacity + 1): List {
    return this.#allocate?.(type, length) ?? new type(length);
  }

  isAlive(entity: Entity): boolean {
    return typeof entity === 'number' && this.alive[entity] === 1;
  }

  checkAlive(entity: Entity, action: string): void {
    if (this.isAlive(entity)) return;
    const existed = Number.isInteger(entity) && entity > 0 && entity < this.end;
    throw new Error(
      existed
        ? `cannot ${action} entity ${entity}: it is dead. Keep a world.handle(entity) to detect when it has been despawned`
        : `cannot ${action} ${describe(entity)}: that is not an entity of this world`,
    );
  }

  checkCapacity(count: number): void {
    if (count <= this.freeCapacity) return;
    const waiting = this.#despawned.length
      ? ` (${this.#despawned.length} despawned in this step count until it ends)`
      : '';
    throw new RangeError(
      `the world is full: it holds ${this.capacity} entities${waiting}. Despawn some, or raise the "capacity" option`,
    );
  }

  /** The caller must have checked the capacity. */
  create(sceneDepth: number): Entity {
    const entity = this.#free.length > 0 ? this.#free.pop() : this.end++;
    this.#blockCounts[entity >> BLOCK_BITS]++;
    this.alive[entity] = 1;
    this.serial[entity] = ++this.lastSerial;
    this.sceneDepth[entity] = sceneDepth;
    this.markChanged(entity);
    return entity;
  }

  kill(entity: Entity): void {
    this.alive[entity] = 0;
    this.#blockCounts[entity >> BLOCK_BITS]--;
    this.hierarchy.detach(entity);
    this.ownership.detach(entity);
    this.#despawned.push(entity);
    this.markChanged(entity);
  }

  /** Records that an entity was spawned or despawned, or gained or lost a component. */
  markChanged(entity: Entity): void {
    this.recent[this.version++ & (RECENT_CHANGES - 1)] = entity;
  }

  /** Moves the indices of despawned entities to the free list. */
  freeDespawned(): void {
    // Push them in reverse, so that a batch of indices is reused in its original order.
    while (this.#despawned.length > 0) this.#free.push(this.#despawned.pop() as Entity);
  }

  handle(entity: Entity): Handle {
    return new SerialHandle(this, entity);
  }

  /** Selects rows that include all the marked ones. Those are `count` live entities, and all are below `end`. */
  rowsOf(marks: Uint8Array, count: number, end: number): Rows {
    if (end <= MAX_SPREAD * count + BLOCK_MASK) return { count: end };
    const list = [0];
    for (let entity = 1; entity < end && list.length <= count; entity++) {
      if (this.#blockCounts[entity >> BLOCK_BITS] === 0) entity |= BLOCK_MASK;
      else if (marks[entity]) list.push(entity);
    }
    return { count: list.length, list };
  }

  save(): SavedEntities {
    const { end } = this;
    const rows = this.#liveRows();
    return {
      end,
      rows,
      columns: this.#columns.map((column) => gather(column, rows)),
      blockCounts: this.#blockCounts.slice(0, (end >> BLOCK_BITS) + 1),
      despawned: [...this.#despawned],
      free: this.#free.copy(),
    };
  }

  load(saved: SavedEntities): void {
    const rows = this.#liveRows();
    for (const [index, column] of this.#columns.entries()) {
      if (rows.list) for (const entity of rows.list) column[entity] = 0;
      else column.fill(0, 0, rows.count);
      scatter(column, saved.rows, saved.columns[index]);
    }
    this.#blockCounts.fill(0).set(saved.blockCounts);
    this.end = saved.end;
    this.hierarchy.invalidate();
    this.ownership.invalidate();
    this.#despawned = [...saved.despawned];
    this.#free = saved.free.copy();
    this.version++;
  }

  hash(hasher: Hasher): void {
    const { hierarchy, ownership } = this;
    const rows = this.#liveRows();
    const alive = gather(this.alive, rows);
    for (let index = 1; index < rows.count; index++) {
      const entity = rowAt(rows, index);
      if (alive[index]) hasher.word(entity + (this.sceneDepth[entity] << 24));
    }
    for (const links of [hierarchy.parent, hierarchy.next, ownership.parent, ownership.next])
      hasher.numbers(rows.list ? gather(links, rows) : links, rows.count, alive);
    for (const entity of [0, ...this.#despawned, 0]) hasher.word(entity);
    this.#free.hash(hasher);
  }

  #liveRows(): Rows {
    return this.rowsOf(this.alive, this.end - 1 - this.#free.length - this.#despawned.length, this.end);
  }
}
