import { BASE64_DIGITS } from '../../engine/geometry/encoded-path.js';
import { classic, defineLazily } from '../core/classic.js';
import { sharedContext } from '../core/create-canvas.js';
import { getHSL, getRGB } from './colors.js';
import { beginPath } from './command-list.js';
import { OTHER_NAMES, type OtherNames } from './method-aliases.js';
import { CAPS, Fill, JOINTS, Stroke, StrokeDash, StrokeStyle } from './paints.js';
import { Pen } from './pen.js';
import { Arc, ArcTo, BeginPath, BezierCurveTo, ClosePath, LineTo, MoveTo, QuadraticCurveTo } from './segments.js';
import { Circle, Ellipse, PolyStar, Rect, RoundRect } from './shape-commands.js';

export interface Graphics
  extends OtherNames<{
    [Name in keyof Pen]: Pen[Name] extends (...args: infer Args) => Pen ? (...args: Args) => Graphics : never;
  }> {}

/** A vector drawing, built by chained calls and shown by a `Shape`. Several shapes may share one. */
export class Graphics extends Pen {
  static getRGB = getRGB;
  static getHSL = getHSL;
  static BASE_64 = Object.fromEntries([...BASE64_DIGITS].map((digit, value) => [digit, value]));
  static STROKE_CAPS_MAP = CAPS;
  static STROKE_JOINTS_MAP = JOINTS;
  static beginCmd = beginPath;
  static Arc = classic(Arc);
  static ArcTo = classic(ArcTo);
  static BeginPath = classic(BeginPath);
  static BezierCurveTo = classic(BezierCurveTo);
  static Circle = classic(Circle);
  static ClosePath = classic(ClosePath);
  static Ellipse = classic(Ellipse);
  static Fill = classic(Fill);
  static LineTo = classic(LineTo);
  static MoveTo = classic(MoveTo);
  static PolyStar = classic(PolyStar);
  static QuadraticCurveTo = classic(QuadraticCurveTo);
  static Rect = classic(Rect);
  static RoundRect = classic(RoundRect);
  static Stroke = classic(Stroke);
  static StrokeDash = classic(StrokeDash);
  static StrokeStyle = classic(StrokeStyle);

  /** @internal */
  declare static _ctx: CanvasRenderingContext2D;

  /** The clone has its own command lists, but shares the command objects. */
  clone(): Graphics {
    const copy = new Graphics();
    for (const name of Object.keys(copy)) Reflect.set(copy, name, Reflect.get(this, name));
    copy._instructions = this._instructions.slice();
    copy._activeInstructions = this._activeInstructions.slice();
    copy._$appliedStrokeSettings = [];
    return copy;
  }

  override toString(): string {
    return '[Graphics]';
  }

  static {
    defineLazily(Graphics, '_ctx', sharedContext);
    for (const [other, name] of Object.entries(OTHER_NAMES))
      Reflect.set(Graphics.prototype, other, Graphics.prototype[name]);
  }
}
