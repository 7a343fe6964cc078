import { Transform, type World } from 'kinora';
import { Debris, Velocity } from '../components.js';

export function driftDebris(world: World, dt: number): void {
  const { x, y, rotation, alpha } = world.columns(Transform);
  const { gravity, spin, fade } = world.columns(Debris);
  const velocity = world.columns(Velocity);
  for (const piece of world.query(Debris, Velocity)) {
    velocity.y[piece] += gravity[piece] * dt;
    x[piece] += velocity.x[piece] * dt;
    y[piece] += velocity.y[piece] * dt;
    rotation[piece] += spin[piece] * dt;
  }
  for (const piece of world.query(Debris)) {
    alpha[piece] -= fade[piece] * dt;
    if (alpha[piece] <= 0) world.despawn(piece);
  }
}
