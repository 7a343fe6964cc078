import { type PaintContext, TRANSFORM_STRIDE } from '../drawing/painter.js';
import type { Entity } from '../ecs/fields.js';

/** The pixels beyond the clip from which a group's blur or shadow may still reach into it. */
const GROUP_MARGIN = 128;

interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Replaces `area` by its bounding box under the inverse of one transform. */
function untransform(area: Edges, transforms: Float32Array, entity: Entity): void {
  const at = entity * TRANSFORM_STRIDE;
  const determinant = transforms[at] * transforms[at + 3] - transforms[at + 1] * transforms[at + 2];
  const { left, top, right, bottom } = area;
  area.left = area.top = Infinity;
  area.right = area.bottom = -Infinity;
  for (let corner = 0; corner < 4; corner++) {
    const x = (corner & 1 ? right : left) - transforms[at + 4];
    const y = (corner & 2 ? bottom : top) - transforms[at + 5];
    const localX = (transforms[at + 3] * x - transforms[at + 2] * y) / determinant;
    const localY = (transforms[at] * y - transforms[at + 1] * x) / determinant;
    area.left = Math.min(area.left, localX);
    area.right = Math.max(area.right, localX);
    area.top = Math.min(area.top, localY);
    area.bottom = Math.max(area.bottom, localY);
  }
}

/** Writes into `area` the current clip, in an entity's own pixels. Returns false if its transform cannot be inverted. */
export function readVisibleArea(context: PaintContext, parents: Uint32Array, entity: Entity, area: Edges): boolean {
  const { list, isGroup } = context;
  const margin = list.isInGroup ? GROUP_MARGIN : 1;
  area.left = (list.sumX - list.clipWidth) / 2 - margin;
  area.top = (list.sumY - list.clipHeight) / 2 - margin;
  area.right = (list.sumX + list.clipWidth) / 2 + margin;
  area.bottom = (list.sumY + list.clipHeight) / 2 + margin;
  // Transforms inside a group are relative to that group, so the groups are entered from the outermost inwards.
  for (let entered = 0; list.isInGroup; ) {
    let next = 0;
    for (let link = entity; link !== entered; link = parents[link]) if (isGroup[link]) next = link;
    if (next === 0) break;
    untransform(area, context.groupTransforms, next);
    entered = next;
  }
  untransform(area, context.transforms, entity);
  return Number.isFinite(area.left + area.right + area.top + area.bottom);
}
