import { Transform, type World } from 'kinora';
import { Drift } from '../components.js';

export function drift(world: World, dt: number): void {
  const { width, height } = world.viewport;
  const { x, y, rotation } = world.columns(Transform);
  const { speedX, speedY, spin } = world.columns(Drift);
  for (const entity of world.query(Transform, Drift)) {
    x[entity] += speedX[entity] * dt;
    y[entity] += speedY[entity] * dt;
    rotation[entity] += spin[entity] * dt;
    if (speedX[entity] < 0 ? x[entity] < 0 : x[entity] > width) speedX[entity] *= -1;
    if (speedY[entity] < 0 ? y[entity] < 0 : y[entity] > height) speedY[entity] *= -1;
  }
}
