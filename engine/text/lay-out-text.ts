import { Box, type Rectangle } from '../geometry/box.js';
import { type BlockStyle, stackLines, type TextSize } from './block.js';
import { breakLines, type Span } from './line-breaks.js';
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

/**
 * Measures a span of the full text. It makes one piece per run, or one per grapheme cluster if there is letter spacing.
 */
function measureSpan(
  { runs, letterSpacing }: TextRequest,
  meter: TextMeter,
  [from, to]: Span,
): { parts: MeasuredPiece[]; width: number } {
  const parts: MeasuredPiece[] = [];
  let [start, offset] = [0, 0];
  for (const style of runs) {
    const slice = style.text.slice(Math.max(0, from - start), Math.max(0, to - start));
    start += style.text.length;
    for (const text of slice === '' ? [] : letterSpacing ? meter.clusters(slice) : [slice]) {
      const metrics = meter.measure(style.font, text);
      parts.push({ style, text, offset, metrics });
      offset += metrics.width + letterSpacing;
    }
  }
  return { parts, width: parts.length > 0 ? Math.max(0, offset - letterSpacing) : 0 };
}

export function layOutText(request: TextRequest, meter: TextMeter): TextLayout {
  const { runs, wrapWidth, maxWidth } = request;
  const fullText = runs.map(({ text }) => text).join('');
  const lines = breakLines(fullText, wrapWidth, meter, (span) => measureSpan(request, meter, span).width).map(
    (span) => {
      const { parts, width } = measureSpan(request, meter, span);
      const fonts = parts.length > 0 ? parts.map(({ metrics }) => metrics) : [meter.measure(runs[0].font, ' ')];
      const maxMetric = (name: keyof Metrics): number =>
        fonts.reduce((max, metrics) => Math.max(max, metrics[name]), 0);
      const squeeze = maxWidth > 0 && width > maxWidth ? maxWidth / width : 1;
      return {
        parts,
        squeeze,
        width: width * squeeze,
        ascent: maxMetric('fontBoundingBoxAscent'),
        descent: maxMetric('fontBoundingBoxDescent'),
      };
    },
  );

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
