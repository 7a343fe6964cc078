import {
  after,
  atan2,
  Body,
  bodiesInCircle,
  cos,
  type Entity,
  Sprite,
  sin,
  Transform,
  Velocity,
  type World,
} from 'kinora';
import { frameOf } from '../assets.js';
import { Bolt, Drone, Gear, LAYERS, Mine, Queen, Sub, subOf } from '../components.js';
import { ripple, sound } from '../effects.js';
import { blast } from '../foes.js';

const RANGE = 280;
const BOLT_SPEED = 520;

const sensor = (radius: number) =>
  Body({ type: 'kinematic', sensor: true, radius, layers: LAYERS.weapon, mask: LAYERS.foe });

/** The nearest foe in range, or 0. The Queen counts as nearer than she is. */
function findTarget(world: World, sub: Entity): Entity {
  const { x, y } = world.columns(Transform);
  let [target, nearest] = [0, Infinity];
  for (const foe of bodiesInCircle(world, { x: x[sub], y: y[sub], radius: RANGE, mask: LAYERS.foe })) {
    const square = (x[foe] - x[sub]) * (x[foe] - x[sub]) + (y[foe] - y[sub]) * (y[foe] - y[sub]);
    const far = world.has(foe, Queen) ? square / 16 : square;
    if (far < nearest) [target, nearest] = [foe, far];
  }
  return target;
}

function shoot(world: World, sub: Entity, target: Entity): void {
  const [{ x, y }, aim] = [world.get(sub, Transform), world.get(target, Transform)];
  const { volley, lance } = world.get(sub, Gear);
  for (let index = 0; index <= volley; index++) {
    // The first shot flies straight, and the rest fan out on alternate sides.
    const rotation = atan2(aim.y - y, aim.x - x) + 0.13 * Math.ceil(index / 2) * (index % 2 ? 1 : -1);
    const bolt = world.spawn(
      Transform({ x, y, rotation, z: 3, scaleX: 1 + lance / 8, scaleY: 1 + lance / 8 }),
      Sprite({ texture: frameOf(world, 'bolt') }),
      sensor(5),
      Velocity({ x: BOLT_SPEED * cos(rotation), y: BOLT_SPEED * sin(rotation) }),
      Bolt({ damage: 1 + lance / 2, hitsLeft: 2 + lance }),
    );
    after(world, 0.7, () => world.despawn(bolt), { owner: bolt });
  }
  sound(world, 'shot', world.random(0.9, 1.1));
}

function layMine(world: World, sub: Entity): void {
  const { x, y } = world.get(sub, Transform);
  const mine = world.spawn(Transform({ x, y }), Sprite({ texture: frameOf(world, 'mine') }), sensor(10), Mine());
  after(world, 12, () => world.despawn(mine), { owner: mine });
}

function whirlDrones(world: World, sub: Entity, level: number): void {
  const { x, y, rotation } = world.columns(Transform);
  if (world.query(Drone).length <= level) {
    world.spawn(
      Transform({ x: x[sub], y: y[sub], z: 3 }),
      Sprite({ texture: frameOf(world, 'drone') }),
      sensor(14),
      Drone(),
    );
  }
  const drones = world.query(Drone);
  for (const [index, drone] of drones.entries()) {
    const angle = (3.6 * world.tick) / world.stepRate + (2 * Math.PI * index) / drones.length;
    x[drone] = x[sub] + 64 * cos(angle);
    y[drone] = y[sub] + 64 * sin(angle);
    rotation[drone] -= 0.3;
  }
}

export function fireWeapons(world: World, dt: number): void {
  const sub = subOf(world);
  const { boltIn, sonarIn, mineIn } = world.columns(Sub);
  const { rapid, sonar, mines, drones } = world.get(sub, Gear);
  for (const wait of [boltIn, sonarIn, mineIn]) wait[sub] -= dt;
  const target = boltIn[sub] <= 0 && findTarget(world, sub);
  if (target) {
    shoot(world, sub, target);
    boltIn[sub] = 0.4 / (1 + 0.3 * rapid);
  }
  if (sonar > 0 && sonarIn[sub] <= 0) {
    const [transform, radius] = [world.get(sub, Transform), 76 + 16 * sonar];
    blast(world, transform, radius, 1 + sonar);
    ripple(world, transform.x, transform.y, radius, 0x6ff0ff);
    sound(world, 'sonar');
    sonarIn[sub] = 3 - 0.2 * sonar;
  }
  if (mines > 0 && mineIn[sub] <= 0) {
    layMine(world, sub);
    mineIn[sub] = 2.6 - 0.3 * mines;
  }
  if (drones > 0) whirlDrones(world, sub, drones);
}
