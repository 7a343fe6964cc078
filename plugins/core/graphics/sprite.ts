import { Sprite as SpriteData } from '../../../components/graphics/sprite.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { createSpritePainter } from '../../../systems/painters/sprite-painter.js';
import { withPainter } from '../transform.js';

/** Shows a texture at the entity's `Transform`. */
export const Sprite = withPainter(SpriteData, PAINT_ORDER.sprite, ({ world }) =>
  createSpritePainter(world.columns(SpriteData)),
);
