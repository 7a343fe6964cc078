import type { Texture } from '../drawing/texture.js';
import { readColor } from '../maths/color.js';
import {
  aboveZero,
  aFiniteNumber,
  aString,
  aWholeNumber,
  check,
  checkNumbers,
  checkOptions,
  oneOf,
  type Rule,
  zeroOrMore,
} from '../rules.js';
import type { ArcLengthTable } from './arc-length-table.js';
import { Box, isInside, type Rectangle } from './box.js';
import { readEncodedPath } from './encoded-path.js';
import { Outline } from './outline.js';
import { aPaint, type Paint } from './paint.js';
import { type FillRule, PathLayer } from './path-layer.js';
import { addEllipse, addPolygon, addRectangle, addRoundedCorner, pointsAround, sweepBetween } from './primitives.js';
import type { PathStroke } from './stroke-area.js';
import { readSvgPath } from './svg-path.js';

/** One radius for all corners, or four radii listed clockwise from the top left. */
export type CornerRadii = number | readonly [number, number, number, number];

/** Data that is computed from a path, and cached until the path changes. */
interface DerivedData {
  readonly layers: readonly PathLayer[];
  readonly bounds: Rectangle;
  readonly liveTextures: readonly Texture[];
  silhouette?: Path;
  arcLengthTable?: ArcLengthTable;
}

function aListOf(expects: string, each: Rule, hasLength: (length: number) => boolean): Rule {
  return { expects, accepts: (list) => Array.isArray(list) && hasLength(list.length) && list.every(each.accepts) };
}

/**
 * A vector path with its fills and strokes. Add geometry, `fill` or `stroke` it, and then add more. A path becomes
 * immutable once it is assigned to a component, and any number of entities can share it.
 */
export class Path {
  readonly kind = 'path';
  #painted: PathLayer[] = [];
  #outline = new Outline();
  #sealed = false;
  #derived: DerivedData | undefined;

  /** The path's fills and strokes, from back to front. */
  get layers(): readonly PathLayer[] {
    return this.#derive().layers;
  }

  /** The smallest rectangle that contains the path, including stroke widths, caps and joins. */
  get bounds(): Rectangle {
    return this.#derive().bounds;
  }

  /** Whether a point is inside a fill or on a stroke. Geometry that has neither is treated as filled. */
  contains(x: number, y: number): boolean {
    if (!isInside(this.bounds, x, y)) return false;
    for (const layer of this.layers) if (layer.contains(x, y)) return true;
    return false;
  }

  moveTo(x: number, y: number): this {
    this.#outlineFor('moveTo', { x, y }).moveTo(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.#outlineFor('lineTo', { x, y }).lineTo(x, y);
    return this;
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): this {
    this.#outlineFor('quadraticCurveTo', { controlX, controlY, x, y }).quadraticCurveTo(controlX, controlY, x, y);
    return this;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.#outlineFor('bezierCurveTo', { x1, y1, x2, y2, x, y }).bezierCurveTo(x1, y1, x2, y2, x, y);
    return this;
  }

