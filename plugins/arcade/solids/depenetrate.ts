import type { Entity } from '../../../core.js';
import type { ShapeCast } from '../geometry/shape-cast.js';
import { ONE_WAY, STATIC } from '../step/bodies.js';
import type { Solids } from './solids.js';

/** The number of consecutive obstacles that a body may be pushed out of. */
const MAX_PUSHES = 4;

/**
 * Returns the index of the static (or else kinematic) obstacle that the shape is deepest in, or -1, and leaves that
 * test in `cast.narrow`.
 */
export function findDeepest(cast: ShapeCast, isStatic: boolean): number {
  let deepest = -1;
  let gap = -cast.skin;
  for (let index = 0; index < cast.count; index++) {
    if ((cast.kinds[index] & (ONE_WAY | STATIC)) !== (isStatic ? STATIC : 0)) continue;
    if (!cast.touches(index) || cast.narrow.gap >= gap) continue;
    deepest = index;
    gap = cast.narrow.gap;
  }
  if (deepest >= 0) cast.touches(deepest);
  return deepest;
}

/**
 * Moves a body that was placed inside tiles or static bodies out by the shortest way. Leaving one obstacle may lead
 * into the next, so it tries the four axis directions as well as the normals. A body that is buried too deep stays
 * where it is.
 */
export function depenetrate(cast: ShapeCast, solids: Solids, entity: Entity): void {
  const { x, y, narrow } = cast;
  let bestX = x;
  let bestY = y;
  let minDistance = Infinity;
  // Direction 0 follows the normals. The others are up, left, right and down.
  for (let direction = 0; direction < 5; direction++) {
    cast.x = x;
    cast.y = y;
    for (let push = 0; push <= MAX_PUSHES; push++) {
      solids.collect(cast, entity);
      if (findDeepest(cast, true) < 0) {
        const distance = (cast.x - x) * (cast.x - x) + (cast.y - y) * (cast.y - y);
        if (distance >= minDistance) break;
        minDistance = distance;
        bestX = cast.x;
        bestY = cast.y;
        break;
      }
      if (direction === 0) {
        cast.x -= narrow.normalX * narrow.gap;
        cast.y -= narrow.normalY * narrow.gap;
      } else if (direction === 1 || direction === 4)
        cast.y += (direction === 1 ? -1 : 1) * (narrow.halfHeight + narrow.radius) - narrow.y;
      else cast.x += (direction === 2 ? -1 : 1) * (narrow.halfWidth + narrow.radius) - narrow.x;
    }
  }
  cast.x = bestX;
  cast.y = bestY;
  solids.collect(cast, entity);
}
