import type { InternalWorld } from '../../../../engine/internal-world.js';
import { type Item, labelOf } from './items.js';

/** The item that the user has selected. A new entity that reuses the selected entity's index is not selected. */
export class Selection {
  /** 0 for none. This stays set after the entity is despawned, because a rewind may bring the entity back. */
  lastSelected: Item = 0;
  readonly #world: InternalWorld;
  readonly #beforeChange: () => void;
  #serial = 0;
  #name = '';
  #restores = 0;

  /** `beforeChange` is called while the previous item is still selected. */
  constructor(world: InternalWorld, beforeChange = (): void => {}) {
    this.#world = world;
    this.#beforeChange = beforeChange;
  }

  select(item: Item): void {
    if (item !== this.lastSelected) this.#beforeChange();
    this.lastSelected = item;
    this.#serial = this.#world.entities.serial[item];
    this.#name = item ? labelOf(this.#world, item).name : '';
    this.#restores = this.#world.restores;
  }

  /** The selected item, or 0 while the selected entity does not exist. */
  get item(): Item {
    const { lastSelected } = this;
    const world = this.#world;
    if (lastSelected <= 0) return lastSelected;
    // A rewind that resimulates the spawn gives the entity a new serial, so the entity is then matched by name.
    const isRewound = this.#restores !== world.restores;
    this.#restores = world.restores;
    if (!world.isAlive(lastSelected)) return 0;
    if (isRewound && labelOf(world, lastSelected).name === this.#name) this.select(lastSelected);
    return world.entities.serial[lastSelected] === this.#serial ? lastSelected : 0;
  }
}
