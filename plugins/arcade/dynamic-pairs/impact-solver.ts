import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { grown } from '../ensure-capacity.js';
import { HIT, MISS } from '../geometry/narrow-phase.js';
import type { Touches } from '../solids/solid-contacts.js';
import type { Bodies } from '../step/bodies.js';
import type { Tracks } from '../step/trajectories.js';
import type { PairList } from './pair-list.js';
import type { Exchange } from './pair-response.js';

/** How far a stop is passed on in one step, along a train of fast bodies. */
const MOST_ROUNDS = 16;

/**
 * Stops dynamic bodies where they hit each other, in order of time, if they are so fast that their overlap at the end
 * of the step would mislead. That is when one moves by more than a quarter of their joint width, as the other sees it.
 */
export class Impacts {
  /** The square of the furthest that one body of a slow pair moves, as the other sees it. */
  slowReach = 0.5;
  readonly #bodies: Bodies;
  readonly #tracks: Tracks;
  readonly #touches: Touches;
  readonly #exchange: Exchange;
  readonly #pairs: PairList;
  /** 1 for a body that is fast for its size, or whose way is bent. */
  readonly #isSuspect: Uint8Array;
  #suspects = new Uint32Array(32);
  /** Those that are due in a round: their times by pair, and the pairs in order of time. */
  #times = new Float64Array(32);
  #due = new Uint32Array(32);
  readonly #byTime = (one: number, other: number): number =>
    this.#times[one] < this.#times[other] ? -1 : this.#times[one] > this.#times[other] ? 1 : 0;

  constructor(bodies: Bodies, tracks: Tracks, touches: Touches, exchange: Exchange, pairs: PairList) {
    this.#bodies = bodies;
    this.#tracks = tracks;
    this.#touches = touches;
    this.#exchange = exchange;
    this.#pairs = pairs;
    this.#isSuspect = new Uint8Array(bodies.x.length);
  }

  resolve(contacts: ContactList): void {
    const { ones, others } = this.#pairs;
    const { stop } = this.#tracks;
    const { probe } = this.#exchange;
    const suspects = this.#listSuspects();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let count = 0;
      for (let index = 0; index < suspects; index++) {
        const pair = this.#suspects[index];
        if ((round > 0 && stop[ones[pair]] + stop[others[pair]] === 2) || !this.#isImpact(pair)) continue;
        this.#times[pair] = probe.time;
        this.#due[count++] = pair;
      }
      if (count === 0) return;
      if (count > 1) this.#due.subarray(0, count).sort(this.#byTime);
      for (let index = 0; index < count; index++) {
        const pair = this.#due[index];
        // An earlier impact may have stopped one of the two, which then meet later or never.
        if (this.#isImpact(pair) && probe.time <= this.#times[pair] + 1e-9) this.#strike(pair, contacts);
      }
    }
  }

  /** Lists the pairs that are worth a closer look, and returns how many. */
  #listSuspects(): number {
    const { list, count, x, y, startX, startY, halfWidth, halfHeight, radius } = this.#bodies;
    const { ones, others, count: pairs } = this.#pairs;
    const { bendCount } = this.#tracks;
    const isSuspect = this.#isSuspect;
    let furthest = 0;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      const moveX = x[entity] - startX[entity];
      const moveY = y[entity] - startY[entity];
      const moved = 4 * (moveX * moveX + moveY * moveY);
      const across = halfWidth[entity] + radius[entity];
      const down = halfHeight[entity] + radius[entity];
      const isFast = moved > across * across || moved > down * down;
      isSuspect[entity] = isFast || bendCount[entity] > 0 ? 1 : 0;
      if (!isFast && moved > furthest) furthest = moved;
    }
    this.slowReach = furthest;
    this.#suspects = grown(this.#suspects, pairs);
    this.#times = grown(this.#times, pairs);
    this.#due = grown(this.#due, pairs);
    let suspects = 0;
    for (let pair = 0; pair < pairs; pair++)
      if (isSuspect[ones[pair]] | isSuspect[others[pair]]) this.#suspects[suspects++] = pair;
    return suspects;
  }

  #isImpact(pair: number): boolean {
    if (this.#pairs.hasMet[pair]) return false;
    const one = this.#pairs.ones[pair];
    const other = this.#pairs.others[pair];
    const { x, y, startX, startY, halfWidth, halfHeight, radius } = this.#bodies;
    const { bendCount, stop } = this.#tracks;
    const { probe } = this.#exchange;
    const moveX = x[one] - startX[one] - x[other] + startX[other];
    const moveY = y[one] - startY[one] - y[other] + startY[other];
    const moved = moveX * moveX + moveY * moveY;
    const size = Math.min(halfWidth[one] + halfWidth[other], halfHeight[one] + halfHeight[other]);
    const safe = (size + radius[one] + radius[other]) / 2;
    const isSlow = moved <= safe * safe;
    if (isSlow && moved > this.slowReach) this.slowReach = moved;
    if (isSlow && bendCount[one] + bendCount[other] === 0 && stop[one] + stop[other] === 2) return false;
    const outcome = this.#tracks.sweep(probe, one, other);
    if (outcome === MISS || (isSlow && probe.moveX * probe.moveX + probe.moveY * probe.moveY <= safe * safe))
      return false;
    // Two that were together already, as when one runs along the other, need a hard push for it to count.
    const closing = -(probe.moveX * probe.normalX + probe.moveY * probe.normalY);
    return closing > safe || (outcome === HIT && !probe.measure());
  }

  #strike(pair: number, contacts: ContactList): void {
    const one = this.#pairs.ones[pair];
    const other = this.#pairs.others[pair];
    const exchange = this.#exchange;
    this.#tracks.sweep(exchange.probe, one, other);
    this.#tracks.time = exchange.probe.time;
    exchange.weigh(one, other);
    this.#stop(one, 1);
    this.#stop(other, -1);
    exchange.rebound(one, other);
    exchange.report(one, other, contacts);
    this.#pairs.hasMet[pair] = 1;
  }

  /** Stops a body at the time of an impact, unless it is going straight on away from it. */
  #stop(entity: Entity, sign: 1 | -1): void {
    const { x, y, startX, startY } = this.#bodies;
    const { normalX, normalY } = this.#exchange.probe;
    const away = sign * ((x[entity] - startX[entity]) * normalX + (y[entity] - startY[entity]) * normalY);
    if (away > 0 && this.#tracks.bendCount[entity] === 0) return;
    this.#tracks.cut(entity);
    this.#touches.blocked[entity] = 0;
    this.#exchange.notePush(entity);
  }
}
