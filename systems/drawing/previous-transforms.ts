import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import type { ComponentRegistry } from '../../engine/ecs/component-registry.js';
import type { Entities } from '../../engine/ecs/entities.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { lerp } from '../../engine/maths/scalars.js';

const INTERPOLATED = ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'skewX', 'skewY', 'pivotX', 'pivotY', 'alpha'] as const;
/** Groups of fields that are often all at their default, with that default. */
const OPTIONAL_GROUPS = [
  { group: 'scale', fields: ['scaleX', 'scaleY'], defaultValue: 1 },
  { group: 'skew', fields: ['skewX', 'skewY'], defaultValue: 0 },
  { group: 'pivot', fields: ['pivotX', 'pivotY'], defaultValue: 0 },
  { group: 'alpha', fields: ['alpha'], defaultValue: 1 },
] as const;

export type InterpolatedColumns = Readonly<Record<(typeof INTERPOLATED)[number], Float32Array>>;
export type UsedFields = Record<(typeof OPTIONAL_GROUPS)[number]['group'], boolean>;

function anyDiffers(column: Float32Array, defaultValue: number, present: Uint8Array, end: number): boolean {
  for (let entity = 1; entity < end; entity++)
    if (column[entity] !== defaultValue && present[entity] === 1) return true;
  return false;
}

/** A copy of the transforms from the start of the latest step, so that frames between steps can be interpolated. */
export class PreviousTransforms {
  readonly columns: InterpolatedColumns;
  /** 1 for each entity whose previous values were captured and have not been invalidated by a teleport. */
  readonly valid: Uint8Array;
  /**
   * An entity with a higher serial was spawned after the capture, so the values at its index belong to another entity.
   */
  lastSerial = 0;
  readonly #current: InterpolatedColumns;
  readonly #store: Store;
  readonly #entities: Entities;
  readonly #registry: ComponentRegistry;
  /**
   * The previous `Matrix` columns, and which entities had the component. It is created when the world first has that
   * store.
   */
  #matrices: { readonly columns: readonly Float32Array[]; readonly present: Uint8Array } | undefined;
  /** Views of the used parts of the columns. They are cached, because creating a view allocates. */
  #views: readonly Float32Array[] = [];
  #presence: Uint8Array | undefined;
  readonly #interpolated = new Float64Array(7);
  readonly #usedFields: UsedFields = { scale: false, skew: false, pivot: false, alpha: false };

  constructor(world: InternalWorld) {
    const length = world.entities.capacity + 1;
    this.columns = Object.fromEntries(
      INTERPOLATED.map((name) => [name, new Float32Array(length)]),
    ) as InterpolatedColumns;
    this.valid = new Uint8Array(length);
    this.#current = world.columns(Transform);
    this.#store = world.registry.store(Transform);
    this.#entities = world.entities;
    this.#registry = world.registry;
  }

  capture(): void {
    const { end } = this.#entities;
    // Tweens are entities too, so the last `Transform` row may be far below the last entity.
    const transformEnd = this.#store.table.end;
    if (transformEnd !== this.#views[0]?.length)
      this.#views = INTERPOLATED.map((name) => this.#current[name].subarray(0, transformEnd));
    if (end !== this.#presence?.length) this.#presence = this.#store.present.subarray(0, end);
    for (let field = 0; field < INTERPOLATED.length; field++) this.columns[INTERPOLATED[field]].set(this.#views[field]);
    this.valid.set(this.#presence);
    this.lastSerial = this.#entities.lastSerial;

    const matrices = this.#registry.find(Matrix);
    if (!matrices) return;
    const columns = matrices.table.columns as Float32Array[];
    this.#matrices ??= {
      columns: columns.map(({ length }) => new Float32Array(length)),
      present: matrices.present.slice(),
    };
    this.#matrices.present.set(matrices.present.subarray(0, end));
    for (let part = 0; part < 6; part++) this.#matrices.columns[part].set(columns[part].subarray(0, end));
  }

  /** An entity's interpolated `Matrix`, followed by its alpha. The result is valid until the next call. */
  matrixOf(entity: Entity, progress: number): Float64Array {
    const columns = this.#registry.store(Matrix).table.columns as Float32Array[];
    const isValid = progress < 1 && this.#entities.serial[entity] <= this.lastSerial && this.valid[entity] === 1;
    const before = isValid && this.#matrices?.present[entity] ? this.#matrices.columns : columns;
    const { alpha } = this.#current;
    for (let part = 0; part < 6; part++)
      this.#interpolated[part] = lerp(before[part][entity], columns[part][entity], progress);
    this.#interpolated[6] = this.#store.present[entity]
      ? lerp((isValid ? this.columns.alpha : alpha)[entity], alpha[entity], progress)
      : 1;
    return this.#interpolated;
  }

  /** Returns the groups of fields in which any entity has ever been found to differ from the default. */
  findUsedFields(): UsedFields {
    const { present, table } = this.#store;
    for (const { group, fields, defaultValue } of OPTIONAL_GROUPS) {
      for (const field of fields)
        this.#usedFields[group] ||= anyDiffers(this.#current[field], defaultValue, present, table.end);
    }
    return this.#usedFields;
  }

  reset(): void {
    this.lastSerial = 0;
  }
}
