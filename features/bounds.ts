import { matrixBetween } from '../components/coordinates.js';
import type { Entity } from '../engine/ecs/fields.js';
import type { Rectangle } from '../engine/geometry/box.js';
import { type LiveWorld, live } from '../engine/live-world.js';
import type { World } from '../engine/world.js';
import { BoundsMeter } from '../systems/picking/bounds-meter.js';

const createMeter = (world: LiveWorld): BoundsMeter => new BoundsMeter(world);

/**
 * The rectangle that holds an entity and all that is shown below it, in its own pixels or in those of `space`.
 * 0 stands for the world. With nothing to show, it has no size.
 */
export function boundsOf(world: World, entity: Entity, space: Entity = entity): Rectangle {
  if (entity !== 0) live(world).entities.checkAlive(entity, 'measure');
  return live(world)
    .install(createMeter)
    .measure(entity, matrixBetween(world, entity, space))
    .toRectangle();
}
