import { Camera, Transform, type World } from 'kinora';
import { Floor, Run, subOf } from '../components.js';
import { cameraOf } from '../effects.js';
import { WAVES } from '../waves.js';

const FLOOR_TILE = 512;

/** Every screen shows the same area of the sea, and more of it as the waves grow. */
export function zoomFor({ viewport }: World, wave: number): number {
  return WAVES[Math.max(0, wave - 1)].zoom * Math.sqrt((viewport.width * viewport.height) / (800 * 600));
}

/** The camera follows by itself. This zooms it, and keeps the floor under it. */
export function followSub(world: World, dt: number): void {
  const camera = cameraOf(world);
  const { zoom } = world.columns(Camera);
  const { x, y } = world.columns(Transform);
  zoom[camera] += (zoomFor(world, world.columns(Run).wave[subOf(world)]) - zoom[camera]) * dt;
  const snapped = (position: number): number => FLOOR_TILE * Math.round(position / FLOOR_TILE);
  world.teleport(world.query(Floor)[0], snapped(x[camera]), snapped(y[camera]));
}
