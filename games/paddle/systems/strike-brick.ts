import { type Entity, ease, Sprite, Text, Transform, tween, type World } from 'kinora';
import { library } from '../assets.js';
import { Brick, Debris, Progress, Velocity } from '../components.js';
import { BALL_RADIUS, BRICK_HEIGHT, BRICK_WIDTH } from '../court.js';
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
  world.spawn(Transform({ x, y, z: 4 }), points, Velocity({ y: -40 }), Debris({ fade: 1.3 }));
  maybeDropGift(world, x, y);
  world.despawn(brick);
}

/** Hits the nearest brick that the ball overlaps. Returns whether there was one. */
export function strikeBrick(world: World, ball: Entity): boolean {
  const { x, y } = world.columns(Transform);
  let nearest = 0;
  let leastGap = Infinity;
  for (const brick of world.query(Brick)) {
    const gapX = Math.abs(x[ball] - x[brick]) - BRICK_WIDTH / 2;
    const gapY = Math.abs(y[ball] - y[brick]) - BRICK_HEIGHT / 2;
    if (Math.max(gapX, gapY) >= BALL_RADIUS - 1 || gapX + gapY >= leastGap) continue;
    nearest = brick;
    leastGap = gapX + gapY;
  }
  if (!nearest) return false;
  if (--world.columns(Brick).hitsLeft[nearest] > 0) crack(world, nearest);
  else shatter(world, nearest);
  return true;
}
