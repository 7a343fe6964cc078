import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { HIT } from '../geometry/narrow-phase.js';
import type { Slider } from '../solids/slide-solver.js';
import type { Touches } from '../solids/solid-contacts.js';
import type { Bodies } from '../step/bodies.js';
import type { Tracks } from '../step/trajectories.js';
import { Impacts } from './impact-solver.js';
import { PairList } from './pair-list.js';
import { Exchange } from './pair-response.js';

/** How far firmness is passed up a stack in one step, at the least. */
const MOST_ROUNDS = 16;

/** Keeps solid dynamic bodies out of each other. */
export class Crowd {
  readonly pairs = new PairList();
  readonly impacts: Impacts;
  readonly #bodies: Bodies;
  readonly #touches: Touches;
  readonly #slider: Slider;
  readonly #exchange: Exchange;

  constructor(bodies: Bodies, tracks: Tracks, touches: Touches, slider: Slider) {
    this.#bodies = bodies;
    this.#touches = touches;
    this.#slider = slider;
    this.#exchange = new Exchange(bodies, touches);
    this.impacts = new Impacts(bodies, tracks, touches, this.#exchange, this.pairs);
  }

  /** Pushes apart those that overlap. Only where a body is up against something does that take more than one round. */
  separate(contacts: ContactList, hasSolids: boolean): void {
    this.#exchange.notesPushes = hasSolids;
    for (let round = 0; round < MOST_ROUNDS && this.pairs.count > 0; round++) {
      this.#exchange.hasBlocked = false;
      this.#partPairs(contacts, round === 0);
      this.#sweepPushes();
      if (!this.#exchange.hasBlocked) return;
    }
  }

  /** It keeps only the pairs that are square on, since no others pass on firmness. */
  #partPairs(contacts: ContactList, isFirstRound: boolean): void {
    const { ones, others, hasMet, count } = this.pairs;
    const { x, y, radius, skin } = this.#bodies;
    const { blocked } = this.#touches;
    const exchange = this.#exchange;
    const { probe } = exchange;
    const { slowReach } = this.impacts;
    let kept = 0;
    for (let pair = 0; pair < count; pair++) {
      const one = ones[pair];
      const other = others[pair];
      const apartX = x[one] - x[other];
      const apartY = y[one] - y[other];
      const squared = apartX * apartX + apartY * apartY;
      const reach = radius[one] + radius[other];
      const areCircles = radius[one] > 0 && radius[other] > 0;
      let touches = true;
      // Circles come in crowds, so the usual cases of theirs are worked out here.
      if (areCircles && squared < reach * reach && squared > 0) {
        const distance = Math.sqrt(squared);
        probe.normalX = apartX / distance;
        probe.normalY = apartY / distance;
        probe.gap = distance - reach;
        probe.time = 1;
      } else if (areCircles && squared > reach * (reach + 3 * skin[one]) + slowReach && apartX * apartY !== 0) continue;
      else if (!isFirstRound && (blocked[one] | blocked[other]) === 0) touches = false;
      else touches = this.#measure(one, other, isFirstRound && hasMet[pair] === 0);
      if (touches) {
        if (hasMet[pair] === 0) exchange.report(one, other, contacts);
        hasMet[pair] = 1;
        exchange.weigh(one, other);
        exchange.rebound(one, other);
        exchange.part(one, other);
      }
      if (areCircles ? apartX * apartY !== 0 : touches && probe.normalX * probe.normalY !== 0) continue;
      ones[kept] = one;
      others[kept] = other;
      hasMet[kept++] = hasMet[pair];
    }
    this.pairs.count = kept;
  }

  /** Whether two touch, or have grazed each other on their way. It leaves the normal and the gap in the probe. */
  #measure(one: Entity, other: Entity, mayGraze: boolean): boolean {
    const { probe } = this.#exchange;
    const { startX, startY } = this.#bodies;
    const wasX = startX[one] - startX[other];
    const wasY = startY[one] - startY[other];
    this.#bodies.pair(probe, one, other);
    probe.time = 1;
    if (!probe.measure()) {
      probe.moveX = probe.x - wasX;
      probe.moveY = probe.y - wasY;
      probe.x = wasX;
      probe.y = wasY;
      const isSlow = probe.moveX * probe.moveX + probe.moveY * probe.moveY <= 1.01 * this.impacts.slowReach;
      probe.gap = 0;
      return mayGraze && isSlow && probe.sweep() === HIT;
    }
    if (probe.x === 0 && probe.y === 0 && probe.halfWidth === 0) {
      // Circles on one spot have no way to part. Their numbers give one, so that a heap spreads all round.
      const slope = ((Math.imul(one, 0x9e3779b1) ^ Math.imul(other, 0x85ebca6b)) >> 16) / 0x4000;
      probe.normalX = (1 - slope * slope) / (1 + slope * slope);
      probe.normalY = (2 * slope) / (1 + slope * slope);
    }
    // Boxes part by the side on which they met, which need not be the shortest way.
    const wasBeside = Math.abs(wasX) >= probe.halfWidth - probe.skin;
    if (probe.radius > 0 || wasBeside === Math.abs(wasY) >= probe.halfHeight - probe.skin) return true;
    probe.normalX = wasBeside ? Math.sign(wasX) : 0;
    probe.normalY = wasBeside ? 0 : Math.sign(wasY);
    probe.gap = wasBeside ? probe.x * probe.normalX - probe.halfWidth : probe.y * probe.normalY - probe.halfHeight;
    return true;
  }

  /** A push is swept like any move, so no crowd can press a body through a wall. */
  #sweepPushes(): void {
    const { blocked } = this.#touches;
    const exchange = this.#exchange;
    while (exchange.pushedCount > 0) {
      const entity = exchange.pushed[--exchange.pushedCount];
      const before = blocked[entity];
      exchange.isPushed[entity] = 0;
      this.#slider.push(entity, exchange.fromX, exchange.fromY);
      exchange.hasBlocked ||= blocked[entity] !== before;
    }
  }
}
