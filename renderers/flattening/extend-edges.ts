import type { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { RenderTarget } from '../../engine/drawing/render-targets.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { clamp } from '../../engine/maths/scalars.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { RasterPlan } from './raster-planner.js';

/** An edge this close to a whole texel counts as on it. */
const SLACK = 0.01;

/** The texels that lie wholly inside some bounds, or undefined if those are all of the raster or none of it. */
export function texelsInside(bounds: Rectangle, plan: RasterPlan): Rectangle | undefined {
  const { scaleX, scaleY, left, top } = plan;
  const x = clamp(Math.ceil(bounds.x * scaleX - left - SLACK), 0, plan.width);
  const y = clamp(Math.ceil(bounds.y * scaleY - top - SLACK), 0, plan.height);
  const width = clamp(Math.floor((bounds.x + bounds.width) * scaleX - left + SLACK), 0, plan.width) - x;
  const height = clamp(Math.floor((bounds.y + bounds.height) * scaleY - top + SLACK), 0, plan.height) - y;
  return width > 0 && height > 0 && width * height < plan.width * plan.height ? { x, y, width, height } : undefined;
}

/** For each third of an axis: where it starts and how long it is in the image, and then in the list. */
const thirdsOf = (start: number, size: number, whole: number): number[][] => [
  [start, 1, 0, start],
  [start, size, start, size],
  [start + size - 1, 1, start + size, whole - start - size],
];

/**
 * Adds to an empty list the quads that show one area of an image in place, and repeat that area's outermost texels out
 * to the list's edges. This is clamp-to-edge addressing, for filters that read beyond the area.
 */
export function extendEdges(list: DrawList, { texture }: RenderTarget, area: Rectangle): DrawList {
  const { key, source, region } = texture;
  list.reserve(9);
  for (const [x, width, toX, toWidth] of thirdsOf(area.x, area.width, list.width)) {
    for (const [y, height, toY, toHeight] of thirdsOf(area.y, area.height, list.height)) {
      list.floats.set([toWidth, 0, 0, toHeight, toX, toY], list.count * QUAD_WORDS);
      list.commit(
        list.indexOf(new Texture(key, source, { x: region.x + x, y: region.y + y, width, height })),
        WHITE,
        255,
      );
    }
  }
  return list;
}
