import { definePlugin, withPlugin } from '../../plugin.js';
import { type BodyColumns, integrateVelocities } from './integrate-velocities.js';
import { Velocity as VelocityData } from './velocity.js';

/** @internal */
export const velocityPlugin = definePlugin({
  name: 'kinora.velocity',
  install(context) {
    // The arcade plugin sets `bodies`. To read `Body` here would clash with a game's own component of that name.
    const api: { bodies: BodyColumns | undefined } = { bodies: undefined };
    context.addSystem(
      function applyVelocities(world, dt) {
        integrateVelocities(world, dt, api.bodies);
      },
      { phase: 'physics' },
    );
    return api;
  },
});

/** Moves its entity after the scene's systems, in pixels per second. It needs no `Body`, but without one nothing stops the entity. */
export const Velocity = withPlugin(VelocityData, velocityPlugin);
