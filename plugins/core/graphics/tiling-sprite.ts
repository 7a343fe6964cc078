import { TilingSprite as TilingSpriteData } from '../../../components/graphics/tiling-sprite.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { TilingSpritePainter } from '../../../systems/painters/tiling-sprite-painter.js';
import { withPainter } from '../transform.js';

export const TilingSprite = withPainter(
  TilingSpriteData,
  PAINT_ORDER.tilingSprite,
  ({ world }) => new TilingSpritePainter(world),
);
