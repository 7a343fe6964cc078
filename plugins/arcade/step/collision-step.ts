import type { Entity } from '../../../core.js';
import type { PluginContext } from '../../../plugin.js';
import type { ContactList } from '../contacts/contact-list.js';
import { OverlapSolver } from '../dynamic-pairs/overlap-solver.js';
import { BroadPhase, LINEAR_SEARCH_LIMIT } from '../geometry/broad-phase.js';
import { HIT, MISS, NarrowPhase, SIDE_THRESHOLD } from '../geometry/narrow-phase.js';
import { PairFilter } from '../geometry/pair-filter.js';
import { ShapeCast } from '../geometry/shape-cast.js';
import type { SolidGrids } from '../solid-grid-providers.js';
import { SlideSolver } from '../solids/slide-solver.js';
import { SolidContacts } from '../solids/solid-contacts.js';
import { Solids } from '../solids/solids.js';
import { StackMover } from '../solids/stack-mover.js';
import { Bodies, DYNAMIC, ONE_WAY, SENSOR, STATIC } from './bodies.js';
import { Trajectories } from './trajectories.js';

/** One step of collision, from reading the bodies to writing them back. */
export class CollisionStep {
  readonly bodies: Bodies;
  readonly #trajectories: Trajectories;
  readonly #solids: Solids;
  readonly #solidContacts: SolidContacts;
  readonly #slideSolver: SlideSolver;
  readonly #stackMover: StackMover;
  readonly #overlapSolver: OverlapSolver;
  readonly #broadPhase: BroadPhase;
  readonly #cast = new ShapeCast();
  readonly #narrow = new NarrowPhase();

