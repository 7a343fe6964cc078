// A bot for Paddle, which reads only components and moves only the mouse.
import { BALL_RADIUS, LEFT, PADDLE_TOP, RIGHT } from '../../games/paddle/court.js';

const LANDING = PADDLE_TOP - BALL_RADIUS;

/** Predicts where a falling ball will reach the paddle's height, by reflecting its straight path at the walls. */
function landingOf({ position, speed }) {
  const [least, span] = [LEFT + BALL_RADIUS, RIGHT - LEFT - 2 * BALL_RADIUS];
  const unfolded = Math.abs(position.x - least + (speed.x * (LANDING - position.y)) / speed.y) % (2 * span);
  return least + span - Math.abs(unfolded - span);
}

async function returnBall(game, ball) {
  const bricks = await game.query('Brick');
  const { x, y } = await game.get(bricks.at(-1), 'Transform');
  const { halfWidth } = await game.get((await game.query('Paddle'))[0], 'Paddle');
  const landing = landingOf(ball);
  const lean = Math.max(-0.7, Math.min(0.7, Math.atan2(x - landing, LANDING - y) / 1.05));
  // A mouse that has left the page neither steers nor serves.
  await game.point(Math.max(LEFT, Math.min(RIGHT, Math.round(landing - lean * (halfWidth + BALL_RADIUS)))), 500);
}

/** Makes the next move, and steps forward until another move might be needed. */
export async function takeTurn(game) {
  const balls = [];
  for (const ball of await game.query('Ball', 'Velocity')) {
    const [position, speed] = await Promise.all([game.get(ball, 'Transform'), game.get(ball, 'Velocity')]);
    if (position.y < LANDING + 10)
      balls.push({ position, speed, steps: (60 * (LANDING - position.y)) / Math.abs(speed.y) });
  }
  if (balls.length === 0) await game.press('Pointer');
  const [next] = balls.sort((one, other) => one.steps - other.steps).filter(({ speed }) => speed.y > 0);
  if (next?.steps < 14) {
    await returnBall(game, next);
    await game.step(Math.max(1, Math.ceil(next.steps) + 1));
  } else await game.step(balls.length === 0 ? 30 : Math.max(6, Math.floor(balls[0].steps) - 6));
}
