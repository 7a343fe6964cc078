import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Group } from '../../engine/drawing/group.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { Filter } from '../../engine/filters/filter.js';
import { Box } from '../../engine/geometry/box.js';

/** Groups inside groups are drawn to this depth, and no further. */
export const MAX_GROUP_DEPTH = 32;

/** How much a matrix enlarges things, taken over both axes. */
export function meanScaleOf(matrix: ArrayLike<number>, at = 0): number {
  return Math.sqrt(Math.abs(matrix[at] * matrix[at + 3] - matrix[at + 1] * matrix[at + 2]));
}

/** How far some filters reach beyond a picture, along x (0) or y (1). */
export function filterPaddingOf(filters: readonly Filter[], axis: 0 | 1): number {
  let reach = 0;
  for (let at = 0; at < filters.length; at++)
    reach += (filters[at].padding ?? 0) + 3 * (filters[at].softness?.[axis] ?? 0);
  return reach;
}

/** A cached group may hold thousands, so this takes half the sums that four corners would. */
function addQuads(box: Box, floats: Float32Array, from: number, to: number): void {
  if (from === to) return;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = from * QUAD_WORDS; at < to * QUAD_WORDS; at += QUAD_WORDS) {
    // All doubled.
    const middleX = 2 * floats[at + 4] + floats[at] + floats[at + 2];
    const middleY = 2 * floats[at + 5] + floats[at + 1] + floats[at + 3];
    const width = Math.abs(floats[at]) + Math.abs(floats[at + 2]);
    const height = Math.abs(floats[at + 1]) + Math.abs(floats[at + 3]);
    if (middleX - width < left) left = middleX - width;
    if (middleY - height < top) top = middleY - height;
    if (middleX + width > right) right = middleX + width;
    if (middleY + height > bottom) bottom = middleY + height;
  }
  box.addPoint(left / 2, top / 2);
  box.addPoint(right / 2, bottom / 2);
}

/** Measures what groups hold. */
export class GroupBounds {
  readonly #boxes = Array.from({ length: MAX_GROUP_DEPTH + 1 }, () => new Box());
  readonly #padded = new Box();
  readonly #moved = new Box();

  /** In the group's own pixels, before its own filters. The box is good until the next call. */
  measure(list: DrawList, group: number, depth = 0): Box {
    const box = this.#boxes[depth].clear();
    const end = list.recordAfter[group];
    let record = list.recordOf[group] + 1;
    for (let at = group + 1; record < end; at = list.commandAfter[at]) {
      const quadsEnd = at < list.commandAfter[group] ? list.recordOf[at] : end;
      addQuads(box, list.floats, record, quadsEnd);
      record = quadsEnd;
      if (record === end) break;
      const command = list.commands[at];
      if (command.kind !== 'group') box.addTransformed(command.bounds, list.floats, record * QUAD_WORDS);
      else if (depth < MAX_GROUP_DEPTH)
        this.#addGroup(box, command, this.measure(list, at, depth + 1), list.floats, record * QUAD_WORDS);
      record = list.recordAfter[at];
    }
    return box;
  }

  #addGroup(box: Box, { filters, shadow, mask }: Group, content: Box, floats: Float32Array, at: number): void {
    const moved = this.#move(content, filters, floats, at);
    if (mask === 'keep') box.clip(moved);
    if (mask || moved.isEmpty) return;
    box.add(moved);
    if (!shadow) return;
    const scale = meanScaleOf(floats, at);
    this.#move(content, shadow.filters, floats, at);
    box.addPoint(moved.x + shadow.offsetX * scale, moved.y + shadow.offsetY * scale);
    box.addPoint(moved.right + shadow.offsetX * scale, moved.bottom + shadow.offsetY * scale);
  }

  #move(content: Box, filters: Group['filters'], floats: Float32Array, at: number): Box {
    if (content.isEmpty) return this.#moved.clear();
    const padded = this.#padded.clear().add(content).pad(filterPaddingOf(filters, 0), filterPaddingOf(filters, 1));
    return this.#moved.clear().addTransformed(padded, floats, at);
  }
}
