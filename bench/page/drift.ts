// The field's motion, written as a Kinora system.
import { defineComponent, f32, Transform, type World } from 'kinora';

export const Drift = defineComponent('Drift', { speedX: f32(), speedY: f32(), spin: f32() });

export function drift(world: World): void {
  const { width, height } = world.viewport;
  const { x, y, rotation } = world.columns(Transform);
  const { speedX, speedY, spin } = world.columns(Drift);
  for (const entity of world.query(Transform, Drift)) {
    x[entity] += speedX[entity];
    y[entity] += speedY[entity];
    rotation[entity] += spin[entity];
    if (x[entity] < 0 || x[entity] > width) speedX[entity] = -speedX[entity];
    if (y[entity] < 0 || y[entity] > height) speedY[entity] = -speedY[entity];
  }
}
