import { hypot, lerp } from '../maths/scalars.js';
import type { Box } from './box.js';
import type { Polyline, Sample } from './polylines.js';

/** The line style of a path's stroke. The width is in the path's own pixels. */
export interface PathStroke {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  /** A miter join that would be longer than this many stroke widths is bevelled instead. */
  readonly miterLimit: number;
  /** Alternating lengths of dashes and gaps, in pixels. */
  readonly dash: readonly number[];
  readonly dashOffset: number;
}

/** A polyline with more dashes than this is measured and hit-tested as a solid line. */
const MAX_DASHES = 10000;

const distance = (from: Sample, to: Sample): number => hypot(to.x - from.x, to.y - from.y);

function interpolate(from: Sample, to: Sample, fraction: number): Sample {
  const [tangentX, tangentY] = [lerp(from.tangentX, to.tangentX, fraction), lerp(from.tangentY, to.tangentY, fraction)];
  const length = hypot(tangentX, tangentY) || 1;
  return {
    x: lerp(from.x, to.x, fraction),
    y: lerp(from.y, to.y, fraction),
    tangentX: tangentX / length,
    tangentY: tangentY / length,
  };
}

function splitIntoDashes(polyline: Polyline, { dash, dashOffset }: PathStroke): Polyline[] {
  const { samples } = polyline;
  const period = dash.reduce((sum, length) => sum + length, 0) * (dash.length % 2 ? 2 : 1);
  const total = samples.reduce((sum, to, position) => sum + distance(samples[Math.max(0, position - 1)], to), 0);
  if (!(total / period < MAX_DASHES)) return [polyline];

  let index = 0;
  let remaining = dash[0] - (((dashOffset % period) + period) % period);
  while (remaining < 0) remaining += dash[++index % dash.length];
  const dashes: Sample[][] = index % 2 ? [] : [[samples[0]]];
  for (let position = 1; position < samples.length; position++) {
    const length = distance(samples[position - 1], samples[position]);
    for (; remaining < length; remaining += dash[++index % dash.length]) {
      if (index % 2) dashes.push([]);
      dashes[dashes.length - 1].push(interpolate(samples[position - 1], samples[position], remaining / length));
    }
    remaining -= length;
    if (index % 2 === 0) dashes[dashes.length - 1].push(samples[position]);
  }
  return dashes.map((dashSamples) => ({ samples: dashSamples, closed: false }));
}

/** The area that a stroke covers, tessellated into triangles and discs. */
export class StrokeArea {
  /** Six numbers per triangle: the x and y of each corner. */
  readonly #triangles: number[] = [];
  readonly #discs: Sample[] = [];
  readonly #stroke: PathStroke;
  readonly #halfWidth: number;

  constructor(polylines: readonly Polyline[], stroke: PathStroke) {
    this.#stroke = stroke;
    this.#halfWidth = stroke.width / 2;
    for (const { samples, closed } of polylines.flatMap((polyline) => splitIntoDashes(polyline, stroke))) {
      for (let position = 1; position < samples.length; position++) {
        if (distance(samples[position - 1], samples[position]) > 1e-9)
          this.#addSegment(samples[position - 1], samples[position]);
        else this.#addJoin(samples[position - 1], samples[position]);
      }
      if (closed) continue;
      this.#addCap(samples[0], -1);
      this.#addCap(samples[samples.length - 1], 1);
    }
  }

  addTo(box: Box): void {
    const halfWidth = this.#halfWidth;
    for (let position = 0; position < this.#triangles.length; position += 2)
      box.addPoint(this.#triangles[position], this.#triangles[position + 1]);
    for (const { x, y } of this.#discs)
      box.add({ x: x - halfWidth, y: y - halfWidth, width: 2 * halfWidth, height: 2 * halfWidth });
  }

  contains(x: number, y: number): boolean {
    const corners = this.#triangles;
    for (let position = 0; position < corners.length; position += 6) {
      let sides = 0;
      for (let from = position; from < position + 6; from += 2) {
        const to = from === position + 4 ? position : from + 2;
        const cross = (corners[from] - x) * (corners[to + 1] - y) - (corners[from + 1] - y) * (corners[to] - x);
        sides |= cross > 0 ? 1 : cross < 0 ? 2 : 0;
      }
      if (sides === 1 || sides === 2) return true;
    }
    for (const disc of this.#discs) if (hypot(disc.x - x, disc.y - y) <= this.#halfWidth) return true;
    return false;
  }

  /** Returns the point on the stroke's edge beside a sample. `side` is 1 or -1. */
  #edge({ x, y, tangentX, tangentY }: Sample, side: number): number[] {
    return [x + side * this.#halfWidth * tangentY, y - side * this.#halfWidth * tangentX];
  }

  #addSegment(from: Sample, to: Sample): void {
    const diagonal = [...this.#edge(from, 1), ...this.#edge(to, -1)];
    this.#triangles.push(...diagonal, ...this.#edge(from, -1), ...diagonal, ...this.#edge(to, 1));
  }

  #addJoin(from: Sample, to: Sample): void {
    const { join, miterLimit } = this.#stroke;
    const cosine = from.tangentX * to.tangentX + from.tangentY * to.tangentY;
    if (cosine > 1 - 1e-9) return;
    const outside = from.tangentX * to.tangentY > from.tangentY * to.tangentX ? 1 : -1;
    const bevel = [...this.#edge(from, outside), ...this.#edge(to, outside)];
    this.#triangles.push(...bevel, to.x, to.y);
    if (join === 'round') this.#discs.push(to);
    if (join !== 'miter' || 2 / (1 + cosine) > miterLimit * miterLimit) return;
    const [tangentX, tangentY] = [from.tangentX + to.tangentX, from.tangentY + to.tangentY].map(
      (sum) => sum / (1 + cosine),
    );
    this.#triangles.push(...bevel, ...this.#edge({ ...to, tangentX, tangentY }, outside));
  }

  #addCap(end: Sample, outward: number): void {
    const extension = outward * this.#halfWidth;
    if (this.#stroke.cap === 'round') this.#discs.push(end);
    if (this.#stroke.cap !== 'square') return;
    this.#addSegment(end, { ...end, x: end.x + extension * end.tangentX, y: end.y + extension * end.tangentY });
  }
}
