// Adds paths, texts and groups to a draw list. These are functions and not methods of the list, so that a game that
// draws only sprites does not bundle them.
import type { Rectangle } from '../geometry/box.js';
import { NORMAL } from './blend.js';
import type { Command, DrawList, VectorGraphic } from './draw-list.js';
import type { Group } from './group.js';
import { COLOR_WORD, QUAD_WORDS, TEXTURE_WORD } from './quad-list.js';

function isGraphicVisible(
  list: DrawList,
  { x, y, width, height }: Rectangle,
  transforms: Float32Array,
  from: number,
): boolean {
  const a = transforms[from];
  const b = transforms[from + 1];
  const c = transforms[from + 2];
  const d = transforms[from + 3];
  // The same test as in `QuadList.commit`, with a margin of one pixel for antialiased edges.
  const gapX =
    Math.abs(a * (2 * x + width) + c * (2 * y + height) + 2 * transforms[from + 4] - list.sumX) -
    Math.abs(a * width) -
    Math.abs(c * height);
  const gapY =
    Math.abs(b * (2 * x + width) + d * (2 * y + height) + 2 * transforms[from + 5] - list.sumY) -
    Math.abs(b * width) -
    Math.abs(d * height);
  const inView = list.isInGroup ? gapX + gapY < Infinity : gapX < list.clipWidth + 2 && gapY < list.clipHeight + 2;
  return inView && a * d !== b * c && width > 0 && height > 0;
}

function addCommand(list: DrawList, command: Command, transforms: Float32Array, from: number, color: number): void {
  list.reserve(1);
  const at = list.count * QUAD_WORDS;
  for (let part = 0; part < 6; part++) list.floats[at + part] = transforms[from + part];
  list.words[at + COLOR_WORD] = color;
  list.words[at + TEXTURE_WORD] = list.blend;
  list.commands[list.commandCount] = command;
  list.commandFills[list.commandCount] = list.fill;
  list.recordOf[list.commandCount] = list.count++;
  list.recordAfter[list.commandCount] = list.count;
  list.commandAfter[list.commandCount] = list.commandCount + 1;
  list.commandCount++;
}

/**
 * Adds a path or text with the matrix at index `from` in `transforms`, unless it is out of view, degenerate or not
 * finite.
 */
export function addVectorGraphic(
  list: DrawList,
  graphic: VectorGraphic,
  transforms: Float32Array,
  from: number,
  tint: number,
  alphaByte: number,
): void {
  if (!isGraphicVisible(list, graphic.bounds, transforms, from)) return;
  // Listing the live textures refreshes them, and lets `equals` detect a change.
  if (graphic.kind === 'path') for (const texture of graphic.liveTextures) list.indexOf(texture);
  addCommand(list, graphic, transforms, from, (alphaByte << 24) | tint);
}

/** Records up to `endGroup` are in the group's local pixels, and blend only with the rest of the group. */
export function beginGroup(
  list: DrawList,
  group: Group,
  transforms: Float32Array,
  from: number,
  alphaByte: number,
): void {
  for (const texture of group.textures) list.indexOf(texture);
  list.openGroups.push(list.commandCount);
  list.isInGroup = true;
  addCommand(list, group, transforms, from, (alphaByte << 24) | 0xffffff);
  list.blend = NORMAL;
  list.fill = 0;
}

export function endGroup(list: DrawList): void {
  const command = list.openGroups.pop() as number;
  list.isInGroup = list.openGroups.length > 0;
  const record = list.recordOf[command];
  list.blend = list.words[record * QUAD_WORDS + TEXTURE_WORD];
  list.fill = list.commandFills[command];
  list.recordAfter[command] = list.count;
  list.commandAfter[command] = list.commandCount;
  const isVisible = list.count > record + 1 && list.words[record * QUAD_WORDS + COLOR_WORD] >>> 24 > 0;
  // An empty mask still hides everything. A mask outside any group does nothing, even in a camera's view.
  if ((list.commands[command] as Group).mask ? list.isInGroup : isVisible) return;
  list.count = record;
  list.commandCount = command;
}

/**
 * Begins a group for a camera's view, and returns its command index. `viewport` maps the unit square to the current
 * clip. Unlike in other groups, the records stay in device pixels, so they are still culled and snapped.
 */
export function beginView(list: DrawList, group: Group, viewport: Float32Array): number {
  for (const texture of group.textures) list.indexOf(texture);
  addCommand(list, group, viewport, 0, -1);
  return list.commandCount - 1;
}

export function endView(list: DrawList, command: number): void {
  list.recordAfter[command] = list.count;
  list.commandAfter[command] = list.commandCount;
}

/** The first top-level command at or after a record. */
export function commandFrom(list: DrawList, record: number): number {
  let command = 0;
  while (command < list.commandCount && list.recordOf[command] < record) command = list.commandAfter[command];
  return command;
}
