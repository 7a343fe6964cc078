import { clamp, contactsOf, type Entity, ease, hypot, Transform, tween, Velocity, type World } from 'kinora';
import { library } from '../assets.js';
import { Ball, Brick, Paddle, Progress } from '../components.js';
import { BALL_RADIUS, BOTTOM, PADDLE_Y } from '../court.js';
import { sound } from '../effects.js';
import { send } from './serve-ball.js';
import { strikeBrick } from './strike-brick.js';

const TOP_SPEED = 640;
const GAIN_PER_RETURN = 7;
const WIDEST_ANGLE = 1.05;

/** The point where the ball hits the paddle decides its direction, which is how the player aims. */
function bounceOffPaddle(world: World, ball: Entity, paddle: Entity): void {
  const { x, y } = world.columns(Transform);
  const velocity = world.columns(Velocity);
  if (velocity.y[ball] <= 0 || y[ball] > PADDLE_Y + BALL_RADIUS) return;
  const offCentre = (x[ball] - x[paddle]) / (world.columns(Paddle).halfWidth[paddle] + BALL_RADIUS);
  const speed = Math.min(hypot(velocity.x[ball], velocity.y[ball]) + GAIN_PER_RETURN, TOP_SPEED);
  send(world, ball, clamp(offCentre, -1, 1) * WIDEST_ANGLE, speed);
  world.single(Progress).combo = 0;
  sound(world, world.assets(library).bounce);
  tween(world, paddle, Transform)
    .to({ y: PADDLE_Y + 5 }, 0.04)
    .to({ y: PADDLE_Y }, 0.25, ease.backOut);
}

/** Applies the results of the hits. The engine has already bounced the balls off walls and bricks. */
export function handleHits(world: World): void {
  for (const { entity: ball, other, began } of contactsOf(world, Ball)) {
    if (world.has(other, Paddle)) bounceOffPaddle(world, ball, other);
    else if (began && world.has(other, Brick)) strikeBrick(world, other);
    else if (began) sound(world, world.assets(library).wall);
  }
}

export function loseBalls(world: World): void {
  const { y } = world.columns(Transform);
  for (const ball of world.query(Ball)) if (y[ball] > BOTTOM + 2 * BALL_RADIUS) world.despawn(ball);
}
