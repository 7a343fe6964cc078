import { NineSlice as NineSliceData } from '../../../components/graphics/nine-slice.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { createNineSlicePainter } from '../../../systems/painters/nine-slice-painter.js';
import { withPainter } from '../transform.js';

export const NineSlice = withPainter(NineSliceData, PAINT_ORDER.nineSlice, ({ world }) =>
  createNineSlicePainter(world),
);
