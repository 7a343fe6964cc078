import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { NarrowPhase } from '../geometry/narrow-phase.js';
import { LEFT, type SolidContacts, sideOf, UP } from '../solids/solid-contacts.js';
import type { Bodies } from '../step/bodies.js';

/**
 * The collision response of two dynamic bodies along the normal in `narrow`: an impulse, and a correction of their
 * positions.
 */
export class PairResponse {
  readonly narrow = new NarrowPhase();
  /** The fraction of a push or a change of velocity that goes to the first body. */
  fraction = 0.5;
  /** Set whenever a body becomes blocked on one more side. */
  hasNewBlock = false;
  /** Whether pushes are recorded. That is needed only if there are solids to sweep them against. */
  recordsPushes = false;
  /** The bodies that have been pushed since their last sweep. `fromX` and `fromY` hold, by entity, where that sweep ended. */
  readonly pushed: Uint32Array;
  pushedCount = 0;
  readonly isPushed: Uint8Array;
  readonly fromX: Float64Array;
  readonly fromY: Float64Array;
  readonly #bodies: Bodies;
  readonly #solidContacts: SolidContacts;

  constructor(bodies: Bodies, solidContacts: SolidContacts) {
    this.pushed = bodies.entities.createArray(Uint32Array);
    this.fromX = bodies.entities.createArray(Float64Array);
    this.fromY = bodies.entities.createArray(Float64Array);
    this.isPushed = bodies.entities.createArray(Uint8Array);
    this.#bodies = bodies;
    this.#solidContacts = solidContacts;
  }

  /**
   * Sets `fraction` from the masses. A body that is blocked by a solid acts as if its mass were infinite, and blocks
   * the next body in turn (shock propagation).
   */
  computeFraction(one: Entity, other: Entity): void {
    const { mass } = this.#bodies.body;
    const { blocked } = this.#solidContacts;
    this.fraction = mass[other] / (mass[one] + mass[other]);
    if ((blocked[one] | blocked[other]) === 0) return;
    const side = sideOf(this.narrow);
    const opposite = side & (LEFT | UP) ? side << 1 : side >> 1;
    const isOneBlocked = (blocked[one] & opposite) !== 0;
    const isOtherBlocked = (blocked[other] & side) !== 0;
    if (isOneBlocked !== isOtherBlocked) this.fraction = isOneBlocked ? 0 : 1;
    if (isOneBlocked) this.#block(other, opposite);
    if (isOtherBlocked) this.#block(one, side);
  }

  /** Cancels the closing velocity, and adds the bounce. */
  applyImpulse(one: Entity, other: Entity): void {
    const { velocityX, velocityY, body } = this.#bodies;
    const { narrow, fraction } = this;
    const { normalX, normalY } = narrow;
    const closing = (velocityX[other] - velocityX[one]) * normalX + (velocityY[other] - velocityY[one]) * normalY;
    // This is max(closing, 0) without a branch, so it is 0 for bodies that are moving apart.
    let change = (closing + Math.abs(closing)) / 2;
    if (body.bounce[one] + body.bounce[other] > 0) {
      narrow.speed = change;
      this.#bodies.computeBounce(one, other, narrow);
      change *= 1 + narrow.bounce;
    }
    velocityX[one] += normalX * change * fraction;
    velocityY[one] += normalY * change * fraction;
    velocityX[other] -= normalX * change * (1 - fraction);
    velocityY[other] -= normalY * change * (1 - fraction);
  }

  /** Pushes the bodies apart by the overlap in `narrow`. */
  separate(one: Entity, other: Entity): void {
    const { x, y } = this.#bodies;
    const { fraction } = this;
    const { normalX, normalY, gap } = this.narrow;
    if (gap >= 0) return;
    if (this.recordsPushes) {
      if (!this.isPushed[one]) this.recordPush(one);
      if (!this.isPushed[other]) this.recordPush(other);
    }
    x[one] -= normalX * gap * fraction;
    y[one] -= normalY * gap * fraction;
    x[other] += normalX * gap * (1 - fraction);
    y[other] += normalY * gap * (1 - fraction);
  }

  /** Records a body's position as the start of its next sweep. */
  recordPush(entity: Entity): void {
    if (!this.isPushed[entity]) this.pushed[this.pushedCount++] = entity;
    this.isPushed[entity] = 1;
    this.fromX[entity] = this.#bodies.x[entity];
    this.fromY[entity] = this.#bodies.y[entity];
  }

  report(one: Entity, other: Entity, contacts: ContactList): void {
    const { hasTouching } = this.#solidContacts;
    contacts.add(one, other, this.narrow, false);
    if (hasTouching[one]) this.#solidContacts.setTouching(one, other, this.narrow, 1);
    if (hasTouching[other]) this.#solidContacts.setTouching(other, one, this.narrow, -1);
  }

  #block(entity: Entity, side: number): void {
    this.hasNewBlock ||= (this.#solidContacts.blocked[entity] & side) === 0;
    this.#solidContacts.blocked[entity] |= side;
  }
}
