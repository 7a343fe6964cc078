import { QUAD_WORDS, type QuadList } from '../engine/drawing/quad-list.js';
import type { Box } from '../engine/geometry/box.js';

/** The four edges of a bounding box. The box is empty if `right` is less than `x`. */
export type Edges = Pick<Box, 'x' | 'y' | 'right' | 'bottom'>;

/**
 * Adds the bounds of quads to a box. A cached group may hold thousands of quads, so this works with centres and sizes,
 * which takes half the arithmetic of four corners.
 */
export function addQuads(box: Edges, floats: Float32Array, from: number, to: number): void {
  if (from === to) return;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let offset = from * QUAD_WORDS; offset < to * QUAD_WORDS; offset += QUAD_WORDS) {
    // All four values are twice the centre or twice the half-size.
    const centerX = 2 * floats[offset + 4] + floats[offset] + floats[offset + 2];
    const centerY = 2 * floats[offset + 5] + floats[offset + 1] + floats[offset + 3];
    const width = Math.abs(floats[offset]) + Math.abs(floats[offset + 2]);
    const height = Math.abs(floats[offset + 1]) + Math.abs(floats[offset + 3]);
    if (centerX - width < left) left = centerX - width;
    if (centerY - height < top) top = centerY - height;
    if (centerX + width > right) right = centerX + width;
    if (centerY + height > bottom) bottom = centerY + height;
  }
  if (left / 2 < box.x) box.x = left / 2;
  if (top / 2 < box.y) box.y = top / 2;
  if (right / 2 > box.right) box.right = right / 2;
  if (bottom / 2 > box.bottom) box.bottom = bottom / 2;
}

/** Returns the bounds of a list that has only quads. */
export function measureQuads({ floats, count }: QuadList): Edges {
  const edges = { x: Infinity, y: Infinity, right: -Infinity, bottom: -Infinity };
  addQuads(edges, floats, 0, count);
  return edges;
}
