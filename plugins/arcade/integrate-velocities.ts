import { type Columns, exp, Transform, type World } from '../../core.js';
import type { Body } from './body.js';
import { Velocity } from './velocity.js';

/** Which entities have a `Body`, and each body's type. */
export interface BodyColumns {
  readonly present: Readonly<Uint8Array>;
  readonly type: Columns<typeof Body.fields>['type'];
}

/**
 * Applies gravity, drag and `maxSpeed` to each velocity (semi-implicit Euler), and moves the entities that
 * nothing can stop.
 */
export function integrateVelocities(world: World, dt: number, bodies: BodyColumns | undefined): void {
  const { x: positionX, y: positionY } = world.columns(Transform);
  const { x, y, gravityX, gravityY, drag, maxSpeed } = world.columns(Velocity);
  const hasBody = bodies?.present;
  const type = bodies?.type;
  const hasOneScene = world.scenes.depth === 1;
  const movers = world.query(Velocity, Transform);
  let lastDrag = 0;
  let dragFactor = 1;
  for (let index = 0; index < movers.length; index++) {
    const entity = movers[index];
    if (!hasOneScene && !world.isActive(entity)) continue;
    if (drag[entity] !== lastDrag) {
      lastDrag = drag[entity];
      dragFactor = exp(-lastDrag * dt);
    }
    const nextX = (x[entity] + gravityX[entity] * dt) * dragFactor;
    const nextY = (y[entity] + gravityY[entity] * dt) * dragFactor;
    const squared = nextX * nextX + nextY * nextY;
    const limit = maxSpeed[entity];
    const fraction = squared > limit * limit ? limit / Math.sqrt(squared) : 1;
    x[entity] = nextX * fraction;
    y[entity] = nextY * fraction;
    if (hasBody?.[entity] && type?.[entity] !== 'kinematic') continue;
    positionX[entity] += x[entity] * dt;
    positionY[entity] += y[entity] * dt;
  }
}
