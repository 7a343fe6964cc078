import type { Entity } from '../../../core.js';
import { Obstacles } from '../geometry/shape-cast.js';
import { type Bodies, ONE_WAY, STATIC } from '../step/bodies.js';
import type { Tracks } from '../step/trajectories.js';
import { escapeStatics, findDeepest } from './depenetrate.js';
import { sideOf, type Touches } from './solid-contacts.js';
import type { Solids } from './solids.js';

/** A body that hits more things than this in a step loses the rest of its move. */
const MOST_HITS = 8;

/** Moves one dynamic body at a time among the solids. Every move is swept, whatever it comes from. */
export class Slider {
  readonly #bodies: Bodies;
  readonly #tracks: Tracks;
  readonly #solids: Solids;
  readonly #touches: Touches;
  readonly #obstacles = new Obstacles();
  readonly #stepRate: number;

  constructor(bodies: Bodies, tracks: Tracks, solids: Solids, touches: Touches, stepRate: number) {
    this.#bodies = bodies;
    this.#tracks = tracks;
    this.#solids = solids;
    this.#touches = touches;
    this.#stepRate = stepRate;
  }

  /** Takes a body through the step, by its velocity and with what it stands on: a platform, or else a dynamic `carrier`. */
  move(entity: Entity, carrier: Entity): void {
    const bodies = this.#bodies;
    const obstacles = this.#obstacles;
    obstacles.take(bodies, entity);
    obstacles.moveX = bodies.speedX[entity] / this.#stepRate;
    obstacles.moveY = bodies.speedY[entity] / this.#stepRate;
    if (!this.#solids.collect(obstacles, entity) && carrier === 0) {
      this.#advance(entity);
      return;
    }
    const isRiding = this.#ride(entity);
    if (!isRiding && carrier !== 0) {
      obstacles.moveX += bodies.x[carrier] - bodies.startX[carrier];
      obstacles.moveY += bodies.y[carrier] - bodies.startY[carrier];
    }
    if (isRiding || carrier !== 0) this.#solids.collect(obstacles, entity);
    this.#slide(entity, true);
    this.#settle(entity);
  }

  /** Other bodies have pushed this one from a place to where it is. This takes it as far as it can really go. */
  push(entity: Entity, fromX: Float64Array, fromY: Float64Array): void {
    const obstacles = this.#obstacles;
    obstacles.take(this.#bodies, entity);
    obstacles.time = 1;
    obstacles.moveX = obstacles.x - fromX[entity];
    obstacles.moveY = obstacles.y - fromY[entity];
    obstacles.x = fromX[entity];
    obstacles.y = fromY[entity];
    if (!this.#solids.collect(obstacles, entity)) return;
    this.#slide(entity, false);
    this.#settle(entity);
  }

  /** Adds the move of the kinematic body that it stands on, if there is one. Of two, it takes the one that lifts it more. */
  #ride(entity: Entity): boolean {
    const obstacles = this.#obstacles;
    const { probe, moveX, moveY } = obstacles;
    let highest = -Infinity;
    for (let index = 0; index < obstacles.count; index++) {
      if (obstacles.kinds[index] & STATIC || !obstacles.touches(index)) continue;
      const lift = obstacles.driftX * probe.normalX + obstacles.driftY * probe.normalY;
      const isLeaving = moveX * probe.normalX + moveY * probe.normalY > 0;
      if (lift <= highest || !this.#bodies.support(entity, probe, 1) || (isLeaving && lift < 0)) continue;
      highest = lift;
      obstacles.moveX = moveX + obstacles.driftX;
      obstacles.moveY = moveY + obstacles.driftY;
    }
    return highest > -Infinity;
  }

  /** Goes from hit to hit. A move that is not the body's own takes no time, and does not bounce. */
  #slide(entity: Entity, isOwn: boolean): void {
    const obstacles = this.#obstacles;
    const { probe } = obstacles;
    for (let hits = 0; hits < MOST_HITS; hits++) {
      const first = obstacles.findFirst(true);
      if (first < 0) {
        this.#advance(entity);
        return;
      }
      const { normalX, normalY, time } = probe;
      const closing = -(probe.moveX * normalX + probe.moveY * normalY);
      obstacles.x += obstacles.moveX * time;
      obstacles.y += obstacles.moveY * time;
      this.#tracks.time = probe.time = obstacles.time += (1 - obstacles.time) * time;
      if (isOwn) this.#tracks.bend(entity, obstacles);
      this.#touches.add(entity, obstacles.entities[first], probe);
      this.#rebound(entity, first);
      // The sweep ends a skin deep, which counts towards how far it would have gone in.
      const depth = closing * (1 - time) + (time > 0 ? obstacles.skin : 0);
      const turn = depth * (isOwn ? 1 + probe.bounce : 1);
      obstacles.moveX = obstacles.moveX * (1 - time) + normalX * turn;
      obstacles.moveY = obstacles.moveY * (1 - time) + normalY * turn;
      if (time > 0) obstacles.surface(first);
      this.#solids.collect(obstacles, entity);
    }
    obstacles.moveX = obstacles.moveY = 0;
    this.#advance(entity);
  }

  #advance(entity: Entity): void {
    const obstacles = this.#obstacles;
    this.#bodies.x[entity] = obstacles.x += obstacles.moveX;
    this.#bodies.y[entity] = obstacles.y += obstacles.moveY;
  }

