import { atan2, SolidFill, Transform, Velocity, type World } from 'kinora';
import { Foe, subOf } from '../components.js';
import { horizonOf } from './send-waves.js';

/** A wounded foe turns white, and takes this long to fade back. */
const FLASH_SECONDS = 0.12;

/** The one loop over all of the swarm. It steers each foe, and the engine keeps them apart. */
export function huntSub(world: World, dt: number): void {
  const { x, y, rotation } = world.columns(Transform);
  const { speed, agility, headingX, headingY } = world.columns(Foe);
  const { amount: flash } = world.columns(SolidFill);
  const velocity = world.columns(Velocity);
  const sub = subOf(world);
  const horizon = horizonOf(world);
  for (const foe of world.query(Foe)) {
    const across = x[sub] - x[foe];
    const down = y[sub] - y[foe];
    const far = Math.sqrt(across * across + down * down) + 1;
    const turn = agility[foe] * dt;
    headingX[foe] += (across / far - headingX[foe]) * turn;
    headingY[foe] += (down / far - headingY[foe]) * turn;
    rotation[foe] = atan2(headingY[foe], headingX[foe]);
    velocity.x[foe] += (speed[foe] * headingX[foe] - velocity.x[foe]) * 5 * dt;
    velocity.y[foe] += (speed[foe] * headingY[foe] - velocity.y[foe]) * 5 * dt;
    flash[foe] = Math.max(0, flash[foe] - dt / FLASH_SECONDS);
    // The player cannot run away: a foe that is left far behind reappears in front.
    if (far > horizon + 260) world.teleport(foe, x[sub] + (horizon * across) / far, y[sub] + (horizon * down) / far);
  }
}
