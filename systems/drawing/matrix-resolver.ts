import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import { TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entities } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { lerp } from '../../engine/maths/scalars.js';
import type { PreviousTransforms } from './previous-transforms.js';

/** Applies the `Matrix` component to resolved transforms, interpolated between the last two steps. */
export class MatrixResolver {
  readonly store: Store;
  readonly #entities: Entities;
  readonly #previous: PreviousTransforms;
  readonly #hasTransform: Uint8Array;
  readonly #alpha: Float32Array;
  /** The columns at the start of the latest step, and which entities had the component. The first capture creates it. */
  #captured: { readonly columns: readonly Float32Array[]; readonly present: Uint8Array } | undefined;
  readonly #interpolated = new Float64Array(7);

  constructor(world: InternalWorld, previous: PreviousTransforms) {
    this.store = world.registry.store(Matrix);
    this.#entities = world.entities;
    this.#previous = previous;
    this.#hasTransform = world.registry.store(Transform).present;
    this.#alpha = world.columns(Transform).alpha;
  }

  capture(): void {
    const { end } = this.#entities;
    const { present, table } = this.store;
    const columns = table.columns as Float32Array[];
    this.#captured ??= {
      columns: columns.map(() => this.#entities.createArray(Float32Array)),
      present: this.#entities.createArray(Uint8Array),
    };
    this.#captured.present.set(present.subarray(0, end));
    for (let part = 0; part < 6; part++) this.#captured.columns[part].set(columns[part].subarray(0, end));
  }

  /** Applies an entity's `Matrix`, if it has one. Its entry in `transforms` must be a copy of its parent's entry. */
  apply(entity: Entity, progress: number, transforms: Float32Array): void {
    if (!this.store.present[entity]) return;
    const at = entity * TRANSFORM_STRIDE;
    const own = this.#interpolate(entity, progress);
    for (let axis = 0; axis < 2; axis++) {
      const xAxis = transforms[at + axis];
      const yAxis = transforms[at + 2 + axis];
      transforms[at + axis] = xAxis * own[0] + yAxis * own[1];
      transforms[at + 2 + axis] = xAxis * own[2] + yAxis * own[3];
      transforms[at + 4 + axis] += xAxis * own[4] + yAxis * own[5];
    }
    transforms[at + TRANSFORM_ALPHA] *= own[TRANSFORM_ALPHA] > 0 ? Math.min(own[TRANSFORM_ALPHA], 1) : 0;
  }

  /** An entity's interpolated `Matrix`, followed by its alpha. The result is valid until the next call. */
  #interpolate(entity: Entity, progress: number): Float64Array {
    const previous = this.#previous;
    const alpha = this.#alpha;
    const columns = this.store.table.columns as Float32Array[];
    const isValid =
      progress < 1 && this.#entities.serial[entity] <= previous.lastSerial && previous.valid[entity] === 1;
    const before = isValid && this.#captured?.present[entity] ? this.#captured.columns : columns;
    for (let part = 0; part < 6; part++)
      this.#interpolated[part] = lerp(before[part][entity], columns[part][entity], progress);
    this.#interpolated[TRANSFORM_ALPHA] = this.#hasTransform[entity]
      ? lerp((isValid ? previous.columns.alpha : alpha)[entity], alpha[entity], progress)
      : 1;
    return this.#interpolated;
  }
}
