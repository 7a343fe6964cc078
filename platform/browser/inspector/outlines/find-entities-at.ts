import { type IsOpaque, TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import { isInside } from '../../../../engine/geometry/box.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { type CameraView, type CameraViews, isVisible, paintedBoundsOf } from './camera-views.js';

function containsPoint(
  world: InternalWorld,
  { transforms }: CameraView,
  entity: Entity,
  x: number,
  y: number,
  isOpaque: IsOpaque,
): boolean {
  const at = entity * TRANSFORM_STRIDE;
  const deltaX = x - transforms[at + 4];
  const deltaY = y - transforms[at + 5];
  const determinant = transforms[at] * transforms[at + 3] - transforms[at + 1] * transforms[at + 2];
  const localX = (transforms[at + 3] * deltaX - transforms[at + 2] * deltaY) / determinant;
  const localY = (transforms[at] * deltaY - transforms[at + 1] * deltaX) / determinant;
  for (const painter of world.drawing.painters) {
    const box = paintedBoundsOf(painter, entity);
    if (box && isInside(box, localX, localY) && (painter.hitTest?.(entity, localX, localY, isOpaque) ?? true))
      return true;
  }
  return false;
}

/**
 * Returns the entities that are drawn at a screen point, from front to back. The game's own picking is not used,
 * because it skips the entities that `Pickable` or a pushed scene hides from the pointer.
 */
export function findEntitiesAt(
  world: InternalWorld,
  views: CameraViews,
  x: number,
  y: number,
  isOpaque: IsOpaque,
): Entity[] {
  const found: Entity[] = [];
  views.forEachView((view) => {
    const order = world.drawing.stage?.order();
    if (!order || !isInside(view.clip, x, y)) return;
    for (let index = 0; index < order.count; index++) {
      const entity = order.entities[index];
      if (
        isVisible(view, entity) &&
        !world.drawing.effects?.isMask(entity) &&
        containsPoint(world, view, entity, x, y, isOpaque)
      )
        found.push(entity);
    }
  });
  return [...new Set(found.reverse())];
}
