import { Body, contactsOf, hypot, Sprite, Transform, Velocity, type World } from 'kinora';
import { library } from '../assets.js';
import { Ball, Gift, type GiftKind, Paddle, Progress } from '../components.js';
import { BOTTOM, LAYERS } from '../court.js';
import { burst, GOLD, sound } from '../effects.js';
import { send, spawnBall } from './serve-ball.js';

export const MAX_LIVES = 5;
const CHANCE = 0.16;
const KINDS: readonly GiftKind[] = ['wide', 'wide', 'wide', 'split', 'split', 'split', 'split', 'life'];
const FALLING_SPEED = 150;

const EFFECTS: Record<GiftKind, (world: World) => void> = {
  wide: (world) => world.set(world.query(Paddle)[0], Paddle, { wideSeconds: 14 }),
  life(world) {
    world.single(Progress).lives = Math.min(world.single(Progress).lives + 1, MAX_LIVES);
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
  world.spawn(
    Transform({ x, y, z: 1 }),
    Sprite({ texture: world.assets(library)[kind] }),
    Body({ width: 40, height: 20, layers: LAYERS.loose, mask: LAYERS.paddle }),
    Velocity({ y: FALLING_SPEED }),
    Gift({ kind }),
  );
}

export function catchGifts(world: World): void {
  const { x, y } = world.columns(Transform);
  for (const { entity: gift } of contactsOf(world, Gift)) {
    EFFECTS[world.columns(Gift).kind[gift]](world);
    burst(world, x[gift], y[gift], GOLD, 12);
    sound(world, world.assets(library).gift);
    world.despawn(gift);
  }
  for (const gift of world.query(Gift)) if (y[gift] > BOTTOM + 20) world.despawn(gift);
}
