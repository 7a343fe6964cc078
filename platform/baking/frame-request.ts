import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { Spawn } from './frame-source.js';

/** One frame to bake. Consecutive requests with the same `spawn` function share the entity that it spawned. */
export interface FrameRequest {
  readonly name: string | undefined;
  readonly spawn: Spawn;
  prepare(world: InternalWorld, entity: Entity): void;
  readonly area: Rectangle | undefined;
  readonly scale: number;
}
