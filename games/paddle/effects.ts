import {
  burstParticles,
  defineParticles,
  type Entity,
  ease,
  playSound,
  type Sound,
  Sprite,
  Text,
  Transform,
  tween,
  type World,
} from 'kinora';
import { library } from './assets.js';
import { MIDDLE } from './court.js';

export const PALE = 0xdfe6ff;
export const DIM = 0x9aa5e0;
export const GOLD = 0xffe066;

export function fontOf(size: number, weight = 700): string {
  return `${weight} ${size}px "Trebuchet MS", "Segoe UI", system-ui, sans-serif`;
}

export function sound(world: World, which: Sound, rate = 1): void {
  playSound(world, which, { rate, volume: 0.7 });
}

/** Spawns a line of text, centred on the screen. */
export function caption(world: World, text: string, y: number, size: number, color = PALE): Entity {
  const font = fontOf(size, size < 20 ? 400 : 700);
  return world.spawn(
    Transform({ x: MIDDLE, y, z: 5 }),
    Text({ text, font, color, align: 'center', baseline: 'middle' }),
  );
}

export function pulse(world: World, entity: Entity): Entity {
  tween(world, entity, Transform, { loop: true })
    .to({ alpha: 0.45 }, 0.7, ease.sineInOut)
    .to({ alpha: 1 }, 0.7, ease.sineInOut);
  return entity;
}

export function spawnSky(world: World): void {
  const { sky, dot } = world.assets(library);
  world.spawn(Transform({ x: MIDDLE, y: 300, z: -2 }), Sprite({ texture: sky }));
  for (let count = 0; count < 70; count++) {
    const size = world.random(0.15, 0.35);
    const transform = {
      x: world.random(0, 800),
      y: world.random(64, 410),
      scaleX: size,
      scaleY: size,
      alpha: 0.6,
      z: -2,
    };
    const star = world.spawn(Transform(transform), Sprite({ texture: dot }));
    tween(world, star, Transform, { loop: true }).to({ alpha: 0.1 }, world.random(1, 3)).to({ alpha: 0.6 }, 1);
  }
}

const SHARDS = defineParticles({
  lifetime: [0.45, 0.85],
  shape: { width: 44, height: 16 },
  speed: [40, 220],
  direction: -Math.PI / 2,
  spread: 3.8,
  gravityY: 650,
  spin: [-9, 9],
  scale: [0.4, 1],
  alpha: [1, 0],
  z: 2,
});
export const TRAIL = defineParticles({ lifetime: 0.19, color: 0x6fd8ff, alpha: [0.45, 0], z: 2 });

export function burst(world: World, x: number, y: number, tint: number, count: number): void {
  burstParticles(world, SHARDS, { texture: world.assets(library).square, x, y, tint, count });
}
