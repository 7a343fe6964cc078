// What a pointer does to a Draggable.
import { type Point, worldToLocal } from '../../components/coordinates.js';
import { Draggable } from '../../components/events/draggable.js';
import type { Press } from '../../components/events/pointers.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';

function canMove(world: LiveWorld, entity: Entity): boolean {
  return (
    world.catalogue.holds(entity, Draggable) && world.has(entity, Transform) && world.get(entity, Draggable).enabled
  );
}

/** Takes hold of the nearest Draggable at or above the end of a path, unless another pointer has it. */
export function takeHold(
  world: LiveWorld,
  path: readonly Entity[],
  pointer: Point,
  taken: readonly Entity[],
): Press['grip'] {
  const entity = [...path].reverse().find((link) => canMove(world, link));
  if (!entity || taken.includes(entity)) return undefined;
  const { x, y } = world.get(entity, Transform);
  const parent = world.parent(entity);
  const local = worldToLocal(world, parent, pointer.x, pointer.y);
  world.set(entity, Draggable, { held: true, startX: x, startY: y });
  if (world.get(entity, Draggable).toFront) world.setParent(entity, parent);
  return { handle: world.handle(entity), x: x - local.x, y: y - local.y };
}

export function pull(world: LiveWorld, grip: Press['grip'], pointer: Point): void {
  const entity = grip?.handle.entity ?? 0;
  if (!grip || !canMove(world, entity)) return;
  const { axis } = world.get(entity, Draggable);
  const { x, y } = worldToLocal(world, world.parent(entity), pointer.x, pointer.y);
  // It is not smoothed, which would leave it trailing behind the pointer.
  if (Number.isFinite(x + y))
    world.teleport(entity, axis === 'y' ? undefined : x + grip.x, axis === 'x' ? undefined : y + grip.y);
}

export function letGo(world: LiveWorld, grip: Press['grip']): void {
  const entity = grip?.handle.entity ?? 0;
  if (world.catalogue.holds(entity, Draggable)) world.set(entity, Draggable, { held: false });
}
