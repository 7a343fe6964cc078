import { clamp, type Entity, ease, hypot, Sprite, Transform, tween, type World } from 'kinora';
import { library } from '../assets.js';
import { Ball, Debris, Paddle, Progress, Velocity } from '../components.js';
import { BALL_RADIUS, BOTTOM, LEFT, PADDLE_TOP, PADDLE_Y, RIGHT, TOP } from '../court.js';
import { sound } from '../effects.js';
import { send } from './serve-ball.js';
import { strikeBrick } from './strike-brick.js';

/** At this speed a step is shorter than a brick is high, so no ball can pass through one. */
const TOP_SPEED = 640;
const GAIN_PER_RETURN = 7;
const WIDEST_ANGLE = 1.05;

/** Where the ball meets the paddle decides where it goes, which is how the player aims. */
function bounceOffPaddle(world: World, ball: Entity): void {
  const { x, y } = world.columns(Transform);
  const velocity = world.columns(Velocity);
  const [paddle] = world.query(Paddle);
  const offCentre = (x[ball] - x[paddle]) / (world.columns(Paddle).halfWidth[paddle] + BALL_RADIUS);
  const level = y[ball] + BALL_RADIUS >= PADDLE_TOP && y[ball] <= PADDLE_Y + BALL_RADIUS;
  if (!level || velocity.y[ball] <= 0 || Math.abs(offCentre) > 1) return;
  const speed = Math.min(hypot(velocity.x[ball], velocity.y[ball]) + GAIN_PER_RETURN, TOP_SPEED);
  send(world, ball, offCentre * WIDEST_ANGLE, speed);
  world.single(Progress).combo = 0;
  sound(world, world.assets(library).bounce);
  tween(world, paddle, Transform)
    .to({ y: PADDLE_Y + 5 }, 0.04)
    .to({ y: PADDLE_Y }, 0.25, ease.backOut);
}

/** Moves along one axis, so that whatever is hit, it is plain which way to turn back. */
function moveAlong(world: World, ball: Entity, axis: 'x' | 'y', dt: number): void {
  const place = world.columns(Transform)[axis];
  const speed = world.columns(Velocity)[axis];
  const from = place[ball];
  const to = from + speed[ball] * dt;
  const inside = axis === 'x' ? clamp(to, LEFT + BALL_RADIUS, RIGHT - BALL_RADIUS) : Math.max(to, TOP + BALL_RADIUS);
  place[ball] = inside;
  if (strikeBrick(world, ball)) place[ball] = from;
  else if (inside !== to) sound(world, world.assets(library).wall);
  else return;
  speed[ball] = -speed[ball];
}

export function moveBalls(world: World, dt: number): void {
  const { x, y } = world.columns(Transform);
  const trail = Sprite({ texture: world.assets(library).dot, tint: 0x6fd8ff });
  for (const ball of world.query(Ball, Velocity)) {
    world.spawn(Transform({ x: x[ball], y: y[ball], alpha: 0.45 }), trail, Debris({ fade: 2.4 }));
    moveAlong(world, ball, 'x', dt);
    moveAlong(world, ball, 'y', dt);
    bounceOffPaddle(world, ball);
    if (y[ball] > BOTTOM + 2 * BALL_RADIUS) world.despawn(ball);
  }
}
