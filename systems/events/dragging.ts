// Grabs, moves and releases Draggable entities.
import { type Point, parentToScreen, transformPoint } from '../../components/coordinates.js';
import { Draggable } from '../../components/events/draggable.js';
import type { Press } from '../../components/events/pointers.js';
import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import type { Component } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

type PositionComponent = Component<Pick<typeof Transform.fields, 'x' | 'y'>>;

/** Returns the component that stores a Draggable's position, or undefined if the entity cannot be dragged. */
function positionComponentOf(world: InternalWorld, entity: Entity): PositionComponent | undefined {
  const { registry } = world;
  if (!registry.has(entity, Draggable) || world.columns(Draggable).disabled[entity]) return undefined;
  return [Matrix, Transform].find((component) => registry.has(entity, component));
}

/** Grabs the Draggable nearest to the end of an event path, unless another pointer has already grabbed it. */
export function grabDraggable(
  world: InternalWorld,
  path: readonly Entity[],
  pointer: Point,
  grabbedEntities: readonly Entity[],
): Press['grab'] {
  const entity = [...path].reverse().find((ancestor) => positionComponentOf(world, ancestor));
  if (!entity || grabbedEntities.includes(entity)) return undefined;
  const { x, y } = world.get(entity, positionComponentOf(world, entity) as PositionComponent);
  const parent = world.parent(entity);
  const screenPosition = transformPoint(parentToScreen(world, entity, pointer), x, y);
  world.set(entity, Draggable, { held: true, startX: x, startY: y });
  if (world.get(entity, Draggable).toFront) world.setParent(entity, parent);
  return { handle: world.handle(entity), x: screenPosition.x - pointer.x, y: screenPosition.y - pointer.y };
}

/** Moves the grabbed entity so that it keeps its offset from the pointer. */
export function moveDraggable(world: InternalWorld, grab: Press['grab'], pointer: Point): void {
  const entity = grab?.handle.entity ?? 0;
  const component = positionComponentOf(world, entity);
  if (!grab || !component) return;
  const { axis } = world.get(entity, Draggable);
  const { x, y } = transformPoint(parentToScreen(world, entity, pointer), pointer.x + grab.x, pointer.y + grab.y, true);
  if (!Number.isFinite(x + y)) return;
  world.set(entity, component, { x: axis === 'y' ? undefined : x, y: axis === 'x' ? undefined : y });
  // Interpolation would make the entity trail behind the pointer.
  world.drawing.stage?.skipInterpolation(entity);
}

export function setHeld(world: InternalWorld, grab: Press['grab'], held: boolean): void {
  const entity = grab?.handle.entity ?? 0;
  if (world.registry.has(entity, Draggable)) world.columns(Draggable).held[entity] = Number(held);
}
