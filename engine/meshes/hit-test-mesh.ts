import type { IsOpaque } from '../drawing/painter.js';
import type { Texture } from '../drawing/texture.js';
import { clamp } from '../maths/scalars.js';
import type { MeshGeometry } from './mesh-geometry.js';
import { countIndices, isValidTriangle } from './valid-triangles.js';

/** A texture coordinate of 1 or more shows the last texel. */
const LAST_FRACTION = 1 - 1e-9;

/** Twice the signed area between a point and an edge. Swapping the ends changes only the sign, so no point slips between two triangles. */
function areaTo(positions: Float32Array, from: number, to: number, x: number, y: number): number {
  return (positions[from] - x) * (positions[to + 1] - y) - (positions[from + 1] - y) * (positions[to] - x);
}

/** Whether any triangle covers a point with a visible texel. It uses barycentric coordinates. */
export function hitTestMesh(
  geometry: MeshGeometry,
  texture: Texture | null,
  x: number,
  y: number,
  isOpaque: IsOpaque,
): boolean {
  const { positions, uvs, indices } = geometry;
  for (let at = 0, end = countIndices(geometry); at < end; at += 3) {
    if (!isValidTriangle(geometry, at)) continue;
    const first = 2 * indices[at];
    const second = 2 * indices[at + 1];
    const third = 2 * indices[at + 2];
    const firstArea = areaTo(positions, second, third, x, y);
    const secondArea = areaTo(positions, third, first, x, y);
    const thirdArea = areaTo(positions, first, second, x, y);
    const area = firstArea + secondArea + thirdArea;
    if (area === 0 || !(firstArea * area >= 0 && secondArea * area >= 0 && thirdArea * area >= 0)) continue;
    if (!texture) return true;
    const u = (firstArea * uvs[first] + secondArea * uvs[second] + thirdArea * uvs[third]) / area;
    const v = (firstArea * uvs[first + 1] + secondArea * uvs[second + 1] + thirdArea * uvs[third + 1]) / area;
    if (isOpaque(texture, clamp(u, 0, LAST_FRACTION) * texture.width, clamp(v, 0, LAST_FRACTION) * texture.height))
      return true;
  }
  return false;
}
