import { aColor, type Color, readColor } from '../maths/color.js';
import { aFiniteNumber, aNumberFrom, aWholeNumber, check, checkNumbers, checkOptions } from '../rules.js';
import { aCoordinate, anArray, checkItems, checkLength, MAX_VERTICES } from './geometry-rules.js';
import { MeshGeometry } from './mesh-geometry.js';
import type { MeshRenderers } from './mesh-renderers.js';
import { writeCell } from './strip.js';
import { MAX_COORDINATE } from './valid-triangles.js';

/** Options for `meshGeometry`. The arrays are copied. */
export interface MeshGeometryOptions {
  /** The x and y of each vertex, in pixels. */
  readonly positions: ArrayLike<number>;
  /** The u and v of each vertex, from 0 to 1 across the texture. The default stretches the texture over the bounding box. */
  readonly uvs?: ArrayLike<number>;
  /** A colour for each vertex, which multiplies the texture. The default is white. */
  readonly colors?: ArrayLike<Color>;
  /** Three vertices for each triangle. The default takes the vertices three at a time. */
  readonly indices?: ArrayLike<number>;
}

/** Options for `gridGeometry`. */
export interface GridGeometryOptions {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** The number of cells. Both are 1 unless set. */
  readonly columns?: number;
  readonly rows?: number;
  /** The point of the grid that is placed at the entity's origin, as a fraction of its size. Both are 0.5 unless set. */
  readonly anchorX?: number;
  readonly anchorY?: number;
}

function stretchUvs({ positions, uvs }: MeshGeometry): void {
  for (let axis = 0; axis < 2; axis++) {
    const values = positions.filter((_, at) => at % 2 === axis);
    const low = values.reduce((least, value) => Math.min(least, value), Infinity);
    const high = values.reduce((most, value) => Math.max(most, value), -Infinity);
    for (const [vertex, value] of values.entries()) uvs[2 * vertex + axis] = (value - low) / (high - low || 1);
  }
}

export function createMeshGeometry(renderers: MeshRenderers, options: MeshGeometryOptions): MeshGeometry {
  checkOptions('meshGeometry', options, { positions: anArray, uvs: anArray, colors: anArray, indices: anArray });
  const { positions, uvs, colors, indices } = options;
  checkItems('meshGeometry: positions', positions, aCoordinate);
  const vertices = positions.length / 2;
  const triangles = (indices?.length ?? vertices) / 3;
  const isPaired = Number.isInteger(vertices) && vertices >= 3 && vertices <= MAX_VERTICES;
  checkLength('meshGeometry: positions', positions, isPaired, `an x and a y for each of 3 to ${MAX_VERTICES} vertices`);
  const isWhole = Number.isInteger(triangles) && triangles <= 2 * MAX_VERTICES;
  if (indices) {
    checkLength('meshGeometry: indices', indices, isWhole, `three for each of up to ${2 * MAX_VERTICES} triangles`);
    checkItems('meshGeometry: indices', indices, aWholeNumber(0, vertices - 1));
  } else checkLength('meshGeometry: positions', positions, isWhole, 'six numbers for each triangle, or "indices"');

  const geometry = new MeshGeometry(renderers, vertices, triangles);
  geometry.positions.set(positions);
  geometry.indices.set(indices ?? geometry.indices.map((_, index) => index));
  if (uvs) {
    checkLength('meshGeometry: uvs', uvs, uvs.length === 2 * vertices, `a u and a v for each of ${vertices} vertices`);
    checkItems('meshGeometry: uvs', uvs, aCoordinate);
    geometry.uvs.set(uvs);
  } else stretchUvs(geometry);
  if (colors) {
    checkLength('meshGeometry: colors', colors, colors.length === vertices, `one for each of ${vertices} vertices`);
    checkItems('meshGeometry: colors', colors, aColor);
    geometry.colors.set(Array.from(colors, (color) => readColor(color) as number));
  }
  return geometry;
}

export function createGridGeometry(renderers: MeshRenderers, options: GridGeometryOptions): MeshGeometry {
  const [aSize, aCount] = [aNumberFrom(0, MAX_COORDINATE), aWholeNumber(1)];
  checkOptions('gridGeometry', options, {
    width: aSize,
    height: aSize,
    columns: aCount,
    rows: aCount,
    anchorX: aFiniteNumber,
    anchorY: aFiniteNumber,
  });
  const { width, height, columns = 1, rows = 1, anchorX = 0.5, anchorY = 0.5 } = options;
  checkNumbers('gridGeometry', { width, height }, aSize);
  const stride = columns + 1;
  check('gridGeometry: the number of vertices', stride * (rows + 1), aWholeNumber(4, MAX_VERTICES));
  const geometry = new MeshGeometry(renderers, stride * (rows + 1), 2 * columns * rows);
  const { positions, uvs, indices } = geometry;
  for (let row = 0, vertex = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++, vertex++) {
      uvs[2 * vertex] = column / columns;
      uvs[2 * vertex + 1] = row / rows;
      positions[2 * vertex] = (column / columns - anchorX) * width;
      positions[2 * vertex + 1] = (row / rows - anchorY) * height;
      if (row < rows && column < columns) writeCell(indices, row * columns + column, vertex, vertex + stride);
    }
  }
  checkItems('gridGeometry: with this anchor, positions', positions, aCoordinate);
  return geometry;
}
