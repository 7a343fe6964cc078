import type { Bounds } from '../../../../components/bounds.js';
import { TRANSFORM_STRIDE } from '../../../../engine/drawing/painter.js';
import type { Columns } from '../../../../engine/ecs/component.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { findStoreByName } from '../entities/items.js';
import { type CameraView, isVisible, paintedBoundsOf } from './camera-views.js';
import type { OutlinePath } from './outline-path.js';

/** Outlines the pictures and `Bounds` of an entity and all below it, or with 0 of everything. */
export function outlineBounds(world: InternalWorld, view: CameraView, root: Entity, tracer: OutlinePath): void {
  const { hierarchy } = world.entities;
  const { painters } = world.drawing;
  const store = findStoreByName(world, 'Bounds');
  const given = store?.table.byName as Columns<typeof Bounds.fields>;
  // A game may have a component of its own by that name.
  const hasBounds = store?.table.schema.fieldNames.join() === 'x,y,width,height' ? store.present : undefined;
  if (root && !hierarchy.has(root)) return;
  for (let entity = root || hierarchy.first[0]; entity && !tracer.isFull; ) {
    const isSeen = isVisible(view, entity);
    const at = entity * TRANSFORM_STRIDE;
    if (isSeen && hasBounds?.[entity]) {
      const { x, y, width, height } = given;
      tracer.addBox({ x: x[entity], y: y[entity], width: width[entity], height: height[entity] }, view.transforms, at);
    } else if (isSeen) {
      for (let index = 0; index < painters.length; index++) {
        const box = paintedBoundsOf(painters[index], entity);
        if (box) tracer.addBox(box, view.transforms, at);
      }
    }
    entity = hierarchy.nextInSubtree(entity, root, isSeen);
  }
}
