import { grown } from '../../engine/collision/grown.js';
import { HIT, MISS, Probe } from '../../engine/collision/probe.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Bodies } from './bodies.js';
import type { ContactList } from './contact-list.js';
import type { Slider } from './slider.js';
import { LEFT, sideOf, type Touches, UP } from './touches.js';
import type { Tracks } from './tracks.js';

/** How far a stop is passed on in one step, along a train of fast bodies or up a stack. */
const MOST_ROUNDS = 16;

/** Keeps solid dynamic bodies out of each other. */
export class Crowd {
  readonly #bodies: Bodies;
  readonly #tracks: Tracks;
  readonly #touches: Touches;
  readonly #slider: Slider;
  readonly #probe = new Probe();
  #pairs = new Uint32Array(64);
  #count = 0;
  /** For each pair that has had an impact, 1. */
  #struck = new Uint8Array(32);
  #times = new Float64Array(32);
  readonly #impacts: number[] = [];
  readonly #byTime = (one: number, other: number): number => this.#times[one] - this.#times[other];
  /** Where each body was before it was pushed, and whether it has been. */
  readonly #fromX: Float64Array;
  readonly #fromY: Float64Array;
  readonly #isPushed: Uint8Array;
  #hasBlocked = false;
  /** How much of a push or a change of speed falls to the first of a pair. */
  #share = 0.5;

  constructor(bodies: Bodies, tracks: Tracks, touches: Touches, slider: Slider) {
    this.#bodies = bodies;
    this.#tracks = tracks;
    this.#touches = touches;
    this.#slider = slider;
    this.#fromX = new Float64Array(bodies.x.length);
    this.#fromY = new Float64Array(bodies.x.length);
    this.#isPushed = new Uint8Array(bodies.x.length);
  }

  clear(room: number): void {
    this.#count = 0;
    this.#pairs = grown(this.#pairs, 2 * room);
    this.#times = grown(this.#times, room);
    this.#struck = grown(this.#struck, room).fill(0, 0, room);
  }

  add(one: Entity, other: Entity): void {
    this.#pairs[2 * this.#count] = one;
    this.#pairs[2 * this.#count++ + 1] = other;
  }

