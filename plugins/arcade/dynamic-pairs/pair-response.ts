import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { Probe } from '../geometry/narrow-phase.js';
import { LEFT, sideOf, type Touches, UP } from '../solids/solid-contacts.js';
import type { Bodies } from '../step/bodies.js';

/** What two dynamic bodies do to each other when they meet along the probe's normal. */
export class Exchange {
  readonly probe = new Probe();
  /** How much of a push or a change of speed falls to the first of the two. */
  share = 0.5;
  /** Set whenever a body comes to be blocked on another side. */
  hasBlocked = false;
  /** Whether pushes are noted, as they need be only if there are solids. */
  notesPushes = false;
  /** The bodies that are no longer where their last sweep left them, and by entity, where that was. */
  readonly pushed: Uint32Array;
  pushedCount = 0;
  readonly isPushed: Uint8Array;
  readonly fromX: Float64Array;
  readonly fromY: Float64Array;
  readonly #bodies: Bodies;
  readonly #touches: Touches;

  constructor(bodies: Bodies, touches: Touches) {
    this.pushed = new Uint32Array(bodies.x.length);
    this.fromX = new Float64Array(bodies.x.length);
    this.fromY = new Float64Array(bodies.x.length);
    this.isPushed = new Uint8Array(bodies.x.length);
    this.#bodies = bodies;
    this.#touches = touches;
  }

  /** Works out `share`. A body that is up against something is as firm as that, and so is the next that leans on it. */
  weigh(one: Entity, other: Entity): void {
    const { mass } = this.#bodies.body;
    const { blocked } = this.#touches;
    this.share = mass[other] / (mass[one] + mass[other]);
    if ((blocked[one] | blocked[other]) === 0) return;
    const side = sideOf(this.probe);
    const opposite = side & (LEFT | UP) ? side << 1 : side >> 1;
    const isOneFirm = (blocked[one] & opposite) !== 0;
    const isOtherFirm = (blocked[other] & side) !== 0;
    if (isOneFirm !== isOtherFirm) this.share = isOneFirm ? 0 : 1;
    if (isOneFirm) this.#block(other, opposite);
    if (isOtherFirm) this.#block(one, side);
  }

  /** Takes out the speed at which they are closing, and adds the bounce. */
  rebound(one: Entity, other: Entity): void {
    const { speedX, speedY, body } = this.#bodies;
    const { probe, share } = this;
    const { normalX, normalY } = probe;
    const closing = (speedX[other] - speedX[one]) * normalX + (speedY[other] - speedY[one]) * normalY;
    // This is 0 for two that are parting, with no branch to foresee.
    let change = (closing + Math.abs(closing)) / 2;
    if (body.bounce[one] + body.bounce[other] > 0) {
      probe.speed = change;
      this.#bodies.findBounce(one, other, probe);
      change *= 1 + probe.bounce;
    }
    speedX[one] += normalX * change * share;
    speedY[one] += normalY * change * share;
    speedX[other] -= normalX * change * (1 - share);
    speedY[other] -= normalY * change * (1 - share);
  }

  /** Takes out the probe's overlap. */
  part(one: Entity, other: Entity): void {
    const { x, y } = this.#bodies;
    const { share } = this;
    const { normalX, normalY, gap } = this.probe;
    if (gap >= 0) return;
    if (this.notesPushes) {
      if (!this.isPushed[one]) this.notePush(one);
      if (!this.isPushed[other]) this.notePush(other);
    }
    x[one] -= normalX * gap * share;
    y[one] -= normalY * gap * share;
    x[other] += normalX * gap * (1 - share);
    y[other] += normalY * gap * (1 - share);
  }

  /** Notes where a body is, as the start of its next sweep. */
  notePush(entity: Entity): void {
    if (!this.isPushed[entity]) this.pushed[this.pushedCount++] = entity;
    this.isPushed[entity] = 1;
    this.fromX[entity] = this.#bodies.x[entity];
    this.fromY[entity] = this.#bodies.y[entity];
  }

  report(one: Entity, other: Entity, contacts: ContactList): void {
    const { hasFlags } = this.#touches;
    contacts.add(one, other, this.probe, false);
    if (hasFlags[one]) this.#touches.flag(one, other, this.probe, 1);
    if (hasFlags[other]) this.#touches.flag(other, one, this.probe, -1);
  }

  #block(entity: Entity, side: number): void {
    this.hasBlocked ||= (this.#touches.blocked[entity] & side) === 0;
    this.#touches.blocked[entity] |= side;
  }
}
