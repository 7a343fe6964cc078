import { burstParticles, defineParticles, ParticleEmitter, Transform } from 'kinora';

// Particles halfway through their lives: one that has moved, shrunk and changed colour, three with additive blending,
// and one on a rotated emitter.
const flying = defineParticles({ speed: 60, direction: 0, size: [30, 10], color: ['red', 'blue'] });
const glowing = defineParticles({ color: 0x402000, blend: 'add' });
const carried = defineParticles({ speed: 40, direction: 0, alpha: [1, 0], space: 'local' });

export default {
  setup(world, { white: texture, quarters }) {
    burstParticles(world, flying, { texture, x: 20, y: 20 });
    burstParticles(world, glowing, { texture, x: 20, y: 70, count: 3 });
    const emitter = ParticleEmitter({ style: carried, texture: quarters, burst: 1 });
    world.spawn(Transform({ x: 70, y: 50, rotation: Math.PI / 2 }), emitter);
  },
  after: (game) => game.step(30),
  probes: [
    [40, 10, 60, 30, [128, 0, 128]],
    [0, 0, 40, 50, [0, 0, 0]],
    [10, 60, 30, 80, [192, 96, 0]],
    [72, 62, 78, 68, [128, 0, 0]],
    [72, 72, 78, 78, [0, 128, 0]],
  ],
};
