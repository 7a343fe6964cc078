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
import type { Stroke } from './stroke-area.js';
import { readSvgPath } from './svg-path.js';

/** One radius, or four, clockwise from the top left. */
export type CornerRadii = number | readonly [number, number, number, number];

/** What is worked out from a path, and kept until it changes. */
interface Finished {
  readonly layers: readonly PathLayer[];
  readonly bounds: Rectangle;
  readonly liveTextures: readonly Texture[];
  silhouette?: Path;
  route?: ArcLengthTable;
}

function aListOf(expects: string, each: Rule, hasLength: (length: number) => boolean): Rule {
  return { expects, accepts: (list) => Array.isArray(list) && hasLength(list.length) && list.every(each.accepts) };
}

/**
 * Lines, and the fills and strokes that show them. Draw lines, then `fill` or `stroke` them, then draw more.
 * Once a component has it, it can no longer be changed, and any number of entities can share it.
 */
export class Path {
  readonly kind = 'path';
  #painted: PathLayer[] = [];
  #outline = new Outline();
  #sealed = false;
  #finished: Finished | undefined;

  /** Its fills and strokes, back to front. */
  get layers(): readonly PathLayer[] {
    return this.#finish().layers;
  }

  /** The least rectangle that holds it, with its strokes' width, caps and joins. */
  get bounds(): Rectangle {
    return this.#finish().bounds;
  }

  /** Whether a point is in a fill or on a stroke. Lines that have neither count as filled. */
  contains(x: number, y: number): boolean {
    if (!isInside(this.bounds, x, y)) return false;
    for (const layer of this.layers) if (layer.contains(x, y)) return true;
    return false;
  }

  moveTo(x: number, y: number): this {
    this.#draw('moveTo', { x, y }).moveTo(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.#draw('lineTo', { x, y }).lineTo(x, y);
    return this;
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): this {
    this.#draw('quadraticCurveTo', { controlX, controlY, x, y }).quadraticCurveTo(controlX, controlY, x, y);
    return this;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.#draw('bezierCurveTo', { x1, y1, x2, y2, x, y }).bezierCurveTo(x1, y1, x2, y2, x, y);
    return this;
  }

