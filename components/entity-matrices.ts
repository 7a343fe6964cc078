import { mat2d } from 'gl-matrix';
import type { Entity } from '../engine/ecs/fields.js';
import type { Affine } from '../engine/geometry/box.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { cos, sin } from '../engine/maths/trigonometry.js';
import { Matrix } from './matrix.js';
import { Transform } from './transform.js';

/** From an entity's pixels to its parent's. gl-matrix's own rotations use `Math.sin`, so they are not used. */
export function readLocalMatrix(world: InternalWorld, entity: Entity, out: Affine): Affine {
  if (world.registry.has(entity, Matrix)) {
    const { columns } = world.registry.store(Matrix).table;
    for (let part = 0; part < 6; part++) out[part] = (columns[part] as Float32Array)[entity];
    return out;
  }
  mat2d.identity(out);
  if (!world.has(entity, Transform)) return out;
  const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY } = world.columns(Transform);
  const cosine = cos(rotation[entity]);
  const sine = sin(rotation[entity]);
  for (let axis = 0; axis < 2; axis++) {
    const across = axis ? sin(skewY[entity]) : cos(skewY[entity]);
    const down = axis ? cos(skewX[entity]) : -sin(skewX[entity]);
    out[axis] = (across * cosine + down * sine) * scaleX[entity];
    out[axis + 2] = (down * cosine - across * sine) * scaleY[entity];
    out[axis + 4] = (axis ? y : x)[entity] - pivotX[entity] * out[axis] - pivotY[entity] * out[axis + 2];
  }
  return out;
}

/** From an entity's pixels to the world's. */
export function readWorldMatrix(world: InternalWorld, entity: Entity, out: Affine, scratch: Affine): Affine {
  mat2d.identity(out);
  for (let link = entity; link; link = world.entities.hierarchy.parent[link])
    mat2d.multiply(out, readLocalMatrix(world, link, scratch), out);
  return out;
}
