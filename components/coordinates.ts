import { mat2d, vec2 } from 'gl-matrix';
import type { Entity } from '../engine/ecs/fields.js';
import { live } from '../engine/live-world.js';
import { cos, sin } from '../engine/maths/trigonometry.js';
import type { World } from '../engine/world.js';
import { Transform } from './transform.js';

export interface Point {
  x: number;
  y: number;
}

// The matrices are plain arrays, which hold doubles. gl-matrix's own rotations use Math.sin, so they are not used.
function localMatrix(world: World, entity: Entity): mat2d {
  const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY } = world.get(entity, Transform);
  const matrix: mat2d = [cos(skewY), sin(skewY), -sin(skewX), cos(skewX), x, y];
  mat2d.multiply(matrix, matrix, [cos(rotation), sin(rotation), -sin(rotation), cos(rotation), 0, 0]);
  mat2d.scale(matrix, matrix, [scaleX, scaleY]);
  return mat2d.translate(matrix, matrix, [-pivotX, -pivotY]);
}

function worldMatrix(world: World, entity: Entity): mat2d {
  live(world).entities.checkAlive(entity, 'convert a point for');
  const matrix: mat2d = [1, 0, 0, 1, 0, 0];
  for (let link = entity; link; link = world.parent(link)) {
    if (world.has(link, Transform)) mat2d.multiply(matrix, localMatrix(world, link), matrix);
  }
  return matrix;
}

function apply(matrix: mat2d, x: number, y: number): Point {
  const point = vec2.transformMat2d([0, 0], [x, y], matrix);
  return { x: point[0], y: point[1] };
}

/** Where a point in an entity's own pixels lies in the world, by the Transforms as they are now. */
export function localToWorld(world: World, entity: Entity, x = 0, y = 0): Point {
  return apply(worldMatrix(world, entity), x, y);
}

/** Where a point of the world lies in an entity's own pixels. Both parts are NaN if the entity is scaled to nothing. */
export function worldToLocal(world: World, entity: Entity, x: number, y: number): Point {
  const matrix = worldMatrix(world, entity);
  return mat2d.invert(matrix, matrix) ? apply(matrix, x, y) : { x: Number.NaN, y: Number.NaN };
}
