import type { Entity } from '../../../core.js';
import { ShapeCast } from '../geometry/shape-cast.js';
import { type Bodies, ONE_WAY, STATIC } from '../step/bodies.js';
import type { Trajectories } from '../step/trajectories.js';
import { depenetrate, findDeepest } from './depenetrate.js';
import { type SolidContacts, sideOf } from './solid-contacts.js';
import type { Solids } from './solids.js';

/** A body that hits more things than this in a step loses the rest of its move. */
const MAX_HITS = 8;

/** Moves one dynamic body at a time among the solids, by "collide and slide". Every move is swept, whatever causes it. */
export class SlideSolver {
  readonly #bodies: Bodies;
  readonly #trajectories: Trajectories;
  readonly #solids: Solids;
  readonly #solidContacts: SolidContacts;
  readonly #cast = new ShapeCast();
  readonly #stepRate: number;

  constructor(
    bodies: Bodies,
    trajectories: Trajectories,
    solids: Solids,
    solidContacts: SolidContacts,
    stepRate: number,
  ) {
    this.#bodies = bodies;
    this.#trajectories = trajectories;
    this.#solids = solids;
    this.#solidContacts = solidContacts;
    this.#stepRate = stepRate;
  }

  /**
   * Moves a body through the step by its velocity, plus the movement of what it stands on: a platform, or else the
   * dynamic `carrier`.
   */
  move(entity: Entity, carrier: Entity): void {
    const bodies = this.#bodies;
    const cast = this.#cast;
    cast.setShape(bodies, entity);
    cast.moveX = bodies.velocityX[entity] / this.#stepRate;
    cast.moveY = bodies.velocityY[entity] / this.#stepRate;
    if (!this.#solids.collect(cast, entity) && carrier === 0) {
      this.#advance(entity);
      return;
    }
    const isRiding = this.#addPlatformMove(entity);
    if (!isRiding && carrier !== 0) {
      cast.moveX += bodies.x[carrier] - bodies.startX[carrier];
      cast.moveY += bodies.y[carrier] - bodies.startY[carrier];
    }
    if (isRiding || carrier !== 0) this.#solids.collect(cast, entity);
    this.#slide(entity, true);
    this.#settle(entity);
  }

  /**
   * Sweeps a body that other bodies have pushed, from its earlier position to its current one, and stops it at any
   * solid between.
   */
  push(entity: Entity, fromX: Float64Array, fromY: Float64Array): void {
    const cast = this.#cast;
    cast.setShape(this.#bodies, entity);
    cast.time = 1;
    cast.moveX = cast.x - fromX[entity];
    cast.moveY = cast.y - fromY[entity];
    cast.x = fromX[entity];
    cast.y = fromY[entity];
    if (!this.#solids.collect(cast, entity)) return;
    this.#slide(entity, false);
    this.#settle(entity);
  }

  /**
   * Adds the movement of the kinematic body that this body stands on, if any. Of several, the one that lifts it most
   * counts.
   */
  #addPlatformMove(entity: Entity): boolean {
    const cast = this.#cast;
    const { narrow, moveX, moveY } = cast;
    let highest = -Infinity;
    for (let index = 0; index < cast.count; index++) {
      if (cast.kinds[index] & STATIC || !cast.touches(index)) continue;
      const lift = cast.obstacleMoveX * narrow.normalX + cast.obstacleMoveY * narrow.normalY;
      const isLeaving = moveX * narrow.normalX + moveY * narrow.normalY > 0;
      if (lift <= highest || !this.#bodies.isSupported(entity, narrow, 1) || (isLeaving && lift < 0)) continue;
      highest = lift;
      cast.moveX = moveX + cast.obstacleMoveX;
      cast.moveY = moveY + cast.obstacleMoveY;
    }
    return highest > -Infinity;
  }

  /**
   * Sweeps to each hit in turn, and deflects the rest of the move. A move that is not the body's own takes no time and
   * does not bounce.
   */
  #slide(entity: Entity, isOwnMove: boolean): void {
    const cast = this.#cast;
    const { narrow } = cast;
    for (let hits = 0; hits < MAX_HITS; hits++) {
      const first = cast.findFirst(true);
      if (first < 0) {
        this.#advance(entity);
        return;
      }
      const { normalX, normalY, time } = narrow;
      const closing = -(narrow.moveX * normalX + narrow.moveY * normalY);
      cast.x += cast.moveX * time;
      cast.y += cast.moveY * time;
      this.#trajectories.time = narrow.time = cast.time += (1 - cast.time) * time;
      if (isOwnMove) this.#trajectories.addWaypoint(entity, cast);
      this.#solidContacts.add(entity, cast.entities[first], narrow);
      this.#applyImpulse(entity, first);
      // The sweep stops one skin inside the obstacle, and that counts towards the penetration depth.
      const depth = closing * (1 - time) + (time > 0 ? cast.skin : 0);
      const deflection = depth * (isOwnMove ? 1 + narrow.bounce : 1);
      cast.moveX = cast.moveX * (1 - time) + normalX * deflection;
      cast.moveY = cast.moveY * (1 - time) + normalY * deflection;
      if (time > 0) cast.backOut(first);
      this.#solids.collect(cast, entity);
    }
    cast.moveX = cast.moveY = 0;
    this.#advance(entity);
  }

  #advance(entity: Entity): void {
    const cast = this.#cast;
    this.#bodies.x[entity] = cast.x += cast.moveX;
    this.#bodies.y[entity] = cast.y += cast.moveY;
  }

