import type { Entity, World } from '../../../core.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { BEGAN, HAS_SENSOR } from './contact-list.js';
import type { ContactTracker } from './contact-tracker.js';

/** The insertion sort may move this many ends for each one that it lists. */
const MAX_MOVES_PER_END = 32;

/**
 * A contact, from the point of view of one of its two entities. The object is reused for the next contact, so copy what
 * you keep.
 */
export interface Contact {
  readonly entity: Entity;
  /** A body, or a tile layer. */
  readonly other: Entity;
  /** A unit vector from `other` towards `entity`. On a floor, `normalY` is -1. */
  readonly normalX: number;
  readonly normalY: number;
  /** Whether the two were apart in the previous step. */
  readonly began: boolean;
  /** Whether either body is a sensor. */
  readonly sensor: boolean;
}

/**
 * Iterates over some entities' contacts. It is its own iterator result and returns itself to a pool, so a loop
 * allocates nothing.
 */
export class ContactIterator implements IterableIterator<Contact> {
  readonly value = { entity: 0, other: 0, normalX: 0.5, normalY: 0.5, began: false, sensor: false };
  done = false;
  readonly #world: World;
  readonly #contacts: ContactTracker;
  readonly #pool: ContactIterator[];
  #subjects: readonly Entity[] | undefined;
  #nextSubject = 0;
  #ends = new Uint32Array(16);
  #count = 0;
  #cursor = 0;

  constructor(world: World, contacts: ContactTracker, pool: ContactIterator[]) {
    this.#world = world;
    this.#contacts = contacts;
    this.#pool = pool;
  }

  start(subject: Entity | readonly Entity[]): this {
    this.done = false;
    this.#nextSubject = this.#count = this.#cursor = 0;
    this.#subjects = typeof subject === 'number' ? undefined : subject;
    if (typeof subject === 'number') this.#listEnds(subject);
    return this;
  }

  next(): IteratorResult<Contact> {
    while (!this.done) {
      if (this.#cursor < this.#count) {
        if (this.#fillValue(this.#ends[this.#cursor++])) break;
      } else if (this.#subjects && this.#nextSubject < this.#subjects.length) {
        const entity = this.#subjects[this.#nextSubject++];
        if (this.#world.isActive(entity)) this.#listEnds(entity);
      } else this.return();
    }
    return this as IteratorResult<Contact>;
  }

  return(): IteratorResult<Contact> {
    if (!this.done) this.#pool.push(this);
    this.done = true;
    return this as IteratorResult<Contact>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Lists an entity's contact ends by time, and newest first in a tie. An insertion sort allocates nothing. */
  #listEnds(entity: Entity): void {
    const { first, next, values } = this.#contacts.current;
    let moves = 0;
    let isSorted = true;
    this.#count = this.#cursor = 0;
    for (let link = first[entity] ?? 0; link !== 0; link = next[link - 1]) {
      this.#ends = ensureCapacity(this.#ends, this.#count + 1);
      const time = values[3 * ((link - 1) >> 1) + 2];
      let slot = this.#count++;
      isSorted &&= moves <= MAX_MOVES_PER_END * this.#count;
      for (; isSorted && slot > 0 && values[3 * (this.#ends[slot - 1] >> 1) + 2] > time; slot--, moves++)
        this.#ends[slot] = this.#ends[slot - 1];
      this.#ends[slot] = link - 1;
    }
    if (!isSorted) this.#sortEnds(values);
  }

  #sortEnds(values: Float32Array): void {
    const timeOf = (end: number): number => values[3 * (end >> 1) + 2];
    this.#ends.subarray(0, this.#count).sort((one, other) => timeOf(one) - timeOf(other) || other - one);
  }

  #fillValue(end: number): boolean {
    const { value } = this;
    const { current } = this.#contacts;
    const contact = end >> 1;
    const sign = end & 1 ? -1 : 1;
    value.entity = this.#contacts.entityAt(current, end);
    value.other = this.#contacts.entityAt(current, end ^ 1);
    // Adding 0 turns -0 into 0.
    value.normalX = sign * current.values[3 * contact] + 0;
    value.normalY = sign * current.values[3 * contact + 1] + 0;
    value.began = (current.flags[contact] & BEGAN) !== 0;
    value.sensor = (current.flags[contact] & HAS_SENSOR) !== 0;
    return value.entity !== 0 && value.other !== 0;
  }
}
