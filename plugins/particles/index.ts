export { type BurstOptions, burstParticles } from './burst-particles.js';
export {
  defineParticles,
  type OverLifetime,
  type ParticleOptions,
  type ParticleRange,
  type ParticleStyle,
} from './particle-style.js';
export { countParticles, ParticleEmitter } from './particles-plugin.js';
