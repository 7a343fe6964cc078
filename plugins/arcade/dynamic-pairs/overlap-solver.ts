import type { Entity } from '../../../core.js';
import type { ContactList } from '../contacts/contact-list.js';
import { HIT, NarrowPhase } from '../geometry/narrow-phase.js';
import type { SlideSolver } from '../solids/slide-solver.js';
import type { SolidContacts } from '../solids/solid-contacts.js';
import type { Bodies } from '../step/bodies.js';
import type { Trajectories } from '../step/trajectories.js';
import { ImpactSolver } from './impact-solver.js';
import { PairList } from './pair-list.js';
import { PairResponse } from './pair-response.js';

/** Each iteration passes the blocked state at least one body up a stack. */
const MAX_ITERATIONS = 16;

/** Separates the solid dynamic bodies that overlap at the end of their moves. */
export class OverlapSolver {
  readonly pairs = new PairList();
  readonly impactSolver: ImpactSolver;
  readonly #bodies: Bodies;
  readonly #solidContacts: SolidContacts;
  readonly #slideSolver: SlideSolver;
  readonly #trajectories: Trajectories;
  readonly #response: PairResponse;
  readonly #firstTouch = new NarrowPhase();

  constructor(bodies: Bodies, trajectories: Trajectories, solidContacts: SolidContacts, slideSolver: SlideSolver) {
    this.#bodies = bodies;
    this.#trajectories = trajectories;
    this.#solidContacts = solidContacts;
    this.#slideSolver = slideSolver;
    this.#response = new PairResponse(bodies, solidContacts);
    this.impactSolver = new ImpactSolver(bodies, trajectories, solidContacts, this.#response, this.pairs);
  }

  /** Pushes overlapping bodies apart. It takes more than one iteration only while more bodies become blocked. */
  separate(contacts: ContactList, hasSolids: boolean): void {
    this.#response.recordsPushes = hasSolids;
    for (let iteration = 0; iteration < MAX_ITERATIONS && this.pairs.count > 0; iteration++) {
      this.#response.hasNewBlock = false;
      this.#separatePairs(contacts, iteration === 0);
      this.#sweepPushes();
      if (!this.#response.hasNewBlock) return;
    }
  }

  /** One iteration. It keeps only the pairs whose normal is along an axis, because only those pass on the blocked state. */
  #separatePairs(contacts: ContactList, isFirstIteration: boolean): void {
    const { firsts, seconds, isReported, count } = this.pairs;
    const { x, y, radius, skin } = this.#bodies;
    const { blocked } = this.#solidContacts;
    const response = this.#response;
    const { narrow } = response;
    const { maxSlowMoveSquared } = this.impactSolver;
    const needsFirstTouch = isFirstIteration && this.#bodies.usesFirstTouch;
    let kept = 0;
    for (let pair = 0; pair < count; pair++) {
      const one = firsts[pair];
      const other = seconds[pair];
      const deltaX = x[one] - x[other];
      const deltaY = y[one] - y[other];
      const squared = deltaX * deltaX + deltaY * deltaY;
      const reach = radius[one] + radius[other];
      const areCircles = radius[one] > 0 && radius[other] > 0;
      let touches = true;
      // Games have crowds of circles, so their common cases are inlined here.
      if (areCircles && squared < reach * reach && squared > 0) {
        const distance = Math.sqrt(squared);
        narrow.normalX = deltaX / distance;
        narrow.normalY = deltaY / distance;
        narrow.gap = distance - reach;
        narrow.time = 1;
      } else if (areCircles && squared > reach * (reach + 3 * skin[one]) + maxSlowMoveSquared && deltaX * deltaY !== 0)
        continue;
      else if (!isFirstIteration && (blocked[one] | blocked[other]) === 0) touches = false;
      else touches = this.#measure(one, other, isFirstIteration && isReported[pair] === 0);
      if (touches) {
        if (needsFirstTouch && reach > 0 && narrow.gap < 0 && isReported[pair] === 0) this.#useFirstTouch(one, other);
        if (isReported[pair] === 0) response.report(one, other, contacts);
        isReported[pair] = 1;
        response.computeFraction(one, other);
        response.applyImpulse(one, other);
        response.separate(one, other);
      }
      if (areCircles ? deltaX * deltaY !== 0 : touches && narrow.normalX * narrow.normalY !== 0) continue;
      firsts[kept] = one;
      seconds[kept] = other;
      isReported[kept++] = isReported[pair];
    }
    this.pairs.count = kept;
  }

  /** Whether two bodies touch, or grazed each other during the step. It leaves the normal and the gap in `narrow`. */
  #measure(one: Entity, other: Entity, mayGraze: boolean): boolean {
    const { narrow } = this.#response;
    const { startX, startY } = this.#bodies;
    const startDeltaX = startX[one] - startX[other];
    const startDeltaY = startY[one] - startY[other];
    this.#bodies.setUpTest(narrow, one, other);
    narrow.time = 1;
    if (!narrow.measure()) {
      narrow.moveX = narrow.x - startDeltaX;
      narrow.moveY = narrow.y - startDeltaY;
      narrow.x = startDeltaX;
      narrow.y = startDeltaY;
      const isSlow =
        narrow.moveX * narrow.moveX + narrow.moveY * narrow.moveY <= 1.01 * this.impactSolver.maxSlowMoveSquared;
      narrow.gap = 0;
      return mayGraze && isSlow && narrow.sweep() === HIT;
    }
    if (narrow.x === 0 && narrow.y === 0 && narrow.halfWidth === 0) {
      // Circles with the same centre have no normal. A hash of their entities gives one, so that a pile spreads in all
      // directions.
      const slope = ((Math.imul(one, 0x9e3779b1) ^ Math.imul(other, 0x85ebca6b)) >> 16) / 0x4000;
      narrow.normalX = (1 - slope * slope) / (1 + slope * slope);
      narrow.normalY = (2 * slope) / (1 + slope * slope);
    }
    // Boxes separate along the side on which they met, which may not be the shortest way out.
    const wasBeside = Math.abs(startDeltaX) >= narrow.halfWidth - narrow.skin;
    if (narrow.radius > 0 || wasBeside === Math.abs(startDeltaY) >= narrow.halfHeight - narrow.skin) return true;
    narrow.normalX = wasBeside ? Math.sign(startDeltaX) : 0;
    narrow.normalY = wasBeside ? 0 : Math.sign(startDeltaY);
    narrow.gap = wasBeside
      ? narrow.x * narrow.normalX - narrow.halfWidth
      : narrow.y * narrow.normalY - narrow.halfHeight;
    return true;
  }