  constructor(context: PluginContext, grids: SolidGrids) {
    this.bodies = new Bodies(context);
    this.#broadPhase = new BroadPhase(new PairFilter(this.bodies, 'pairs'));
    this.#trajectories = new Trajectories(this.bodies);
    this.#solids = new Solids(this.bodies, grids);
    this.#solidContacts = new SolidContacts(context, this.bodies, this.#trajectories);
    this.#slideSolver = new SlideSolver(
      this.bodies,
      this.#trajectories,
      this.#solids,
      this.#solidContacts,
      context.world.stepRate,
    );
    this.#stackMover = new StackMover(this.bodies, this.#slideSolver);
    this.#overlapSolver = new OverlapSolver(this.bodies, this.#trajectories, this.#solidContacts, this.#slideSolver);
  }

  /** Moves the gathered bodies, and adds their contacts to `contacts`. The README describes each stage. */
  move(contacts: ContactList, previous: ContactList, dt: number): void {
    this.#trajectories.clear();
    this.#solidContacts.clear();
    this.#solids.build(this.#trajectories);
    this.#stackMover.move(previous);
    this.#moveStraight(dt);
    this.#slideNearSolids();
    this.bodies.moveAttached();
    const passThroughCount = this.#classifyPairs(this.#findPairs());
    this.#overlapSolver.impactSolver.resolve(contacts);
    const { found } = this.#broadPhase;
    for (let pair = 0; pair < passThroughCount; pair++)
      this.#testPassThrough(found[2 * pair], found[2 * pair + 1], contacts);
    const { dynamic, dynamicCount, nonDynamic, nonDynamicCount, hasPassThrough } = this.bodies;
    if (hasPassThrough && this.#solids.gridCount > 0) {
      this.#testTiles(dynamic, dynamicCount, contacts);
      this.#testTiles(nonDynamic, nonDynamicCount, contacts);
    }
    this.#overlapSolver.separate(contacts, !this.#solids.isEmpty);
    this.#solidContacts.commit(contacts, this.#narrow);
    this.bodies.scatter();
  }

  /**
   * Moves each dynamic body as if nothing were in its way. Its swept bounds go into the broad phase at its index in the
   * list.
   */
  #moveStraight(dt: number): void {
    const { dynamic, dynamicCount, nonDynamicCount, x, y, velocityX, velocityY, halfWidth, halfHeight, radius, skin } =
      this.bodies;
    this.#broadPhase.clear(dynamicCount + nonDynamicCount);
    this.#broadPhase.count = dynamicCount;
    const { input, inputIds } = this.#broadPhase;
    const { moved } = this.#stackMover;
    for (let index = 0; index < dynamicCount; index++) {
      const entity = dynamic[index];
      if (moved[entity]) {
        this.#addToBroadPhase(entity, index);
        continue;
      }
      const halfX = (velocityX[entity] * dt) / 2;
      const halfY = (velocityY[entity] * dt) / 2;
      const centerX = x[entity] + halfX;
      const centerY = y[entity] + halfY;
      const reach = radius[entity] + 2 * skin[entity];
      const reachX = Math.abs(halfX) + halfWidth[entity] + reach;
      const reachY = Math.abs(halfY) + halfHeight[entity] + reach;
      x[entity] += 2 * halfX;
      y[entity] += 2 * halfY;
      input[4 * index] = centerX - reachX;
      input[4 * index + 1] = centerY - reachY;
      input[4 * index + 2] = centerX + reachX;
      input[4 * index + 3] = centerY + reachY;
      inputIds[index] = entity;
    }
  }

  /** Redoes the move with the slide solver, for each body whose path comes near a solid. */
  #slideNearSolids(): void {
    const { dynamic, kind, x, y, startX, startY } = this.bodies;
    const count = this.#solids.findNear(this.#broadPhase);
    for (let near = 0; near < count; near++) {
      const index = this.#solids.near[near];
      const entity = dynamic[index];
      if (kind[entity] !== DYNAMIC || this.#stackMover.moved[entity]) continue;
      x[entity] = startX[entity];
      y[entity] = startY[entity];
      this.#slideSolver.move(entity, 0);
      this.#addToBroadPhase(entity, index);
    }
  }

  #addToBroadPhase(entity: Entity, index: number): void {
    this.#trajectories.writeBounds(this.#broadPhase.area, entity);
    this.#broadPhase.add(entity, index);
  }

  /**
   * Static solids are left out unless there is a sensor or a kinematic body, because other bodies' contacts with them
   * are known.
   */
  #findPairs(): number {
    const { nonDynamic, nonDynamicCount, kind, hasPassThrough } = this.bodies;
    for (let index = 0; index < nonDynamicCount; index++) {
      if (!(kind[nonDynamic[index]] & STATIC)) this.#addToBroadPhase(nonDynamic[index], this.#broadPhase.count++);
    }
    const movingCount = this.#broadPhase.count;
    for (let index = 0; index < nonDynamicCount; index++) {
      const entity = nonDynamic[index];
      if (kind[entity] & STATIC && (hasPassThrough || kind[entity] & SENSOR))
        this.#addToBroadPhase(entity, this.#broadPhase.count++);
    }
    if (movingCount <= LINEAR_SEARCH_LIMIT / 2) return this.#broadPhase.findPairsOfFirst(movingCount);
    this.#broadPhase.build();
    return this.#broadPhase.findPairs();
  }

  /**
   * Hands the pairs of solid dynamic bodies to the solvers. Moves the pairs that pass through each other to the front,
   * and counts them.
   */
  #classifyPairs(count: number): number {
    const { found } = this.#broadPhase;
    const { kind } = this.bodies;
    let passThroughCount = 0;
    this.#overlapSolver.pairs.clear(count);
    for (let pair = 0; pair < count; pair++) {
      const one = found[2 * pair];
      const other = found[2 * pair + 1];
      if (kind[one] === DYNAMIC && kind[other] === DYNAMIC) this.#overlapSolver.pairs.add(one, other);
      else {
        const isSwapped = (kind[one] & ONE_WAY) !== 0;
        found[2 * passThroughCount] = isSwapped ? other : one;
        found[2 * passThroughCount++ + 1] = isSwapped ? one : other;
      }
    }
    return passThroughCount;
  }

  /** Two bodies that do not stop each other are in contact if they overlap at any time in the step. */
  #testPassThrough(one: Entity, other: Entity, contacts: ContactList): void {
    const { kind, body } = this.bodies;
    const narrow = this.#narrow;
    const outcome = this.#trajectories.sweep(narrow, one, other);
    if (outcome === MISS) return;
    if (kind[other] & ONE_WAY && (outcome !== HIT || narrow.normalY >= -SIDE_THRESHOLD || body.dropThrough[one]))
      return;
    contacts.add(one, other, narrow, ((kind[one] | kind[other]) & SENSOR) !== 0);
  }

  /** Finds the contacts of kinematic bodies and dynamic sensors with the tiles that they pass through. */
  #testTiles(list: Uint32Array, count: number, contacts: ContactList): void {
    const { kind, body, startX, startY } = this.bodies;
    const cast = this.#cast;
    const { grids, gridCount } = this.#solids;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      if (kind[entity] === DYNAMIC || kind[entity] & STATIC) continue;
      cast.setShape(this.bodies, entity);
      cast.moveX = cast.x - startX[entity];
      cast.moveY = cast.y - startY[entity];
      cast.x = startX[entity];
      cast.y = startY[entity];
      for (let layer = 0; layer < gridCount; layer++) {
        const grid = grids[layer];
        if (!(grid.layers & body.mask[entity]) || contacts.find(entity, grid.entity) >= 0) continue;
        cast.count = 0;
        cast.addTiles(grid, body.dropThrough[entity] === 0);
        if (cast.findFirst(false) >= 0) contacts.add(entity, grid.entity, cast.narrow, (kind[entity] & SENSOR) !== 0);
      }
    }
  }
}
