import {
  burstParticles,
  Camera,
  defineParticles,
  type Entity,
  playSound,
  type Sound,
  shakeCamera,
  type World,
} from 'kinora';
import { frameOf, library } from './assets.js';

// In front of the foes, since the compositor skips what is covered only behind the first thing that adds light.
const light = { blend: 'add', z: 6 } as const;
const SPARKS = defineParticles({
  ...light,
  lifetime: [0.2, 0.5],
  speed: [40, 190],
  drag: 5,
  size: [11, 2],
  color: ['white', '#aaa'],
});
const BLAST = defineParticles({
  ...light,
  lifetime: [0.3, 0.8],
  speed: [60, 420],
  drag: 4,
  size: [14, 26, 0],
  scale: [0.5, 1.2],
  color: ['white', 'gold', 'orangered', '#603'],
});
const RING = defineParticles({ ...light, lifetime: 0.35, size: [0.3, 1.4, 1.9, 2.1, 2.2], alpha: [0.8, 0.6, 0] });
export const WAKE = defineParticles({
  lifetime: [0.5, 1],
  shape: { radius: 4 },
  speed: [20, 60],
  direction: Math.PI,
  spread: 0.9,
  drag: 2,
  size: [3, 9],
  scale: [0.6, 1.2],
  color: '#9fe6ff',
  alpha: [0.8, 0],
  z: -1,
});
export const SNOW = defineParticles({
  lifetime: [2, 4],
  shape: { width: 1500, height: 1500 },
  speed: [4, 14],
  size: 5,
  scale: [0.5, 1.2],
  color: '#7fc4ff',
  alpha: [0, 0.5, 0],
  z: -1,
});

type SoundName = { [Name in keyof Library]: Library[Name] extends Sound ? Name : never }[keyof Library];
type Library = ReturnType<typeof assetsOf>;
const assetsOf = (world: World) => world.assets(library);

export function sound(world: World, name: SoundName, rate = 1): void {
  playSound(world, assetsOf(world)[name], { rate });
}

export function sparkle(world: World, x: number, y: number, count: number, tint: number): void {
  burstParticles(world, SPARKS, { texture: frameOf(world, 'spark'), x, y, count, tint });
}

export function explode(world: World, x: number, y: number, count: number): void {
  burstParticles(world, BLAST, { texture: frameOf(world, 'spark'), x, y, count });
  sound(world, 'blast', world.random(0.85, 1.15));
}

export function ripple(world: World, x: number, y: number, radius: number, tint: number): void {
  burstParticles(world, RING, { texture: frameOf(world, 'wave'), x, y, scale: radius, tint });
}

export const cameraOf = (world: World): Entity => world.query(Camera)[0];

export function shake(world: World, pixels: number, seconds = 0.3): void {
  shakeCamera(world, cameraOf(world), pixels, seconds);
}
