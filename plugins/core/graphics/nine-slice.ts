import { NineSlice as NineSliceData } from '../../../components/graphics/nine-slice.js';
import { Flattener } from '../../../renderers/flattening/flattener.js';
import { PAINT_ORDER } from '../../../systems/order.js';
import { createNineSlicePainter } from '../../../systems/painters/nine-slice-painter.js';
import { withPainter } from '../transform.js';

/** Stretches a texture to any size, but keeps its corners as they are. */
export const NineSlice = withPainter(NineSliceData, PAINT_ORDER.nineSlice, createNineSlicePainter, { Flattener });
