import { after, every, ParticleEmitter, stopSounds, Transform, type World } from 'kinora';
import { Drone, Run, Spit, Sub, subOf } from './components.js';
import { explode, ripple, shake, sound } from './effects.js';
import { blast } from './foes.js';
import { ending } from './scenes/ending.js';

const SCORE_FOR_A_HEART = 1000;

function finish(world: World, outcome: 'won' | 'lost', x: number, y: number): void {
  world.set(subOf(world), Run, { outcome });
  stopSounds(world, 'music', { fadeOut: 1 });
  explode(world, x, y, 160);
  shake(world, 16, 1.2);
  after(world, outcome === 'won' ? 3 : 1.6, () => world.scenes.push(ending));
}

/** The Queen's end spreads through the whole swarm. */
export function win(world: World, x: number, y: number): void {
  const sub = subOf(world);
  if (world.get(sub, Run).outcome) return;
  finish(world, 'won', x, y);
  sound(world, 'roar', 0.7);
  world.columns(Run).score[sub] += SCORE_FOR_A_HEART * world.get(sub, Sub).hull;
  for (const spit of world.query(Spit)) world.despawn(spit);
  const start = world.tick;
  const spread = (): void => {
    const radius = (600 * (world.tick - start)) / world.stepRate;
    blast(world, { x, y }, radius, Infinity);
    if (radius < 500) ripple(world, x, y, radius, 0xffe066);
  };
  every(world, 0.1, spread, { times: 28 });
}

export function lose(world: World): void {
  const sub = subOf(world);
  const { x, y } = world.get(sub, Transform);
  finish(world, 'lost', x, y);
  world.set(sub, Transform, { visible: false });
  world.set(sub, ParticleEmitter, { emitting: false });
  for (const drone of world.query(Drone)) world.despawn(drone);
}
