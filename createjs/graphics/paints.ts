// The commands that fill or stroke the current path, or set the stroke's style.

import { Classic } from '../core/classic.js';
import { sharedContext } from '../core/create-canvas.js';
import { type ImageSource, isReady } from '../display/image-region.js';
import type { MatrixLike } from '../geometry/matrix-2d.js';

/** The style of a fill or a stroke: a CSS colour, a gradient or a pattern. Without one, nothing is painted. */
export type PaintStyle = string | CanvasGradient | CanvasPattern | null | undefined;
export type LinearGradientArguments = [
  colors: readonly string[],
  ratios: readonly number[],
  x0: number,
  y0: number,
  x1: number,
  y1: number,
];
export type RadialGradientArguments = [
  colors: readonly string[],
  ratios: readonly number[],
  x0: number,
  y0: number,
  r0: number,
  x1: number,
  y1: number,
  r1: number,
];

export const CAPS = ['butt', 'round', 'square'];
export const JOINTS = ['miter', 'round', 'bevel'];

/** Adds the colour stops. A canvas gradient does not expose its parameters, so they are stored on it as `props`. */
function withStops<Props extends { colors: readonly string[]; ratios: readonly number[] }>(
  gradient: CanvasGradient,
  props: Props,
): CanvasGradient {
  for (let index = 0; index < props.colors.length; index++)
    gradient.addColorStop(props.ratios[index], props.colors[index]);
  return Object.assign(gradient, { props });
}

abstract class Paint extends Classic {
  declare path: boolean;

  constructor(public style?: PaintStyle) {
    super();
  }

  linearGradient(...[colors, ratios, x0, y0, x1, y1]: LinearGradientArguments): this {
    const gradient = sharedContext().createLinearGradient(x0, y0, x1, y1);
    this.style = withStops(gradient, { colors, ratios, x0, y0, x1, y1, type: 'linear' });
    return this;
  }

  radialGradient(...[colors, ratios, x0, y0, r0, x1, y1, r1]: RadialGradientArguments): this {
    const gradient = sharedContext().createRadialGradient(x0, y0, r0, x1, y1, r1);
    this.style = withStops(gradient, { colors, ratios, x0, y0, r0, x1, y1, r1, type: 'radial' });
    return this;
  }

  /** Uses an image as a pattern. An image that has not loaded yet is ignored. */
  bitmap(image: ImageSource, repetition?: string | null): this {
    if (!isReady(image)) return this;
    const pattern = sharedContext().createPattern(image, repetition || '') as CanvasPattern;
    this.style = Object.assign(pattern, { props: { image, repetition, type: 'bitmap' } });
    return this;
  }

  static {
    Paint.prototype.path = false;
  }
}

export class Fill extends Paint {
  /** `matrix` transforms the gradient or pattern, but not the path. */
  constructor(
    style?: PaintStyle,
    public matrix?: MatrixLike | null,
  ) {
    super(style);
  }

  exec(context: CanvasRenderingContext2D): void {
    const { style, matrix } = this;
    if (!style) return;
    context.fillStyle = style;
    if (matrix) {
      context.save();
      context.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
    }
    context.fill();
    if (matrix) context.restore();
  }
}

export class Stroke extends Paint {
  /** With `ignoreScale`, the stroke's width is in canvas pixels. */
  constructor(
    style?: PaintStyle,
    public ignoreScale?: boolean,
  ) {
    super(style);
  }

  exec(context: CanvasRenderingContext2D): void {
    const { style, ignoreScale } = this;
    if (!style) return;
    context.strokeStyle = style;
    if (ignoreScale) {
      context.save();
      context.setTransform(1, 0, 0, 1, 0, 0);
    }
    context.stroke();
    if (ignoreScale) context.restore();
  }
}

const named = (names: readonly string[], given?: string | number | null): string => names[Number(given ?? 0)] ?? given;

/** Sets the style of strokes. Caps and joints are given by their canvas names, or by index. */
export class StrokeStyle extends Classic {
  declare path: boolean;

  constructor(
    public width?: number | null,
    public caps?: string | number | null,
    public joints?: string | number | null,
    public miterLimit?: number | null,
    public ignoreScale?: boolean,
  ) {
    super();
  }

  exec(context: CanvasRenderingContext2D): void {
    context.lineWidth = this.width ?? 1;
    context.lineCap = named(CAPS, this.caps) as CanvasLineCap;
    context.lineJoin = named(JOINTS, this.joints) as CanvasLineJoin;
    context.miterLimit = this.miterLimit ?? 10;
  }

  static {
    StrokeStyle.prototype.path = false;
  }
}

export class StrokeDash extends Classic {
  offset: number;

  constructor(
    public segments?: number[] | null,
    offset?: number,
  ) {
    super();
    this.offset = offset || 0;
  }

  exec(context: CanvasRenderingContext2D): void {
    context.setLineDash(this.segments || []);
    context.lineDashOffset = this.offset || 0;
  }
}
