import { matrixBetween } from '../../components/coordinates.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { type InternalWorld, toInternal } from '../../engine/internal-world.js';
import type { World } from '../../engine/world.js';
import { BoundsCalculator } from '../../systems/picking/bounds-calculator.js';

const createBoundsCalculator = (world: InternalWorld): BoundsCalculator => new BoundsCalculator(world);

/**
 * Returns the bounding box of an entity and its visible descendants, in the entity's local pixels or in those of
 * `space`. Entity 0 means the world. If nothing is visible, the box has a size of 0.
 */
export function boundsOf(world: World, entity: Entity, space: Entity = entity): Rectangle {
  if (entity !== 0) toInternal(world).entities.checkAlive(entity, 'measure');
  return toInternal(world)
    .service(createBoundsCalculator)
    .measure(entity, matrixBetween(world, entity, space))
    .toRectangle();
}
