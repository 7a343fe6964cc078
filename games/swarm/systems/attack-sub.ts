import { after, atan2, Body, cos, type Entity, hypot, Sprite, sin, Transform, Velocity, type World } from 'kinora';
import { frameOf } from '../assets.js';
import { BREEDS } from '../breeds.js';
import { Foe, LAYERS, Queen, Spit, Spitter, subOf } from '../components.js';
import { ripple, shake, sound } from '../effects.js';
import { spawnFoe } from '../foes.js';

const TURN = 2 * Math.PI;

function sightFrom(world: World, foe: Entity): { x: number; y: number; angle: number; far: number } {
  const [{ x, y }, target] = [world.get(foe, Transform), world.get(subOf(world), Transform)];
  return { x, y, angle: atan2(target.y - y, target.x - x), far: hypot(target.x - x, target.y - y) };
}

function spit(world: World, x: number, y: number, angle: number): void {
  const shot = world.spawn(
    Transform({ x, y, z: 5, scaleX: 1.5, scaleY: 1.5 }),
    Sprite({ texture: frameOf(world, 'spit') }),
    Body({ sensor: true, radius: 4, layers: LAYERS.spit, mask: LAYERS.sub }),
    Velocity({ x: 120 * cos(angle), y: 120 * sin(angle) }),
    Spit(),
  );
  after(world, 4.5, () => world.despawn(shot), { owner: shot });
}

/** The Queen makes these moves in order. Each returns the seconds until the next. */
const MOVES: readonly ((world: World, queen: Entity) => number)[] = [
  function spray(world, queen) {
    const { x, y, angle } = sightFrom(world, queen);
    const isAngry = world.get(queen, Foe).health < BREEDS.queen.health / 2;
    const count = isAngry ? 22 : 14;
    for (let shot = 0; shot < count; shot++) spit(world, x, y, angle + (TURN * shot) / count);
    sound(world, 'pop', 0.4);
    return 2;
  },
  function warn(world, queen) {
    const { x, y } = sightFrom(world, queen);
    world.set(queen, Foe, { speed: -30, agility: 6 });
    ripple(world, x, y, 170, BREEDS.queen.color);
    sound(world, 'roar', 1.4);
    return 1;
  },
  function charge(world, queen) {
    world.set(queen, Foe, { speed: 340, agility: 0 });
    shake(world, 4, 1);
    return 1.1;
  },
  function breed(world, queen) {
    const { x, y } = sightFrom(world, queen);
    world.set(queen, Foe, { speed: BREEDS.queen.speed, agility: BREEDS.queen.agility });
    for (let young = 0; young < 48; young++) {
      const [across, down] = [cos((TURN * young) / 48), sin((TURN * young) / 48)];
      world.set(spawnFoe(world, 'mite', x + 52 * across, y + 52 * down), Velocity, { x: 300 * across, y: 300 * down });
    }
    return 2.5;
  },
];

export function attackSub(world: World, dt: number): void {
  const { spitIn } = world.columns(Spitter);
  for (const puffer of world.query(Spitter)) {
    spitIn[puffer] -= dt;
    if (spitIn[puffer] > 0) continue;
    const { x, y, angle, far } = sightFrom(world, puffer);
    if (far < 320) spit(world, x, y, angle);
    spitIn[puffer] = 3;
  }
  const { move, moveIn } = world.columns(Queen);
  for (const queen of world.query(Queen)) {
    moveIn[queen] -= dt;
    if (moveIn[queen] <= 0) moveIn[queen] = MOVES[move[queen]++ % MOVES.length](world, queen);
  }
}
