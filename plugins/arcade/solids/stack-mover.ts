import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { NarrowPhase } from '../geometry/narrow-phase.js';
import { type Bodies, DYNAMIC, ONE_WAY } from '../step/bodies.js';
import type { SlideSolver } from './slide-solver.js';

/**
 * Moves the stacks of bodies that stand on moving platforms. It goes breadth first from the bottom, so each body
 * carries the next.
 */
export class StackMover {
  /** By entity: 1 for a body that this class has moved in this step. */
  readonly moved: Uint8Array;
  readonly #bodies: Bodies;
  readonly #slideSolver: SlideSolver;
  readonly #narrow = new NarrowPhase();
  readonly #queue: Uint32Array;
  #count = 0;

  constructor(bodies: Bodies, slideSolver: SlideSolver) {
    this.#bodies = bodies;
    this.#slideSolver = slideSolver;
    this.moved = bodies.entities.createArray(Uint8Array);
    this.#queue = bodies.entities.createArray(Uint32Array);
  }

  /** The previous step's contacts are only candidates. Each one is tested again. */
  move(previous: ContactList): void {
    const { nonDynamic, nonDynamicCount, kind, x, y, startX, startY } = this.#bodies;
    while (this.#count > 0) this.moved[this.#queue[--this.#count]] = 0;
    for (let index = 0; index < nonDynamicCount; index++) {
      const entity = nonDynamic[index];
      const isMoving = x[entity] !== startX[entity] || y[entity] !== startY[entity];
      if (isMoving && (kind[entity] & ~ONE_WAY) === 0) this.#moveBodiesOn(entity, previous);
    }
    for (let index = 0; index < this.#count; index++) this.#moveBodiesOn(this.#queue[index], previous);
  }

  #moveBodiesOn(carrier: Entity, { first, next, entities }: ContactList): void {
    const bodies = this.#bodies;
    const narrow = this.#narrow;
    for (let link = first[carrier]; link !== 0; link = next[link - 1]) {
      const entity = entities[(link - 1) ^ 1];
      if (bodies.kind[entity] !== DYNAMIC || this.moved[entity] || !bodies.canCollide(entity, carrier)) continue;
      bodies.setUpTest(narrow, entity, carrier);
      narrow.x = bodies.startX[entity] - bodies.startX[carrier];
      narrow.y = bodies.startY[entity] - bodies.startY[carrier];
      if (!narrow.measure() || !bodies.isSupported(entity, narrow, 1)) continue;
      this.#slideSolver.move(entity, bodies.kind[carrier] === DYNAMIC ? carrier : 0);
      this.moved[entity] = 1;
      this.#queue[this.#count++] = entity;
    }
  }
}
