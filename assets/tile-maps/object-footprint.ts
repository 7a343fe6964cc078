import { Box } from '../../engine/geometry/box.js';
import { cos, sin } from '../../engine/maths/trigonometry.js';
import type { MapObject } from './map-layer.js';

type PlainObject = Omit<MapObject, 'footX' | 'footY' | 'collisionBoxes'>;

/** The matrix that rotates about the origin and then moves to (x, y). */
const rotated = (angle: number, x = 0, y = 0): number[] => [cos(angle), sin(angle), -sin(angle), cos(angle), x, y];

/** The tile's collision shapes, scaled, flipped and rotated as the object is. */
function collisionBoxesOf(object: PlainObject): MapObject['collisionBoxes'] {
  const { tile } = object;
  if (!tile?.texture || !tile.definition.shapes) return undefined;
  const { width, height } = tile.texture;
  const matrix = new Float64Array(6);
  tile.readCenteredMatrix(object, matrix);
  return tile.definition.shapes.map((shape) => {
    const unit = { x: shape.x / width, y: shape.y / height, width: shape.width / width, height: shape.height / height };
    const box = new Box().addTransformed(new Box().addTransformed(unit, matrix), rotated(object.rotation));
    return { left: box.x, top: box.y, right: box.right, bottom: box.bottom, properties: shape.properties };
  });
}

/** Adds an object's collision boxes and its foot point. */
export function withFootprint(object: PlainObject): MapObject {
  const { x, y, width, height, centerX, centerY, rotation, points } = object;
  const collisionBoxes = collisionBoxesOf(object);
  const base = new Box();
  for (const { left, top, right, bottom, properties } of collisionBoxes ?? [])
    if (properties.solid !== false)
      base.add({ x: centerX + left, y: centerY + top, width: right - left, height: bottom - top });
  const matrix = rotated(rotation, x, y);
  for (const point of points ?? []) base.addTransformed({ ...point, width: 0, height: 0 }, matrix);
  if (base.isEmpty) base.addTransformed({ x: 0, y: 0, width, height }, matrix);
  return { ...object, footX: base.x + base.width / 2, footY: base.bottom, ...(collisionBoxes && { collisionBoxes }) };
}
