// Creates geometries together with the code that draws them. A game that calls none of these does not bundle that code.
import {
  createGridGeometry,
  createMeshGeometry,
  type GridGeometryOptions,
  type MeshGeometryOptions,
} from '../engine/meshes/create-geometry.js';
import type { MeshGeometry } from '../engine/meshes/mesh-geometry.js';
import { createRopeGeometry } from '../engine/meshes/rope.js';
import { bindTrail } from '../plugins/core/graphics/trail.js';
import { MESH_RENDERERS } from '../renderers/meshes/mesh-renderers.js';

/** Draws a ribbon along the path that the entity has taken through the world. It tapers and fades with age. */
export const Trail = /* @__PURE__ */ bindTrail(MESH_RENDERERS);

/** Creates triangles for a `Mesh`, or for a plugin's painter. */
export function meshGeometry(options: MeshGeometryOptions): MeshGeometry {
  return createMeshGeometry(MESH_RENDERERS, options);
}

/** Creates a rectangle of cells, with the texture stretched over it. Its vertices go row by row, `columns + 1` in each. */
export function gridGeometry(options: GridGeometryOptions): MeshGeometry {
  return createGridGeometry(MESH_RENDERERS, options);
}

/**
 * Creates a strip along a line of x and y pairs, with the texture's left edge at the first point. `width` is in pixels,
 * for the whole rope or for each point. Use `bendRope` to move it.
 */
export function ropeGeometry(points: ArrayLike<number>, width: number | ArrayLike<number>): MeshGeometry {
  return createRopeGeometry(MESH_RENDERERS, points, width);
}
