import { clamp, hypot } from '../maths/scalars.js';
import type { Outline, PathReceiver } from './outline.js';

/** A point on an outline, with its unit tangent. A corner is two samples at the same point. */
export interface Sample {
  readonly x: number;
  readonly y: number;
  readonly tangentX: number;
  readonly tangentY: number;
}

/** One subpath of an outline, flattened to straight segments. */
export interface Polyline {
  readonly samples: Sample[];
  closed: boolean;
}

/** The maximum distance between a curve and the segments that approximate it, in pixels. */
const TOLERANCE = 0.02;
const MAX_SEGMENTS = 128;

type Cubic = readonly [number, number, number, number];

function valueAt([from, first, second, to]: Cubic, time: number): number {
  const rest = 1 - time;
  return rest * rest * (rest * from + 3 * time * first) + time * time * (3 * rest * second + time * to);
}

function slopeAt([from, first, second, to]: Cubic, time: number): number {
  const rest = 1 - time;
  return rest * rest * (first - from) + 2 * rest * time * (second - first) + time * time * (to - second);
}

/** Returns the curve parameters at which one coordinate has an extremum. Sampling there makes the bounds exact. */
function extremaTimes([from, first, second, to]: Cubic): number[] {
  const [a, b, c] = [to - from + 3 * (first - second), 2 * (from - 2 * first + second), first - from];
  // This form of the quadratic formula stays numerically stable as the cubic approaches a parabola.
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [half / a, c / half].filter((time) => time > 1e-9 && time < 1 - 1e-9);
}

function maxSecondDifference([from, first, second, to]: Cubic): number {
  return Math.max(Math.abs(from - 2 * first + second), Math.abs(first - 2 * second + to));
}

class OutlineFlattener implements PathReceiver {
  readonly polylines: Polyline[] = [];
  #start = [0, 0];
  #x = 0;
  #y = 0;
  #current: Polyline | undefined;

  moveTo(x: number, y: number): void {
    this.#current = undefined;
    this.#start = [x, y];
    [this.#x, this.#y] = this.#start;
  }

  lineTo(x: number, y: number): void {
    const [tangentX, tangentY] = [x - this.#x, y - this.#y];
    if (hypot(tangentX, tangentY) < 1e-9) return;
    this.#add(this.#x, this.#y, tangentX, tangentY);
    this.#add(x, y, tangentX, tangentY);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const curveX: Cubic = [this.#x, x1, x2, x];
    const curveY: Cubic = [this.#y, y1, y2, y];
    const segments = clamp(
      Math.ceil(Math.sqrt((0.75 * hypot(maxSecondDifference(curveX), maxSecondDifference(curveY))) / TOLERANCE)),
      4,
      MAX_SEGMENTS,
    );
    const uniformTimes = Array.from({ length: segments + 1 }, (_, segment) => segment / segments);
    for (const time of [...uniformTimes, ...extremaTimes(curveX), ...extremaTimes(curveY)].sort(
      (one, other) => one - other,
    )) {
      // If a control point coincides with an endpoint, the derivative there is zero. Take the tangent from just beside
      // it.
      const hasTangent = slopeAt(curveX, time) !== 0 || slopeAt(curveY, time) !== 0;
      const tangentTime = hasTangent ? time : time + (time < 0.5 ? 1e-6 : -1e-6);
      this.#add(
        valueAt(curveX, time),
        valueAt(curveY, time),
        slopeAt(curveX, tangentTime),
        slopeAt(curveY, tangentTime),
      );
    }
  }

  closePath(): void {
    const [x, y] = this.#start;
    this.lineTo(x, y);
    this.#current?.samples.push(this.#current.samples[0]);
    if (this.#current) this.#current.closed = true;
    this.moveTo(x, y);
  }

  #add(x: number, y: number, tangentX: number, tangentY: number): void {
    const length = hypot(tangentX, tangentY);
    if (length === 0) return;
    if (!this.#current) {
      this.#current = { samples: [], closed: false };
      this.polylines.push(this.#current);
    }
    this.#current.samples.push({ x, y, tangentX: tangentX / length, tangentY: tangentY / length });
    this.#x = x;
    this.#y = y;
  }
}

/** Flattens an outline to polylines, for measuring and hit-testing. */
export function toPolylines(outline: Outline): Polyline[] {
  const flattener = new OutlineFlattener();
  outline.trace(flattener);
  return flattener.polylines;
}

/** Returns the winding number of the polylines around a point. Each polyline is treated as closed. */
export function windingAt(polylines: readonly Polyline[], x: number, y: number): number {
  let winding = 0;
  for (const { samples } of polylines) {
    let from = samples[samples.length - 1];
    for (const to of samples) {
      const crosses = from.y <= y !== to.y <= y;
      if (crosses && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)) winding += to.y > from.y ? 1 : -1;
      from = to;
    }
  }
  return winding;
}