  /**
   * A round shape's normal turns as it sinks in. If two overlapping bodies met in this step, this replaces the normal
   * in `narrow` with the one at their first touch, and the gap with the distance along that normal.
   */
  #useFirstTouch(one: Entity, other: Entity): void {
    const { startX, startY } = this.#bodies;
    const { waypointCount } = this.#trajectories;
    const { narrow } = this.#response;
    const touch = this.#firstTouch;
    this.#bodies.setUpTest(touch, one, other);
    const { x, y } = touch;
    touch.x = startX[one] - startX[other];
    touch.y = startY[one] - startY[other];
    touch.moveX = x - touch.x;
    touch.moveY = y - touch.y;
    const isStraight = waypointCount[one] + waypointCount[other] === 0;
    if ((isStraight ? touch.sweep() : this.#trajectories.sweep(touch, one, other)) !== HIT) return;
    const { normalX, normalY, halfWidth, halfHeight, radius } = touch;
    narrow.normalX = normalX;
    narrow.normalY = normalY;
    narrow.gap = x * normalX + y * normalY - halfWidth * Math.abs(normalX) - halfHeight * Math.abs(normalY) - radius;
  }

  /** A push is swept like any other move, so a crowd cannot press a body through a wall. */
  #sweepPushes(): void {
    const { blocked } = this.#solidContacts;
    const response = this.#response;
    while (response.pushedCount > 0) {
      const entity = response.pushed[--response.pushedCount];
      const previous = blocked[entity];
      response.isPushed[entity] = 0;
      this.#slideSolver.push(entity, response.fromX, response.fromY);
      response.hasNewBlock ||= blocked[entity] !== previous;
    }
  }
}
