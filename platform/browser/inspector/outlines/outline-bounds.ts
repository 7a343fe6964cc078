import type { Bounds } from '../../../../components/bounds.js';
import { TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Columns } from '../../../../engine/ecs/component.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { findStoreByName } from '../entities/items.js';
import { type CameraView, isVisible, paintedBoundsOf } from './camera-views.js';
import type { OutlinePath } from './outline-path.js';

/** Outlines the graphics and `Bounds` of an entity and its descendants. A `root` of 0 outlines every entity. */
export function outlineBounds(world: InternalWorld, view: CameraView, root: Entity, path: OutlinePath): void {
  const { hierarchy } = world.entities;
  const { painters } = world.drawing;
  const store = findStoreByName(world, 'Bounds');
  const columns = store?.table.byName as Columns<typeof Bounds.fields>;
  // The fields are checked because a game may define its own component named `Bounds`.
  const hasBounds = store?.table.schema.fieldNames.join() === 'x,y,width,height' ? store.present : undefined;
  if (root && !hierarchy.has(root)) return;
  for (let entity = root || hierarchy.first[0]; entity && !path.isFull; ) {
    const isShown = isVisible(view, entity);
    const at = entity * TRANSFORM_STRIDE;
    if (isShown && hasBounds?.[entity]) {
      const { x, y, width, height } = columns;
      path.addBox({ x: x[entity], y: y[entity], width: width[entity], height: height[entity] }, view.transforms, at);
    } else if (isShown) {
      for (let index = 0; index < painters.length; index++) {
        const box = paintedBoundsOf(painters[index], entity);
        if (box) path.addBox(box, view.transforms, at);
      }
    }
    entity = hierarchy.nextInSubtree(entity, root, isShown);
  }
}
