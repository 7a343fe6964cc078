import { Shape as ShapeData } from '../../../components/graphics/shape.js';
import { PAINT_ORDER } from '../../../systems/paint-order.js';
import { createShapePainter } from '../../../systems/painters/shape-painter.js';
import { withPainter } from '../transform.js';

export const Shape = withPainter(ShapeData, PAINT_ORDER.shape, ({ world }) =>
  createShapePainter(world.columns(ShapeData)),
);
