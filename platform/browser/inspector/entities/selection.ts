import type { InternalWorld } from '../../../../engine/internal-world.js';
import { type Item, labelOf } from './items.js';

/** What the user has chosen. It does not pass to the next holder of an entity's index. */
export class Selection {
  /** 0 for none. It stays when the entity has gone, since a rewind may bring it back. */
  chosen: Item = 0;
  readonly #world: InternalWorld;
  #serial = 0;
  #name = '';
  #restores = 0;

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  choose(subject: Item): void {
    this.chosen = subject;
    this.#serial = this.#world.entities.serial[subject];
    this.#name = subject ? labelOf(this.#world, subject).name : '';
    this.#restores = this.#world.restores;
  }

  /** 0 while the chosen entity is not there. */
  get subject(): Item {
    const { chosen } = this;
    const world = this.#world;
    if (chosen <= 0) return chosen;
    // A rewind that runs its spawn again gives it a new serial.
    const isRewound = this.#restores !== world.restores;
    this.#restores = world.restores;
    if (!world.isAlive(chosen)) return 0;
    if (isRewound && labelOf(world, chosen).name === this.#name) this.choose(chosen);
    return world.entities.serial[chosen] === this.#serial ? chosen : 0;
  }
}
