import type { Entity } from '../../../core.js';
import { grown } from '../ensure-capacity.js';
import type { Probe } from '../geometry/narrow-phase.js';

// The bits of a contact's marks.
export const BEGAN = 1;
export const SENSED = 2;
/** No end is to be sent for it: it goes on in the next list, or its beginning was never sent. */
export const KEPT = 4;

/**
 * One step's contacts. Contact `n` has two ends, `2n` and `2n + 1`, one for each entity, so `end ^ 1` is the other.
 * The ends of each entity are chained.
 */
export class ContactList {
  count = 0;
  /** An entity with a higher serial is newer than these contacts, which were then another's. */
  lastSerial = 0;
  /** By end. */
  entities = new Uint32Array(64);
  /** By end: one more than the next end of the same entity, or 0. */
  next = new Uint32Array(64);
  /** By entity: the same for its first end. */
  readonly first: Uint32Array;
  /** Three for each contact: the normal that points at its first entity, and the time. */
  facts = new Float32Array(96);
  marks = new Uint8Array(32);

  constructor(length: number) {
    this.first = new Uint32Array(length);
  }

  clear(): void {
    for (let end = 0; end < 2 * this.count; end++) this.first[this.entities[end]] = 0;
    this.count = 0;
  }

  /** Adds a contact, with the probe's normal and time. */
  add(one: Entity, other: Entity, probe: Probe, isSensed: boolean): void {
    const contact = this.#link(one, other);
    this.facts[3 * contact] = probe.normalX;
    this.facts[3 * contact + 1] = probe.normalY;
    this.facts[3 * contact + 2] = probe.time;
    this.marks[contact] = isSensed ? SENSED : 0;
  }

  /** Adds a contact with the facts and marks of another list's. */
  copy(one: Entity, other: Entity, from: Pick<ContactList, 'facts' | 'marks'>, source: number): void {
    const contact = this.#link(one, other);
    for (let fact = 0; fact < 3; fact++) this.facts[3 * contact + fact] = from.facts[3 * source + fact];
    this.marks[contact] = from.marks[source];
  }

  /** The contact between two entities, or -1. Both chains are walked at once, since a floor's may be very long. */
  find(one: Entity, other: Entity): number {
    const { entities, next } = this;
    let mine = this.first[one];
    let theirs = this.first[other];
    while (mine !== 0 && theirs !== 0) {
      if (entities[(mine - 1) ^ 1] === other) return (mine - 1) >> 1;
      if (entities[(theirs - 1) ^ 1] === one) return (theirs - 1) >> 1;
      mine = next[mine - 1];
      theirs = next[theirs - 1];
    }
    return -1;
  }

  #link(one: Entity, other: Entity): number {
    const contact = this.count++;
    if (contact === this.marks.length) {
      this.entities = grown(this.entities, 2 * this.count);
      this.next = grown(this.next, 2 * this.count);
      this.facts = grown(this.facts, 3 * this.count);
      this.marks = grown(this.marks, this.count);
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