  /**
   * Adds an arc, as on a canvas. Angles are in radians, clockwise from the positive x axis. A line joins the arc to the
   * current point.
   */
  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise = false): this {
    const outline = this.#outlineFor('arc', { x, y, start, end }, { radius });
    outline.arc({ x, y, radiusX: radius, radiusY: radius }, start, sweepBetween(start, end, anticlockwise));
    return this;
  }

  /** Rounds the corner at (x1, y1) between the current point and (x2, y2), as on a canvas. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    addRoundedCorner(this.#outlineFor('arcTo', { x1, y1, x2, y2 }, { radius }), [x1, y1, x2, y2], radius);
    return this;
  }

  closePath(): this {
    this.#outlineFor('closePath').closePath();
    return this;
  }

  rect(x: number, y: number, width: number, height: number, radius: CornerRadii = 0): this {
    const radii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
    const four = aListOf('one or four numbers, 0 or more', zeroOrMore, (length) => length === 4);
    check('path.rect: the radius', radius, typeof radius === 'number' ? zeroOrMore : four);
    addRectangle(this.#outlineFor('rect', { x, y, width, height }), { x, y, width, height }, radii);
    return this;
  }

  circle(x: number, y: number, radius: number): this {
    addEllipse(this.#outlineFor('circle', { x, y }, { radius }), { x, y, radiusX: radius, radiusY: radius });
    return this;
  }

  /** Adds an ellipse centred on (x, y). */
  ellipse(x: number, y: number, radiusX: number, radiusY: number): this {
    addEllipse(this.#outlineFor('ellipse', { x, y }, { radiusX, radiusY }), { x, y, radiusX, radiusY });
    return this;
  }

  /** Adds a closed polygon from a flat list of coordinates: x, y, x, y and so on. */
  polygon(points: readonly number[]): this {
    const pairs = aListOf(
      'an array of two or more pairs of x and y',
      aFiniteNumber,
      (length) => length >= 4 && length % 2 === 0,
    );
    check('path.polygon: the points', points, pairs);
    addPolygon(this.#outlineFor('polygon'), points);
    return this;
  }

  /** Adds a regular polygon centred on (x, y), with one corner pointing straight up. */
  regularPolygon(x: number, y: number, radius: number, sides: number): this {
    check('path.regularPolygon: sides', sides, aWholeNumber(3, 10000));
    addPolygon(this.#outlineFor('regularPolygon', { x, y }, { radius }), pointsAround(x, y, [radius], sides));
    return this;
  }

  /** Adds a star centred on (x, y), with one tip pointing straight up. */
  star(x: number, y: number, radius: number, points = 5, innerRadius = radius / 2): this {
    check('path.star: points', points, aWholeNumber(2, 10000));
    addPolygon(
      this.#outlineFor('star', { x, y }, { radius, innerRadius }),
      pointsAround(x, y, [radius, innerRadius], 2 * points),
    );
    return this;
  }

  /** Adds the geometry of an SVG path's `d` attribute. */
  svg(text: string): this {
    check('path.svg: the text', text, aString);
    readSvgPath(text).trace(this.#outlineFor('svg'));
    return this;
  }

  /** Adds the geometry of a path in EaselJS's compact encoding. */
  encoded(text: string): this {
    check('path.encoded: the text', text, aString);
    readEncodedPath(text).trace(this.#outlineFor('encoded'));
    return this;
  }

  /** Fills the most recently added geometry. With the `'evenodd'` rule, a shape inside another shape is a hole. */
  fill(paint: Paint, rule: FillRule = 'nonzero'): this {
    check('path.fill: the rule', rule, oneOf('nonzero', 'evenodd'));
    return this.#paint('fill', paint, rule);
  }

  /** Strokes the most recently added geometry. The default width is one pixel. */
  stroke(paint: Paint, options: Partial<PathStroke> = {}): this {
    checkOptions('path.stroke', options, {
      width: aboveZero,
      cap: oneOf('butt', 'round', 'square'),
      join: oneOf('miter', 'round', 'bevel'),
      miterLimit: aboveZero,
      dash: aListOf('an array of lengths, each 0 or more', zeroOrMore, () => true),
      dashOffset: aFiniteNumber,
    });
    const { width = 1, cap = 'butt', join = 'miter', miterLimit = 10, dash = [], dashOffset = 0 } = options;
    return this.#paint('stroke', paint, 'nonzero', { width, cap, join, miterLimit, dash: [...dash], dashOffset });
  }

  /** Returns a copy that can be changed, even if this path is in use. */
  copy(): Path {
    const copy = new Path();
    copy.#painted = [...this.#painted];
    if (this.#isLatestPainted) copy.#outline = this.#outline;
    else this.#outline.trace(copy.#outline);
    return copy;
  }

  /** @internal */
  seal(): this {
    this.#sealed = true;
    return this;
  }

  /** @internal The canvas and video textures that the path's patterns use. */
  get liveTextures(): readonly Texture[] {
    return this.#derive().liveTextures;
  }

  /** @internal The same geometry painted solid white, for use as a mask. */
  get silhouette(): Path {
    const derived = this.#derive();
    if (!derived.silhouette) {
      derived.silhouette = new Path().seal();
      derived.silhouette.#painted = this.layers.map(
        ({ outline, rule, stroke }) => new PathLayer(outline, 0xffffff, rule, stroke),
      );
    }
    return derived.silhouette;
  }

  /**
   * @internal Returns the path's cached arc-length table. The class is a parameter, so that it is bundled only with
   * games that move something along a path.
   */
  arcLengthTable(type: typeof ArcLengthTable): ArcLengthTable {
    const derived = this.#derive();
    derived.arcLengthTable ??= new type(this);
    return derived.arcLengthTable;
  }

  get #isLatestPainted(): boolean {
    return this.#painted.at(-1)?.outline === this.#outline;
  }

  #beginChange(method: string): void {
    if (this.#sealed) {
      throw new Error(`path.${method}: this path is in use, so it cannot change. Make a new one, or change its copy()`);
    }
    this.#derived = undefined;
  }

  /** Validates a method's arguments, and returns the outline that the method should add to. */
  #outlineFor(method: string, numbers = {}, sizes = {}): Outline {
    checkNumbers(`path.${method}`, numbers);
    checkNumbers(`path.${method}`, sizes, zeroOrMore);
    this.#beginChange(method);
    if (this.#isLatestPainted) this.#outline = new Outline();
    return this.#outline;
  }

  #paint(method: string, paint: Paint, rule: FillRule, stroke?: PathStroke): this {
    check(`path.${method}: the paint`, paint, aPaint);
    this.#beginChange(method);
    if (this.#outline.isEmpty) {
      throw new Error(
        `path.${method}: there are no lines yet. They come first, as in path().circle(0, 0, 9).${method}(...)`,
      );
    }
    const stored = typeof paint === 'object' ? paint : (readColor(paint) as number);
    this.#painted.push(new PathLayer(this.#outline, stored, rule, stroke));
    return this;
  }

  #derive(): DerivedData {
    if (this.#derived) return this.#derived;
    const unpainted = this.#isLatestPainted || this.#outline.isEmpty ? [] : [new PathLayer(this.#outline, null)];
    const layers = [...this.#painted, ...unpainted];
    const box = new Box();
    for (const layer of layers) layer.addTo(box);
    const liveTextures = layers.flatMap(({ paint }) =>
      typeof paint === 'object' && paint?.kind === 'pattern' && paint.texture.source.refresh ? paint.texture : [],
    );
    this.#derived = { layers, liveTextures, bounds: Object.freeze(box.toRectangle()) };
    return this.#derived;
  }
}

/** Creates an empty path, as in `path().circle(0, 0, 20).fill('gold').stroke('black', { width: 2 })`. */
export function path(): Path {
  return new Path();
}
