import { Transform } from '../../components/transform.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { exp } from '../../engine/maths/exponentials.js';
import { Body } from './data/body.js';
import { Velocity } from './data/velocity.js';

/** Works gravity, drag and the top speed into each velocity, and moves all that nothing can stop. */
export function applyVelocities(world: InternalWorld, dt: number): void {
  const { x: placeX, y: placeY } = world.columns(Transform);
  const { x, y, gravityX, gravityY, drag, maxSpeed } = world.columns(Velocity);
  const bodies = world.registry.find(Body);
  const hasBody = bodies?.present;
  const type = bodies?.table.byName.type;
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
