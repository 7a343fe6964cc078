import type { DrawList } from '../engine/drawing/draw-list.js';
import type { Entity } from '../engine/ecs/fields.js';
import type { Rectangle } from '../engine/geometry/box.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { GroupBounds } from '../renderers/flattening/group-bounds.js';

/**
 * All that an entity draws, shadows included, enlarged by `scale` and taken out to whole pixels. Undefined if it draws
 * nothing. It uses the list, which must be empty.
 */
export function measureDrawnBounds(
  world: InternalWorld,
  list: DrawList,
  entity: Entity,
  scale = 1,
): Rectangle | undefined {
  list.beginGroup({ kind: 'group', filters: [] }, Float32Array.of(1, 0, 0, 1, 0, 0), 0, 255);
  world.drawing.stage?.drawPart(list, entity, [scale, 0, 0, scale, 0, 0]);
  list.endGroup();
  const ink = list.count > 0 ? new GroupBounds().measure(list, 0) : undefined;
  if (!ink || ink.isEmpty) return undefined;
  // Hinting puts a text's ink a little beyond its measure.
  if (list.commands.slice(0, list.commandCount).some(({ kind }) => kind === 'text')) ink.pad(1, 1);
  const [x, y] = [Math.floor(ink.x + 1e-3), Math.floor(ink.y + 1e-3)];
  return { x, y, width: Math.ceil(ink.right - 1e-3) - x, height: Math.ceil(ink.bottom - 1e-3) - y };
}
