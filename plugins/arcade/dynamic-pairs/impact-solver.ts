import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { HIT, MISS } from '../geometry/narrow-phase.js';
import type { SolidContacts } from '../solids/solid-contacts.js';
import type { Bodies } from '../step/bodies.js';
import type { Trajectories } from '../step/trajectories.js';
import type { PairList } from './pair-list.js';
import type { PairResponse } from './pair-response.js';

/** Limits how far an impact is passed along a row of fast bodies in one step. */
const MAX_ITERATIONS = 16;

/**
 * Continuous collision detection between dynamic bodies. It stops fast pairs at their time of impact, earliest first,
 * because their overlap at the end of the step would be misleading. A pair is fast if its relative movement exceeds a
 * quarter of its combined width.
 */
export class ImpactSolver {
  /** The square of the largest relative movement of any pair that is left to the overlap solver. */
  maxSlowMoveSquared = 0.5;
  readonly #bodies: Bodies;
  readonly #trajectories: Trajectories;
  readonly #solidContacts: SolidContacts;
  readonly #response: PairResponse;
  readonly #pairs: PairList;
  /** By entity: 1 for a body that is fast for its size, or whose path has a waypoint. */
  readonly #isCandidate: Uint8Array;
  #candidates = new Uint32Array(32);
  /** The impacts of one iteration: their times, indexed by pair, and the pairs in order of time. */
  #times = new Float64Array(32);
  #impactPairs = new Uint32Array(32);
  readonly #byTime = (one: number, other: number): number =>
    this.#times[one] < this.#times[other] ? -1 : this.#times[one] > this.#times[other] ? 1 : 0;

  constructor(
    bodies: Bodies,
    trajectories: Trajectories,
    solidContacts: SolidContacts,
    response: PairResponse,
    pairs: PairList,
  ) {
    this.#bodies = bodies;
    this.#trajectories = trajectories;
    this.#solidContacts = solidContacts;
    this.#response = response;
    this.#pairs = pairs;
    this.#isCandidate = bodies.entities.createArray(Uint8Array);
  }

  resolve(contacts: ContactList): void {
    const { firsts, seconds } = this.#pairs;
    const { stopTime } = this.#trajectories;
    const { narrow } = this.#response;
    const candidates = this.#listCandidates();
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      let count = 0;
      for (let index = 0; index < candidates; index++) {
        const pair = this.#candidates[index];
        if ((iteration > 0 && stopTime[firsts[pair]] + stopTime[seconds[pair]] === 2) || !this.#isImpact(pair))
          continue;
        this.#times[pair] = narrow.time;
        this.#impactPairs[count++] = pair;
      }
      if (count === 0) return;
      if (count > 1) this.#impactPairs.subarray(0, count).sort(this.#byTime);
      for (let index = 0; index < count; index++) {
        const pair = this.#impactPairs[index];
        // An earlier impact may have stopped one of the two bodies, so that they collide later or not at all.
        if (this.#isImpact(pair) && narrow.time <= this.#times[pair] + 1e-9) this.#resolveImpact(pair, contacts);
      }
    }
  }

  /** Lists the pairs that need a sweep, and returns how many there are. */
  #listCandidates(): number {
    const { dynamic, dynamicCount, x, y, startX, startY, halfWidth, halfHeight, radius } = this.#bodies;
    const { firsts, seconds, count: pairs } = this.#pairs;
    const { waypointCount } = this.#trajectories;
    const isCandidate = this.#isCandidate;
    let maxMoveSquared = 0;
    for (let index = 0; index < dynamicCount; index++) {
      const entity = dynamic[index];
      const moveX = x[entity] - startX[entity];
      const moveY = y[entity] - startY[entity];
      const moved = 4 * (moveX * moveX + moveY * moveY);
      const extentX = halfWidth[entity] + radius[entity];
      const extentY = halfHeight[entity] + radius[entity];
      const isFast = moved > extentX * extentX || moved > extentY * extentY;
      isCandidate[entity] = isFast || waypointCount[entity] > 0 ? 1 : 0;
      if (!isFast && moved > maxMoveSquared) maxMoveSquared = moved;
    }
    this.maxSlowMoveSquared = maxMoveSquared;
    this.#candidates = ensureCapacity(this.#candidates, pairs);
    this.#times = ensureCapacity(this.#times, pairs);
    this.#impactPairs = ensureCapacity(this.#impactPairs, pairs);
    let candidates = 0;
    for (let pair = 0; pair < pairs; pair++)
      if (isCandidate[firsts[pair]] | isCandidate[seconds[pair]]) this.#candidates[candidates++] = pair;
    return candidates;
  }

  #isImpact(pair: number): boolean {
    if (this.#pairs.isReported[pair]) return false;
    const one = this.#pairs.firsts[pair];
    const other = this.#pairs.seconds[pair];
    const { x, y, startX, startY, halfWidth, halfHeight, radius } = this.#bodies;
    const { waypointCount, stopTime } = this.#trajectories;
    const { narrow } = this.#response;
    const moveX = x[one] - startX[one] - x[other] + startX[other];
    const moveY = y[one] - startY[one] - y[other] + startY[other];
    const moved = moveX * moveX + moveY * moveY;
    const size = Math.min(halfWidth[one] + halfWidth[other], halfHeight[one] + halfHeight[other]);
    const safeDistance = (size + radius[one] + radius[other]) / 2;
    const isSlow = moved <= safeDistance * safeDistance;
    if (isSlow && moved > this.maxSlowMoveSquared) this.maxSlowMoveSquared = moved;
    if (isSlow && waypointCount[one] + waypointCount[other] === 0 && stopTime[one] + stopTime[other] === 2)
      return false;
    const outcome = this.#trajectories.sweep(narrow, one, other);
    if (
      outcome === MISS ||
      (isSlow && narrow.moveX * narrow.moveX + narrow.moveY * narrow.moveY <= safeDistance * safeDistance)
    )
      return false;
    // Bodies that already touched, as when one slides along the other, have an impact only if they close fast.
    const closing = -(narrow.moveX * narrow.normalX + narrow.moveY * narrow.normalY);
    if (closing > safeDistance || (outcome === HIT && !narrow.measure())) return true;
    // A round pair that only glances may be apart again when the step ends, so the overlap solver must sweep it.
    if (outcome === HIT && narrow.radius > 0 && this.#bodies.usesFirstTouch && moved > this.maxSlowMoveSquared)
      this.maxSlowMoveSquared = moved;
    return false;
  }

  #resolveImpact(pair: number, contacts: ContactList): void {
    const one = this.#pairs.firsts[pair];
    const other = this.#pairs.seconds[pair];
    const response = this.#response;
    this.#trajectories.sweep(response.narrow, one, other);
    this.#trajectories.time = response.narrow.time;
    response.computeFraction(one, other);
    this.#stopBody(one, 1);
    this.#stopBody(other, -1);
    response.applyImpulse(one, other);
    response.report(one, other, contacts);
    this.#pairs.isReported[pair] = 1;
  }

  /** Stops a body at the time of an impact, unless it is moving away from the impact on a straight path. */
  #stopBody(entity: Entity, sign: 1 | -1): void {
    const { x, y, startX, startY } = this.#bodies;
    const { normalX, normalY } = this.#response.narrow;
    const away = sign * ((x[entity] - startX[entity]) * normalX + (y[entity] - startY[entity]) * normalY);
    if (away > 0 && this.#trajectories.waypointCount[entity] === 0) return;
    this.#trajectories.truncate(entity);
    this.#solidContacts.blocked[entity] = 0;
    this.#response.recordPush(entity);
  }
}
