import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Group } from '../../engine/drawing/group.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { Filter } from '../../engine/filters/filter.js';
import { Box } from '../../engine/geometry/box.js';

/** Groups that are nested deeper than this are not drawn. */
export const MAX_GROUP_DEPTH = 32;

/** The geometric mean of a matrix's scale along its two axes. */
export function meanScaleOf(matrix: ArrayLike<number>, offset = 0): number {
  return Math.sqrt(Math.abs(matrix[offset] * matrix[offset + 3] - matrix[offset + 1] * matrix[offset + 2]));
}

/** How far the filters draw outside their input, along x (axis 0) or y (axis 1). */
export function filterPaddingOf(filters: readonly Filter[], axis: 0 | 1): number {
  let padding = 0;
  for (let index = 0; index < filters.length; index++)
    padding += (filters[index].padding ?? 0) + 3 * (filters[index].softness?.[axis] ?? 0);
  return padding;
}

/**
 * Adds the bounds of quads to a box. A cached group may hold thousands of quads, so this works with centres and sizes,
 * which takes half the arithmetic of four corners.
 */
function addQuads(box: Box, floats: Float32Array, from: number, to: number): void {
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
  box.addPoint(left / 2, top / 2);
  box.addPoint(right / 2, bottom / 2);
}

/** Measures the bounding boxes of the contents of groups. */
export class GroupBounds {
  readonly #boxes = Array.from({ length: MAX_GROUP_DEPTH + 1 }, () => new Box());
  readonly #padded = new Box();
  readonly #transformed = new Box();

  /** Returns the bounds in the group's local pixels, before its own filters. The box is valid until the next call. */
  measure(list: DrawList, group: number, depth = 0): Box {
    const box = this.#boxes[depth].clear();
    const end = list.recordAfter[group];
    let record = list.recordOf[group] + 1;
    for (let index = group + 1; record < end; index = list.commandAfter[index]) {
      const quadsEnd = index < list.commandAfter[group] ? list.recordOf[index] : end;
      addQuads(box, list.floats, record, quadsEnd);
      record = quadsEnd;
      if (record === end) break;
      const command = list.commands[index];
      if (command.kind !== 'group') box.addTransformed(command.bounds, list.floats, record * QUAD_WORDS);
      else if (depth < MAX_GROUP_DEPTH)
        this.#addGroup(box, command, this.measure(list, index, depth + 1), list.floats, record * QUAD_WORDS);
      record = list.recordAfter[index];
    }
    return box;
  }

  #addGroup(box: Box, { filters, shadow, mask }: Group, content: Box, floats: Float32Array, offset: number): void {
    const transformed = this.#transform(content, filters, floats, offset);
    if (mask === 'keep') box.clip(transformed);
    if (mask || transformed.isEmpty) return;
    box.add(transformed);
    if (!shadow) return;
    const scale = meanScaleOf(floats, offset);
    this.#transform(content, shadow.filters, floats, offset);
    box.addPoint(transformed.x + shadow.offsetX * scale, transformed.y + shadow.offsetY * scale);
    box.addPoint(transformed.right + shadow.offsetX * scale, transformed.bottom + shadow.offsetY * scale);
  }

  #transform(content: Box, filters: Group['filters'], floats: Float32Array, offset: number): Box {
    if (content.isEmpty) return this.#transformed.clear();
    const padded = this.#padded.clear().add(content).pad(filterPaddingOf(filters, 0), filterPaddingOf(filters, 1));
    return this.#transformed.clear().addTransformed(padded, floats, offset);
  }
}
