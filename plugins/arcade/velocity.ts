import { withFeature } from '../../engine/feature.js';
import { STEP_ORDER } from '../../systems/order.js';
import { applyVelocities } from './apply-velocities.js';
import { Velocity as VelocityData } from './data/velocity.js';

/** Moves its entity after the scene's systems, in pixels a second. It needs no `Body`, and without one nothing stops it. */
export const Velocity = withFeature(VelocityData, (world) =>
  world.schedule.add(STEP_ORDER.applyVelocities, applyVelocities),
);
