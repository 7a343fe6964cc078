import { Sprite, Transform, type World } from 'kinora';
import { Crowd, Drift } from '../components.js';

/** Spawns or despawns until there are as many sprites as are wanted. */
export function resizeCrowd(world: World): void {
  const { size, looks } = world.single(Crowd);
  const present = world.query(Drift);
  for (let count = present.length; count > size; count--) world.despawn(present[count - 1]);
  for (let count = present.length; count < size; count++) {
    world.spawn(
      Transform({ x: world.random(0, world.viewport.width), y: world.random(0, world.viewport.height) }),
      Sprite({ texture: looks[count % looks.length] }),
      Drift({ speedX: world.random(-90, 90), speedY: world.random(-90, 90), spin: world.random(-4, 4) }),
    );
  }
}
