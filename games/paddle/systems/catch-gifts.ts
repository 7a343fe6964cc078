import { hypot, Sprite, Transform, type World } from 'kinora';
import { library } from '../assets.js';
import { Ball, Gift, type GiftKind, Paddle, Progress, Velocity } from '../components.js';
import { BOTTOM, PADDLE_Y } from '../court.js';
import { burst, GOLD, sound } from '../effects.js';
import { send, spawnBall } from './serve-ball.js';

export const MOST_LIVES = 5;
const CHANCE = 0.16;
const KINDS: readonly GiftKind[] = ['wide', 'wide', 'wide', 'split', 'split', 'split', 'split', 'life'];
const FALLING_SPEED = 150;

const EFFECTS: Record<GiftKind, (world: World) => void> = {
  wide: (world) => world.set(world.query(Paddle)[0], Paddle, { wideSeconds: 14 }),
  life(world) {
    world.single(Progress).lives = Math.min(world.single(Progress).lives + 1, MOST_LIVES);
  },
  split(world) {
    const [ball] = world.query(Ball, Velocity);
    if (!ball) return;
    const { x, y } = world.get(ball, Transform);
    const velocity = world.get(ball, Velocity);
    for (const angle of [-0.6, 0.6]) send(world, spawnBall(world, x, y), angle, hypot(velocity.x, velocity.y));
  },
};

export function maybeDropGift(world: World, x: number, y: number): void {
  if (world.random() >= CHANCE) return;
  const kind = KINDS[Math.floor(world.random(0, KINDS.length))];
  world.spawn(Transform({ x, y, z: 1 }), Sprite({ texture: world.assets(library)[kind] }), Gift({ kind }));
}

export function catchGifts(world: World, dt: number): void {
  const { x, y } = world.columns(Transform);
  const [paddle] = world.query(Paddle);
  const reach = world.columns(Paddle).halfWidth[paddle] + 20;
  for (const gift of world.query(Gift)) {
    y[gift] += FALLING_SPEED * dt;
    const caught = Math.abs(y[gift] - PADDLE_Y) < 18 && Math.abs(x[gift] - x[paddle]) < reach;
    if (caught) {
      EFFECTS[world.columns(Gift).kind[gift]](world);
      burst(world, x[gift], y[gift], GOLD, 12);
      sound(world, world.assets(library).gift);
    }
    if (caught || y[gift] > BOTTOM + 20) world.despawn(gift);
  }
}