  /** Stops bodies where they hit, in order of time, if they are so fast that an overlap at the end would mislead. */
  stopImpacts(contacts: ContactList): void {
    const impacts = this.#impacts;
    const { stop } = this.#tracks;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (let pair = 0; pair < this.#count; pair++) {
        if (round > 0 && stop[this.#pairs[2 * pair]] === 1 && stop[this.#pairs[2 * pair + 1]] === 1) continue;
        if (!this.#isImpact(pair)) continue;
        this.#times[pair] = this.#probe.time;
        impacts.push(pair);
      }
      if (impacts.length === 0) return;
      // An earlier impact may have stopped one of the two, which then meet later or never.
      for (const pair of impacts.sort(this.#byTime))
        if (this.#isImpact(pair) && this.#probe.time <= this.#times[pair] + 1e-9) this.#strike(pair, contacts);
      impacts.length = 0;
    }
  }

  /** Pushes apart those that overlap. Only where a body is up against something does that take more than one round. */
  separate(contacts: ContactList, hasSolids: boolean): void {
    const { list, count, x, y } = this.#bodies;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      this.#fromX[entity] = x[entity];
      this.#fromY[entity] = y[entity];
    }
    for (let round = 0; round < MOST_ROUNDS && this.#count > 0; round++) {
      let kept = 0;
      this.#hasBlocked = false;
      for (let pair = 0; pair < this.#count; pair++) {
        const one = this.#pairs[2 * pair];
        const other = this.#pairs[2 * pair + 1];
        if (this.#measure(one, other)) {
          if (!this.#struck[pair]) this.#report(one, other, contacts);
          this.#struck[pair] = 1;
          this.#part(one, other);
        }
        if (sideOf(this.#probe) === 0) continue;
        this.#struck[kept] = this.#struck[pair];
        this.#pairs[2 * kept] = one;
        this.#pairs[2 * kept++ + 1] = other;
      }
      this.#count = kept;
      this.#sweepPushes(hasSolids);
      if (!this.#hasBlocked) return;
    }
  }

  #isImpact(pair: number): boolean {
    const one = this.#pairs[2 * pair];
    const other = this.#pairs[2 * pair + 1];
    const { x, y, startX, startY, halfWidth, halfHeight, radius } = this.#bodies;
    const { bendCount, stop } = this.#tracks;
    const probe = this.#probe;
    const moveX = x[one] - startX[one] - x[other] + startX[other];
    const moveY = y[one] - startY[one] - y[other] + startY[other];
    const size = Math.min(halfWidth[one] + halfWidth[other], halfHeight[one] + halfHeight[other]);
    const safe = (size + radius[one] + radius[other]) / 2;
    const isSlow = moveX * moveX + moveY * moveY <= safe * safe;
    if ((isSlow && bendCount[one] + bendCount[other] === 0 && stop[one] + stop[other] === 2) || this.#struck[pair])
      return false;
    const outcome = this.#tracks.sweep(probe, one, other);
    if (outcome === MISS || probe.moveX * probe.moveX + probe.moveY * probe.moveY <= (isSlow ? safe * safe : 0))
      return false;
    // Two that were together already, as when one runs along the other, need a hard push for it to count.
    const closing = -(probe.moveX * probe.normalX + probe.moveY * probe.normalY);
    return closing > safe || (outcome === HIT && probe.measure() === false);
  }

  #strike(pair: number, contacts: ContactList): void {
    const one = this.#pairs[2 * pair];
    const other = this.#pairs[2 * pair + 1];
    const probe = this.#probe;
    this.#tracks.sweep(probe, one, other);
    this.#tracks.time = probe.time;
    this.#weigh(one, other);
    this.#stop(one, 1);
    this.#stop(other, -1);
    this.#exchange(one, other);
    this.#struck[pair] = 1;
    this.#report(one, other, contacts);
  }

  /** Stops a body at the time of an impact, unless it is going straight on away from it. */
  #stop(entity: Entity, sign: 1 | -1): void {
    const { x, y, startX, startY } = this.#bodies;
    const { normalX, normalY } = this.#probe;
    const away = sign * ((x[entity] - startX[entity]) * normalX + (y[entity] - startY[entity]) * normalY);
    if (away > 0 && this.#tracks.bendCount[entity] === 0) return;
    this.#tracks.cut(entity);
    this.#touches.blocked[entity] = 0;
    this.#isPushed[entity] = 1;
  }

  /** Whether two touch. Boxes part by the side on which they met, which need not be the shortest way. */
  #measure(one: Entity, other: Entity): boolean {
    const probe = this.#probe;
    const { startX, startY } = this.#bodies;
    this.#bodies.pair(probe, one, other);
    probe.time = 1;
    if (!probe.measure()) return false;
    if (probe.radius > 0) return true;
    const wasApartX = Math.abs(startX[one] - startX[other]) >= probe.halfWidth - probe.skin;
    const wasApartY = Math.abs(startY[one] - startY[other]) >= probe.halfHeight - probe.skin;
    if (wasApartX === wasApartY) return true;
    probe.normalX = wasApartX ? Math.sign(startX[one] - startX[other]) : 0;
    probe.normalY = wasApartX ? 0 : Math.sign(startY[one] - startY[other]);
    probe.gap = wasApartX ? probe.x * probe.normalX - probe.halfWidth : probe.y * probe.normalY - probe.halfHeight;
    return true;
  }

  #part(one: Entity, other: Entity): void {
    const { x, y } = this.#bodies;
    const probe = this.#probe;
    if (probe.x === 0 && probe.y === 0 && probe.halfWidth === 0) {
      // Circles on one spot have no way to part. Their numbers give one, so that a heap spreads all round.
      const slope = ((Math.imul(one, 0x9e3779b1) ^ Math.imul(other, 0x85ebca6b)) >> 16) / 0x4000;
      probe.normalX = (1 - slope * slope) / (1 + slope * slope);
      probe.normalY = (2 * slope) / (1 + slope * slope);
    }
    this.#weigh(one, other);
    const share = this.#share;
    this.#exchange(one, other);
    if (probe.gap >= 0) return;
    x[one] -= probe.normalX * probe.gap * share;
    y[one] -= probe.normalY * probe.gap * share;
    x[other] += probe.normalX * probe.gap * (1 - share);
    y[other] += probe.normalY * probe.gap * (1 - share);
    this.#isPushed[one] = this.#isPushed[other] = 1;
  }

  /** Works out `share`. A body that is up against something is as firm as that, and so is the next that leans on it. */
  #weigh(one: Entity, other: Entity): void {
    const { mass } = this.#bodies.body;
    const { blocked } = this.#touches;
    const side = sideOf(this.#probe);
    const opposite = side & (LEFT | UP) ? side << 1 : side >> 1;
    const isOneFirm = (blocked[one] & opposite) !== 0;
    const isOtherFirm = (blocked[other] & side) !== 0;
    this.#share = isOneFirm === isOtherFirm ? mass[other] / (mass[one] + mass[other]) : isOneFirm ? 0 : 1;
    if (isOneFirm) this.#block(other, opposite);
    if (isOtherFirm) this.#block(one, side);
  }

  #block(entity: Entity, side: number): void {
    this.#hasBlocked ||= (this.#touches.blocked[entity] & side) === 0;
    this.#touches.blocked[entity] |= side;
  }

  /** Takes out the speed at which two are closing. */
  #exchange(one: Entity, other: Entity): void {
    const share = this.#share;
    const { speedX, speedY } = this.#bodies;
    const { normalX, normalY } = this.#probe;
    const closing = (speedX[other] - speedX[one]) * normalX + (speedY[other] - speedY[one]) * normalY;
    if (closing <= 0) return;
    const change = closing * (1 + this.#bodies.bounceOf(one, other, this.#probe, closing));
    speedX[one] += normalX * change * share;
    speedY[one] += normalY * change * share;
    speedX[other] -= normalX * change * (1 - share);
    speedY[other] -= normalY * change * (1 - share);
  }

  #report(one: Entity, other: Entity, contacts: ContactList): void {
    contacts.add(one, other, this.#probe, false);
    this.#touches.flag(one, other, this.#probe, 1);
    this.#touches.flag(other, one, this.#probe, -1);
  }

  /** A push is swept like any move, so no crowd can press a body through a wall. */
  #sweepPushes(hasSolids: boolean): void {
    const { list, count, x, y } = this.#bodies;
    const { blocked } = this.#touches;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      if (!this.#isPushed[entity]) continue;
      this.#isPushed[entity] = 0;
      const before = blocked[entity];
      if (hasSolids) this.#slider.push(entity, this.#fromX, this.#fromY);
      this.#hasBlocked ||= blocked[entity] !== before;
      this.#fromX[entity] = x[entity];
      this.#fromY[entity] = y[entity];
    }
  }
}
