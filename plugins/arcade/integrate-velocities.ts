import { type Columns, exp, Transform, type World } from '../../core.js';
import type { Body } from './body.js';
import { Velocity } from './velocity.js';

/** @internal Which entities have a `Body`, and its type. */
export interface BodyColumns {
  readonly present: Readonly<Uint8Array>;
  readonly type: Columns<typeof Body.fields>['type'];
}

/** @internal Works gravity, drag and the top speed into each velocity, and moves all that nothing can stop. */
export function integrateVelocities(world: World, dt: number, bodies: BodyColumns | undefined): void {
  const { x: placeX, y: placeY } = world.columns(Transform);
  const { x, y, gravityX, gravityY, drag, maxSpeed } = world.columns(Velocity);
  const hasBody = bodies?.present;
  const type = bodies?.type;
  const isAlone = world.scenes.depth === 1;
  const movers = world.query(Velocity, Transform);
  let lastDrag = 0;
  let kept = 1;
  for (let index = 0; index < movers.length; index++) {
    const entity = movers[index];
    if (!isAlone && !world.isActive(entity)) continue;
    if (drag[entity] !== lastDrag) {
      lastDrag = drag[entity];
      kept = exp(-lastDrag * dt);
    }
    const speedX = (x[entity] + gravityX[entity] * dt) * kept;
    const speedY = (y[entity] + gravityY[entity] * dt) * kept;
    const squared = speedX * speedX + speedY * speedY;
    const most = maxSpeed[entity];
    const share = squared > most * most ? most / Math.sqrt(squared) : 1;
    x[entity] = speedX * share;
    y[entity] = speedY * share;
    if (hasBody?.[entity] && type?.[entity] !== 'kinematic') continue;
    placeX[entity] += x[entity] * dt;
    placeY[entity] += y[entity] * dt;
  }
}
