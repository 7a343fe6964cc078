import type { Entity } from '../../../core.js';
import type { Obstacles } from '../geometry/shape-cast.js';
import { ONE_WAY, STATIC } from '../step/bodies.js';
import type { Solids } from './solids.js';

/** How many obstacles in a row a body may be lifted past. */
const MOST_HOPS = 4;

/** The static or else the kinematic obstacle that the subject is deepest in, with the probe left at it, or -1. */
export function findDeepest(obstacles: Obstacles, isStatic: boolean): number {
  let deepest = -1;
  let gap = -obstacles.skin;
  for (let index = 0; index < obstacles.count; index++) {
    if ((obstacles.kinds[index] & (ONE_WAY | STATIC)) !== (isStatic ? STATIC : 0)) continue;
    if (!obstacles.touches(index) || obstacles.probe.gap >= gap) continue;
    deepest = index;
    gap = obstacles.probe.gap;
  }
  if (deepest >= 0) obstacles.touches(deepest);
  return deepest;
}

/**
 * Takes a body that was put inside tiles or static bodies out by the shortest way. The way out of one of them may
 * lead into the next, so that is tried along with the four straight ways. One that is buried too deep stays.
 */
export function escapeStatics(obstacles: Obstacles, solids: Solids, entity: Entity): void {
  const { x, y, probe } = obstacles;
  let bestX = x;
  let bestY = y;
  let least = Infinity;
  // Way 0 follows the normals. The others go up, left, right and down.
  for (let way = 0; way < 5; way++) {
    obstacles.x = x;
    obstacles.y = y;
    for (let hop = 0; hop <= MOST_HOPS; hop++) {
      solids.collect(obstacles, entity);
      if (findDeepest(obstacles, true) < 0) {
        const distance = (obstacles.x - x) * (obstacles.x - x) + (obstacles.y - y) * (obstacles.y - y);
        if (distance >= least) break;
        least = distance;
        bestX = obstacles.x;
        bestY = obstacles.y;
        break;
      }
      if (way === 0) {
        obstacles.x -= probe.normalX * probe.gap;
        obstacles.y -= probe.normalY * probe.gap;
      } else if (way === 1 || way === 4)
        obstacles.y += (way === 1 ? -1 : 1) * (probe.halfHeight + probe.radius) - probe.y;
      else obstacles.x += (way === 2 ? -1 : 1) * (probe.halfWidth + probe.radius) - probe.x;
    }
  }
  obstacles.x = bestX;
  obstacles.y = bestY;
  solids.collect(obstacles, entity);
}
