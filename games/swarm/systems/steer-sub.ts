import { atan2, cos, hypot, ParticleEmitter, readInput, sin, Transform, Velocity, type World } from 'kinora';
import { controls, Gear, Run, Stick, Sub, subOf } from '../components.js';
import { sound, sparkle } from '../effects.js';
import { blast } from '../foes.js';

const DASH = { seconds: 0.24, speed: 620 };

/** The sub rams what is in its way, and cannot be hurt meanwhile. */
export function dash(world: World): void {
  const sub = subOf(world);
  const { dashIn, shield } = world.get(sub, Sub);
  if (dashIn > 0 || world.get(sub, Run).outcome) return;
  const rest = 2.6 - 0.4 * world.get(sub, Gear).fins;
  world.set(sub, Sub, { dash: DASH.seconds, dashIn: rest, shield: Math.max(shield, DASH.seconds + 0.25) });
  sound(world, 'dash');
}

/** Returns the direction in which the player wants to go, with a length of at most 1. */
function readCourse(world: World): [number, number] {
  const input = readInput(world, controls);
  const stick = world.get(world.query(Stick)[0], Stick);
  const [across, down] = [input.axis('across') + stick.across, input.axis('down') + stick.down];
  const length = Math.max(1, hypot(across, down));
  return [across / length, down / length];
}

export function steerSub(world: World, dt: number): void {
  const sub = subOf(world);
  const { dash: dashing, dashIn } = world.columns(Sub);
  const { rotation } = world.columns(Transform);
  const velocity = world.columns(Velocity);
  const [across, down] = world.get(sub, Run).outcome === 'lost' ? [0, 0] : readCourse(world);
  const isSteering = across !== 0 || down !== 0;
  if (readInput(world, controls).pressed('dash')) dash(world);
  dashIn[sub] -= dt;
  dashing[sub] -= dt;

  if (isSteering) {
    const turn = atan2(down, across) - rotation[sub];
    rotation[sub] += atan2(sin(turn), cos(turn)) * (dashing[sub] > 0 ? 1 : 14 * dt);
  }
  if (dashing[sub] > 0) {
    const transform = world.get(sub, Transform);
    world.set(sub, Velocity, { x: DASH.speed * cos(rotation[sub]), y: DASH.speed * sin(rotation[sub]) });
    blast(world, transform, 34, 2);
    sparkle(world, transform.x, transform.y, 3, 0x6ff0ff);
  } else {
    const speed = 140 + 18 * world.get(sub, Gear).fins;
    velocity.x[sub] += (speed * across - velocity.x[sub]) * 14 * dt;
    velocity.y[sub] += (speed * down - velocity.y[sub]) * 14 * dt;
  }
  world.set(sub, ParticleEmitter, { rate: isSteering ? 36 : 6 });
}
