import { after, Transform, type World } from 'kinora';
import { library } from '../assets.js';
import { Ball, Brick, Gift, Paddle, Progress, Round } from '../components.js';
import { PADDLE_Y } from '../court.js';
import { burst, caption, DIM, GOLD, PALE, sound } from '../effects.js';
import { LEVELS } from '../levels.js';
import { lost, won } from '../scenes/endings.js';
import { beginRound } from './serve-ball.js';

const BONUS_PER_LIFE = 100;

function clearLevel(world: World): void {
  const progress = world.single(Progress);
  progress.score += BONUS_PER_LIFE * progress.lives;
  caption(world, 'Cleared!', 290, 44, GOLD);
  caption(world, `${progress.lives} × ${BONUS_PER_LIFE} for lives in hand`, 335, 17, DIM);
  sound(world, world.assets(library).cleared);
  after(world, 1.8, () => {
    if (progress.level === LEVELS.length - 1) return world.scenes.switch(won);
    progress.level++;
    world.scenes.restart();
  });
}

function loseLife(world: World): void {
  const progress = world.single(Progress);
  const [paddle] = world.query(Paddle);
  progress.lives--;
  world.set(paddle, Paddle, { wideSeconds: 0 });
  burst(world, world.get(paddle, Transform).x, PADDLE_Y, 0xff5d8f, 24);
  sound(world, world.assets(library).miss);
  after(world, 0.9, () => (progress.lives > 0 ? beginRound(world) : world.scenes.switch(lost)));
}

/** Ends the round when the bricks or the balls have run out. */
export function checkRoundEnd(world: World): void {
  const cleared = world.query(Brick).length === 0;
  if (!world.single(Round).live || (!cleared && world.query(Ball).length > 0)) return;
  world.single(Round).live = false;
  world.single(Progress).combo = 0;
  for (const leftOver of [...world.query(Ball), ...world.query(Gift)]) {
    const { x, y } = world.get(leftOver, Transform);
    burst(world, x, y, PALE, 8);
    world.despawn(leftOver);
  }
  if (cleared) clearLevel(world);
  else loseLife(world);
}
