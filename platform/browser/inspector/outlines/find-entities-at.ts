import { type IsOpaque, TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import { isInside } from '../../../../engine/geometry/box.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { type CameraView, type CameraViews, isVisible, paintedBoundsOf } from './camera-views.js';

function isAt(
  world: InternalWorld,
  { transforms }: CameraView,
  entity: Entity,
  x: number,
  y: number,
  isSolid: IsOpaque,
): boolean {
  const at = entity * TRANSFORM_STRIDE;
  const across = x - transforms[at + 4];
  const down = y - transforms[at + 5];
  const area = transforms[at] * transforms[at + 3] - transforms[at + 1] * transforms[at + 2];
  const ownX = (transforms[at + 3] * across - transforms[at + 2] * down) / area;
  const ownY = (transforms[at] * down - transforms[at + 1] * across) / area;
  for (const painter of world.drawing.painters) {
    const box = paintedBoundsOf(painter, entity);
    if (box && isInside(box, ownX, ownY) && (painter.hitTest?.(entity, ownX, ownY, isSolid) ?? true)) return true;
  }
  return false;
}

/**
 * The entities that show something at a point of the screen, front to back. The game's own picking would record
 * the sizes of texts, and pass over what `Pickable` or a pushed scene keeps from the player.
 */
export function findEntitiesAt(
  world: InternalWorld,
  survey: CameraViews,
  x: number,
  y: number,
  isSolid: IsOpaque,
): Entity[] {
  const found: Entity[] = [];
  survey.forEachView((view) => {
    const order = world.drawing.stage?.order();
    if (!order || !isInside(view.clip, x, y)) return;
    for (let index = 0; index < order.count; index++) {
      const entity = order.entities[index];
      if (isVisible(view, entity) && !world.drawing.effects?.isMask(entity) && isAt(world, view, entity, x, y, isSolid))
        found.push(entity);
    }
  });
  return [...new Set(found.reverse())];
}
