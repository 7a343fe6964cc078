import type { ComponentPresence, EntityTable, PluginState, StateHasher } from '../../plugin.js';

export const MAX_PARTICLES = 65536;

// A particle is a row of 32-bit floats, which can hold an entity and a tint exactly.
export const STRIDE = 14;
export const X = 0;
export const Y = 1;
/** In pixels per step. It is also how far the particle moved in the latest step, which drawing interpolates by. */
export const VELOCITY_X = 2;
export const VELOCITY_Y = 3;
/** Each step adds the gravity to the velocity, and then multiplies the velocity by the damping. */
export const GRAVITY_X = 4;
export const GRAVITY_Y = 5;
export const DAMPING = 6;
/** The rotation at birth, and its change per step. */
export const ROTATION = 7;
export const SPIN = 8;
/** In steps. */
export const AGE = 9;
export const LIFETIME = 10;
export const SCALE = 11;
export const TINT = 12;
/** The emitter that draws the particle. The position is in that emitter's coordinates. */
export const OWNER = 13;

interface SavedPool {
  readonly rows: Float32Array;
  readonly serials: Float64Array;
}

/** All of a world's particles, oldest first. */
export class ParticlePool implements PluginState<SavedPool> {
  count = 0;
  /** Increases when rows are added, removed or moved. */
  version = 0;
  /** The depth of the scene whose particles moved in the latest step. */
  movedScene = 0;
  readonly rows: Float32Array;
  /** The serial of each particle's owner, since the owner's index may have been reused. */
  readonly serials: Float64Array;
  readonly #entities: EntityTable;
  readonly #isEmitter: ComponentPresence['present'];
  #compactedAt = -1;

  constructor(entities: EntityTable, emitters: ComponentPresence) {
    this.rows = entities.createArray(Float32Array, MAX_PARTICLES * STRIDE);
    this.serials = entities.createArray(Float64Array, MAX_PARTICLES);
    this.#entities = entities;
    this.#isEmitter = emitters.present;
  }

  /** False once the particle's owner has been despawned or has lost its emitter. */
  isOwned(index: number): boolean {
    const owner = this.rows[index * STRIDE + OWNER] | 0;
    return this.#isEmitter[owner] === 1 && this.#entities.serial[owner] === this.serials[index];
  }

  /** How many of the wanted particles fit in the pool. */
  reserve(wanted: number): number {
    if (this.count + wanted > MAX_PARTICLES && this.#compactedAt !== this.#entities.version) this.#compact();
    return Math.min(wanted, MAX_PARTICLES - this.count);
  }

  /** Moves the top scene's particles by one step. Those of the scenes under it are paused. */
  move(topScene: number): void {
    const { rows } = this;
    const { sceneDepth } = this.#entities;
    for (let at = 0; at < this.count * STRIDE; at += STRIDE) {
      if (sceneDepth[rows[at + OWNER] | 0] !== topScene) continue;
      rows[at + VELOCITY_X] = (rows[at + VELOCITY_X] + rows[at + GRAVITY_X]) * rows[at + DAMPING];
      rows[at + VELOCITY_Y] = (rows[at + VELOCITY_Y] + rows[at + GRAVITY_Y]) * rows[at + DAMPING];
      rows[at + X] += rows[at + VELOCITY_X];
      rows[at + Y] += rows[at + VELOCITY_Y];
      rows[at + AGE]++;
    }
    this.movedScene = topScene;
    this.#compact();
  }

  save(): SavedPool {
    return { rows: this.rows.slice(0, this.count * STRIDE), serials: this.serials.slice(0, this.count) };
  }

  load({ rows, serials }: SavedPool): void {
    this.count = serials.length;
    this.rows.set(rows);
    this.serials.set(serials);
    this.movedScene = 0;
    this.version++;
  }

  hash(hasher: StateHasher): void {
    hasher.numbers(this.rows, this.count * STRIDE);
  }

  /** Removes dead particles. The rest keep their order, so that none jumps in front of another. */
  #compact(): void {
    const { rows, serials } = this;
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      const at = index * STRIDE;
      if (rows[at + AGE] > rows[at + LIFETIME] || !this.isOwned(index)) continue;
      if (kept < index) for (let part = 0; part < STRIDE; part++) rows[kept * STRIDE + part] = rows[at + part];
      serials[kept++] = serials[index];
    }
    if (kept < this.count) this.version++;
    this.count = kept;
    this.#compactedAt = this.#entities.version;
  }
}
