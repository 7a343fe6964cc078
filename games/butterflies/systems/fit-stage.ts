import { Transform, type World } from 'kinora';
import { Stage } from '../components.js';

/** The part of the stage that is always in view. A wider screen shows more meadow, and a taller one more sky. */
const [WIDTH, HEIGHT] = [490, 600];

export const zoomFor = ({ viewport }: World): number => Math.min(viewport.width / WIDTH, viewport.height / HEIGHT);

export function fitStage(world: World): void {
  const { x, y, scaleX, scaleY } = world.columns(Transform);
  for (const stage of world.query(Stage)) {
    x[stage] = world.viewport.width / 2;
    y[stage] = world.viewport.height;
    scaleX[stage] = scaleY[stage] = zoomFor(world);
  }
}
