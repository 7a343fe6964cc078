import type { NumberBox } from '../easing/curve.js';
import { hypot } from '../maths/scalars.js';
import { atan2, FULL_TURN } from '../maths/trigonometry.js';
import type { Path } from './path.js';
import { toPolylines } from './polylines.js';

/** The values that can be read at each point of a path. */
export const PATH_CHANNELS = { x: 0, y: 1, heading: 2 } as const;
const DISTANCE = 3;
const STRIDE = 4;

/**
 * An arc-length parameterisation of a path, for moving along it at constant speed. Gaps between subpaths have no
 * length.
 */
export class ArcLengthTable {
  readonly length: number;
  readonly #points: Float64Array;

  constructor(path: Path) {
    // A fill and a stroke can share one outline, which must be counted only once.
    const polylines = [...new Set(path.layers.map(({ outline }) => outline))].flatMap(toPolylines);
    const points: number[] = [];
    let distance = 0;
    for (const { samples, closed } of polylines) {
      // The last sample of a closed polyline only repeats the first, so it is dropped.
      for (const [index, { x, y, tangentX, tangentY }] of (closed ? samples.slice(0, -1) : samples).entries()) {
        const last = points.length - STRIDE;
        if (index > 0) distance += hypot(x - points[last], y - points[last + 1]);
        const angle = atan2(tangentY, tangentX);
        const turns = last < 0 ? 0 : Math.round((points[last + PATH_CHANNELS.heading] - angle) / FULL_TURN);
        points.push(x, y, angle + turns * FULL_TURN, distance);
      }
    }
    this.length = distance;
    this.#points = Float64Array.from(points);
  }

  /**
   * Reads one channel at a fraction of the path's length. The fraction is passed in `box`, and the result replaces it.
   * Beyond either end, the position is extrapolated in a straight line.
   */
  read(channel: number, box: NumberBox): void {
    const points = this.#points;
    const distance = box.value * this.length;
    let low = 0;
    for (let high = points.length / STRIDE - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      const middleDistance = points[middle * STRIDE + DISTANCE];
      // This binary search never selects a zero-length segment, such as the two samples of a corner.
      if (middleDistance <= Math.max(0, distance) && middleDistance < this.length) low = middle;
      else high = middle;
    }
    const from = low * STRIDE;
    const to = from + STRIDE;
    let fraction = (distance - points[from + DISTANCE]) / (points[to + DISTANCE] - points[from + DISTANCE]);
    if (channel === PATH_CHANNELS.heading) fraction = Math.min(Math.max(fraction, 0), 1);
    box.value = points[from + channel] * (1 - fraction) + points[to + channel] * fraction;
  }
}
