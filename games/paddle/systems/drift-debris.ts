import { Transform, type World } from 'kinora';
import { Debris } from '../components.js';

export function driftDebris(world: World, dt: number): void {
  const { rotation, alpha } = world.columns(Transform);
  const { spin, fade } = world.columns(Debris);
  for (const piece of world.query(Debris)) {
    rotation[piece] += spin[piece] * dt;
    alpha[piece] -= fade[piece] * dt;
    if (alpha[piece] <= 0) world.despawn(piece);
  }
}
