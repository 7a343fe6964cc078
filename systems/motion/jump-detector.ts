import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';

/** A smaller change than this is rounding error. */
const MIN_JUMP = 1e-3;

/**
 * Turns off render interpolation for the entities that a playhead's jump has really moved. A loop that ends where it
 * began is still drawn smoothly.
 */
export class JumpDetector {
  readonly #world: InternalWorld;
  readonly #entities: Entity[] = [];
  #count = 0;
  #values = new Float32Array(0);
  #columns: Float32Array[] | undefined;
  #rotation: Float32Array | undefined;

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  /** Records an entity's `Transform` before the jump. */
  recordBefore(entity: Entity): void {
    if (!this.#world.drawing.shown) return;
    const columns = this.#columns ?? this.#findColumns();
    const start = this.#count * columns.length;
    if (start === this.#values.length) {
      const values = new Float32Array(2 * start + columns.length);
      values.set(this.#values);
      this.#values = values;
    }
    for (let field = 0; field < columns.length; field++) this.#values[start + field] = columns[field][entity];
    this.#entities[this.#count++] = entity;
  }

  /** Compares the recorded entities with their values after the jump. */
  compareAfter(): void {
    const columns = this.#columns as Float32Array[];
    for (let index = 0; index < this.#count; index++) {
      const entity = this.#entities[index];
      for (let field = 0; field < columns.length; field++) {
        let moved = columns[field][entity] - this.#values[index * columns.length + field];
        if (columns[field] === this.#rotation) moved -= FULL_TURN * Math.round(moved / FULL_TURN);
        if (Math.abs(moved) > MIN_JUMP) this.#world.drawing.stage?.skipInterpolation(entity);
      }
    }
    this.#count = 0;
  }

  #findColumns(): Float32Array[] {
    const { visible: _, z: __, ...interpolated } = this.#world.columns(Transform);
    this.#rotation = interpolated.rotation;
    this.#columns = Object.values(interpolated);
    return this.#columns;
  }
}
