import { type Entity, ease, playSound, type Sound, Sprite, Text, Transform, tween, Velocity, type World } from 'kinora';
import { library } from './assets.js';
import { Debris, Settings } from './components.js';
import { MIDDLE } from './court.js';

export const PALE = 0xdfe6ff;
export const DIM = 0x9aa5e0;
export const GOLD = 0xffe066;

export function fontOf(size: number, weight = 700): string {
  return `${weight} ${size}px "Trebuchet MS", "Segoe UI", system-ui, sans-serif`;
}

export function sound(world: World, which: Sound, rate = 1): void {
  if (!world.single(Settings).muted) playSound(world, which, { rate, volume: 0.7 });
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
    const place = { x: world.random(0, 800), y: world.random(64, 410), scaleX: size, scaleY: size, alpha: 0.6, z: -2 };
    const star = world.spawn(Transform(place), Sprite({ texture: dot }));
    tween(world, star, Transform, { loop: true }).to({ alpha: 0.1 }, world.random(1, 3)).to({ alpha: 0.6 }, 1);
  }
}

export function burst(world: World, x: number, y: number, tint: number, pieces: number): void {
  const { square } = world.assets(library);
  for (let count = 0; count < pieces; count++) {
    const size = world.random(0.4, 1);
    world.spawn(
      Transform({ x: x + world.random(-22, 22), y: y + world.random(-8, 8), scaleX: size, scaleY: size, z: 2 }),
      Sprite({ texture: square, tint }),
      Velocity({ x: world.random(-140, 140), y: world.random(-200, 40), gravityY: 650 }),
      Debris({ spin: world.random(-9, 9), fade: world.random(1.2, 2.2) }),
    );
  }
}
