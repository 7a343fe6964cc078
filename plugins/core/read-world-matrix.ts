import { readWorldMatrix as read } from '../../components/entity-matrices.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import { toInternal } from '../../engine/internal-world.js';
import type { World } from '../../engine/world.js';

/**
 * Writes into `out` the matrix a, b, c, d, x, y from an entity's local pixels to world coordinates. It allocates
 * nothing.
 */
export function readWorldMatrix(world: World, entity: Entity, out: Float64Array): Float64Array {
  const own = toInternal(world);
  return read(own, entity, out, own.service(createAffine));
}
