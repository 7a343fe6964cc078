import { Box, type Rectangle } from '../geometry/box.js';
import { type BlockStyle, stackLines, type TextDirection, type TextSize } from './block.js';
import { breakLines, type Span } from './line-breaks.js';
import { type LinePart, LineSplitter } from './line-splitter.js';
import type { Metrics, TextMeter } from './text-meter.js';

/** A span of text in one style. Its colours are packed numbers. */
export interface StyledText {
  readonly text: string;
  readonly font: string;
  readonly color: number;
  readonly outlineColor: number;
  /** How far the outline extends beyond the letters, in pixels. */
  readonly outlineWidth: number;
}

export interface TextRequest extends BlockStyle {
  readonly runs: readonly StyledText[];
  /** A value of 0 disables `wrapWidth` or `maxWidth`. */
  readonly wrapWidth: number;
  readonly maxWidth: number;
  readonly letterSpacing: number;
  readonly direction: TextDirection;
}

/** The text for one `fillText` call. (x, y) is the left end of its alphabetic baseline. */
export interface TextPiece extends StyledText {
  readonly x: number;
  readonly y: number;
  /** The horizontal scale. It is below 1 on a line that `maxWidth` has compressed. */
  readonly squeeze: number;
}

/** Text that has been measured, broken into lines and positioned. */
export interface TextLayout {
  readonly kind: 'text';
  readonly pieces: readonly TextPiece[];
  readonly size: TextSize;
  /** The bounds of everything that is drawn, which can extend beyond `size`. */
  readonly bounds: Rectangle;
}

interface MeasuredPiece {
  readonly style: StyledText;
  readonly text: string;
  readonly offset: number;
  readonly metrics: Metrics;
}

/** Measures the parts of a line, and places them side by side. */
function measureLine(
  line: readonly LinePart<StyledText>[],
  letterSpacing: number,
  meter: TextMeter,
): { parts: MeasuredPiece[]; width: number } {
  const parts: MeasuredPiece[] = [];
  let [offset, gap] = [0, 0];
  for (const { style, text, isSpaced } of line) {
    const metrics = meter.measure(style.font, text);
    parts.push({ style, text, offset, metrics });
    gap = isSpaced ? letterSpacing : 0;
    offset += metrics.width + gap;
  }
  return { parts, width: Math.max(0, offset - gap) };
}

export function layOutText(request: TextRequest, meter: TextMeter): TextLayout {
  const { runs, wrapWidth, maxWidth, letterSpacing, direction } = request;
  const splitter = new LineSplitter(runs, direction, letterSpacing ? meter : undefined);
  const measure = (span: Span) => measureLine(splitter.split(span), letterSpacing, meter);
  const lines = breakLines(splitter.text, wrapWidth, meter, (span) => measure(span).width).map((span) => {
    const { parts, width } = measure(span);
    const fonts = parts.length > 0 ? parts.map(({ metrics }) => metrics) : [meter.measure(runs[0].font, ' ')];
    const maxMetric = (name: keyof Metrics): number => fonts.reduce((max, metrics) => Math.max(max, metrics[name]), 0);
    const squeeze = maxWidth > 0 && width > maxWidth ? maxWidth / width : 1;
    return {
      parts,
      squeeze,
      width: width * squeeze,
      ascent: maxMetric('fontBoundingBoxAscent'),
      descent: maxMetric('fontBoundingBoxDescent'),
    };
  });

  const { size, starts } = stackLines(lines, request);
  const inkBounds = new Box();
  const pieces = lines.flatMap(({ parts, squeeze }, line) =>
    parts.map(({ style, text, offset, metrics }) => {
      const [x, y] = [starts[line][0] + offset * squeeze, starts[line][1]];
      const outline = style.outlineWidth;
      inkBounds.addPoint(
        x - (metrics.actualBoundingBoxLeft + outline) * squeeze,
        y - metrics.actualBoundingBoxAscent - outline,
      );
      inkBounds.addPoint(
        x + (metrics.actualBoundingBoxRight + outline) * squeeze,
        y + metrics.actualBoundingBoxDescent + outline,
      );
      return { ...style, text, x, y, squeeze };
    }),
  );
  return { kind: 'text', pieces, size, bounds: inkBounds.toRectangle() };
}
