import { mat2d, vec2 } from 'gl-matrix';
import type { Entity } from '../engine/ecs/fields.js';
import { type Affine, createAffine } from '../engine/geometry/affine.js';
import { type InternalWorld, toInternal } from '../engine/internal-world.js';
import type { World } from '../engine/world.js';
import { readLocalMatrix, readWorldMatrix } from './entity-matrices.js';

/** A position, in pixels. */
export interface Point {
  x: number;
  y: number;
}

function worldMatrix(world: InternalWorld, entity: Entity): Affine {
  if (entity !== 0) world.entities.checkAlive(entity, 'convert a point for');
  return readWorldMatrix(world, entity, createAffine(), createAffine());
}

/**
 * Transforms a point by a matrix. With `invert`, the matrix is first inverted in place, and a singular matrix gives
 * NaN.
 */
export function transformPoint(matrix: Affine, x: number, y: number, invert = false): Point {
  if (invert && !mat2d.invert(matrix, matrix)) matrix.fill(Number.NaN);
  const point = vec2.transformMat2d([0, 0], [x, y], matrix);
  return { x: point[0], y: point[1] };
}

/** Returns the matrix from an entity's parent space to screen space, using the camera at a screen point. */
export function parentToScreen(world: InternalWorld, entity: Entity, screenPoint: Point): Affine {
  const { cameras } = world.drawing;
  if (entity !== 0) world.entities.checkAlive(entity, 'convert a point for');
  if (cameras?.isUsed) return cameras.readParentMatrix(entity, screenPoint.x, screenPoint.y, createAffine());
  return worldMatrix(world, world.entities.hierarchy.parent[entity]);
}

function localToScreenMatrix(world: InternalWorld, entity: Entity, screenPoint: Point): Affine {
  const matrix = parentToScreen(world, entity, screenPoint);
  if (entity !== 0) mat2d.multiply(matrix, matrix, readLocalMatrix(world, entity, createAffine()));
  return matrix;
}

/** Converts a screen point to an entity's local space, allowing for its camera and parallax. Entity 0 is the world. */
export function screenToLocal(world: World, entity: Entity, x: number, y: number): Point {
  return transformPoint(localToScreenMatrix(toInternal(world), entity, { x, y }), x, y, true);
}

/** Converts a point in an entity's local space to screen space, using the first camera of the entity's scene. */
export function localToScreen(world: World, entity: Entity, x = 0, y = 0): Point {
  return transformPoint(localToScreenMatrix(toInternal(world), entity, { x: Number.NaN, y: Number.NaN }), x, y);
}

/** Returns the matrix from one entity's local space to another's. It is all NaN if `to` has a scale of 0. */
export function matrixBetween(world: World, from: Entity, to: Entity): Affine {
  const [matrix, inverse] = [worldMatrix(toInternal(world), from), worldMatrix(toInternal(world), to)];
  if (from === to) mat2d.identity(matrix);
  else if (mat2d.invert(inverse, inverse)) mat2d.multiply(matrix, inverse, matrix);
  else matrix.fill(Number.NaN);
  return matrix;
}

/** Converts a point from one entity's local space to another's, using the current transforms. Entity 0 is the world. */
export function localToLocal(world: World, from: Entity, to: Entity, x = 0, y = 0): Point {
  return transformPoint(matrixBetween(world, from, to), x, y);
}

/** Converts a point in an entity's local space to world space. */
export function localToWorld(world: World, entity: Entity, x = 0, y = 0): Point {
  return localToLocal(world, entity, 0, x, y);
}

/** Converts a world point to an entity's local space. Both coordinates are NaN if the entity has a scale of 0. */
export function worldToLocal(world: World, entity: Entity, x: number, y: number): Point {
  return localToLocal(world, 0, entity, x, y);
}