  /** Turns a body's velocity away from the obstacle that the probe is at. */
  #rebound(entity: Entity, index: number): void {
    const { speedX, speedY } = this.#bodies;
    const { probe, driftX, driftY, entities } = this.#obstacles;
    const { normalX, normalY } = probe;
    const own = speedX[entity] * normalX + speedY[entity] * normalY;
    const its = (driftX * normalX + driftY * normalY) * this.#stepRate;
    probe.speed = its - own;
    this.#bodies.findBounce(entity, entities[index], probe);
    // Without a bounce it takes on none of the obstacle's speed, so a lift that stops does not throw its rider.
    const change = probe.bounce > 0 ? probe.speed * (1 + probe.bounce) : Math.max(-own, 0);
    speedX[entity] += normalX * change;
    speedY[entity] += normalY * change;
  }

  /** At the end of a move: gets a body out of what it is in, and notes all that it rests against. */
  #settle(entity: Entity): void {
    const obstacles = this.#obstacles;
    const { probe } = obstacles;
    const { x, y, speedX, speedY } = this.#bodies;
    obstacles.moveX = obstacles.moveY = 0;
    obstacles.time = 1;
    if (findDeepest(obstacles, true) >= 0) escapeStatics(obstacles, this.#solids, entity);
    else if (findDeepest(obstacles, false) >= 0) {
      // This is swept, so that a crusher cannot press a body through the floor.
      obstacles.moveX = -probe.normalX * probe.gap;
      obstacles.moveY = -probe.normalY * probe.gap;
      this.#solids.collect(obstacles, entity);
      this.#slide(entity, false);
    }
    for (let index = 0; index < obstacles.count; index++) {
      if (!obstacles.touches(index)) continue;
      const { normalX, normalY, gap } = probe;
      const own = speedX[entity] * normalX + speedY[entity] * normalY;
      const its = (obstacles.driftX * normalX + obstacles.driftY * normalY) * this.#stepRate;
      if (obstacles.kinds[index] & ONE_WAY && own > Math.max(its, 0) + obstacles.skin) continue;
      probe.time = 1;
      this.#touches.add(entity, obstacles.entities[index], probe);
      const side = sideOf(probe);
      this.#touches.blocked[entity] |= side;
      // A circle on a flat floor all but touches the corner of the next tile, which must not turn it.
      if (side === 0 || gap < -obstacles.skin || own > 0) continue;
      obstacles.x -= normalX * gap;
      obstacles.y -= normalY * gap;
      if (own < its) this.#rebound(entity, index);
    }
    x[entity] = obstacles.x;
    y[entity] = obstacles.y;
  }
}
