import {
  Animation,
  Body,
  bodiesInCircle,
  type Entity,
  hypot,
  SolidFill,
  Sprite,
  Transform,
  Velocity,
  type World,
} from 'kinora';
import { frameOf, library } from './assets.js';
import { BREEDS, type Breed } from './breeds.js';
import { Foe, Heart, LAYERS, Pickup, Queen, Run, Spitter, subOf } from './components.js';
import { sound, sparkle } from './effects.js';
import { win } from './outcomes.js';
import { WAVES } from './waves.js';

/** The most hearts that can be in the sea at once. */
const MAX_HEARTS = 2;

export function spawnFoe(world: World, breed: Breed, x: number, y: number): Entity {
  const { radius, health, speed, agility } = BREEDS[breed];
  const foe = world.spawn(
    Transform({ x, y, z: breed === 'mite' ? 1 : 2 }),
    Animation({ atlas: world.assets(library).art, name: breed, frame: Math.floor(world.random(0, 4)) }),
    Body({ radius, mass: radius * radius, layers: LAYERS.foe, mask: LAYERS.foe | LAYERS.weapon | LAYERS.sub }),
    Velocity(),
    SolidFill({ amount: 0 }),
    Foe({ breed, health, agility, speed: speed * world.random(0.85, 1.15) }),
  );
  if (breed === 'puffer') world.add(foe, Spitter({ spitIn: world.random(1, 3) }));
  if (breed === 'queen') world.add(foe, Queen());
  return foe;
}

function drop(world: World, x: number, y: number, heals: boolean): void {
  const transform = Transform({ x: x + world.random(-8, 8), y: y + world.random(-8, 8), z: heals ? 3 : 0 });
  const pickup = world.spawn(transform, Sprite({ texture: frameOf(world, heals ? 'heart' : 'pearl') }), Pickup());
  if (heals) world.add(pickup, Heart());
}

function kill(world: World, foe: Entity): void {
  const { x, y } = world.columns(Transform);
  const { kills, score, wave, outcome } = world.columns(Run);
  const sub = subOf(world);
  const breed = world.columns(Foe).breed[foe];
  const traits = BREEDS[breed];
  kills[sub]++;
  score[sub] += traits.score;
  sparkle(world, x[foe], y[foe], Math.ceil(traits.radius / 2), traits.color);
  // Hundreds of foes may die at once, so one pop is played for all of them.
  if (world.columns(Run).poppedAt[sub] < world.tick - 2) {
    world.columns(Run).poppedAt[sub] = world.tick;
    sound(world, 'pop', world.random(0.8, 1.3));
  }
  for (let owed = traits.pearls * WAVES[wave[sub] - 1].pearlRate - world.random(); owed > 0; owed--)
    drop(world, x[foe], y[foe], false);
  if (world.random() < traits.hearts && world.query(Heart).length < MAX_HEARTS) drop(world, x[foe], y[foe], true);
  for (let young = 0; breed === 'jelly' && young < 4 && !outcome[sub]; young++)
    spawnFoe(world, 'mite', x[foe] + world.random(-9, 9), y[foe] + world.random(-9, 9));
  if (breed === 'queen') win(world, x[foe], y[foe]);
  world.despawn(foe);
}

export function wound(world: World, foe: Entity, damage: number): void {
  const { health } = world.columns(Foe);
  health[foe] -= damage;
  world.columns(SolidFill).amount[foe] = 1;
  if (health[foe] <= 0) kill(world, foe);
}

/** Wounds all foes in a circle, and throws back those that live. */
export function blast(world: World, from: { x: number; y: number }, radius: number, damage: number, push = 260): void {
  const { x, y } = world.columns(Transform);
  const velocity = world.columns(Velocity);
  for (const foe of bodiesInCircle(world, { x: from.x, y: from.y, radius, mask: LAYERS.foe })) {
    const far = hypot(x[foe] - from.x, y[foe] - from.y) + 1;
    if (!world.has(foe, Queen)) {
      velocity.x[foe] = (push * (x[foe] - from.x)) / far;
      velocity.y[foe] = (push * (y[foe] - from.y)) / far;
    }
    wound(world, foe, damage);
  }
}
