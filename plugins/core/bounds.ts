import { matrixBetween } from '../../components/coordinates.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { type InternalWorld, toInternal } from '../../engine/internal-world.js';
import type { World } from '../../engine/world.js';
import { BoundsCalculator } from '../../systems/picking/bounds-calculator.js';

const createMeter = (world: InternalWorld): BoundsCalculator => new BoundsCalculator(world);

/**
 * The rectangle that holds an entity and all that is shown below it, in its own pixels or in those of `space`.
 * 0 stands for the world. With nothing to show, it has no size.
 */
export function boundsOf(world: World, entity: Entity, space: Entity = entity): Rectangle {
  if (entity !== 0) toInternal(world).entities.checkAlive(entity, 'measure');
  return toInternal(world)
    .service(createMeter)
    .measure(entity, matrixBetween(world, entity, space))
    .toRectangle();
}
