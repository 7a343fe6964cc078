import { defineLazily } from '../core/classic.js';
import { sharedContext } from '../core/create-canvas.js';
import { DisplayObject } from '../display/display-object.js';
import type { Rectangle } from '../geometry/rectangle.js';
import { wrapLine } from './wrap-line.js';

interface Size {
  width: number;
  height: number;
}

/** The result of a text's `getMetrics`: its lines, and its size in pixels. */
export interface TextMeasurements extends Size {
  lines: string[];
  lineHeight: number;
  /** The estimated y of the top of the first line. */
  vOffset: number;
}

const CLONED_PROPERTIES = ['textAlign', 'textBaseline', 'maxWidth', 'outline', 'lineHeight', 'lineWidth'];
const NO_LIMIT = 0xffff;

const hasText = ({ text }: Text): boolean => (text ?? '') !== '';
const lineHeightOf = (text: Text): number => text.lineHeight || text.getMeasuredLineHeight();
const topOf = (text: Text): number => lineHeightOf(text) * Text.V_OFFSETS[text.textBaseline || 'top'];

/** Restores the context afterwards, so that an invalid font is not measured as the previous font. */
function measuring<Result>(text: Text, measure: (context: CanvasRenderingContext2D) => Result): Result {
  const context = Text._workingContext;
  context.save();
  const result = measure(text._prepContext(context));
  context.restore();
  return result;
}

/** Lines of text in one font. Heights are estimated from the width of the letter M. */
export class Text extends DisplayObject {
  /** The offset of each alignment, as a fraction of the text's width. `V_OFFSETS` are fractions of the line height. */
  static H_OFFSETS: Record<string, number> = { start: 0, left: 0, center: -0.5, end: -1, right: -1 };
  static V_OFFSETS: Record<string, number> = {
    top: 0,
    hanging: -0.01,
    middle: -0.4,
    alphabetic: -0.8,
    ideographic: -0.85,
    bottom: -1,
  };

  textAlign = 'left';
  textBaseline = 'top';
  /** A line that is wider than this is compressed horizontally. */
  maxWidth: number | null = null;
  /** The width of a stroke to draw instead of the fill. */
  outline = 0;
  /** With 0, the line height is measured from the font. */
  lineHeight = 0;
  /** A line that is wider than this is word-wrapped. */
  lineWidth: number | null = null;

  constructor(
    public text?: string | number | null,
    public font?: string,
    public color?: string,
  ) {
    super();
  }

  /** @internal */
  declare static _workingContext: CanvasRenderingContext2D;

  override isVisible(): boolean {
    return super.isVisible() && (!!this.cacheCanvas || hasText(this));
  }

  override draw(context: CanvasRenderingContext2D, ignoreCache?: boolean): boolean {
    if (super.draw(context, ignoreCache)) return true;
    context[this.outline ? 'strokeStyle' : 'fillStyle'] = this.color || '#000';
    if (this.outline) context.lineWidth = Number(this.outline);
    this._drawText(this._prepContext(context));
    return true;
  }

  /** Measures the text as one line, ignoring line breaks. */
  getMeasuredWidth(): number {
    return this._getMeasuredWidth(this.text as string);
  }

  getMeasuredLineHeight(): number {
    return this._getMeasuredWidth('M') * 1.2;
  }

  getMeasuredHeight(): number {
    return this._drawText(null, {}).height;
  }

  override getBounds(): Rectangle | null {
    const given = super.getBounds();
    if (given || !hasText(this)) return given;
    const size = this._drawText(null, {});
    const width = this.maxWidth && this.maxWidth < size.width ? this.maxWidth : size.width;
    return this._rectangle.setValues(width * Text.H_OFFSETS[this.textAlign || 'left'], topOf(this), width, size.height);
  }

  getMetrics(): TextMeasurements {
    const lines: string[] = [];
    return this._drawText(null, { lines, lineHeight: lineHeightOf(this), vOffset: topOf(this) }, lines);
  }

  override clone(): Text {
    return this._cloneProps(new Text(this.text, this.font, this.color));
  }

  override toString(): string {
    const { text } = this;
    return `[Text (text=${typeof text === 'string' && text.length > 20 ? `${text.slice(0, 17)}...` : text})]`;
  }

  /** @internal */
  override _cloneProps<Copy extends DisplayObject>(copy: Copy): Copy {
    for (const name of CLONED_PROPERTIES) Reflect.set(copy, name, Reflect.get(this, name));
    return super._cloneProps(copy);
  }

  /** @internal */
  _prepContext(context: CanvasRenderingContext2D): CanvasRenderingContext2D {
    context.font = this.font || '10px sans-serif';
    context.textAlign = (this.textAlign || 'left') as CanvasTextAlign;
    context.textBaseline = (this.textBaseline || 'top') as CanvasTextBaseline;
    context.lineJoin = 'miter';
    context.miterLimit = 2.5;
    return context;
  }

  /**
   * @internal Draws if given a context, and fills in `size` and `lines` if given. Pages override it to change the word
   * wrap.
   */
  _drawText<Into>(context: CanvasRenderingContext2D | null, size?: Into, lines?: string[]): Into & Size {
    const wrapWidth = this.lineWidth ?? Number.POSITIVE_INFINITY;
    const splitLines = (measuringContext: CanvasRenderingContext2D): [string, number][] => {
      const widthOf = (text: string): number =>
        size || this.lineWidth !== null ? measuringContext.measureText(text).width : 0;
      return String(this.text)
        .split(/\r\n?|\n/)
        .flatMap((line) => wrapLine(line, wrapWidth, widthOf));
    };
    const pieces = context ? splitLines(context) : measuring(this, splitLines);
    const lineHeight = size || pieces.length > 1 ? lineHeightOf(this) : 0;
    let width = 0;
    for (const [index, [line, lineWidth]] of pieces.entries()) {
      if (context) this._drawTextLine(context, line, index * lineHeight);
      lines?.push(line);
      width = Math.max(width, lineWidth);
    }
    return (size && Object.assign(size, { width, height: pieces.length * lineHeight })) as Into & Size;
  }

  /** @internal */
  _drawTextLine(context: CanvasRenderingContext2D, line: string, y: number): void {
    context[this.outline ? 'strokeText' : 'fillText'](line, 0, y, this.maxWidth || NO_LIMIT);
  }

  /** @internal */
  _getMeasuredWidth(text: string): number {
    return measuring(this, (context) => context.measureText(text).width);
  }

  static {
    defineLazily(Text, '_workingContext', sharedContext);
    // Text has no `_$imageRegion`, so it is batched only while it is cached.
    Text.prototype._$builtInDraw = Text.prototype.draw;
  }
}
