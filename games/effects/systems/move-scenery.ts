// Positions follow from the clock alone, so the scenery does not jump when the scene restarts.
import { cos, sin, Transform, type World } from 'kinora';
import { Rise, Showing, Sway } from '../components.js';

function sway(world: World, seconds: number): void {
  const transform = world.columns(Transform);
  const { x, y, reachX, reachY, tilt, speed, phase } = world.columns(Sway);
  for (const entity of world.query(Transform, Sway)) {
    const angle = phase[entity] + speed[entity] * seconds;
    transform.x[entity] = x[entity] + reachX[entity] * sin(angle);
    transform.y[entity] = y[entity] + reachY[entity] * sin(2 * angle);
    transform.rotation[entity] = tilt[entity] * cos(angle);
  }
}

function rise(world: World, seconds: number): void {
  const transform = world.columns(Transform);
  const { y, height, speed, phase } = world.columns(Rise);
  for (const entity of world.query(Transform, Rise)) {
    const progress = (phase[entity] + speed[entity] * seconds) % 1;
    transform.y[entity] = y[entity] - height[entity] * progress;
    transform.alpha[entity] = Math.min(1, 12 * progress, 4 * (1 - progress));
  }
}

export function moveScenery(world: World, dt: number): void {
  const showing = world.single(Showing);
  showing.seconds += dt;
  sway(world, showing.seconds);
  rise(world, showing.seconds);
}
