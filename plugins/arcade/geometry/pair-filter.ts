import type { Entity } from '../../../core.js';
import { type Bodies, DYNAMIC, SENSOR, STATIC } from '../step/bodies.js';

/** Says which bodies can meet, so that the broad phase can leave out the others. */
export class PairFilter {
  /** Bodies with the same value here never meet. */
  readonly group: Uint32Array;
  readonly #layers: Uint32Array;
  readonly #mask: Uint32Array;
  readonly #kind: Uint8Array;
  readonly #isForSolids: boolean;

  /** The slide solver's filter is for `solids`. A filter for `pairs` leaves out what that solver has dealt with. */
  constructor(bodies: Bodies, purpose: 'solids' | 'pairs') {
    this.group = bodies.group;
    this.#layers = bodies.body.layers;
    this.#mask = bodies.body.mask;
    this.#kind = bodies.kind;
    this.#isForSolids = purpose === 'solids';
  }

  canMeet(one: Entity, other: Entity): boolean {
    return this.canCategoriesMeet(one, other) && this.group[one] !== this.group[other];
  }

  /** Like `canMeet`, but it ignores groups, so the answer is the same for all bodies of one category. */
  canCategoriesMeet(one: Entity, other: Entity): boolean {
    if ((this.#layers[one] & this.#mask[other]) === 0 || (this.#layers[other] & this.#mask[one]) === 0) return false;
    const both = this.#kind[one] & this.#kind[other];
    if (both & DYNAMIC || this.#isForSolids) return true;
    const either = this.#kind[one] | this.#kind[other];
    return (both & STATIC) === 0 && (either & (DYNAMIC | SENSOR)) !== DYNAMIC;
  }

  /** A category is a combination of layers, mask and kind. */
  isSameCategory(one: Entity, other: Entity): boolean {
    return (
      this.#layers[one] === this.#layers[other] &&
      this.#mask[one] === this.#mask[other] &&
      this.#kind[one] === this.#kind[other]
    );
  }
}
