import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Counts a step for each of these that is in the top scene. Which frame that comes to is left to drawing. */
export function animateTiles(world: InternalWorld, entities: readonly Entity[], ticks: Uint32Array): void {
  for (let index = 0; index < entities.length; index++) if (world.isActive(entities[index])) ticks[entities[index]]++;
}
