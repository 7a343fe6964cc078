import { path, Shape, Transform, type World } from 'kinora';
import { Confetti } from '../components.js';
import { KINDS } from '../look.js';

export function throwConfetti(world: World): void {
  const scrap = path().rect(-7, -4, 14, 8, 2).fill('white');
  for (let count = 0; count < 140; count++) {
    const side = count % 2 ? 1 : -1;
    world.spawn(
      Transform({ x: 400 + 410 * side, y: 520, z: -1 }),
      Shape({ path: scrap, tint: KINDS[(count >> 1) % KINDS.length].color }),
      Confetti({ speedX: -side * world.random(80, 620), speedY: world.random(-1000, -380), spin: world.random(-9, 9) }),
    );
  }
}

export function dropConfetti(world: World, dt: number): void {
  const { x, y, rotation } = world.columns(Transform);
  const { speedX, speedY, spin } = world.columns(Confetti);
  for (const scrap of world.query(Confetti)) {
    speedX[scrap] *= 1 - 1.1 * dt;
    speedY[scrap] = Math.min(speedY[scrap] + 1000 * dt, 190);
    x[scrap] += speedX[scrap] * dt;
    y[scrap] += speedY[scrap] * dt;
    rotation[scrap] += spin[scrap] * dt;
    if (y[scrap] > 620) world.despawn(scrap);
  }
}
