import {
  clamp,
  type Entity,
  playAnimation,
  playSound,
  readInput,
  Touching,
  Transform,
  Velocity,
  type World,
} from 'kinora';
import { library } from '../assets.js';
import { controls, Fox, Stage, Thumbs, Toadstool } from '../components.js';
import { DUST, puff, squash } from '../effects.js';
import { isSolidAt } from './tile-at.js';

const [RUN_SPEED, GROUND_GRIP, AIR_GRIP] = [120, 1100, 800];
const [JUMP_SPEED, SPRING_SPEED, FALL_SPEED] = [305, 510, 330];
export const GRAVITY = 820;
/** Coyote time and jump buffering: a jump still counts this many seconds after leaving a ledge, and before landing. */
const [LATE, EARLY] = [0.1, 0.12];
/** Corner correction: a head that clips a corner by up to this many pixels slides around it. */
const CORNER = 4;

function takeOff(world: World, fox: Entity, speed: number, sprung: boolean): void {
  world.set(fox, Velocity, { y: -speed });
  world.set(fox, Fox, { aloft: LATE, sincePress: Infinity, sprung });
  playSound(world, world.assets(library)[sprung ? 'spring' : 'jump']);
  squash(world, fox, 0.75);
  puff(world, DUST, fox, 5);
}

function land(world: World, fox: Entity): void {
  playSound(world, world.assets(library).land);
  squash(world, fox, 1.3);
  puff(world, DUST, fox, 7);
}

function roundCorner(world: World, fox: Entity, rise: number): void {
  const { x, y } = world.columns(Transform);
  const head = y[fox] - 14 - rise;
  for (let side = -1; side <= 1; side += 2) {
    const edge = x[fox] + 4.99 * side;
    if (isSolidAt(world, edge, head) && !isSolidAt(world, edge - CORNER * side, head)) x[fox] -= CORNER * side;
  }
}

/**
 * Returns the gravity multiplier. Releasing jump cuts it short, holding it prolongs the peak, and falling is faster
 * than rising.
 */
function gravityScaleOf(rising: number, isHeld: boolean): number {
  if (isHeld && Math.abs(rising) < 40) return 0.6;
  if (rising > 0) return isHeld ? 1 : 2.6;
  return 1.4;
}

export function runAndJump(world: World, dt: number): void {
  const { fox } = world.single(Stage);
  const { state, aloft, sincePress, sprung } = world.columns(Fox);
  if (state[fox] !== 'playing') return;
  const [input, thumbs] = [readInput(world, controls), world.single(Thumbs)];
  const { x, y, gravityY } = world.columns(Velocity);
  const ground = world.columns(Touching).ground[fox];

  const grip = (ground ? GROUND_GRIP : AIR_GRIP) * dt;
  x[fox] += clamp(RUN_SPEED * (thumbs.steer || input.axis('run')) - x[fox], -grip, grip);

  if (ground && aloft[fox] > 2 * LATE) land(world, fox);
  aloft[fox] = ground ? 0 : aloft[fox] + dt;
  sincePress[fox] = input.pressed('jump') || thumbs.pressed ? 0 : sincePress[fox] + dt;
  if (ground && world.has(ground, Toadstool)) {
    playAnimation(world, ground, 'boing');
    takeOff(world, fox, SPRING_SPEED, true);
  } else if (aloft[fox] < LATE && sincePress[fox] < EARLY) takeOff(world, fox, JUMP_SPEED, false);

  if (y[fox] < 0) roundCorner(world, fox, -y[fox] * dt);
  gravityY[fox] =
    GRAVITY * gravityScaleOf(-y[fox], input.held('jump') || thumbs.held || (sprung[fox] === 1 && y[fox] < 0));
  y[fox] = Math.min(y[fox], FALL_SPEED);
}
