import { Camera, contactsOf, Transform, tween, type World } from 'kinora';
import { Sub, subOf } from '../components.js';
import { cameraOf, ripple, shake, sound } from '../effects.js';
import { blast } from '../foes.js';
import { lose } from '../outcomes.js';

export function takeHits(world: World, dt: number): void {
  const sub = subOf(world);
  const { hull, shield } = world.columns(Sub);
  const transform = world.get(sub, Transform);
  shield[sub] -= dt;
  world.set(sub, Transform, { alpha: shield[sub] > 0.5 && world.tick % 20 < 10 ? 0.4 : 1 });
  if (shield[sub] > 0 || [...contactsOf(world, sub)].length === 0) return;
  sound(world, 'hurt');
  if (--hull[sub] === 0) {
    lose(world);
    return;
  }
  // Each hit pushes foes back and shields the sub for a moment, so that one mistake costs one heart.
  shield[sub] = 2;
  blast(world, transform, 130, 4, 420);
  ripple(world, transform.x, transform.y, 130, 0xffffff);
  shake(world, 9, 0.4);
  tween(world, cameraOf(world), Camera).to({ fade: 0.3, fadeColor: 0xff2050 }, 0).to({ fade: 0 }, 0.35);
}
