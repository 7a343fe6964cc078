// What a pointer does to a Draggable.
import { type Point, parentToScreen, transformPoint } from '../../components/coordinates.js';
import { Draggable } from '../../components/events/draggable.js';
import type { Press } from '../../components/events/pointers.js';
import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import type { Component } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';

type Placing = Component<Pick<typeof Transform.fields, 'x' | 'y'>>;

/** The component that holds a Draggable's place, or undefined if it cannot be dragged. */
function placingOf(world: InternalWorld, entity: Entity): Placing | undefined {
  const { registry } = world;
  if (!registry.has(entity, Draggable) || world.columns(Draggable).disabled[entity]) return undefined;
  return [Matrix, Transform].find((component) => registry.has(entity, component));
}

/** Takes hold of the nearest Draggable at or above the end of a path, unless another pointer has it. */
export function grabDraggable(
  world: InternalWorld,
  path: readonly Entity[],
  pointer: Point,
  taken: readonly Entity[],
): Press['grab'] {
  const entity = [...path].reverse().find((link) => placingOf(world, link));
  if (!entity || taken.includes(entity)) return undefined;
  const { x, y } = world.get(entity, placingOf(world, entity) as Placing);
  const parent = world.parent(entity);
  const place = transformPoint(parentToScreen(world, entity, pointer), x, y);
  world.set(entity, Draggable, { held: true, startX: x, startY: y });
  if (world.get(entity, Draggable).toFront) world.setParent(entity, parent);
  return { handle: world.handle(entity), x: place.x - pointer.x, y: place.y - pointer.y };
}

export function moveDraggable(world: InternalWorld, grab: Press['grab'], pointer: Point): void {
  const entity = grab?.handle.entity ?? 0;
  const placing = placingOf(world, entity);
  if (!grab || !placing) return;
  const { axis } = world.get(entity, Draggable);
  const { x, y } = transformPoint(parentToScreen(world, entity, pointer), pointer.x + grab.x, pointer.y + grab.y, true);
  if (!Number.isFinite(x + y)) return;
  world.set(entity, placing, { x: axis === 'y' ? undefined : x, y: axis === 'x' ? undefined : y });
  // Smoothing would leave it trailing behind the pointer.
  world.drawing.stage?.skipInterpolation(entity);
}

export function setHeld(world: InternalWorld, grab: Press['grab'], held: boolean): void {
  const entity = grab?.handle.entity ?? 0;
  if (world.registry.has(entity, Draggable)) world.columns(Draggable).held[entity] = Number(held);
}
