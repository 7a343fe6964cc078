import { mat2d } from 'gl-matrix';
import type { Entity } from '../engine/ecs/fields.js';
import type { Affine } from '../engine/geometry/affine.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { cos, sin } from '../engine/maths/trigonometry.js';
import { Matrix } from './matrix.js';
import { Transform } from './transform.js';

/**
 * Writes an entity's local-to-parent matrix into `out`. It avoids gl-matrix's rotation functions, because they call
 * `Math.sin`, whose results differ between JavaScript engines.
 */
export function readLocalMatrix(world: InternalWorld, entity: Entity, out: Affine): Affine {
  if (world.registry.has(entity, Matrix)) {
    const { columns } = world.registry.store(Matrix).table;
    for (let index = 0; index < 6; index++) out[index] = (columns[index] as Float32Array)[entity];
    return out;
  }
  mat2d.identity(out);
  if (!world.has(entity, Transform)) return out;
  const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY } = world.columns(Transform);
  const cosine = cos(rotation[entity]);
  const sine = sin(rotation[entity]);
  for (let axis = 0; axis < 2; axis++) {
    const fromX = axis ? sin(skewY[entity]) : cos(skewY[entity]);
    const fromY = axis ? cos(skewX[entity]) : -sin(skewX[entity]);
    out[axis] = (fromX * cosine + fromY * sine) * scaleX[entity];
    out[axis + 2] = (fromY * cosine - fromX * sine) * scaleY[entity];
    out[axis + 4] = (axis ? y : x)[entity] - pivotX[entity] * out[axis] - pivotY[entity] * out[axis + 2];
  }
  return out;
}

/** Writes an entity's local-to-world matrix into `out`. */
export function readWorldMatrix(world: InternalWorld, entity: Entity, out: Affine, scratch: Affine): Affine {
  mat2d.identity(out);
  for (let ancestor = entity; ancestor; ancestor = world.entities.hierarchy.parent[ancestor])
    mat2d.multiply(out, readLocalMatrix(world, ancestor, scratch), out);
  return out;
}
