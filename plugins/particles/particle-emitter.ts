import { bool, color, defineComponent, f32, f64, ref, type Texture, u32 } from '../../core.js';
import { rules, withRule } from '../../plugin.js';
import { aStyle, type ParticleStyle } from './particle-style.js';

export const ParticleEmitter = defineComponent('ParticleEmitter', {
  style: withRule(ref<ParticleStyle | null>(null), rules.orNull(aStyle), true),
  texture: withRule(ref<Texture | null>(null), rules.orNull(rules.texture), true),
  /** Particles per second. */
  rate: withRule(f32(0), rules.nonNegative),
  /** This many are emitted at once in the first step, and again every `interval` seconds if that is above 0. */
  burst: u32(0),
  interval: withRule(f32(0), rules.nonNegative),
  /** Multiplies the colour of the particles that are emitted from now on. Its transparency is ignored. */
  tint: color(0xffffff),
  /** False stops the emitter and leaves its particles alive. When it is true again, the emitter restarts with its burst. */
  emitting: bool(true),
  /** Private: the steps that the emitter has run, and the part of a particle that its rate has built up. */
  ticks: u32(0),
  owed: f64(0),
});
