import { Playhead } from '../../components/motion/playhead.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** The rows of tweens and timelines, oldest first. A query would be sorted anew whenever one of them came or went. */
export class PlayheadList {
  readonly #world: InternalWorld;
  readonly #store: Store;
  #rows: Entity[] = [];
  /** Tells each from a later holder of its index. */
  #serials: number[] = [];
  #version = -1;

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#store = world.registry.store(Playhead);
  }

  add(row: Entity): void {
    this.#rows.push(row);
    this.#serials.push(this.#world.entities.serial[row]);
  }

  /** Newcomers are added to the same list, and those that go stay in it until the next call. */
  list(): readonly Entity[] {
    const { present, version } = this.#store;
    if (version === this.#version) return this.#rows;
    const { serial } = this.#world.entities;
    const rows = this.#rows;
    const serials = this.#serials;
    let count = 0;
    for (let at = 0; at < rows.length; at++) {
      if (!present[rows[at]] || serial[rows[at]] !== serials[at]) continue;
      rows[count] = rows[at];
      serials[count++] = serials[at];
    }
    rows.length = serials.length = count;
    this.#version = version;
    return rows;
  }

  /** For after a restore. */
  rebuild(): void {
    this.#rows = [];
    this.#serials = [];
    for (const row of this.#world.registry.query([Playhead]).listBySpawn()) this.add(row);
  }
}
