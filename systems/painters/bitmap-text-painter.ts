import { BitmapText } from '../../components/graphics/bitmap-text.js';
import { alphaByteOf, type ComponentPainter, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import { addPlacedTexture } from '../../engine/drawing/texture-layout.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { TextSize } from '../../engine/text/block.js';

/** Draws and measures bitmap text, with one quad per glyph. */
export function createBitmapTextPainter(
  world: InternalWorld,
): ComponentPainter & { bounds(entity: Entity): TextSize | undefined } {
  const { tint, ...layoutColumns } = world.columns(BitmapText);
  const layouts = new Memo(world.entities, (entity) => {
    const { font, text, ...style } = world.get(entity, BitmapText);
    return font?.layOut({ ...style, text: String(text) });
  }).watch(Object.values(layoutColumns));

  return {
    paint({ list, entities, transforms }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const alphaByte = alphaByteOf(transforms, entity, tint[entity]);
        const tiles = alphaByte > 0 ? layouts.get(entity)?.tiles : undefined;
        for (let glyph = 0; tiles && glyph < tiles.length; glyph++) {
          addPlacedTexture(list, tiles[glyph], transforms, entity * TRANSFORM_STRIDE, tint[entity] & WHITE, alphaByte);
        }
      }
    },
    bounds: (entity) => layouts.get(entity)?.box,
  };
}
