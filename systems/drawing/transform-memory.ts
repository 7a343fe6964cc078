import { Transform } from '../../components/transform.js';
import type { Entities } from '../../engine/ecs/entities.js';
import type { Store } from '../../engine/ecs/store.js';
import type { LiveWorld } from '../../engine/live-world.js';

const SMOOTHED = ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'skewX', 'skewY', 'pivotX', 'pivotY', 'alpha'] as const;
/** Groups of fields that are often all at their default, with that default. */
const SELDOM_USED = [
  { group: 'scale', fields: ['scaleX', 'scaleY'], usual: 1 },
  { group: 'skew', fields: ['skewX', 'skewY'], usual: 0 },
  { group: 'pivot', fields: ['pivotX', 'pivotY'], usual: 0 },
  { group: 'alpha', fields: ['alpha'], usual: 1 },
] as const;

export type SmoothedColumns = Readonly<Record<(typeof SMOOTHED)[number], Float32Array>>;
export type FieldUse = Record<(typeof SELDOM_USED)[number]['group'], boolean>;

function departs(column: Float32Array, usual: number, present: Uint8Array, end: number): boolean {
  for (let entity = 1; entity < end; entity++) if (column[entity] !== usual && present[entity] === 1) return true;
  return false;
}

/** Where everything was when the latest step began, so that frames between steps can be smoothed. */
export class TransformMemory {
  readonly columns: SmoothedColumns;
  /** 1 for an index whose values are remembered and have not been disowned by a teleport. */
  readonly known: Uint8Array;
  /** An entity with a higher serial is newer than these values, which were then another's. */
  lastSerial = 0;
  readonly #current: SmoothedColumns;
  readonly #store: Store;
  readonly #entities: Entities;
  readonly #use: FieldUse = { scale: false, skew: false, pivot: false, alpha: false };

  constructor(world: LiveWorld) {
    const length = world.entities.capacity + 1;
    this.columns = Object.fromEntries(SMOOTHED.map((name) => [name, new Float32Array(length)])) as SmoothedColumns;
    this.known = new Uint8Array(length);
    this.#current = world.columns(Transform);
    this.#store = world.catalogue.store(Transform);
    this.#entities = world.entities;
  }

  remember(): void {
    const { end } = this.#entities;
    for (const name of SMOOTHED) this.columns[name].set(this.#current[name].subarray(0, end));
    this.known.set(this.#store.present.subarray(0, end));
    this.lastSerial = this.#entities.spawned;
  }

  /** Says which groups of fields any entity has been seen to use. */
  findUse(): FieldUse {
    const { present, table } = this.#store;
    for (const { group, fields, usual } of SELDOM_USED) {
      for (const field of fields) this.#use[group] ||= departs(this.#current[field], usual, present, table.end);
    }
    return this.#use;
  }

  forget(): void {
    this.lastSerial = 0;
  }
}
