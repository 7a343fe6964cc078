import type { Metrics } from '../../../engine/text/text-meter.js';

/** A string that looks the same whether it is drawn whole or one character at a time, and its metrics. */
export interface GlyphRun extends Metrics {
  /** Each UTF-16 code unit is one glyph. */
  readonly text: string;
  readonly font: string;
  /** The distance of each glyph's origin from the start of the string, with kerning. */
  readonly offsets: readonly number[];
  /** Whether the ink of any two glyphs overlaps. */
  readonly hasOverlap: boolean;
}
