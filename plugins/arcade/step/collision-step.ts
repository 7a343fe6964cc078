import type { Entity } from '../../../core.js';
import type { PluginContext } from '../../../plugin.js';
import type { ContactList } from '../contacts/contact-list.js';
import { Crowd } from '../dynamic-pairs/overlap-solver.js';
import { BroadPhase, FEW } from '../geometry/broad-phase.js';
import { HIT, MISS, Probe, STEEP } from '../geometry/narrow-phase.js';
import { Obstacles } from '../geometry/shape-cast.js';
import type { SolidGrids } from '../solid-grid-providers.js';
import { Slider } from '../solids/slide-solver.js';
import { Touches } from '../solids/solid-contacts.js';
import { Solids } from '../solids/solids.js';
import { Riders } from '../solids/stack-mover.js';
import { Bodies, DYNAMIC, ONE_WAY, SENSOR, STATIC } from './bodies.js';
import { Tracks } from './trajectories.js';

/** One step of collision, from reading the bodies to writing them back. */
export class BodyMover {
  readonly bodies: Bodies;
  readonly #tracks: Tracks;
  readonly #solids: Solids;
  readonly #touches: Touches;
  readonly #slider: Slider;
  readonly #riders: Riders;
  readonly #crowd: Crowd;
  readonly #index = new BroadPhase();
  readonly #obstacles = new Obstacles();
  readonly #probe = new Probe();

  constructor(context: PluginContext, grids: SolidGrids) {
    this.bodies = new Bodies(context);
    this.#tracks = new Tracks(this.bodies);
    this.#solids = new Solids(this.bodies, grids);
    this.#touches = new Touches(context, this.bodies, this.#tracks);
    this.#slider = new Slider(this.bodies, this.#tracks, this.#solids, this.#touches, context.world.stepRate);
    this.#riders = new Riders(this.bodies, this.#slider);
    this.#crowd = new Crowd(this.bodies, this.#tracks, this.#touches, this.#slider);
  }

  /** Moves the bodies that have been gathered, and lists their contacts. */
  move(contacts: ContactList, before: ContactList, dt: number): void {
    this.#tracks.clear();
    this.#touches.clear();
    this.#solids.build(this.#tracks);
    this.#riders.move(before);
    this.#moveStraight(dt);
    this.#slide();
    this.bodies.follow();
    const passing = this.#sortPairs(this.#findPairs());
    this.#crowd.impacts.resolve(contacts);
    const { found } = this.#index;
    for (let pair = 0; pair < passing; pair++) this.#pass(found[2 * pair], found[2 * pair + 1], contacts);
    const { list, count, fixtures, fixtureCount, hasPassers } = this.bodies;
    if (hasPassers && this.#solids.gridCount > 0) {
      this.#passTiles(list, count, contacts);
      this.#passTiles(fixtures, fixtureCount, contacts);
    }
    this.#crowd.separate(contacts, !this.#solids.isEmpty);
    this.#touches.commit(contacts, this.#probe);
    this.bodies.scatter();
  }