  /** Changes a body's velocity for a hit on the obstacle that was last tested. */
  #applyImpulse(entity: Entity, index: number): void {
    const { velocityX, velocityY } = this.#bodies;
    const { narrow, obstacleMoveX, obstacleMoveY, entities } = this.#cast;
    const { normalX, normalY } = narrow;
    const normalSpeed = velocityX[entity] * normalX + velocityY[entity] * normalY;
    const obstacleSpeed = (obstacleMoveX * normalX + obstacleMoveY * normalY) * this.#stepRate;
    narrow.speed = obstacleSpeed - normalSpeed;
    this.#bodies.computeBounce(entity, entities[index], narrow);
    // Without a bounce the body gains none of the obstacle's speed, so a platform that stops does not throw it.
    const change = narrow.bounce > 0 ? narrow.speed * (1 + narrow.bounce) : Math.max(-normalSpeed, 0);
    velocityX[entity] += normalX * change;
    velocityY[entity] += normalY * change;
  }

  /** At the end of a move, this takes a body out of any solid that it overlaps, and records its resting contacts. */
  #settle(entity: Entity): void {
    const cast = this.#cast;
    const { narrow } = cast;
    const { x, y, velocityX, velocityY } = this.#bodies;
    cast.moveX = cast.moveY = 0;
    cast.time = 1;
    if (findDeepest(cast, true) >= 0) depenetrate(cast, this.#solids, entity);
    else if (findDeepest(cast, false) >= 0) {
      // This move is swept, so that a kinematic body cannot press the body through the floor.
      cast.moveX = -narrow.normalX * narrow.gap;
      cast.moveY = -narrow.normalY * narrow.gap;
      this.#solids.collect(cast, entity);
      this.#slide(entity, false);
    }
    for (let index = 0; index < cast.count; index++) {
      if (!cast.touches(index)) continue;
      const { normalX, normalY, gap } = narrow;
      const normalSpeed = velocityX[entity] * normalX + velocityY[entity] * normalY;
      const obstacleSpeed = (cast.obstacleMoveX * normalX + cast.obstacleMoveY * normalY) * this.#stepRate;
      if (cast.kinds[index] & ONE_WAY && normalSpeed > Math.max(obstacleSpeed, 0) + cast.skin) continue;
      narrow.time = 1;
      this.#solidContacts.add(entity, cast.entities[index], narrow);
      const side = sideOf(narrow);
      this.#solidContacts.blocked[entity] |= side;
      // A circle on a flat floor almost touches the corner of the next tile, and that corner must not deflect it.
      if (side === 0 || gap < -cast.skin || normalSpeed > 0) continue;
      cast.x -= normalX * gap;
      cast.y -= normalY * gap;
      if (normalSpeed < obstacleSpeed) this.#applyImpulse(entity, index);
    }
    x[entity] = cast.x;
    y[entity] = cast.y;
  }
}
