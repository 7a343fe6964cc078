import { Shape as ShapeData } from '../../../components/graphics/shape.js';
import { Flattener } from '../../../renderers/flattening/flattener.js';
import { PAINT_ORDER } from '../../../systems/order.js';
import { createShapePainter } from '../../../systems/painters/shape-painter.js';
import { withPainter } from '../transform.js';

/** Shows a path at the entity's `Transform`, sharp at any scale. To change the picture, give it another path. */
export const Shape = withPainter(
  ShapeData,
  PAINT_ORDER.shape,
  (world) => createShapePainter(world.columns(ShapeData)),
  { Flattener },
);
