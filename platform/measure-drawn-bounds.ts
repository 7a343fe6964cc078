import type { DrawList } from '../engine/drawing/draw-list.js';
import type { Entity } from '../engine/ecs/fields.js';
import type { Rectangle } from '../engine/geometry/box.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { measureQuads } from '../renderers/quad-bounds.js';
import { type RenderServices, requireService } from '../renderers/render-services.js';

/**
 * Returns the bounds of everything that an entity draws, including shadows, multiplied by `scale` and rounded outwards
 * to whole pixels. Returns undefined if the entity draws nothing. `list` is working space, and must be empty.
 */
export function measureDrawnBounds(
  world: InternalWorld,
  list: DrawList,
  entity: Entity,
  services: RenderServices,
  scale = 1,
): Rectangle | undefined {
  list.beginMeasuring();
  world.drawing.stage?.drawPart(list, entity, [scale, 0, 0, scale, 0, 0]);
  const bounds = list.commandCount > 0 ? requireService(services, 'measureList')(list) : measureQuads(list);
  if (!(bounds.right >= bounds.x && bounds.bottom >= bounds.y)) return undefined;
  const [x, y] = [Math.floor(bounds.x + 1e-3), Math.floor(bounds.y + 1e-3)];
  return { x, y, width: Math.ceil(bounds.right - 1e-3) - x, height: Math.ceil(bounds.bottom - 1e-3) - y };
}
