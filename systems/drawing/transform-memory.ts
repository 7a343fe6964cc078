import { Transform } from '../../components/transform.js';
import type { Entities } from '../../engine/ecs/entities.js';
import type { Store } from '../../engine/ecs/store.js';
import type { LiveWorld } from '../../engine/live-world.js';

const SMOOTHED = ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'skewX', 'skewY', 'pivotX', 'pivotY', 'alpha'] as const;

export type SmoothedColumns = Readonly<Record<(typeof SMOOTHED)[number], Float32Array>>;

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

  forget(): void {
    this.lastSerial = 0;
  }
}
