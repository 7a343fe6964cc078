import {
  burstParticles,
  defineParticles,
  type Entity,
  ease,
  type ParticleStyle,
  stopTweens,
  Transform,
  tween,
  type World,
} from 'kinora';
import { library } from './assets.js';

export const DUST = defineParticles({
  lifetime: [0.2, 0.4],
  shape: { width: 8, height: 0 },
  speed: [10, 36],
  direction: -Math.PI / 2,
  spread: 2.8,
  size: [3, 1],
  color: '#fff3dc',
  alpha: [0.9, 0.4],
});
export const SPARKS = defineParticles({
  lifetime: [0.3, 0.6],
  speed: [30, 100],
  drag: 4,
  size: [3, 2, 1],
  color: ['white', '#ffe45e', '#f58f3c'],
});
export const RUBBLE = defineParticles({
  lifetime: [0.5, 0.8],
  shape: { width: 14, height: 14 },
  speed: [5, 40],
  gravityY: 420,
  size: 4,
  scale: [0.5, 1.2],
  color: ['#d8a870', '#a87450'],
  alpha: [1, 1, 0],
});

const drift = { lifetime: 7, shape: { width: 900, height: 300 }, alpha: [0, 0.9, 0.9, 0.9, 0] } as const;
/** What floats in the air of each level. */
export const WEATHER = {
  meadow: {
    rate: 6,
    style: defineParticles({ ...drift, speed: [8, 20], direction: 2.8, spread: 0.8, color: '#fffbe0' }),
  },
  cave: {
    rate: 14,
    style: defineParticles({ ...drift, speed: [4, 14], direction: -1.6, spread: 1, color: ['#ffe9a0', '#e04a3a'] }),
  },
  peak: { rate: 60, style: defineParticles({ ...drift, speed: [18, 36], direction: 2, spread: 0.5, scale: [1, 2] }) },
};

/** Emits a burst of particles from a little above an entity's origin. */
export function puff(world: World, style: ParticleStyle, from: Entity, count: number, above = 0): void {
  const { x, y } = world.get(from, Transform);
  burstParticles(world, style, { texture: world.assets(library).dot, x, y: y - above, count });
}

/** Squashes an entity if `amount` is above 1, or stretches it if below 1. The entity springs back. */
export function squash(world: World, entity: Entity, amount: number): void {
  stopTweens(world, entity, Transform);
  world.set(entity, Transform, { scaleX: amount, scaleY: 1 / amount });
  tween(world, entity, Transform).to({ scaleX: 1, scaleY: 1 }, 0.2, ease.quadOut);
}
