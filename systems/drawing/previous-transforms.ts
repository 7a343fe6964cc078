import { Transform } from '../../components/transform.js';
import type { Entities } from '../../engine/ecs/entities.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { MatrixResolver } from './matrix-resolver.js';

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
  /** The plugin of the `Matrix` component sets this. */
  matrices: MatrixResolver | undefined;
  readonly #current: InterpolatedColumns;
  readonly #store: Store;
  readonly #entities: Entities;
  /** Views of the used parts of the columns. They are cached, because creating a view allocates. */
  #views: readonly Float32Array[] = [];
  #presence: Uint8Array | undefined;
  readonly #usedFields: UsedFields = { scale: false, skew: false, pivot: false, alpha: false };

  constructor(world: InternalWorld) {
    this.columns = Object.fromEntries(
      INTERPOLATED.map((name) => [name, world.entities.createArray(Float32Array)]),
    ) as InterpolatedColumns;
    this.valid = world.entities.createArray(Uint8Array);
    this.#current = world.columns(Transform);
    this.#store = world.registry.store(Transform);
    this.#entities = world.entities;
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
    this.matrices?.capture();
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
