import type { Entity, World } from '../../../core.js';
import { grown } from '../ensure-capacity.js';
import { BEGAN, SENSED } from './contact-list.js';
import type { Contacts } from './contact-tracker.js';

/** A contact as one of its two entities sees it. The object is used again for the next, so copy what you keep. */
export interface Contact {
  readonly entity: Entity;
  /** A body, or a layer of tiles. */
  readonly other: Entity;
  /** Of length 1, from the other towards the entity: `normalY` is -1 on a floor. */
  readonly normalX: number;
  readonly normalY: number;
  /** Whether they were apart in the step before. */
  readonly began: boolean;
  /** Whether either is a sensor. */
  readonly sensor: boolean;
}

/** Goes through some entities' contacts. It is its own result, and goes back to a pool, so a walk allocates nothing. */
export class ContactWalk implements IterableIterator<Contact> {
  readonly value = { entity: 0, other: 0, normalX: 0.5, normalY: 0.5, began: false, sensor: false };
  done = false;
  readonly #world: World;
  readonly #contacts: Contacts;
  readonly #pool: ContactWalk[];
  #subjects: readonly Entity[] | undefined;
  #nextSubject = 0;
  #ends = new Uint32Array(16);
  #count = 0;
  #cursor = 0;

  constructor(world: World, contacts: Contacts, pool: ContactWalk[]) {
    this.#world = world;
    this.#contacts = contacts;
    this.#pool = pool;
  }

  start(subject: Entity | readonly Entity[]): this {
    this.done = false;
    this.#nextSubject = this.#count = this.#cursor = 0;
    this.#subjects = typeof subject === 'number' ? undefined : subject;
    if (typeof subject === 'number') this.#list(subject);
    return this;
  }

  next(): IteratorResult<Contact> {
    while (!this.done) {
      if (this.#cursor < this.#count) {
        if (this.#show(this.#ends[this.#cursor++])) break;
      } else if (this.#subjects && this.#nextSubject < this.#subjects.length) {
        const entity = this.#subjects[this.#nextSubject++];
        if (this.#world.isActive(entity)) this.#list(entity);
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

  /** Lists an entity's ends, earliest first. */
  #list(entity: Entity): void {
    const { first, next, facts } = this.#contacts.now;
    this.#count = this.#cursor = 0;
    for (let link = first[entity] ?? 0; link !== 0; link = next[link - 1]) {
      this.#ends = grown(this.#ends, this.#count + 1);
      const time = facts[3 * ((link - 1) >> 1) + 2];
      let place = this.#count++;
      for (; place > 0 && facts[3 * (this.#ends[place - 1] >> 1) + 2] > time; place--)
        this.#ends[place] = this.#ends[place - 1];
      this.#ends[place] = link - 1;
    }
  }

  #show(end: number): boolean {
    const { value } = this;
    const { now } = this.#contacts;
    const contact = end >> 1;
    const sign = end & 1 ? -1 : 1;
    value.entity = this.#contacts.entityAt(now, end);
    value.other = this.#contacts.entityAt(now, end ^ 1);
    // Adding 0 turns -0 into 0.
    value.normalX = sign * now.facts[3 * contact] + 0;
    value.normalY = sign * now.facts[3 * contact + 1] + 0;
    value.began = (now.marks[contact] & BEGAN) !== 0;
    value.sensor = (now.marks[contact] & SENSED) !== 0;
    return value.entity !== 0 && value.other !== 0;
  }
}
