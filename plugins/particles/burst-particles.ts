import { type Color, cos, sin, type Texture, type World } from '../../core.js';
import { check, checkOptions, getPlugin, parseColor, rules, startPlugin } from '../../plugin.js';
import { aStyle, type ParticleStyle } from './particle-style.js';
import { particlesPlugin } from './particles-plugin.js';

/** For `burstParticles`. */
export interface BurstOptions {
  readonly texture: Texture;
  /** In world coordinates. */
  readonly x: number;
  readonly y: number;
  /** 1 unless set. */
  readonly count?: number;
  /** Rotates the style's shape and direction, in radians. */
  readonly rotation?: number;
  /** Multiplies the style's sizes, but not its shape or speeds. */
  readonly scale?: number;
  /** Multiplies the style's colours. Its transparency is ignored. */
  readonly tint?: Color;
}

const BURST_RULES = {
  texture: rules.texture,
  x: rules.finite,
  y: rules.finite,
  count: rules.integer(0),
  rotation: rules.finite,
  scale: rules.nonNegative,
  tint: rules.color,
};

/** Emits particles once at a point of the world, with no emitter. They end with their lifetime, or with the scene. */
export function burstParticles(world: World, style: ParticleStyle, options: BurstOptions): void {
  const { spawner } = getPlugin(world, particlesPlugin);
  check('burstParticles: the style', style, aStyle);
  checkOptions('burstParticles', options, BURST_RULES);
  for (const name of ['texture', 'x', 'y'] as const) {
    if (options[name] === undefined) check(`burstParticles: the option "${name}"`, undefined, BURST_RULES[name]);
  }
  const { texture, x, y, count = 1, rotation = 0, scale = 1, tint = 0xffffff } = options;
  startPlugin(world, particlesPlugin);
  spawner.matrix.set([cos(rotation), sin(rotation), -sin(rotation), cos(rotation), x, y]);
  spawner.scale = scale;
  spawner.emit(spawner.layerFor(style, texture), style.settings, count, parseColor(tint), false);
}
