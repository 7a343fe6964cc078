import { TilingSprite as TilingSpriteData } from '../../../components/graphics/tiling-sprite.js';
import { Flattener } from '../../../renderers/flattening/flattener.js';
import { PAINT_ORDER } from '../../../systems/order.js';
import { TilingSpritePainter } from '../../../systems/painters/tiling-sprite-painter.js';
import { withPainter } from '../transform.js';

/** Repeats a texture over a rectangle. */
export const TilingSprite = withPainter(
  TilingSpriteData,
  PAINT_ORDER.tilingSprite,
  (world) => new TilingSpritePainter(world),
  { Flattener },
);
