import type { NumberBox } from '../easing/curve.js';
import { hypot } from '../maths/scalars.js';
import { atan2, FULL_TURN } from '../maths/trigonometry.js';
import type { Path } from './path.js';
import { toPolylines } from './polylines.js';

/** The numbers that a route keeps for each of its points. */
export const PATH_CHANNELS = { x: 0, y: 1, heading: 2 } as const;
const DISTANCE = 3;
const STRIDE = 4;

/** A path's lines, measured so that they can be travelled at an even speed. A gap between two takes no time. */
export class ArcLengthTable {
  readonly length: number;
  readonly #points: Float64Array;

  constructor(path: Path) {
    // A fill and a stroke share their lines, which are travelled once.
    const strands = [...new Set(path.layers.map(({ outline }) => outline))].flatMap(toPolylines);
    const points: number[] = [];
    let distance = 0;
    for (const { samples, closed } of strands) {
      // A closed strand's last sample only turns to face its first.
      for (const [index, { x, y, alongX, alongY }] of (closed ? samples.slice(0, -1) : samples).entries()) {
        const last = points.length - STRIDE;
        if (index > 0) distance += hypot(x - points[last], y - points[last + 1]);
        const angle = atan2(alongY, alongX);
        const turns = last < 0 ? 0 : Math.round((points[last + PATH_CHANNELS.heading] - angle) / FULL_TURN);
        points.push(x, y, angle + turns * FULL_TURN, distance);
      }
    }
    this.length = distance;
    this.#points = Float64Array.from(points);
  }

  /** Replaces the share of the way on the dial by one part of the place there. Past an end it goes straight on. */
  read(part: number, dial: NumberBox): void {
    const points = this.#points;
    const distance = dial.value * this.length;
    let low = 0;
    for (let high = points.length / STRIDE - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      const reached = points[middle * STRIDE + DISTANCE];
      // These tests never settle on two points at one place, as a corner has.
      if (reached <= Math.max(0, distance) && reached < this.length) low = middle;
      else high = middle;
    }
    const from = low * STRIDE;
    const to = from + STRIDE;
    let amount = (distance - points[from + DISTANCE]) / (points[to + DISTANCE] - points[from + DISTANCE]);
    if (part === PATH_CHANNELS.heading) amount = Math.min(Math.max(amount, 0), 1);
    dial.value = points[from + part] * (1 - amount) + points[to + part] * amount;
  }
}
