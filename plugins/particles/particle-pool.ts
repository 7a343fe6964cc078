import type { Entities } from '../../engine/ecs/entities.js';
import type { Hasher } from '../../engine/ecs/hasher.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { StateKeeper } from '../../engine/state-keeper.js';

export const MOST_PARTICLES = 65536;

// A particle is a row of 32-bit floats, which hold an entity and a tint exactly.
export const ROW = 14;
export const X = 0;
export const Y = 1;
/** How far it moved in its latest step. So drawing can tell where it was, too. */
export const STEP_X = 2;
export const STEP_Y = 3;
/** In each step those are raised by the pull, and then multiplied by what drag keeps. */
export const PULL_X = 4;
export const PULL_Y = 5;
export const KEPT = 6;
/** At birth, and in each step. */
export const ANGLE = 7;
export const SPIN = 8;
/** In steps. */
export const AGE = 9;
export const LIFE = 10;
export const SCALE = 11;
export const TINT = 12;
/** The emitter that draws it, whose pixels it is placed in. */
export const OWNER = 13;

interface SavedPool {
  readonly rows: Float32Array;
  readonly serials: Float64Array;
}

/** All of a world's particles, oldest first. */
export class ParticlePool implements StateKeeper<SavedPool> {
  count = 0;
  /** Rises when rows come, go or change places. */
  version = 0;
  /** The place in the stack of the scene whose particles moved in the latest step. */
  movedScene = 0;
  readonly rows = new Float32Array(MOST_PARTICLES * ROW);
  /** Each one's owner's serial number, since the owner's index may have passed to another. */
  readonly serials = new Float64Array(MOST_PARTICLES);
  readonly #entities: Entities;
  readonly #emitters: Uint8Array;
  #sweptAt = -1;

  constructor({ entities }: InternalWorld, emitters: Uint8Array) {
    this.#entities = entities;
    this.#emitters = emitters;
  }

  /** False once its owner has gone. */
  isOwned(index: number): boolean {
    const owner = this.rows[index * ROW + OWNER] | 0;
    return this.#emitters[owner] === 1 && this.#entities.serial[owner] === this.serials[index];
  }

  /** How many of this many more there is room for. */
  roomFor(wanted: number): number {
    if (this.count + wanted > MOST_PARTICLES && this.#sweptAt !== this.#entities.version) this.#sweep();
    return Math.min(wanted, MOST_PARTICLES - this.count);
  }

  /** Moves one scene's particles by a step. Those of the scenes under it wait. */
  move(scene: number): void {
    const { rows } = this;
    const { sceneDepth } = this.#entities;
    for (let at = 0; at < this.count * ROW; at += ROW) {
      if (sceneDepth[rows[at + OWNER] | 0] !== scene) continue;
      rows[at + STEP_X] = (rows[at + STEP_X] + rows[at + PULL_X]) * rows[at + KEPT];
      rows[at + STEP_Y] = (rows[at + STEP_Y] + rows[at + PULL_Y]) * rows[at + KEPT];
      rows[at + X] += rows[at + STEP_X];
      rows[at + Y] += rows[at + STEP_Y];
      rows[at + AGE]++;
    }
    this.movedScene = scene;
    this.#sweep();
  }

  save(): SavedPool {
    return { rows: this.rows.slice(0, this.count * ROW), serials: this.serials.slice(0, this.count) };
  }

  load(saved: SavedPool | undefined): void {
    this.count = saved?.serials.length ?? 0;
    this.rows.set(saved?.rows ?? []);
    this.serials.set(saved?.serials ?? []);
    this.movedScene = 0;
    this.version++;
  }

  hash(hasher: Hasher): void {
    hasher.numbers(this.rows, this.count * ROW);
  }

  /** Closes up the rest in order, so that no particle jumps in front of another. */
  #sweep(): void {
    const { rows, serials } = this;
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      const at = index * ROW;
      if (rows[at + AGE] > rows[at + LIFE] || !this.isOwned(index)) continue;
      if (kept < index) for (let part = 0; part < ROW; part++) rows[kept * ROW + part] = rows[at + part];
      serials[kept++] = serials[index];
    }
    if (kept < this.count) this.version++;
    this.count = kept;
    this.#sweptAt = this.#entities.version;
  }
}
