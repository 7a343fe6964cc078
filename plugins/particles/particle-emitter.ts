import { sizeField, textureField } from '../../components/graphics/fields.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color, f64, refTo, u32 } from '../../engine/ecs/fields.js';
import { ParticleStyle } from './particle-style.js';

export const ParticleEmitter = defineComponent('ParticleEmitter', {
  style: refTo(ParticleStyle, 'what defineParticles returned, or null'),
  texture: textureField(),
  /** Particles a second. */
  rate: sizeField(0),
  /** This many come at once in its first step, and again after each `interval` seconds if that is above 0. */
  burst: u32(0),
  interval: sizeField(0),
  /** Multiplies the colour of those that are born from now on. Its transparency is ignored. */
  tint: color(0xffffff),
  /** False stops it, and lets those in the air live on. It starts afresh, with its burst, when it is true again. */
  emitting: bool(true),
  /** These are kept up to date: the steps that it has run, and what its rate has built up towards the next particle. */
  ticks: u32(0),
  owed: f64(0),
});
