import type { Entity } from '../../../core.js';
import type { EntityTable } from '../../../plugin.js';
import { ensureCapacity } from '../ensure-capacity.js';
import type { NarrowPhase } from '../geometry/narrow-phase.js';

// The bits of a contact's `flags`. Their values are part of the world's hash.
export const BEGAN = 1;
export const HAS_SENSOR = 2;
/** No `contactend` is sent for this contact, because it continues in the next list or its `contactbegin` was never sent. */
export const NO_END_EVENT = 4;

/**
 * One step's contacts, stored as a graph with adjacency lists. Contact `n` has two ends, `2n` and `2n + 1`, one for
 * each entity, so `end ^ 1` is the opposite end. The ends of each entity form a linked list.
 */
export class ContactList {
  count = 0;
  /**
   * An entity with a higher serial was spawned after this list was made. Contacts at its index belong to an earlier
   * entity.
   */
  lastSerial = 0;
  /** The entity at each end. */
  entities = new Uint32Array(64);
  /** For each end: 1 plus the next end of the same entity, or 0 if there is none. */
  next = new Uint32Array(64);
  /** For each entity: 1 plus its first end, or 0 if it has none. */
  readonly first: Uint32Array;
  /** Three for each contact: the x and y of the normal, which points towards the first entity, and the time. */
  values = new Float32Array(96);
  flags = new Uint8Array(32);

  constructor(entities: EntityTable) {
    this.first = entities.createArray(Uint32Array);
  }

  clear(): void {
    for (let end = 0; end < 2 * this.count; end++) this.first[this.entities[end]] = 0;
    this.count = 0;
  }

  /** Adds a contact, with the normal and time in `narrow`. */
  add(one: Entity, other: Entity, narrow: NarrowPhase, hasSensor: boolean): void {
    const contact = this.#link(one, other);
    this.values[3 * contact] = narrow.normalX;
    this.values[3 * contact + 1] = narrow.normalY;
    this.values[3 * contact + 2] = narrow.time;
    this.flags[contact] = hasSensor ? HAS_SENSOR : 0;
  }

  /** Adds a contact with the values and flags of a contact in another list. */
  copy(one: Entity, other: Entity, from: Pick<ContactList, 'values' | 'flags'>, source: number): void {
    const contact = this.#link(one, other);
    for (let offset = 0; offset < 3; offset++) this.values[3 * contact + offset] = from.values[3 * source + offset];
    this.flags[contact] = from.flags[source];
  }

  /**
   * The contact between two entities, or -1. It walks both linked lists together, because one, such as a floor's, may
   * be very long.
   */
  find(one: Entity, other: Entity): number {
    const { entities, next } = this;
    let oneLink = this.first[one];
    let otherLink = this.first[other];
    while (oneLink !== 0 && otherLink !== 0) {
      if (entities[(oneLink - 1) ^ 1] === other) return (oneLink - 1) >> 1;
      if (entities[(otherLink - 1) ^ 1] === one) return (otherLink - 1) >> 1;
      oneLink = next[oneLink - 1];
      otherLink = next[otherLink - 1];
    }
    return -1;
  }

  #link(one: Entity, other: Entity): number {
    const contact = this.count++;
    if (contact === this.flags.length) {
      this.entities = ensureCapacity(this.entities, 2 * this.count);
      this.next = ensureCapacity(this.next, 2 * this.count);
      this.values = ensureCapacity(this.values, 3 * this.count);
      this.flags = ensureCapacity(this.flags, this.count);
    }
    const end = 2 * contact;
    this.entities[end] = one;
    this.entities[end + 1] = other;
    this.next[end] = this.first[one];
    this.next[end + 1] = this.first[other];
    this.first[one] = end + 1;
    this.first[other] = end + 2;
    return contact;
  }
}
