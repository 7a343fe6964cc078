import type { Box } from './box.js';
import type { Outline, PathReceiver } from './outline.js';
import type { Gradient, ImagePattern } from './paint.js';
import { type Polyline, toPolylines, windingAt } from './polylines.js';
import { type PathStroke, StrokeArea } from './stroke-area.js';

/** Decides which areas of a self-overlapping path are filled. The values mean the same as on a canvas. */
export type FillRule = 'nonzero' | 'evenodd';

/** One fill or one stroke of a path. */
export class PathLayer {
  /** A packed colour, a gradient or a pattern. Null for geometry that was neither filled nor stroked. */
  readonly paint: number | Gradient | ImagePattern | null;
  readonly rule: FillRule;
  /** Undefined for a fill. */
  readonly stroke: PathStroke | undefined;
  /** @internal */
  readonly outline: Outline;
  #area: Polyline[] | StrokeArea | undefined;

  /** @internal */
  constructor(outline: Outline, paint: PathLayer['paint'], rule: FillRule = 'nonzero', stroke?: PathStroke) {
    this.outline = outline;
    this.paint = paint;
    this.rule = rule;
    this.stroke = stroke;
  }

  /** Replays the layer's drawing commands on a canvas context, a `Path2D` or a similar object. */
  trace(pen: PathReceiver): void {
    this.outline.trace(pen);
  }

  /** @internal */
  addTo(box: Box): void {
    // The area is not cached here, because most paths are measured once and never hit-tested.
    const area = this.#area ?? this.#computeArea();
    if (area instanceof StrokeArea) area.addTo(box);
    else for (const { samples } of area) for (const { x, y } of samples) box.addPoint(x, y);
  }

  /** @internal */
  contains(x: number, y: number): boolean {
    this.#area ??= this.#computeArea();
    if (this.#area instanceof StrokeArea) return this.#area.contains(x, y);
    const winding = windingAt(this.#area, x, y);
    return (this.rule === 'evenodd' ? winding % 2 : winding) !== 0;
  }

  #computeArea(): Polyline[] | StrokeArea {
    const polylines = toPolylines(this.outline);
    return this.stroke ? new StrokeArea(polylines, this.stroke) : polylines;
  }
}
