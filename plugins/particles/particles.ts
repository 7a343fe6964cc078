import { Texture } from '../../engine/drawing/texture.js';
import type { Hiding } from '../../engine/feature.js';
import { type InternalWorld, toInternal } from '../../engine/internal-world.js';
import { aColor, type Color, readColor } from '../../engine/maths/color.js';
import { cos, sin } from '../../engine/maths/trigonometry.js';
import { aFiniteNumber, aWholeNumber, check, checkOptions, type Rule, zeroOrMore } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { PAINT_ORDER, STEP_ORDER } from '../../systems/order.js';
import { withPainter } from '../core/transform.js';
import { ParticleEmitter as EmitterData } from './particle-emitter.js';
import { ParticlePainter } from './particle-painter.js';
import { ParticlePool } from './particle-pool.js';
import { ParticleSource } from './particle-source.js';
import { ParticleStyle } from './particle-style.js';

function installParticles(world: InternalWorld): { pool: ParticlePool; source: ParticleSource } {
  const pool = new ParticlePool(world, world.registry.store(EmitterData).present);
  const source = new ParticleSource(world, pool);
  world.keepers.set('particles', pool);
  world.schedule.add(STEP_ORDER.runParticles, function runParticles() {
    source.runEmitters();
    pool.move(world.scenes.depth);
  });
  return { pool, source };
}

/** Gives off particles from the entity's place, at a rate, in bursts, or both. It needs a `style` and a `texture`. */
export const ParticleEmitter: Hiding<typeof EmitterData, 'ticks' | 'owed'> = withPainter(
  EmitterData,
  PAINT_ORDER.particles,
  (world) => new ParticlePainter(world, world.install(installParticles).pool),
);

/** For `burstParticles`. */
export interface BurstOptions {
  readonly texture: Texture;
  /** A point of the world. */
  readonly x: number;
  readonly y: number;
  /** 1 unless set. */
  readonly count?: number;
  /** Turns the style's shape and direction, in radians. */
  readonly rotation?: number;
  /** Multiplies the style's sizes, and not its shape or speeds. */
  readonly scale?: number;
  /** Multiplies the style's colours. Its transparency is ignored. */
  readonly tint?: Color;
}

const aStyle: Rule = { expects: 'what defineParticles returned', accepts: (value) => value instanceof ParticleStyle };
const BURST_RULES = {
  texture: { expects: 'a texture', accepts: (value: unknown) => value instanceof Texture },
  x: aFiniteNumber,
  y: aFiniteNumber,
  count: /* @__PURE__ */ aWholeNumber(0),
  rotation: aFiniteNumber,
  scale: zeroOrMore,
  tint: aColor,
};

/** Makes particles at a point of the world, with no emitter. They end with their lifetime, or with the scene. */
export function burstParticles(world: World, style: ParticleStyle, options: BurstOptions): void {
  const own = toInternal(world);
  check('burstParticles: the style', style, aStyle);
  checkOptions('burstParticles', options, BURST_RULES);
  for (const name of ['texture', 'x', 'y'] as const) {
    if (options[name] === undefined) check(`burstParticles: the option "${name}"`, undefined, BURST_RULES[name]);
  }
  const { texture, x, y, count = 1, rotation = 0, scale = 1, tint = 0xffffff } = options;
  own.registry.store(ParticleEmitter);
  const { source } = own.install(installParticles);
  source.matrix.set([cos(rotation), sin(rotation), -sin(rotation), cos(rotation), x, y]);
  source.scale = scale;
  source.emit(source.layerFor(style, texture), style.traits, count, readColor(tint) as number, false);
}

/** How many particles there are, in all stacked scenes. */
export function countParticles(world: World): number {
  const { pool } = toInternal(world).install(installParticles);
  let count = 0;
  for (let index = 0; index < pool.count; index++) if (pool.isOwned(index)) count++;
  return count;
}
