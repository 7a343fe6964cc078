import type { Entity, World } from '../../../core.js';
import type { EntityTable, PluginContext } from '../../../plugin.js';
import type { ContactList } from '../contacts/contact-list.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { type NarrowPhase, SIDE_THRESHOLD } from '../geometry/narrow-phase.js';
import type { Bodies } from '../step/bodies.js';
import type { Trajectories } from '../step/trajectories.js';
import { Touching } from '../touching.js';

export const LEFT = 1;
const RIGHT = 2;
export const UP = 4;
const DOWN = 8;

/** The flag for the side on which a body touches something, or 0 if the normal is not along an axis. */
export function sideOf({ normalX, normalY }: NarrowPhase): number {
  return normalX === 1 ? LEFT : normalX === -1 ? RIGHT : normalY === 1 ? UP : normalY === -1 ? DOWN : 0;
}

/**
 * The dynamic bodies' contacts with solids. They are pending until `commit`, because an impact may still stop a body
 * before it gets there.
 */
export class SolidContacts {
  /** By entity: the flags of the sides towards which the body cannot be pushed. */
  readonly blocked: Uint8Array;
  readonly hasTouching: Readonly<Uint8Array>;
  readonly #world: World;
  readonly #entities: EntityTable;
  readonly #bodies: Bodies;
  readonly #touching;
  readonly #ground;
  #count = 0;
  #pairs = new Uint32Array(32);
  /** Four for each contact: the normal, the time, and the body's stop time when the contact was added. */
  #values = new Float64Array(64);
  readonly #trajectories: Trajectories;

  constructor(context: PluginContext, bodies: Bodies, trajectories: Trajectories) {
    const { world, entities } = context;
    this.blocked = bodies.entities.createArray(Uint8Array);
    this.#world = world;
    this.#entities = entities;
    this.#bodies = bodies;
    this.#trajectories = trajectories;
    this.hasTouching = context.presence(Touching).present;
    this.#touching = world.columns(Touching);
    this.#ground = context.entityField(Touching, 'ground');
  }

  clear(): void {
    const { left, right, up, down } = this.#touching;
    this.#count = 0;
    this.blocked.fill(0, 0, this.#entities.end);
    for (const entity of this.#world.query(Touching)) {
      if (!this.#world.isActive(entity)) continue;
      left[entity] = right[entity] = up[entity] = down[entity] = 0;
      this.#ground.set(entity, 0);
    }
  }

  /** Adds a pending contact, with the normal and time in `narrow`. */
  add(entity: Entity, other: Entity, narrow: NarrowPhase): void {
    const index = this.#count++;
    this.#pairs = ensureCapacity(this.#pairs, 2 * this.#count);
    this.#values = ensureCapacity(this.#values, 4 * this.#count);
    this.#pairs[2 * index] = entity;
    this.#pairs[2 * index + 1] = other;
    this.#values[4 * index] = narrow.normalX;
    this.#values[4 * index + 1] = narrow.normalY;
    this.#values[4 * index + 2] = narrow.time;
    this.#values[4 * index + 3] = this.#trajectories.stopTime[entity];
  }

  /** Adds the contacts that the bodies really reached to the list, and to their `Touching` components. */
  commit(contacts: ContactList, narrow: NarrowPhase): void {
    for (let index = 0; index < this.#count; index++) {
      const entity = this.#pairs[2 * index];
      const other = this.#pairs[2 * index + 1];
      const stopTime = this.#trajectories.stopTime[entity];
      narrow.normalX = this.#values[4 * index];
      narrow.normalY = this.#values[4 * index + 1];
      narrow.time = this.#values[4 * index + 2];
      if (narrow.time > stopTime && this.#values[4 * index + 3] > stopTime) continue;
      if (contacts.find(entity, other) < 0) contacts.add(entity, other, narrow, false);
      if (this.hasTouching[entity]) this.setTouching(entity, other, narrow, 1);
    }
  }

  /** Updates a body's `Touching` for the normal in `narrow`. A `sign` of -1 reverses the normal. */
  setTouching(entity: Entity, other: Entity, narrow: NarrowPhase, sign: 1 | -1): void {
    const touching = this.#touching;
    const normalX = sign * narrow.normalX;
    const normalY = sign * narrow.normalY;
    if (Math.abs(normalY) > SIDE_THRESHOLD) (normalY < 0 ? touching.down : touching.up)[entity] = 1;
    else (normalX < 0 ? touching.right : touching.left)[entity] = 1;
    const supported = this.#bodies.isSupported(entity, narrow, sign);
    if ((supported ?? normalY < -SIDE_THRESHOLD) && !this.#ground.column[entity]) this.#ground.set(entity, other);
  }
}
