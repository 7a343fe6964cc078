import { mat2d, vec2 } from 'gl-matrix';
import type { Entity } from '../engine/ecs/fields.js';
import { type Affine, createAffine } from '../engine/geometry/box.js';
import { type InternalWorld, toInternal } from '../engine/internal-world.js';
import type { World } from '../engine/world.js';
import { readLocalMatrix, readWorldMatrix } from './entity-matrices.js';

/** A place, in pixels. */
export interface Point {
  x: number;
  y: number;
}

function worldMatrix(world: InternalWorld, entity: Entity): Affine {
  if (entity !== 0) world.entities.checkAlive(entity, 'convert a point for');
  return readWorldMatrix(world, entity, createAffine(), createAffine());
}

/** Takes a point through a matrix, or `back` through it, which changes the matrix and gives NaN for a flat one. */
export function transformPoint(matrix: Affine, x: number, y: number, back = false): Point {
  if (back && !mat2d.invert(matrix, matrix)) matrix.fill(Number.NaN);
  const point = vec2.transformMat2d([0, 0], [x, y], matrix);
  return { x: point[0], y: point[1] };
}

/** From the pixels that an entity is placed in to the screen's, through the camera that is at a point of the screen. */
export function parentToScreen(world: InternalWorld, entity: Entity, at: Point): Affine {
  const { cameras } = world.drawing;
  if (entity !== 0) world.entities.checkAlive(entity, 'convert a point for');
  if (cameras?.isUsed) return cameras.readParentMatrix(entity, at.x, at.y, createAffine());
  return worldMatrix(world, world.entities.hierarchy.parent[entity]);
}

function ownToScreen(world: InternalWorld, entity: Entity, at: Point): Affine {
  const matrix = parentToScreen(world, entity, at);
  if (entity !== 0) mat2d.multiply(matrix, matrix, readLocalMatrix(world, entity, createAffine()));
  return matrix;
}

/** Where a point of the screen lies in an entity's own pixels, whatever its camera and parallax. 0 is the world. */
export function screenToLocal(world: World, entity: Entity, x: number, y: number): Point {
  return transformPoint(ownToScreen(toInternal(world), entity, { x, y }), x, y, true);
}

/** Where a point in an entity's own pixels is shown, by its scene's first camera. */
export function localToScreen(world: World, entity: Entity, x = 0, y = 0): Point {
  return transformPoint(ownToScreen(toInternal(world), entity, { x: Number.NaN, y: Number.NaN }), x, y);
}

/** From one entity's pixels to another's. It is all NaN if the second is scaled to nothing. */
export function matrixBetween(world: World, from: Entity, to: Entity): Affine {
  const [matrix, inverse] = [worldMatrix(toInternal(world), from), worldMatrix(toInternal(world), to)];
  if (from === to) mat2d.identity(matrix);
  else if (mat2d.invert(inverse, inverse)) mat2d.multiply(matrix, inverse, matrix);
  else matrix.fill(Number.NaN);
  return matrix;
}

/** Where a point in one entity's pixels lies in another's, by the Transforms as they are now. 0 stands for the world. */
export function localToLocal(world: World, from: Entity, to: Entity, x = 0, y = 0): Point {
  return transformPoint(matrixBetween(world, from, to), x, y);
}

/** Where a point in an entity's own pixels lies in the world. */
export function localToWorld(world: World, entity: Entity, x = 0, y = 0): Point {
  return localToLocal(world, entity, 0, x, y);
}

/** Where a point of the world lies in an entity's own pixels. Both parts are NaN if the entity is scaled to nothing. */
export function worldToLocal(world: World, entity: Entity, x: number, y: number): Point {
  return localToLocal(world, 0, entity, x, y);
}
