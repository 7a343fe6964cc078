import { BitmapText as BitmapTextData } from '../../../components/graphics/bitmap-text.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { createBitmapTextPainter } from '../../../systems/painters/bitmap-text-painter.js';
import { withPainter } from '../transform.js';

/** Shows text in a bitmap font. Changing the text is very cheap, and its size is the same on every host. */
export const BitmapText = withPainter(BitmapTextData, PAINT_ORDER.bitmapText, ({ world }) =>
  createBitmapTextPainter(world),
);
