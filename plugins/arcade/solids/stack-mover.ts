import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { Probe } from '../geometry/narrow-phase.js';
import { type Bodies, DYNAMIC, ONE_WAY } from '../step/bodies.js';
import type { Slider } from './slide-solver.js';

/** Moves the stacks that stand on kinematic bodies from the bottom up, so that each carries the next. */
export class Riders {
  /** 1 for each body that it has moved in this step. */
  readonly moved: Uint8Array;
  readonly #bodies: Bodies;
  readonly #slider: Slider;
  readonly #probe = new Probe();
  readonly #queue: Uint32Array;
  #count = 0;

  constructor(bodies: Bodies, slider: Slider) {
    this.#bodies = bodies;
    this.#slider = slider;
    this.moved = new Uint8Array(bodies.x.length);
    this.#queue = new Uint32Array(bodies.x.length);
  }

  /** The last step's contacts only say where to look. */
  move(before: ContactList): void {
    const { fixtures, fixtureCount, kind, x, y, startX, startY } = this.#bodies;
    while (this.#count > 0) this.moved[this.#queue[--this.#count]] = 0;
    for (let index = 0; index < fixtureCount; index++) {
      const entity = fixtures[index];
      const isMoving = x[entity] !== startX[entity] || y[entity] !== startY[entity];
      if (isMoving && (kind[entity] & ~ONE_WAY) === 0) this.#moveLoad(entity, before);
    }
    for (let index = 0; index < this.#count; index++) this.#moveLoad(this.#queue[index], before);
  }

  #moveLoad(carrier: Entity, { first, next, entities }: ContactList): void {
    const bodies = this.#bodies;
    const probe = this.#probe;
    for (let link = first[carrier]; link !== 0; link = next[link - 1]) {
      const entity = entities[(link - 1) ^ 1];
      if (bodies.kind[entity] !== DYNAMIC || this.moved[entity] || !bodies.canMeet(entity, carrier)) continue;
      bodies.pair(probe, entity, carrier);
      probe.x = bodies.startX[entity] - bodies.startX[carrier];
      probe.y = bodies.startY[entity] - bodies.startY[carrier];
      if (!probe.measure() || !bodies.support(entity, probe, 1)) continue;
      this.#slider.move(entity, bodies.kind[carrier] === DYNAMIC ? carrier : 0);
      this.moved[entity] = 1;
      this.#queue[this.#count++] = entity;
    }
  }
}
