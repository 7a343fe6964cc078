import { type DrawList, WHOLE_LIST } from '../../engine/drawing/draw-list.js';
import type { Group } from '../../engine/drawing/group.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import { filterPaddingOf } from '../../engine/filters/filter.js';
import { Box } from '../../engine/geometry/box.js';
import { addQuads } from '../quad-bounds.js';

/** Groups that are nested deeper than this are not drawn. */
export const MAX_GROUP_DEPTH = 32;

/** The geometric mean of a matrix's scale along its two axes. */
export function meanScaleOf(matrix: ArrayLike<number>, offset = 0): number {
  return Math.sqrt(Math.abs(matrix[offset] * matrix[offset + 3] - matrix[offset + 1] * matrix[offset + 2]));
}

/** Measures the bounding boxes of the contents of groups. */
export class GroupBounds {
  readonly #boxes = Array.from({ length: MAX_GROUP_DEPTH + 1 }, () => new Box());
  readonly #padded = new Box();
  readonly #transformed = new Box();

  /** Returns the bounds in the group's local pixels, before its own filters. The box is valid until the next call. */
  measure(list: DrawList, group: number, depth = 0): Box {
    const box = this.#boxes[depth].clear();
    const isWholeList = group === WHOLE_LIST;
    const end = isWholeList ? list.count : list.recordAfter[group];
    const commandsEnd = isWholeList ? list.commandCount : list.commandAfter[group];
    let record = isWholeList ? 0 : list.recordOf[group] + 1;
    for (let index = group + 1; record < end; index = list.commandAfter[index]) {
      const quadsEnd = index < commandsEnd ? list.recordOf[index] : end;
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

/** Returns the bounds of a whole list, which may have paths, texts and groups. */
export function measureList(list: DrawList): Box {
  const bounds = new GroupBounds().measure(list, WHOLE_LIST);
  // Font hinting can draw text slightly outside its measured bounds.
  const hasText = list.commands.slice(0, list.commandCount).some(({ kind }) => kind === 'text');
  return hasText ? bounds.pad(1, 1) : bounds;
}
