import { Playhead } from '../../components/motion/playhead.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** The rows of all tweens and timelines, oldest first. A query would need sorting after every spawn and despawn. */
export class PlayheadList {
  readonly #world: InternalWorld;
  readonly #store: Store;
  #rows: Entity[] = [];
  /** Serial numbers, which distinguish each row from a later entity that reuses its index. */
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

  /** Returns the live array. New rows are appended to it, and despawned rows stay in it until the next call. */
  list(): readonly Entity[] {
    const { present, version } = this.#store;
    if (version === this.#version) return this.#rows;
    const { serial } = this.#world.entities;
    const rows = this.#rows;
    const serials = this.#serials;
    let count = 0;
    for (let index = 0; index < rows.length; index++) {
      if (!present[rows[index]] || serial[rows[index]] !== serials[index]) continue;
      rows[count] = rows[index];
      serials[count++] = serials[index];
    }
    rows.length = serials.length = count;
    this.#version = version;
    return rows;
  }

  /** Returns the newest row that passes a test, or 0. Unlike `list`, it may be called while the rows are being played. */
  findNewest(test: (row: Entity) => boolean): Entity {
    const { serial } = this.#world.entities;
    const isLive = (row: Entity, index: number): boolean =>
      this.#store.present[row] === 1 && serial[row] === this.#serials[index];
    return this.#rows.findLast((row, index) => isLive(row, index) && test(row)) ?? 0;
  }

  /** Rebuilds the list from the world, after a restore. */
  rebuild(): void {
    this.#rows = [];
    this.#serials = [];
    for (const row of this.#world.registry.query([Playhead]).listBySpawn()) this.add(row);
  }
}
