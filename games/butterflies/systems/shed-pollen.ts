import { cos, type Entity, path, radialGradient, Shape, sin, Transform, type World } from 'kinora';
import { Butterfly, Pollen } from '../components.js';
import { KINDS } from '../kinds.js';

const SECONDS = 1.8;
const GRAIN = path()
  .circle(0, 0, 8)
  .fill(radialGradient(0, 0, 8, ['#fff8', '#fff0']))
  .star(0, 0, 5.5, 4, 1.6)
  .fill('white');

function spawnGrain(world: World, butterfly: Entity, speed: number): void {
  const { x, y } = world.columns(Transform);
  const [angle, size] = [world.random(0, 2 * Math.PI), world.random(0.5, 1.2)];
  const grain = world.spawn(
    Transform({ x: x[butterfly], y: y[butterfly], scaleX: size, scaleY: size }),
    Shape({ path: GRAIN, tint: KINDS[world.columns(Butterfly).kind[butterfly]].pale }),
    Pollen({ speedX: speed * cos(angle), speedY: speed * sin(angle) }),
  );
  world.setParent(grain, world.parent(butterfly));
}

export function burstPollen(world: World): void {
  if (world.reducedMotion) return;
  for (const butterfly of world.query(Butterfly))
    for (let count = 0; count < 40; count++) spawnGrain(world, butterfly, world.random(140, 380));
}

/** Leaves a trail behind the butterfly that is coming down. */
export function shedPollen(world: World): void {
  if (world.reducedMotion || world.tick % 2) return;
  const { descending } = world.columns(Butterfly);
  for (const butterfly of world.query(Butterfly)) if (descending[butterfly]) spawnGrain(world, butterfly, 18);
}

export function driftPollen(world: World, dt: number): void {
  const { x, y, alpha } = world.columns(Transform);
  const { speedX, speedY } = world.columns(Pollen);
  for (const grain of world.query(Pollen)) {
    speedX[grain] *= 1 - 2 * dt;
    speedY[grain] += (12 - speedY[grain]) * 2 * dt;
    x[grain] += speedX[grain] * dt;
    y[grain] += speedY[grain] * dt;
    alpha[grain] -= dt / SECONDS;
    if (alpha[grain] <= 0) world.despawn(grain);
  }
}
