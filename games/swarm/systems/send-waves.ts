import { cos, hypot, playSound, sin, stopSounds, Transform, viewOf, type World } from 'kinora';
import { library } from '../assets.js';
import type { Breed } from '../breeds.js';
import { Foe, Run, subOf } from '../components.js';
import { shake, sound } from '../effects.js';
import { spawnFoe } from '../foes.js';
import { showBanner } from '../screen/hud.js';
import { MAX_FOES, WAVES, type Wave } from '../waves.js';

const TURN = 2 * Math.PI;

/** How far from the sub a foe is sure to be out of sight. */
export function horizonOf(world: World): number {
  const { width, height } = viewOf(world);
  return hypot(width, height) / 2 + 30;
}

function spawnAt(world: World, breed: Breed, angle: number, far: number): void {
  const { x, y } = world.get(subOf(world), Transform);
  spawnFoe(world, breed, x + far * cos(angle), y + far * sin(angle));
}

function breedOf(world: World, { mix }: Wave): Breed {
  let roll = world.random();
  for (const breed in mix) {
    roll -= mix[breed as Breed] ?? 0;
    if (roll < 0) return breed as Breed;
  }
  return 'mite';
}

function begin(world: World, index: number): void {
  const { name, rush } = WAVES[index];
  const [breed, wanted, arc] = rush;
  const count = breed === 'queen' ? 1 : Math.min(wanted, MAX_FOES - world.query(Foe).length);
  const [from, horizon] = [world.random(0, TURN), horizonOf(world)];
  for (let made = 0; made < count; made++)
    spawnAt(world, breed, from + (TURN * arc * made) / count, horizon + world.random(0, 30 + count / 12));
  showBanner(world, `Wave ${index + 1} of ${WAVES.length}`, name);
  if (index > 0) sound(world, breed === 'queen' ? 'roar' : 'alarm');
  if (breed !== 'queen') return;
  shake(world, 10, 1.2);
  stopSounds(world, 'music', { fadeOut: 1 });
  playSound(world, world.assets(library).battle, { bus: 'music', loop: true, delay: 1 });
}

export function sendWaves(world: World, dt: number): void {
  const sub = subOf(world);
  const { seconds, wave, owed } = world.columns(Run);
  if (seconds[sub] >= WAVES[wave[sub]]?.at) begin(world, wave[sub]++);
  seconds[sub] += dt;
  const current = WAVES[wave[sub] - 1];
  const horizon = horizonOf(world);
  if (world.query(Foe).length < MAX_FOES) owed[sub] += current.rate * dt;
  for (; owed[sub] >= 1; owed[sub]--) spawnAt(world, breedOf(world, current), world.random(0, TURN), horizon);
}
