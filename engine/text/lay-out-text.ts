import { Box, type Rectangle } from '../geometry/box.js';
import { type BlockStyle, stackLines, type TextSize } from './block.js';
import { breakLines, type Span } from './line-breaks.js';
import type { Metrics, TextMeter } from './text-meter.js';

/** Some text in one style. Its colours are stored ones. */
export interface StyledText {
  readonly text: string;
  readonly font: string;
  readonly color: number;
  readonly outlineColor: number;
  /** How far the outline reaches beyond the letters. */
  readonly outlineWidth: number;
}

export interface TextRequest extends BlockStyle {
  readonly runs: readonly StyledText[];
  /** 0 turns either off. */
  readonly wrapWidth: number;
  readonly maxWidth: number;
  readonly letterSpacing: number;
}

/** What one `fillText` draws, from the left end of its alphabetic baseline. */
export interface TextPiece extends StyledText {
  readonly x: number;
  readonly y: number;
  /** Under 1 on a line that `maxWidth` has narrowed. */
  readonly squeeze: number;
}

/** Text that has been measured and placed. */
export interface TextLayout {
  readonly kind: 'text';
  readonly pieces: readonly TextPiece[];
  readonly size: TextSize;
  /** Holds all of its ink, which may reach beyond `size`. */
  readonly bounds: Rectangle;
}

interface Measured {
  readonly style: StyledText;
  readonly text: string;
  readonly offset: number;
  readonly metrics: Metrics;
}

/** Measures a stretch of the whole text, as one piece for each run in it, or for each cluster if they are spaced out. */
function measureSpan(
  { runs, letterSpacing }: TextRequest,
  meter: TextMeter,
  [from, to]: Span,
): { parts: Measured[]; width: number } {
  const parts: Measured[] = [];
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
  const whole = runs.map(({ text }) => text).join('');
  const lines = breakLines(whole, wrapWidth, meter, (span) => measureSpan(request, meter, span).width).map((span) => {
    const { parts, width } = measureSpan(request, meter, span);
    const fonts = parts.length > 0 ? parts.map(({ metrics }) => metrics) : [meter.measure(runs[0].font, ' ')];
    const most = (name: keyof Metrics): number => fonts.reduce((reach, metrics) => Math.max(reach, metrics[name]), 0);
    const squeeze = maxWidth > 0 && width > maxWidth ? maxWidth / width : 1;
    return {
      parts,
      squeeze,
      width: width * squeeze,
      ascent: most('fontBoundingBoxAscent'),
      descent: most('fontBoundingBoxDescent'),
    };
  });

  const { size, starts } = stackLines(lines, request);
  const ink = new Box();
  const pieces = lines.flatMap(({ parts, squeeze }, line) =>
    parts.map(({ style, text, offset, metrics }) => {
      const [x, y] = [starts[line][0] + offset * squeeze, starts[line][1]];
      const reach = style.outlineWidth;
      ink.addPoint(x - (metrics.actualBoundingBoxLeft + reach) * squeeze, y - metrics.actualBoundingBoxAscent - reach);
      ink.addPoint(
        x + (metrics.actualBoundingBoxRight + reach) * squeeze,
        y + metrics.actualBoundingBoxDescent + reach,
      );
      return { ...style, text, x, y, squeeze };
    }),
  );
  return { kind: 'text', pieces, size, bounds: ink.toRectangle() };
}
