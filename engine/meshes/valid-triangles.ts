// A game can write any numbers into a geometry. These rules decide which triangles are drawn, measured and hit.
import type { Box } from '../geometry/box.js';
import type { MeshGeometry } from './mesh-geometry.js';

/** The largest magnitude of a position or a texture coordinate. A 32-bit float resolves a sixteenth of a pixel up to it. */
export const MAX_COORDINATE = 1_000_000;

/** The number of indices that `triangleCount` selects. */
export function countIndices({ triangleCount, indices }: MeshGeometry): number {
  return triangleCount > 0 ? Math.min(3 * Math.floor(triangleCount), indices.length) : 0;
}

function isValidVertex({ positions, uvs, colors }: MeshGeometry, vertex: number): boolean {
  return (
    vertex < colors.length &&
    Math.abs(positions[2 * vertex]) <= MAX_COORDINATE &&
    Math.abs(positions[2 * vertex + 1]) <= MAX_COORDINATE &&
    Math.abs(uvs[2 * vertex]) <= MAX_COORDINATE &&
    Math.abs(uvs[2 * vertex + 1]) <= MAX_COORDINATE
  );
}

/** `first` is the position of the triangle's first index. */
export function isValidTriangle(geometry: MeshGeometry, first: number): boolean {
  const { indices } = geometry;
  return (
    isValidVertex(geometry, indices[first]) &&
    isValidVertex(geometry, indices[first + 1]) &&
    isValidVertex(geometry, indices[first + 2])
  );
}

/** Replaces a box by the bounds of the valid triangles. */
export function measureTriangles(geometry: MeshGeometry, box: Box): Box {
  const { positions, indices } = geometry;
  box.clear();
  for (let first = 0, end = countIndices(geometry); first < end; first += 3) {
    if (!isValidTriangle(geometry, first)) continue;
    for (let corner = first; corner < first + 3; corner++)
      box.addPoint(positions[2 * indices[corner]], positions[2 * indices[corner] + 1]);
  }
  return box;
}
