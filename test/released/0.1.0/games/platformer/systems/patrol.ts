import { Sprite, Transform, Velocity, type World } from 'kinora';
import { Walker } from '../components.js';
import { isSolidAt, tileAt } from './tile-at.js';

/** Walkers turn back at walls, spikes and ledges. */
export function patrol(world: World): void {
  const { x, y } = world.columns(Transform);
  const speed = world.columns(Velocity).x;
  const { flipX } = world.columns(Sprite);
  for (const foe of world.query(Walker)) {
    const ahead = x[foe] + 7 * Math.sign(speed[foe]);
    if (tileAt(world, ahead, y[foe] - 4) || !isSolidAt(world, ahead, y[foe] + 4)) speed[foe] = -speed[foe];
    flipX[foe] = Number(speed[foe] < 0);
  }
}
