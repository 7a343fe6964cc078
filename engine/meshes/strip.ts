// The geometry that grids, ropes and trails share.

/** A corner reaches at most this many half-widths from its point. */
const MITER_LIMIT = 2;

/** Writes two triangles for a cell whose upper corners start at the vertex `upper`, and whose lower corners at `lower`. */
export function writeCell(indices: Uint32Array, cell: number, upper: number, lower: number): void {
  const at = 6 * cell;
  indices[at] = upper;
  indices[at + 1] = indices[at + 4] = upper + 1;
  indices[at + 2] = indices[at + 3] = lower;
  indices[at + 5] = lower + 1;
}

/**
 * Writes into `out` the offset from a point of a polyline to the right edge of a strip whose half-width is 1, with a
 * mitre join. `points` holds x and y pairs, and the polyline runs from the point `from` up to `to`.
 */
export function readMiter(points: ArrayLike<number>, from: number, to: number, point: number, out: Float64Array): void {
  const x = points[2 * point];
  const y = points[2 * point + 1];
  let sumX = 0;
  let sumY = 0;
  let sides = 0;
  for (let step = -1; step <= 1; step += 2) {
    // A neighbour at the same position gives no direction.
    let other = point + step;
    while (other >= from && other < to && points[2 * other] === x && points[2 * other + 1] === y) other += step;
    if (other < from || other >= to) continue;
    const deltaX = (points[2 * other] - x) * step;
    const deltaY = (points[2 * other + 1] - y) * step;
    const length = Math.sqrt(deltaX * deltaX + deltaY * deltaY);
    out[0] = -deltaY / length;
    out[1] = deltaX / length;
    sumX += out[0];
    sumY += out[1];
    sides++;
  }
  if (sides === 0) out.fill(0);
  const length = Math.sqrt(sumX * sumX + sumY * sumY);
  // Where the line turns straight back, the normal of the last side is kept.
  if (sides < 2 || length < 1e-6) return;
  const scale = Math.min(2 / length, MITER_LIMIT) / length;
  out[0] = sumX * scale;
  out[1] = sumY * scale;
}
