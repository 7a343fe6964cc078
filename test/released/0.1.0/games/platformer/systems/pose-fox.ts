import { Animation, Camera, lerp, Sprite, Touching, Velocity, type World } from 'kinora';
import { Fox, Stage } from '../components.js';
import { DUST, puff } from '../effects.js';

const LOOK_AHEAD = 36;

export function poseFox(world: World, dt: number): void {
  const { fox, camera } = world.single(Stage);
  if (world.columns(Fox).state[fox] !== 'playing') return;
  const { x, y } = world.get(fox, Velocity);
  const isStanding = world.columns(Touching).down[fox] && y >= 0;
  const isRunning = Math.abs(x) > 10;
  const { flipX } = world.columns(Sprite);
  if (isRunning) flipX[fox] = Number(x < 0);
  world.set(fox, Animation, { name: isStanding ? (isRunning ? 'run' : 'idle') : y < 0 ? 'rise' : 'fall' });
  if (isStanding && isRunning && world.tick % 12 === 0) puff(world, DUST, fox, 1);

  const { offsetX } = world.columns(Camera);
  offsetX[camera] = lerp(offsetX[camera], flipX[fox] ? -LOOK_AHEAD : LOOK_AHEAD, 1.5 * dt);
}
