import { BitmapText } from '../../../components/graphics/bitmap-text.js';
import { Text as TextData } from '../../../components/graphics/text.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import type { TextSize } from '../../../engine/text/block.js';
import type { World } from '../../../engine/world.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { TextPainter } from '../../../systems/painters/text-painter.js';
import { withPainter } from '../transform.js';

export const Text = withPainter(TextData, PAINT_ORDER.text, ({ world }) => new TextPainter(world));

/**
 * Returns the size of an entity's `Text` or `BitmapText`, in its local pixels. The size of a `Text` that a step
 * measures is recorded as input, so a replay gets the same size. A headless game has no fonts, so it estimates any size
 * that was not recorded.
 */
export function measureText(world: World, entity: Entity): TextSize {
  const own = toInternal(world);
  const store = own.requireStore(entity, own.registry.has(entity, BitmapText) ? BitmapText : Text, 'measure');
  const size = own.drawing.painters.find((painter) => painter.store === store)?.bounds?.(entity);
  return { x: 0, y: 0, width: 0, height: 0, lines: 0, ...size };
}
