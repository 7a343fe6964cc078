import { clamp, hypot } from '../maths/scalars.js';
import type { Outline, Pen } from './outline.js';

/** A point on an outline, with the unit direction of travel there. A corner is two samples at one point. */
export interface Sample {
  readonly x: number;
  readonly y: number;
  readonly alongX: number;
  readonly alongY: number;
}

/** One unbroken stretch of an outline. */
export interface Polyline {
  readonly samples: Sample[];
  closed: boolean;
}

/** In pixels: how far a straight line between two samples may stray from their curve. */
const TOLERANCE = 0.02;
const MOST_PIECES = 128;

type Cubic = readonly [number, number, number, number];

function valueAt([from, first, second, to]: Cubic, time: number): number {
  const rest = 1 - time;
  return rest * rest * (rest * from + 3 * time * first) + time * time * (3 * rest * second + time * to);
}

function slopeAt([from, first, second, to]: Cubic, time: number): number {
  const rest = 1 - time;
  return rest * rest * (first - from) + 2 * rest * time * (second - first) + time * time * (to - second);
}

/** The times at which one coordinate turns back. Sampling these is what makes bounds exact. */
function turningTimes([from, first, second, to]: Cubic): number[] {
  const [a, b, c] = [to - from + 3 * (first - second), 2 * (from - 2 * first + second), first - from];
  // This form of the roots stays accurate as the curve becomes a parabola.
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [half / a, c / half].filter((time) => time > 1e-9 && time < 1 - 1e-9);
}

function bendOf([from, first, second, to]: Cubic): number {
  return Math.max(Math.abs(from - 2 * first + second), Math.abs(first - 2 * second + to));
}

class Sampler implements Pen {
  readonly strands: Polyline[] = [];
  #start = [0, 0];
  #x = 0;
  #y = 0;
  #strand: Polyline | undefined;

  moveTo(x: number, y: number): void {
    this.#strand = undefined;
    this.#start = [x, y];
    [this.#x, this.#y] = this.#start;
  }

  lineTo(x: number, y: number): void {
    const [alongX, alongY] = [x - this.#x, y - this.#y];
    if (hypot(alongX, alongY) < 1e-9) return;
    this.#add(this.#x, this.#y, alongX, alongY);
    this.#add(x, y, alongX, alongY);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const across: Cubic = [this.#x, x1, x2, x];
    const down: Cubic = [this.#y, y1, y2, y];
    const pieces = clamp(
      Math.ceil(Math.sqrt((0.75 * hypot(bendOf(across), bendOf(down))) / TOLERANCE)),
      4,
      MOST_PIECES,
    );
    const even = Array.from({ length: pieces + 1 }, (_, piece) => piece / pieces);
    for (const time of [...even, ...turningTimes(across), ...turningTimes(down)].sort((one, other) => one - other)) {
      // Where a control point lies on an end, the curve stands still there, and its direction is a moment away.
      const moving = slopeAt(across, time) !== 0 || slopeAt(down, time) !== 0;
      const moment = moving ? time : time + (time < 0.5 ? 1e-6 : -1e-6);
      this.#add(valueAt(across, time), valueAt(down, time), slopeAt(across, moment), slopeAt(down, moment));
    }
  }

  closePath(): void {
    const [x, y] = this.#start;
    this.lineTo(x, y);
    this.#strand?.samples.push(this.#strand.samples[0]);
    if (this.#strand) this.#strand.closed = true;
    this.moveTo(x, y);
  }

  #add(x: number, y: number, alongX: number, alongY: number): void {
    const length = hypot(alongX, alongY);
    if (length === 0) return;
    if (!this.#strand) {
      this.#strand = { samples: [], closed: false };
      this.strands.push(this.#strand);
    }
    this.#strand.samples.push({ x, y, alongX: alongX / length, alongY: alongY / length });
    this.#x = x;
    this.#y = y;
  }
}

/** An outline as points, for measuring and hit tests. */
export function toPolylines(outline: Outline): Polyline[] {
  const sampler = new Sampler();
  outline.trace(sampler);
  return sampler.strands;
}

/** How many times the strands, each taken as closed, wind round a point. */
export function windingAt(strands: readonly Polyline[], x: number, y: number): number {
  let winding = 0;
  for (const { samples } of strands) {
    let from = samples[samples.length - 1];
    for (const to of samples) {
      const crosses = from.y <= y !== to.y <= y;
      if (crosses && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)) winding += to.y > from.y ? 1 : -1;
      from = to;
    }
  }
  return winding;
}
