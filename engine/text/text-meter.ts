import type { TextLayout, TextRequest } from './lay-out-text.js';
import { type Segmenter, WIDE_CHARACTER } from './line-breaks.js';

/** The parts of a canvas's `TextMetrics` that layout needs. */
export interface Metrics {
  readonly width: number;
  readonly fontBoundingBoxAscent: number;
  readonly fontBoundingBoxDescent: number;
  readonly actualBoundingBoxLeft: number;
  readonly actualBoundingBoxRight: number;
  readonly actualBoundingBoxAscent: number;
  readonly actualBoundingBoxDescent: number;
}

/** Measures text with the host's fonts. */
export interface TextMeter extends Segmenter {
  /** Increases when a font finishes loading. All earlier measurements are then out of date. */
  readonly version: number;
  measure(font: string, text: string): Metrics;
  /** A faster layout for drawing, from cached glyphs. Returns undefined if the text is not suited to that. */
  layOutGlyphs?(request: TextRequest): TextLayout | undefined;
}

/** Direction controls and joiners, which layout adds to right-to-left text. */
const INVISIBLE = /^[\p{Bidi_Control}\u200d]+$/u;

/**
 * Estimates metrics on a host without fonts. Relative to the font size, a character is 0.6 wide, a wide character is 1
 * wide, and a line is 1.2 high.
 */
export function estimateMetrics(font: string, clusters: readonly string[]): Metrics {
  const [, digits = 16, unit = 'px'] = /([\d.]+)(px|pt|r?em)/.exec(font) ?? [];
  const size = Number(digits) * (unit === 'px' ? 1 : unit === 'pt' ? 4 / 3 : 16);
  const visible = clusters.filter((cluster) => !INVISIBLE.test(cluster));
  const width = (size * visible.reduce((tenths, cluster) => tenths + (WIDE_CHARACTER.test(cluster) ? 10 : 6), 0)) / 10;
  const [ascent, descent] = [0.95 * size, 0.25 * size];
  return {
    width,
    fontBoundingBoxAscent: ascent,
    fontBoundingBoxDescent: descent,
    actualBoundingBoxLeft: 0,
    actualBoundingBoxRight: width,
    actualBoundingBoxAscent: ascent,
    actualBoundingBoxDescent: descent,
  };
}
