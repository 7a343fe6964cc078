import {
  type Entity,
  on,
  path,
  radialGradient,
  Shape,
  Sprite,
  TilingSprite,
  Transform,
  Unlit,
  type World,
} from 'kinora';
import { library } from './assets.js';
import { Sway } from './components.js';

const PILLAR = path()
  .circle(0, 0, 28)
  .fill('#6f6a86')
  .circle(0, 0, 21)
  .fill(radialGradient(0, 0, 21, ['#efe6da', '#b9aeb0']));

/** Replaces the valley with a paved yard, seen from above. */
export function spawnCourtyard(world: World, valley: Entity): { floor: Entity; pillars: Entity[] } {
  world.despawn(valley);
  const paving = TilingSprite({ texture: world.assets(library).cobbles, width: 800, height: 600 });
  const floor = world.spawn(Transform({ x: 400, y: 300 }), paving);
  const places = [
    [400, 150],
    [400, 450],
    [250, 300],
    [550, 300],
    [130, 110],
    [670, 110],
    [130, 490],
    [670, 490],
  ];
  const pillars = places.map(([x, y]) => world.spawn(Transform({ x, y }), Shape({ path: PILLAR })));
  return { floor, pillars };
}

/** Spawns a lantern that flies between the pillars. */
export function spawnLamp(world: World, phase: number): Entity {
  const flight = Sway({ x: 400, y: 300, reachX: 290, reachY: 110, speed: 0.45, phase });
  return world.spawn(Transform(), Sprite({ texture: world.assets(library).lantern }), flight, Unlit());
}

/** Hands an entity over to the pointer, once that moves. */
export function followPointer(world: World, entity: Entity): void {
  on(world, 0, 'pointermove', (world, { x, y }) => {
    world.remove(entity, Sway);
    world.set(entity, Transform, { x, y });
  });
}
