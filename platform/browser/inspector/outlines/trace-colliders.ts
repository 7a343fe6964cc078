import { readWorldMatrix } from '../../../../components/entity-matrices.js';
import { EXCLUDED } from '../../../../engine/drawing/camera-passes.js';
import type { Columns } from '../../../../engine/ecs/component.js';
import type { Entity } from '../../../../engine/ecs/fields.js';
import { createAffine } from '../../../../engine/geometry/affine.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import type { Body } from '../../../../plugins/arcade/body.js';
import type { DrawListBuilder } from '../../../../systems/drawing/draw-list-builder.js';
import { findStoreByName } from '../entities/items.js';
import type { CameraView } from './camera-views.js';
import type { OutlinePath } from './outline-path.js';

export type ColliderTracers = Readonly<Record<'body' | 'sensor' | 'tile', OutlinePath>>;

/** A collider counts though its entity is hidden, so only the pass can leave it out. */
function isInView(world: InternalWorld, { pass }: CameraView, entity: Entity): boolean {
  for (let link = entity; pass && link; link = world.entities.hierarchy.parent[link])
    if (pass.marks[link] === EXCLUDED) return false;
  return true;
}

/** Outlines bodies. */
export function traceColliders(world: InternalWorld, view: CameraView, tracers: ColliderTracers): void {
  const store = world.registry.byName.get('Body')?.plugins.length && findStoreByName(world, 'Body');
  if (!store) return;
  const stage = world.drawing.stage as DrawListBuilder;
  const transforms = world.registry.store(stage.transform);
  const { x, y } = transforms.table.byName as Record<string, Float32Array>;
  const { width, height, radius, offsetX, offsetY, sensor } = store.table.byName as Columns<typeof Body.fields>;
  const before = stage.previous.columns;
  const [above, scratch] = [createAffine(), createAffine()];
  const box = { x: 0, y: 0, width: 0, height: 0 };
  for (let entity = 1, lastParent = 0; entity < store.table.end; entity++) {
    const tracer = sensor[entity] ? tracers.sensor : tracers.body;
    if (!store.present[entity] || !transforms.present[entity] || tracer.isFull || !isInView(world, view, entity))
      continue;
    const parent = world.entities.hierarchy.parent[entity];
    if (parent !== lastParent) readWorldMatrix(world, parent, above, scratch);
    lastParent = parent;
    const back = stage.isInterpolated(entity) ? 1 - stage.progress : 0;
    const ownX = x[entity] + (before.x[entity] - x[entity]) * back;
    const ownY = y[entity] + (before.y[entity] - y[entity]) * back;
    const middleX = above[0] * ownX + above[2] * ownY + above[4] + offsetX[entity];
    const middleY = above[1] * ownX + above[3] * ownY + above[5] + offsetY[entity];
    box.width = width[entity];
    box.height = height[entity];
    box.x = middleX - box.width / 2;
    box.y = middleY - box.height / 2;
    if (radius[entity] > 0) tracer.addCircle(middleX, middleY, radius[entity], view.matrix);
    else tracer.addBox(box, view.matrix);
  }
}
