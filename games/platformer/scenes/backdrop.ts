import {
  Camera,
  type Entity,
  ease,
  type ObjectSpawner,
  spawnMap,
  type TileMap,
  Transform,
  tween,
  type World,
} from 'kinora';
import { CAST, kindle, spawnActor } from '../cast.js';
import { watchForTouch } from '../screen/touch-controls.js';
import { caption, GOLD, INK, MIDDLE, plated, VIEW } from '../screen/widgets.js';

/** Spawns the background of the title and the ending. It has a level's objects, but the fox only poses. */
export function spawnBackdrop(world: World, map: TileMap, pose: string): void {
  const objects: Record<string, ObjectSpawner> = {
    ...CAST,
    fox: (_, object) => spawnActor(world, object, pose),
    lantern: (_, object) => kindle(world, spawnActor(world, object, 'lantern')),
  };
  spawnMap(world, map, { objects });
  const camera = world.spawn(
    Transform({ x: MIDDLE, y: map.height - VIEW.height / 2 }),
    Camera({ fade: 1, fadeColor: INK }),
  );
  tween(world, camera, Camera).to({ fade: 0 }, 0.5);
  watchForTouch(world);
}

export function spawnPrompt(world: World, text: string, y: number): Entity {
  const prompt = plated(world, caption(world, text, y, GOLD));
  tween(world, prompt, Transform, { loop: true, yoyo: true }).to({ y: y - 3 }, 0.5, ease.sineInOut);
  return prompt;
}
