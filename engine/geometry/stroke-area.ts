import { hypot, lerp } from '../maths/scalars.js';
import type { Box } from './box.js';
import type { Polyline, Sample } from './polylines.js';

export interface Stroke {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  /** A miter that would be longer than this many widths is bevelled. */
  readonly miterLimit: number;
  /** Lengths of line and of gap, in turn. */
  readonly dash: readonly number[];
  readonly dashOffset: number;
}

/** A strand with more dashes than this is measured as if it had none. */
const MOST_DASHES = 10000;

const distance = (from: Sample, to: Sample): number => hypot(to.x - from.x, to.y - from.y);

function between(from: Sample, to: Sample, amount: number): Sample {
  const [alongX, alongY] = [lerp(from.alongX, to.alongX, amount), lerp(from.alongY, to.alongY, amount)];
  const length = hypot(alongX, alongY) || 1;
  return {
    x: lerp(from.x, to.x, amount),
    y: lerp(from.y, to.y, amount),
    alongX: alongX / length,
    alongY: alongY / length,
  };
}

function cutIntoDashes(strand: Polyline, { dash, dashOffset }: Stroke): Polyline[] {
  const { samples } = strand;
  const period = dash.reduce((sum, length) => sum + length, 0) * (dash.length % 2 ? 2 : 1);
  const total = samples.reduce((sum, to, at) => sum + distance(samples[Math.max(0, at - 1)], to), 0);
  if (!(total / period < MOST_DASHES)) return [strand];

  let index = 0;
  let left = dash[0] - (((dashOffset % period) + period) % period);
  while (left < 0) left += dash[++index % dash.length];
  const dashes: Sample[][] = index % 2 ? [] : [[samples[0]]];
  for (let at = 1; at < samples.length; at++) {
    const length = distance(samples[at - 1], samples[at]);
    for (; left < length; left += dash[++index % dash.length]) {
      if (index % 2) dashes.push([]);
      dashes[dashes.length - 1].push(between(samples[at - 1], samples[at], left / length));
    }
    left -= length;
    if (index % 2 === 0) dashes[dashes.length - 1].push(samples[at]);
  }
  return dashes.map((cut) => ({ samples: cut, closed: false }));
}

/** The area that a stroke inks, as triangles and discs. */
export class StrokeArea {
  /** Six numbers each. */
  readonly #triangles: number[] = [];
  readonly #discs: Sample[] = [];
  readonly #stroke: Stroke;
  readonly #reach: number;

  constructor(strands: readonly Polyline[], stroke: Stroke) {
    this.#stroke = stroke;
    this.#reach = stroke.width / 2;
    for (const { samples, closed } of strands.flatMap((strand) => cutIntoDashes(strand, stroke))) {
      for (let at = 1; at < samples.length; at++) {
        if (distance(samples[at - 1], samples[at]) > 1e-9) this.#addBand(samples[at - 1], samples[at]);
        else this.#addJoin(samples[at - 1], samples[at]);
      }
      if (closed) continue;
      this.#addCap(samples[0], -1);
      this.#addCap(samples[samples.length - 1], 1);
    }
  }

  addTo(box: Box): void {
    const reach = this.#reach;
    for (let at = 0; at < this.#triangles.length; at += 2) box.addPoint(this.#triangles[at], this.#triangles[at + 1]);
    for (const { x, y } of this.#discs) box.add({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach });
  }

  contains(x: number, y: number): boolean {
    const corners = this.#triangles;
    for (let at = 0; at < corners.length; at += 6) {
      let sides = 0;
      for (let from = at; from < at + 6; from += 2) {
        const to = from === at + 4 ? at : from + 2;
        const cross = (corners[from] - x) * (corners[to + 1] - y) - (corners[from + 1] - y) * (corners[to] - x);
        sides |= cross > 0 ? 1 : cross < 0 ? 2 : 0;
      }
      if (sides === 1 || sides === 2) return true;
    }
    for (const disc of this.#discs) if (hypot(disc.x - x, disc.y - y) <= this.#reach) return true;
    return false;
  }

  /** The stroke's edge on one side, 1 or -1, of a sample. */
  #edge({ x, y, alongX, alongY }: Sample, side: number): number[] {
    return [x + side * this.#reach * alongY, y - side * this.#reach * alongX];
  }

  #addBand(from: Sample, to: Sample): void {
    const diagonal = [...this.#edge(from, 1), ...this.#edge(to, -1)];
    this.#triangles.push(...diagonal, ...this.#edge(from, -1), ...diagonal, ...this.#edge(to, 1));
  }

  #addJoin(from: Sample, to: Sample): void {
    const { join, miterLimit } = this.#stroke;
    const straightness = from.alongX * to.alongX + from.alongY * to.alongY;
    if (straightness > 1 - 1e-9) return;
    const outside = from.alongX * to.alongY > from.alongY * to.alongX ? 1 : -1;
    const bevel = [...this.#edge(from, outside), ...this.#edge(to, outside)];
    this.#triangles.push(...bevel, to.x, to.y);
    if (join === 'round') this.#discs.push(to);
    if (join !== 'miter' || 2 / (1 + straightness) > miterLimit * miterLimit) return;
    const [alongX, alongY] = [from.alongX + to.alongX, from.alongY + to.alongY].map((sum) => sum / (1 + straightness));
    this.#triangles.push(...bevel, ...this.#edge({ ...to, alongX, alongY }, outside));
  }

  #addCap(end: Sample, outward: number): void {
    const beyond = outward * this.#reach;
    if (this.#stroke.cap === 'round') this.#discs.push(end);
    if (this.#stroke.cap !== 'square') return;
    this.#addBand(end, { ...end, x: end.x + beyond * end.alongX, y: end.y + beyond * end.alongY });
  }
}
