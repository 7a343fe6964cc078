import type { Entity, World } from '../../../core.js';
import type { EntityTable, PluginContext } from '../../../plugin.js';
import type { ContactList } from '../contacts/contact-list.js';
import { grown } from '../ensure-capacity.js';
import { type Probe, STEEP } from '../geometry/narrow-phase.js';
import type { Bodies } from '../step/bodies.js';
import type { Tracks } from '../step/trajectories.js';
import { Touching } from '../touching.js';

export const LEFT = 1;
const RIGHT = 2;
export const UP = 4;
const DOWN = 8;

/** The bit for the side of a body on which it meets something, if that is square on. Otherwise 0. */
export function sideOf({ normalX, normalY }: Probe): number {
  return normalX === 1 ? LEFT : normalX === -1 ? RIGHT : normalY === 1 ? UP : normalY === -1 ? DOWN : 0;
}

/** What the dynamic bodies have met that is solid. It is held back, since a body may yet be stopped before it got there. */
export class Touches {
  /** For each body, the sides on which it cannot give way, as `sideOf` gives them. */
  readonly blocked: Uint8Array;
  readonly hasFlags: Readonly<Uint8Array>;
  readonly #world: World;
  readonly #entities: EntityTable;
  readonly #bodies: Bodies;
  readonly #flags;
  #count = 0;
  #pairs = new Uint32Array(32);
  /** The normal, the time, and the body's stop as it was then. */
  #facts = new Float64Array(64);
  readonly #tracks: Tracks;

  constructor(context: PluginContext, bodies: Bodies, tracks: Tracks) {
    const { world, entities } = context;
    this.blocked = new Uint8Array(bodies.x.length);
    this.#world = world;
    this.#entities = entities;
    this.#bodies = bodies;
    this.#tracks = tracks;
    this.hasFlags = context.presence(Touching).present;
    this.#flags = world.columns(Touching);
  }

  clear(): void {
    const { left, right, up, down, ground } = this.#flags;
    this.#count = 0;
    this.blocked.fill(0, 0, this.#entities.end);
    for (const entity of this.#world.query(Touching))
      if (this.#world.isActive(entity)) left[entity] = right[entity] = up[entity] = down[entity] = ground[entity] = 0;
  }

  /** Notes a touch, with the probe's normal and time. */
  add(entity: Entity, other: Entity, probe: Probe): void {
    const index = this.#count++;
    this.#pairs = grown(this.#pairs, 2 * this.#count);
    this.#facts = grown(this.#facts, 4 * this.#count);
    this.#pairs[2 * index] = entity;
    this.#pairs[2 * index + 1] = other;
    this.#facts[4 * index] = probe.normalX;
    this.#facts[4 * index + 1] = probe.normalY;
    this.#facts[4 * index + 2] = probe.time;
    this.#facts[4 * index + 3] = this.#tracks.stop[entity];
  }

  /** Turns those that still stand into contacts and flags. */
  commit(contacts: ContactList, probe: Probe): void {
    for (let index = 0; index < this.#count; index++) {
      const entity = this.#pairs[2 * index];
      const other = this.#pairs[2 * index + 1];
      const stop = this.#tracks.stop[entity];
      probe.normalX = this.#facts[4 * index];
      probe.normalY = this.#facts[4 * index + 1];
      probe.time = this.#facts[4 * index + 2];
      if (probe.time > stop && this.#facts[4 * index + 3] > stop) continue;
      if (contacts.find(entity, other) < 0) contacts.add(entity, other, probe, false);
      if (this.hasFlags[entity]) this.flag(entity, other, probe, 1);
    }
  }

  /** Sets a body's flags for the probe's normal, which a `sign` of -1 turns round. */
  flag(entity: Entity, other: Entity, probe: Probe, sign: 1 | -1): void {
    const flags = this.#flags;
    const normalX = sign * probe.normalX;
    const normalY = sign * probe.normalY;
    if (Math.abs(normalY) > STEEP) (normalY < 0 ? flags.down : flags.up)[entity] = 1;
    else (normalX < 0 ? flags.right : flags.left)[entity] = 1;
    const support = this.#bodies.support(entity, probe, sign);
    if (support === undefined ? normalY < -STEEP : support) flags.ground[entity] ||= other;
  }
}