  /** Moves each dynamic body as if nothing were in its way, and gives the broad phase its way at its index in the list. */
  #moveStraight(dt: number): void {
    const { list, count, fixtureCount, x, y, speedX, speedY, halfWidth, halfHeight, radius, skin } = this.bodies;
    this.#index.clear(count + fixtureCount);
    this.#index.count = count;
    const { given, givenIds } = this.#index;
    const { moved } = this.#riders;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      if (moved[entity]) {
        this.#bound(entity, index);
        continue;
      }
      const halfX = (speedX[entity] * dt) / 2;
      const halfY = (speedY[entity] * dt) / 2;
      const middleX = x[entity] + halfX;
      const middleY = y[entity] + halfY;
      const reach = radius[entity] + 2 * skin[entity];
      const reachX = Math.abs(halfX) + halfWidth[entity] + reach;
      const reachY = Math.abs(halfY) + halfHeight[entity] + reach;
      x[entity] += 2 * halfX;
      y[entity] += 2 * halfY;
      given[4 * index] = middleX - reachX;
      given[4 * index + 1] = middleY - reachY;
      given[4 * index + 2] = middleX + reachX;
      given[4 * index + 3] = middleY + reachY;
      givenIds[index] = entity;
    }
  }

  /** Does that again with care, for those that come near a solid. */
  #slide(): void {
    const { list, kind, x, y, startX, startY } = this.bodies;
    const count = this.#solids.findNear(this.#index);
    for (let near = 0; near < count; near++) {
      const index = this.#solids.near[near];
      const entity = list[index];
      if (kind[entity] !== DYNAMIC || this.#riders.moved[entity]) continue;
      x[entity] = startX[entity];
      y[entity] = startY[entity];
      this.#slider.move(entity, 0);
      this.#bound(entity, index);
    }
  }

  #bound(entity: Entity, index: number): void {
    this.#tracks.bound(this.#index.area, entity);
    this.#index.add(entity, index);
  }

  /** Static solids are left out unless there is a sensor or a kinematic body, whose contacts with them are still to find. */
  #findPairs(): number {
    const { fixtures, fixtureCount, kind, hasPassers } = this.bodies;
    for (let index = 0; index < fixtureCount; index++) {
      if (!(kind[fixtures[index]] & STATIC)) this.#bound(fixtures[index], this.#index.count++);
    }
    const movers = this.#index.count;
    for (let index = 0; index < fixtureCount; index++) {
      const entity = fixtures[index];
      if (kind[entity] & STATIC && (hasPassers || kind[entity] & SENSOR)) this.#bound(entity, this.#index.count++);
    }
    if (movers <= FEW / 2) return this.#index.findPairsOfFirst(movers);
    this.#index.build();
    return this.#index.findPairs();
  }

  /** Gives the crowd its pairs. Those that pass through each other go to the front of the list, and are counted. */
  #sortPairs(count: number): number {
    const { found } = this.#index;
    const { kind } = this.bodies;
    let passing = 0;
    this.#crowd.pairs.clear(count);
    for (let pair = 0; pair < count; pair++) {
      const one = found[2 * pair];
      const other = found[2 * pair + 1];
      const both = kind[one] & kind[other];
      const either = kind[one] | kind[other];
      if (both & STATIC || !this.bodies.canMeet(one, other)) continue;
      if (either === DYNAMIC && both === DYNAMIC) this.#crowd.pairs.add(one, other);
      else if (either & SENSOR || !(either & DYNAMIC)) {
        const isSwapped = (kind[one] & ONE_WAY) !== 0;
        found[2 * passing] = isSwapped ? other : one;
        found[2 * passing++ + 1] = isSwapped ? one : other;
      }
    }
    return passing;
  }

  /** Two that do not stop each other are in contact if they overlap at any time in the step. */
  #pass(one: Entity, other: Entity, contacts: ContactList): void {
    const { kind, body } = this.bodies;
    const probe = this.#probe;
    const outcome = this.#tracks.sweep(probe, one, other);
    if (outcome === MISS) return;
    if (kind[other] & ONE_WAY && (outcome !== HIT || probe.normalY >= -STEEP || body.dropThrough[one])) return;
    contacts.add(one, other, probe, ((kind[one] | kind[other]) & SENSOR) !== 0);
  }

  #passTiles(list: Uint32Array, count: number, contacts: ContactList): void {
    const { kind, body, startX, startY } = this.bodies;
    const obstacles = this.#obstacles;
    const { grids, gridCount } = this.#solids;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      if (kind[entity] === DYNAMIC || kind[entity] & STATIC) continue;
      obstacles.take(this.bodies, entity);
      obstacles.moveX = obstacles.x - startX[entity];
      obstacles.moveY = obstacles.y - startY[entity];
      obstacles.x = startX[entity];
      obstacles.y = startY[entity];
      for (let layer = 0; layer < gridCount; layer++) {
        const grid = grids[layer];
        if (!(grid.layers & body.mask[entity]) || contacts.find(entity, grid.entity) >= 0) continue;
        obstacles.count = 0;
        obstacles.addTiles(grid, body.dropThrough[entity] === 0);
        if (obstacles.findFirst(false) >= 0)
          contacts.add(entity, grid.entity, obstacles.probe, (kind[entity] & SENSOR) !== 0);
      }
    }
  }
}
