import { traceEncodedPath } from '../../engine/geometry/encoded-path.js';
import type { ImageSource } from '../display/image-region.js';
import type { MatrixLike } from '../geometry/matrix-2d.js';
import { CommandList } from './command-list.js';
import {
  Fill,
  type LinearGradientArguments,
  type PaintStyle,
  type RadialGradientArguments,
  Stroke,
  StrokeDash,
  StrokeStyle,
} from './paints.js';
import { Arc, ArcTo, BezierCurveTo, ClosePath, LineTo, MoveTo, QuadraticCurveTo } from './segments.js';
import { Circle, Ellipse, PolyStar, Rect, RoundRect } from './shape-commands.js';

/** The drawing methods of `Graphics`. Each appends a command. Setting a fill or a stroke also begins a new path. */
export class Pen extends CommandList {
  moveTo(x: number, y: number): this {
    return this.append(new MoveTo(x, y), true);
  }

  lineTo(x: number, y: number): this {
    return this.append(new LineTo(x, y));
  }

  quadraticCurveTo(cpx: number, cpy: number, x: number, y: number): this {
    return this.append(new QuadraticCurveTo(cpx, cpy, x, y));
  }

  bezierCurveTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): this {
    return this.append(new BezierCurveTo(cp1x, cp1y, cp2x, cp2y, x, y));
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    return this.append(new ArcTo(x1, y1, x2, y2, radius));
  }

  /** The angles are in radians. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, anticlockwise?: boolean): this {
    return this.append(new Arc(x, y, radius, startAngle, endAngle, anticlockwise));
  }

  closePath(): this {
    return this._activeInstructions.length > 0 ? this.append(new ClosePath()) : this;
  }

  rect(x: number, y: number, width: number, height: number): this {
    return this.append(new Rect(x, y, width, height));
  }

  drawRoundRect(x: number, y: number, width: number, height: number, radius: number): this {
    return this.drawRoundRectComplex(x, y, width, height, radius, radius, radius, radius);
  }

  /** The radii go clockwise from the top left. */
  drawRoundRectComplex(
    x: number,
    y: number,
    width: number,
    height: number,
    ...radii: [number, number, number, number]
  ): this {
    return this.append(new RoundRect(x, y, width, height, ...radii));
  }

  drawCircle(x: number, y: number, radius: number): this {
    return this.append(new Circle(x, y, radius));
  }

  /** The ellipse is given by its bounding box, not by its centre. */
  drawEllipse(x: number, y: number, width: number, height: number): this {
    return this.append(new Ellipse(x, y, width, height));
  }

  drawPolyStar(x: number, y: number, radius: number, sides: number, pointSize?: number, angle?: number): this {
    return this.append(new PolyStar(x, y, radius, sides, pointSize, angle));
  }

  /** Adds a path in the compact form that Animate exports. */
  decodePath(text: string): this {
    traceEncodedPath(text, this, (at, expected) => {
      if (expected === 'a command') throw `bad path data (@${at}): ${text[at]}`;
    });
    return this;
  }

  /** The legacy way to add a custom command. The callback's `this` is the canvas context. */
  inject<Data>(callback: (this: CanvasRenderingContext2D, data: Data) => void, data: Data): this {
    return this.append({ exec: (context) => callback.call(context, data) });
  }

  /** Sets the fill colour. Without a colour, the following shapes are not filled. */
  beginFill(color?: PaintStyle): this {
    return this._setFill(color ? new Fill(color) : null);
  }

  beginLinearGradientFill(...gradient: LinearGradientArguments): this {
    return this._setFill(new Fill().linearGradient(...gradient));
  }

  beginRadialGradientFill(...gradient: RadialGradientArguments): this {
    return this._setFill(new Fill().radialGradient(...gradient));
  }

  beginBitmapFill(image: ImageSource, repetition?: string | null, matrix?: MatrixLike | null): this {
    return this._setFill(new Fill(null, matrix).bitmap(image, repetition));
  }

  endFill(): this {
    return this.beginFill();
  }

  beginStroke(color?: PaintStyle): this {
    return this._setStroke(color ? new Stroke(color) : null);
  }

  beginLinearGradientStroke(...gradient: LinearGradientArguments): this {
    return this._setStroke(new Stroke().linearGradient(...gradient));
  }

  beginRadialGradientStroke(...gradient: RadialGradientArguments): this {
    return this._setStroke(new Stroke().radialGradient(...gradient));
  }

  beginBitmapStroke(image: ImageSource, repetition?: string | null): this {
    return this._setStroke(new Stroke().bitmap(image, repetition));
  }

  endStroke(): this {
    return this.beginStroke();
  }

  setStrokeStyle(
    width?: number | null,
    caps?: string | number | null,
    joints?: string | number | null,
    miterLimit?: number | null,
    ignoreScale?: boolean,
  ): this {
    this._updateInstructions(true);
    this.command = this._strokeStyle = new StrokeStyle(width, caps, joints, miterLimit, ignoreScale);
    this._strokeIgnoreScale = ignoreScale;
    if (this._stroke) this._stroke.ignoreScale = ignoreScale;
    return this;
  }

  /** Takes alternating lengths of dashes and gaps. Without them, lines are solid again. */
  setStrokeDash(segments?: number[] | null, offset?: number): this {
    this._updateInstructions(true);
    this.command = this._strokeDash = new StrokeDash(segments, offset);
    return this;
  }

  /** @internal */
  _setFill(fill: Fill | null): this {
    this._updateInstructions(true);
    this.command = this._fill = fill;
    return this;
  }

  /** @internal */
  _setStroke(stroke: Stroke | null): this {
    this._updateInstructions(true);
    this.command = this._stroke = stroke;
    if (stroke) stroke.ignoreScale = this._strokeIgnoreScale;
    return this;
  }
}
