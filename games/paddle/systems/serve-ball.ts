import {
  Body,
  cos,
  type Entity,
  not,
  ParticleEmitter,
  readInput,
  Sprite,
  sin,
  Transform,
  Velocity,
  type World,
} from 'kinora';
import { library } from '../assets.js';
import { Ball, controls, Paddle, Progress, Round } from '../components.js';
import { BALL_RADIUS, LAYERS, PADDLE_TOP, TOP } from '../court.js';
import { caption, DIM, pulse, sound, TRAIL } from '../effects.js';
import { LEVELS } from '../levels.js';

export function spawnBall(world: World, x: number, y: number): Entity {
  // A box keeps its angle at every bounce. A circle could glance off a corner and cross the court for ever.
  const size = { width: 2 * BALL_RADIUS, height: 2 * BALL_RADIUS };
  const body = Body({ ...size, bounce: 1, layers: LAYERS.loose, mask: LAYERS.court | LAYERS.paddle });
  return world.spawn(Transform({ x, y, z: 3 }), Sprite({ texture: world.assets(library).ball }), body, Ball());
}

/** Sends a ball off at an angle from straight up. */
export function send(world: World, ball: Entity, angle: number, speed: number): void {
  world.add(ball, Velocity({ x: sin(angle) * speed, y: -cos(angle) * speed }));
  if (!world.has(ball, ParticleEmitter))
    world.add(ball, ParticleEmitter({ style: TRAIL, texture: world.assets(library).dot, rate: 60 }));
}

export function beginRound(world: World): void {
  const [paddle] = world.query(Paddle);
  const ball = spawnBall(world, world.get(paddle, Transform).x, PADDLE_TOP - BALL_RADIUS);
  const hint = pulse(world, caption(world, 'Space or tap', 0, 16, DIM));
  world.setParent(hint, ball);
  world.set(hint, Transform, { x: 0, y: -34 });
  world.single(Round).live = true;
}

export function serveBall(world: World): void {
  const input = readInput(world, controls);
  const served = input.pressed('go') && !(input.pressed('touch') && input.pointerY < TOP);
  const { x } = world.columns(Transform);
  for (const ball of world.query(Ball, not(Velocity))) {
    x[ball] = x[world.query(Paddle)[0]];
    if (!served) continue;
    for (const hint of world.children(ball)) world.despawn(hint);
    send(world, ball, world.random(-0.4, 0.4), LEVELS[world.single(Progress).level].speed);
    sound(world, world.assets(library).bounce);
  }
}
