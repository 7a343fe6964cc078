import type { WithoutFields, World } from '../../core.js';
import { definePlugin, getPlugin, withPlugin } from '../../plugin.js';
import { ParticleEmitter as EmitterData } from './particle-emitter.js';
import { ParticlePainter } from './particle-painter.js';
import { ParticlePool } from './particle-pool.js';
import { ParticleSpawner } from './particle-spawner.js';

/** @internal */
export const particlesPlugin = definePlugin({
  name: 'kinora.particles',
  install(context) {
    const pool = new ParticlePool(context.entities, context.presence(EmitterData));
    const spawner = new ParticleSpawner(context, pool, BoundEmitter);
    context.addState(pool);
    context.addPainter(EmitterData, new ParticlePainter(context, pool));
    context.addSystem(
      function runParticles(world) {
        spawner.runEmitters();
        pool.move(world.scenes.depth);
      },
      { phase: 'late' },
    );
    return { pool, spawner };
  },
});

const BoundEmitter: typeof EmitterData = withPlugin(EmitterData, particlesPlugin);

/** Emits particles from the entity's position, at a steady rate, in bursts, or both. It needs a `style` and a `texture`. */
export const ParticleEmitter: WithoutFields<typeof EmitterData, 'ticks' | 'owed'> = BoundEmitter;

/** The number of live particles, in all stacked scenes. */
export function countParticles(world: World): number {
  const { pool } = getPlugin(world, particlesPlugin);
  let count = 0;
  for (let index = 0; index < pool.count; index++) if (pool.isOwned(index)) count++;
  return count;
}
