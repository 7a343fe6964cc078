import { aNumberFrom, check } from '../rules.js';
import { aCoordinate, aGeometry, anArray, checkItems, checkLength, MAX_VERTICES } from './geometry-rules.js';
import { MeshGeometry } from './mesh-geometry.js';
import type { MeshRenderers } from './mesh-renderers.js';
import { readMiter, writeCell } from './strip.js';
import { MAX_COORDINATE } from './valid-triangles.js';

const aWidth = aNumberFrom(0, MAX_COORDINATE);
const miter = new Float64Array(2);

/** The checks run in every step, so they build a message only once they have found a fault. */
function layOutRope(
  caller: string,
  { positions }: MeshGeometry,
  points: ArrayLike<number>,
  width: number | ArrayLike<number>,
): void {
  const count = points.length / 2;
  for (let at = 0; at < points.length; at++) {
    if (!(typeof points[at] === 'number' && Math.abs(points[at]) <= MAX_COORDINATE))
      checkItems(`${caller}: points`, points, aCoordinate);
  }
  if (typeof width === 'number' || !anArray.accepts(width)) {
    if (!aWidth.accepts(width)) check(`${caller}: the width`, width, aWidth);
  } else {
    if (width.length !== count) checkLength(`${caller}: width`, width, false, `one for each of ${count} points`);
    for (let point = 0; point < count; point++)
      if (!(width[point] >= 0 && width[point] <= MAX_COORDINATE)) checkItems(`${caller}: width`, width, aWidth);
  }
  for (let point = 0; point < count; point++) {
    const half = (typeof width === 'number' ? width : width[point]) / 2;
    readMiter(points, 0, count, point, miter);
    for (let axis = 0; axis < 2; axis++) {
      positions[4 * point + axis] = points[2 * point + axis] - miter[axis] * half;
      positions[4 * point + 2 + axis] = points[2 * point + axis] + miter[axis] * half;
    }
  }
}

export function createRopeGeometry(
  renderers: MeshRenderers,
  points: ArrayLike<number>,
  width: number | ArrayLike<number>,
): MeshGeometry {
  check('ropeGeometry: points', points, anArray);
  const count = points.length / 2;
  const isPaired = Number.isInteger(count) && count >= 2 && count <= MAX_VERTICES / 2;
  checkLength('ropeGeometry: points', points, isPaired, `an x and a y for each of 2 to ${MAX_VERTICES / 2} points`);
  const geometry = new MeshGeometry(renderers, 2 * count, 2 * (count - 1));
  layOutRope('ropeGeometry', geometry, points, width);
  for (let point = 0; point < count; point++) {
    geometry.uvs.set([point / (count - 1), 0, point / (count - 1), 1], 4 * point);
    if (point > 0) writeCell(geometry.indices, point - 1, 2 * point - 2, 2 * point);
  }
  return geometry;
}

/** Moves a rope's vertices to follow new points, of which there must be as many as before. It allocates nothing. */
export function bendRope(
  rope: MeshGeometry | null,
  points: ArrayLike<number>,
  width: number | ArrayLike<number>,
): void {
  check('bendRope: the rope', rope, aGeometry);
  check('bendRope: points', points, anArray);
  const { length } = (rope as MeshGeometry).colors;
  if (points.length !== length || length % 2 !== 0)
    checkLength('bendRope: points', points, false, `an x and a y for each of the rope's ${length / 2} points`);
  layOutRope('bendRope', rope as MeshGeometry, points, width);
}