  /** As on a canvas: angles are clockwise from the right, and a line joins the arc to what came before. */
  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise = false): this {
    const outline = this.#draw('arc', { x, y, start, end }, { radius });
    outline.arc({ x, y, radiusX: radius, radiusY: radius }, start, sweepBetween(start, end, anticlockwise));
    return this;
  }

  /** Rounds the corner at (x1, y1), on the way to (x2, y2). */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    addRoundedCorner(this.#draw('arcTo', { x1, y1, x2, y2 }, { radius }), [x1, y1, x2, y2], radius);
    return this;
  }

  closePath(): this {
    this.#draw('closePath').closePath();
    return this;
  }

  rect(x: number, y: number, width: number, height: number, radius: CornerRadii = 0): this {
    const radii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
    const four = aListOf('one or four numbers, 0 or more', zeroOrMore, (length) => length === 4);
    check('path.rect: the radius', radius, typeof radius === 'number' ? zeroOrMore : four);
    addRectangle(this.#draw('rect', { x, y, width, height }), { x, y, width, height }, radii);
    return this;
  }

  circle(x: number, y: number, radius: number): this {
    addEllipse(this.#draw('circle', { x, y }, { radius }), { x, y, radiusX: radius, radiusY: radius });
    return this;
  }

  /** (x, y) is its middle. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number): this {
    addEllipse(this.#draw('ellipse', { x, y }, { radiusX, radiusY }), { x, y, radiusX, radiusY });
    return this;
  }

  /** A closed figure through x, y, x, y and so on. */
  polygon(points: readonly number[]): this {
    const pairs = aListOf(
      'an array of two or more pairs of x and y',
      aFiniteNumber,
      (length) => length >= 4 && length % 2 === 0,
    );
    check('path.polygon: the points', points, pairs);
    addPolygon(this.#draw('polygon'), points);
    return this;
  }

  /** One corner points straight up. */
  regularPolygon(x: number, y: number, radius: number, sides: number): this {
    check('path.regularPolygon: sides', sides, aWholeNumber(3, 10000));
    addPolygon(this.#draw('regularPolygon', { x, y }, { radius }), pointsAround(x, y, [radius], sides));
    return this;
  }

  /** One point is straight up. */
  star(x: number, y: number, radius: number, points = 5, innerRadius = radius / 2): this {
    check('path.star: points', points, aWholeNumber(2, 10000));
    addPolygon(
      this.#draw('star', { x, y }, { radius, innerRadius }),
      pointsAround(x, y, [radius, innerRadius], 2 * points),
    );
    return this;
  }

  /** Adds the lines of an SVG path's `d` attribute. */
  svg(text: string): this {
    check('path.svg: the text', text, aString);
    readSvgPath(text).trace(this.#draw('svg'));
    return this;
  }

  /** Adds the lines of one of EaselJS's compact encoded paths. */
  encoded(text: string): this {
    check('path.encoded: the text', text, aString);
    readEncodedPath(text).trace(this.#draw('encoded'));
    return this;
  }

  /** Fills the latest lines. Under `'evenodd'`, a figure inside another is a hole. */
  fill(paint: Paint, rule: FillRule = 'nonzero'): this {
    check('path.fill: the rule', rule, oneOf('nonzero', 'evenodd'));
    return this.#paint('fill', paint, rule);
  }

  /** Strokes the latest lines, one pixel wide unless set. */
  stroke(paint: Paint, options: Partial<Stroke> = {}): this {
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

  /** The same path, open to changes. */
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

  /** @internal The canvases and videos that it is painted with. */
  get liveTextures(): readonly Texture[] {
    return this.#finish().liveTextures;
  }

  /** @internal All that it covers, in solid white. */
  get silhouette(): Path {
    const finished = this.#finish();
    if (!finished.silhouette) {
      finished.silhouette = new Path().seal();
      finished.silhouette.#painted = this.layers.map(
        ({ outline, rule, stroke }) => new PathLayer(outline, 0xffffff, rule, stroke),
      );
    }
    return finished.silhouette;
  }

  /** @internal Its route, made once. The class is passed in, so that a game which follows no path does not hold it. */
  arcLengthTable(type: typeof ArcLengthTable): ArcLengthTable {
    const finished = this.#finish();
    finished.route ??= new type(this);
    return finished.route;
  }

  get #isLatestPainted(): boolean {
    return this.#painted.at(-1)?.outline === this.#outline;
  }

  #change(method: string): void {
    if (this.#sealed) {
      throw new Error(`path.${method}: this path is in use, so it cannot change. Make a new one, or change its copy()`);
    }
    this.#finished = undefined;
  }

  /** Checks a method's numbers, and returns the outline that it should add to. */
  #draw(method: string, numbers = {}, sizes = {}): Outline {
    checkNumbers(`path.${method}`, numbers);
    checkNumbers(`path.${method}`, sizes, zeroOrMore);
    this.#change(method);
    if (this.#isLatestPainted) this.#outline = new Outline();
    return this.#outline;
  }

  #paint(method: string, paint: Paint, rule: FillRule, stroke?: Stroke): this {
    check(`path.${method}: the paint`, paint, aPaint);
    this.#change(method);
    if (this.#outline.isEmpty) {
      throw new Error(
        `path.${method}: there are no lines yet. They come first, as in path().circle(0, 0, 9).${method}(...)`,
      );
    }
    const stored = typeof paint === 'object' ? paint : (readColor(paint) as number);
    this.#painted.push(new PathLayer(this.#outline, stored, rule, stroke));
    return this;
  }

  #finish(): Finished {
    if (this.#finished) return this.#finished;
    const bare = this.#isLatestPainted || this.#outline.isEmpty ? [] : [new PathLayer(this.#outline, null)];
    const layers = [...this.#painted, ...bare];
    const box = new Box();
    for (const layer of layers) layer.addTo(box);
    const liveTextures = layers.flatMap(({ paint }) =>
      typeof paint === 'object' && paint?.kind === 'pattern' && paint.texture.source.refresh ? paint.texture : [],
    );
    this.#finished = { layers, liveTextures, bounds: Object.freeze(box.toRectangle()) };
    return this.#finished;
  }
}

/** Starts a path, as in `path().circle(0, 0, 20).fill('gold').stroke('black', { width: 2 })`. */
export function path(): Path {
  return new Path();
}
