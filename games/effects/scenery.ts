import { Camera, type ComponentValue, type Entity, Sprite, Transform, type World } from 'kinora';
import { library } from './assets.js';
import { Rise, Sway } from './components.js';

export type Scenery = ReturnType<typeof spawnScenery>;

/** Spreads indices evenly from 0 to 1. Unlike `world.random`, it gives the same scenery after every restart. */
export const scatter = (index: number, stride = 0.618034): number => (index * stride) % 1;

/** Spawns the valley that the effects are shown on, and returns its parts. */
export function spawnScenery(world: World) {
  const assets = world.assets(library);
  const valley = world.spawn(Transform(), Sprite({ texture: assets.valley, anchorX: 0, anchorY: 0 }));
  const add = (...values: ComponentValue[]): Entity => {
    const entity = world.spawn(...values);
    world.setParent(entity, valley);
    return entity;
  };

  for (let index = 0; index < 3; index++) {
    const size = 1 - 0.2 * index;
    add(
      Transform({ scaleX: size, scaleY: size, alpha: 0.55 }),
      Sprite({ texture: assets.cloud }),
      Sway({ x: [660, 150, 500][index], y: [190, 150, 285][index], reachX: 50, speed: 0.08, phase: 2 * index }),
    );
  }
  const lanterns = Array.from({ length: 26 }, (_, index) => {
    const size = 0.3 + index / 36;
    return add(
      Transform({ scaleX: size, scaleY: size }),
      Sprite({ texture: assets.lantern }),
      Sway({ x: 40 + 720 * scatter(index), reachX: 16 * size, tilt: 0.12, phase: index }),
      Rise({ y: 400 + 130 * size, height: 480, speed: 0.035 * size, phase: scatter(index * index, 0.414214) }),
    );
  });
  const balloon = add(
    Transform(),
    Sprite({ texture: assets.balloon }),
    Sway({ x: 390, y: 240, reachX: 40, reachY: 12, tilt: 0.04, speed: 0.4 }),
  );
  const camera = world.spawn(Transform({ x: 400, y: 300 }), Camera());
  return { assets, valley, lanterns, balloon, camera };
}
