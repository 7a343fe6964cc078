import type { DrawList } from '../engine/drawing/draw-list.js';
import type { Entity } from '../engine/ecs/fields.js';
import type { Rectangle } from '../engine/geometry/box.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { GroupBounds } from '../renderers/flattening/group-bounds.js';

/**
 * Returns the bounds of everything that an entity draws, including shadows, multiplied by `scale` and rounded outwards
 * to whole pixels. Returns undefined if the entity draws nothing. `list` is working space, and must be empty.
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
  const bounds = list.count > 0 ? new GroupBounds().measure(list, 0) : undefined;
  if (!bounds || bounds.isEmpty) return undefined;
  // Font hinting can draw text slightly outside its measured bounds.
  if (list.commands.slice(0, list.commandCount).some(({ kind }) => kind === 'text')) bounds.pad(1, 1);
  const [x, y] = [Math.floor(bounds.x + 1e-3), Math.floor(bounds.y + 1e-3)];
  return { x, y, width: Math.ceil(bounds.right - 1e-3) - x, height: Math.ceil(bounds.bottom - 1e-3) - y };
}
