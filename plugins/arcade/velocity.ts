import { corePlugin, withPlugin } from '../../engine/plugins/plugin.js';
import { applyVelocities } from './apply-velocities.js';
import { Velocity as VelocityData } from './data/velocity.js';

/** Moves its entity after the scene's systems, in pixels a second. It needs no `Body`, and without one nothing stops it. */
export const Velocity = withPlugin(
  VelocityData,
  corePlugin('velocity', (installation) => installation.addSystem('physics', applyVelocities)),
);
