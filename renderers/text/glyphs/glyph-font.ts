import type { Metrics, TextMeter } from '../../../engine/text/text-meter.js';
import type { GlyphRun } from './glyph-run.js';
import type { ShapingProbe } from './shaping-probe.js';

const DIGITS = /[1-9]/g;
/** In pixels for each glyph. Some hosts round their measurements to hundredths. */
const MAX_WIDTH_ERROR = 0.02;

/** A character's metrics. They are copied, because reading a canvas's `TextMetrics` is slow. */
interface Glyph {
  readonly width: number;
  readonly left: number;
  readonly right: number;
  readonly ascent: number;
  readonly descent: number;
  /** Keyed by the code of the second character. */
  readonly pairs: Map<number, Pair>;
  isVerified: boolean;
}

/** Two adjacent characters. */
interface Pair {
  /** The distance between their origins, with kerning. */
  readonly advance: number;
  /** The codes of the characters that have followed the pair in a verified string. */
  followers: Set<number> | undefined;
  isVerified: boolean;
  hasOverlap: boolean;
}

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/**
 * Whether the three characters that end at `index` must be verified together, as in "1/2" or "1st". Those with adjacent
 * digits are exempt, because there are too many of them.
 */
function endsTriple(text: string, index: number): boolean {
  if (index < 2) return false;
  const hasOuterDigit = isDigit(text.charCodeAt(index - 2)) || isDigit(text.charCodeAt(index));
  return hasOuterDigit !== isDigit(text.charCodeAt(index - 1));
}

/**
 * Caches one font's advances and kerning, and what is known about its shaping. A string needs no canvas call if its
 * pattern, its characters, its pairs and its triples have all been part of strings that the probe has verified. The
 * pattern of a string is that string with every digit replaced by 0.
 */
export class GlyphFont {
  readonly #font: string;
  readonly #meter: TextMeter;
  readonly #probe: ShapingProbe;
  readonly #onGrowth: () => void;
  readonly #ascent: number;
  readonly #descent: number;
  readonly #glyphs = new Map<number, Glyph>();
  /** Whether the strings of a pattern can be drawn glyph by glyph. One counterexample makes it false for good. */
  readonly #patterns = new Map<string, boolean>();

  /** `onGrowth` is called for each entry that is cached. */
  constructor(font: string, meter: TextMeter, probe: ShapingProbe, onGrowth: () => void) {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = meter.measure(font, '0');
    this.#font = font;
    this.#meter = meter;
    this.#probe = probe;
    this.#onGrowth = onGrowth;
    this.#ascent = fontBoundingBoxAscent;
    this.#descent = fontBoundingBoxDescent;
  }

  /** Returns undefined if the string must be drawn whole. It must not be empty or have surrogate pairs. */
  runOf(text: string): GlyphRun | undefined {
    const pattern = text.replace(DIGITS, '0');
    const isSeparable = this.#patterns.get(pattern);
    if (isSeparable === false) return undefined;
    const known = isSeparable && this.#compose(text, true);
    if (known) return known;

    const run = this.#compose(text, false) as GlyphRun;
    const overlaps = this.#agreesWith(run, this.#meter.measure(this.#font, text)) && this.#probe.compare(run);
    this.#patterns.set(pattern, Boolean(overlaps));
    this.#onGrowth();
    if (!overlaps) return undefined;
    this.#markVerified(run, overlaps);
    return this.#compose(text, true);
  }

  /** Places the glyphs one after another. With `mustBeVerified`, it returns undefined at the first part that is not. */
  #compose(text: string, mustBeVerified: boolean): GlyphRun | undefined {
    const offsets: number[] = new Array(text.length);
    let [left, right, ascent, descent] = [0, 0, 0, 0];
    let offset = 0;
    let hasOverlap = false;
    let glyph = this.#glyphAt(text, 0);
    let pair: Pair | undefined;
    for (let index = 0; index < text.length; index++) {
      if (index > 0) {
        if (mustBeVerified && endsTriple(text, index) && !pair?.followers?.has(text.charCodeAt(index)))
          return undefined;
        pair = this.#pairAt(text, index, glyph);
        glyph = this.#glyphAt(text, index);
        offset += pair.advance;
        hasOverlap ||= pair.hasOverlap;
      }
      if (mustBeVerified && !(pair ?? glyph).isVerified) return undefined;
      offsets[index] = offset;
      left = index === 0 ? glyph.left : Math.max(left, glyph.left - offset);
      right = Math.max(right, glyph.right + offset);
      ascent = Math.max(ascent, glyph.ascent);
      descent = Math.max(descent, glyph.descent);
    }
    return {
      text,
      font: this.#font,
      offsets,
      hasOverlap,
      width: offset + glyph.width,
      fontBoundingBoxAscent: this.#ascent,
      fontBoundingBoxDescent: this.#descent,
      actualBoundingBoxLeft: left,
      actualBoundingBoxRight: right,
      actualBoundingBoxAscent: ascent,
      actualBoundingBoxDescent: descent,
    };
  }

  #agreesWith(run: GlyphRun, whole: Metrics): boolean {
    return (
      Math.abs(run.width - whole.width) <= MAX_WIDTH_ERROR * run.text.length &&
      whole.fontBoundingBoxAscent === this.#ascent &&
      whole.fontBoundingBoxDescent === this.#descent
    );
  }

  #markVerified({ text, offsets }: GlyphRun, overlaps: readonly number[]): void {
    let glyph = this.#glyphAt(text, 0);
    let pair: Pair | undefined;
    glyph.isVerified = true;
    for (let index = 1; index < text.length; index++) {
      if (pair && endsTriple(text, index) && !pair.followers?.has(text.charCodeAt(index))) {
        pair.followers = (pair.followers ?? new Set()).add(text.charCodeAt(index));
        this.#onGrowth();
      }
      pair = this.#pairAt(text, index, glyph);
      glyph = this.#glyphAt(text, index);
      glyph.isVerified = pair.isVerified = true;
      // An overlap counts against both pairs of the glyph that it lies in.
      const from = index === 1 ? -Infinity : offsets[index - 1];
      const to = offsets[index + 1] ?? Infinity;
      pair.hasOverlap ||= overlaps.some((x) => x >= from && x < to);
    }
  }

  #glyphAt(text: string, index: number): Glyph {
    return this.#glyphs.get(text.charCodeAt(index)) ?? this.#measureGlyph(text[index]);
  }

  #measureGlyph(character: string): Glyph {
    const metrics = this.#meter.measure(this.#font, character);
    const glyph = {
      width: metrics.width,
      left: metrics.actualBoundingBoxLeft,
      right: metrics.actualBoundingBoxRight,
      ascent: metrics.actualBoundingBoxAscent,
      descent: metrics.actualBoundingBoxDescent,
      pairs: new Map(),
      isVerified: false,
    };
    this.#glyphs.set(character.charCodeAt(0), glyph);
    this.#onGrowth();
    return glyph;
  }

  /** The pair that ends at `index`. `first` is its first glyph. */
  #pairAt(text: string, index: number, first: Glyph): Pair {
    const known = first.pairs.get(text.charCodeAt(index));
    if (known) return known;
    const { width } = this.#meter.measure(this.#font, text.slice(index - 1, index + 1));
    const advance = width - this.#glyphAt(text, index).width;
    const pair = { advance, followers: undefined, isVerified: false, hasOverlap: false };
    first.pairs.set(text.charCodeAt(index), pair);
    this.#onGrowth();
    return pair;
  }
}
