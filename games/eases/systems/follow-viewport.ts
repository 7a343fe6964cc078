import type { World } from 'kinora';
import { Layout } from '../components.js';

/** Lays the chart out again when the screen changes size. */
export function followViewport(world: World): void {
  const { width, height } = world.single(Layout);
  if (width !== world.viewport.width || height !== world.viewport.height) world.scenes.restart();
}
