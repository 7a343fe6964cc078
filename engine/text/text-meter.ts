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

/** A host's way to measure text. */
export interface TextMeter extends Segmenter {
  /** Rises when a font arrives, after which everything must be measured again. */
  readonly version: number;
  measure(font: string, text: string): Metrics;
}

/** For a host with no fonts. A character is 0.6 of the font's size wide, a wide one is square, and a line is 1.2 high. */
export function estimateMetrics(font: string, clusters: readonly string[]): Metrics {
  const [, digits = 16, unit = 'px'] = /([\d.]+)(px|pt|r?em)/.exec(font) ?? [];
  const size = Number(digits) * (unit === 'px' ? 1 : unit === 'pt' ? 4 / 3 : 16);
  const width = (size * clusters.reduce((tenths, cluster) => tenths + (WIDE_CHARACTER.test(cluster) ? 10 : 6), 0)) / 10;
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
