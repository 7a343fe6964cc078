import { BitmapText } from '../../components/pictures/bitmap-text.js';
import { addTile } from '../../engine/drawing/mosaic.js';
import { alphaByteOf, type Picture, PLACE_FLOATS } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Memo } from '../../engine/ecs/memo.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import type { TextSize } from '../../engine/text/block.js';

export function createBitmapTextPainter(world: LiveWorld): Picture & { boxOf(entity: Entity): TextSize | undefined } {
  const { tint, ...shaping } = world.columns(BitmapText);
  const layouts = new Memo(world.entities, (entity) => {
    const { font, text, ...style } = world.get(entity, BitmapText);
    return font?.layOut({ ...style, text: String(text) });
  }).watch(Object.values(shaping));

  return {
    paint({ list, entities, places }, from, to) {
      for (let index = from; index < to; index++) {
        const entity = entities[index];
        const alphaByte = alphaByteOf(places, entity, tint[entity]);
        const tiles = alphaByte > 0 ? layouts.get(entity)?.tiles : undefined;
        for (let at = 0; tiles && at < tiles.length; at++) {
          addTile(list, tiles[at], places, entity * PLACE_FLOATS, tint[entity] & WHITE, alphaByte);
        }
      }
    },
    boxOf: (entity) => layouts.get(entity)?.box,
  };
}
