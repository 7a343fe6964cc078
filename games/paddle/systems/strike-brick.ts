import { type Entity, ease, Sprite, Text, Transform, tween, type World } from 'kinora';
import { library } from '../assets.js';
import { Brick, Progress } from '../components.js';
import { burst, fontOf, sound } from '../effects.js';
import { maybeDropGift } from './catch-gifts.js';

const LONGEST_COMBO = 8;
/** Each brick of a combo rings one note further up a major scale. */
const NOTES = [1, 9 / 8, 5 / 4, 4 / 3, 3 / 2, 5 / 3, 15 / 8, 2];

function crack(world: World, brick: Entity): void {
  const { cracked, clang } = world.assets(library);
  world.set(brick, Sprite, { texture: cracked });
  world.set(brick, Transform, { scaleX: 0.85, scaleY: 0.85 });
  tween(world, brick, Transform).to({ scaleX: 1, scaleY: 1 }, 0.4, ease.elasticOut);
  sound(world, clang);
}

function shatter(world: World, brick: Entity): void {
  const progress = world.single(Progress);
  const { x, y } = world.get(brick, Transform);
  progress.combo = Math.min(progress.combo + 1, LONGEST_COMBO);
  progress.score += 10 * progress.combo;
  sound(world, world.assets(library).break, NOTES[progress.combo - 1]);
  burst(world, x, y, world.get(brick, Sprite).tint, 10);
  const points = Text({ text: `+${10 * progress.combo}`, font: fontOf(15), align: 'center', baseline: 'middle' });
  tween(world, world.spawn(Transform({ x, y, z: 4 }), points), Transform)
    .by({ y: -30, alpha: -1 }, 0.75)
    .call((_, label) => world.despawn(label));
  maybeDropGift(world, x, y);
  world.despawn(brick);
}

export function strikeBrick(world: World, brick: Entity): void {
  if (--world.columns(Brick).hitsLeft[brick] > 0) crack(world, brick);
  else shatter(world, brick);
}
