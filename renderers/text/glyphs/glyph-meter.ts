import { stackLines } from '../../../engine/text/block.js';
import { layOutText, type TextLayout, type TextRequest } from '../../../engine/text/lay-out-text.js';
import type { TextMeter } from '../../../engine/text/text-meter.js';
import { canReadPixels } from '../../canvas2d/read-pixels.js';
import { CanvasMeter } from '../canvas-meter.js';
import { GlyphAtlas } from './glyph-atlas.js';
import { GlyphFont } from './glyph-font.js';
import { GlyphLayout } from './glyph-layout.js';
import type { GlyphRun } from './glyph-run.js';
import { ShapingProbe } from './shaping-probe.js';

/** A longer text is rarely a label that keeps changing, and is cheaper to draw as one quad. */
export const MAX_GLYPHS = 32;
/** The limit on the glyphs, pairs, triples and patterns of all fonts together. */
const MAX_ENTRIES = 20_000;

/**
 * Characters that are never drawn separately: those of any other script than these, marks, control characters except
 * the newline, characters of two code units, and emoji.
 */
const NEEDS_SHAPING =
  /[^\p{sc=Common}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\uac00-\ud7a3]|(?!\n)[\p{M}\p{C}\p{Zl}\p{Zp}\u0590-\u08ff\u{10000}-\u{10ffff}\p{Emoji_Presentation}]/u;

function mayUseGlyphs({ runs, direction }: TextRequest): boolean {
  let length = 0;
  for (let index = 0; index < runs.length; index++) {
    const { text } = runs[index];
    if (typeof text !== 'string') return false;
    length += text.length;
    if (length > MAX_GLYPHS || NEEDS_SHAPING.test(text)) return false;
  }
  return length > 0 && direction !== 'rtl';
}

/** A meter that can also lay out short texts from cached glyphs, to be drawn from its glyph atlas. */
export class GlyphMeter extends CanvasMeter {
  readonly atlas = new GlyphAtlas();
  readonly #fonts = new Map<string, GlyphFont>();
  #probe = new ShapingProbe();
  #entries = 0;
  #canRead: boolean | undefined;

  override invalidate(): void {
    // A canvas may keep the font that it resolved earlier, so the probe needs a new one.
    this.#probe = new ShapingProbe();
    this.#forgetFonts();
    this.atlas.clear();
    super.invalidate();
  }

  layOutGlyphs(request: TextRequest): TextLayout | undefined {
    if (!mayUseGlyphs(request)) return undefined;
    this.#canRead ??= canReadPixels();
    if (!this.#canRead) return undefined;
    if (this.#entries > MAX_ENTRIES) this.#forgetFonts();
    return this.#layOutLine(request) ?? this.#layOutPieces(request);
  }

  /** The usual label is one line in one style. This gives the same result as `layOutText`, with far less garbage. */
  #layOutLine(request: TextRequest): TextLayout | undefined {
    const { runs, wrapWidth, maxWidth } = request;
    const { text, font, color, outlineColor, outlineWidth } = runs[0];
    if (runs.length > 1 || request.letterSpacing || text.includes('\n')) return undefined;
    const run = this.#runOf(font, text);
    if (!run || (maxWidth > 0 && run.width > maxWidth)) return undefined;
    // Wrapping also removes trailing spaces.
    if (wrapWidth > 0 && (run.width > wrapWidth - 1 || text.trimEnd() !== text)) return undefined;
    const line = { width: run.width, ascent: run.fontBoundingBoxAscent, descent: run.fontBoundingBoxDescent };
    const { size, starts } = stackLines([line], request);
    const x = starts[0][0] + 0;
    const y = starts[0][1];
    const bounds = {
      x: x - run.actualBoundingBoxLeft - outlineWidth,
      y: y - run.actualBoundingBoxAscent - outlineWidth,
      width: run.actualBoundingBoxLeft + run.actualBoundingBoxRight + 2 * outlineWidth,
      height: run.actualBoundingBoxAscent + run.actualBoundingBoxDescent + 2 * outlineWidth,
    };
    const pieces = [{ text, font, color, outlineColor, outlineWidth, x, y, squeeze: 1 }];
    return new GlyphLayout({ pieces, size, bounds }, [run], this.atlas);
  }

  #layOutPieces(request: TextRequest): TextLayout | undefined {
    // Lines must break exactly where they do in the size that a step sees, so wrapping uses true measurements.
    const layout = layOutText(request, request.wrapWidth > 0 ? this : this.#composingMeter);
    const runs: GlyphRun[] = [];
    for (const { font, text, squeeze } of layout.pieces) {
      const run = squeeze === 1 && this.#runOf(font, text);
      if (!run) return layout;
      runs.push(run);
    }
    return new GlyphLayout(layout, runs, this.atlas);
  }

  readonly #composingMeter: TextMeter = {
    version: 0,
    clusters: (text) => this.clusters(text),
    measure: (font, text) => this.#runOf(font, text) ?? this.measure(font, text),
  };

  #runOf(font: string, text: string): GlyphRun | undefined {
    let glyphFont = this.#fonts.get(font);
    if (!glyphFont) {
      glyphFont = new GlyphFont(font, this, this.#probe, this.#countEntry);
      this.#fonts.set(font, glyphFont);
    }
    return glyphFont.runOf(text);
  }

  readonly #countEntry = (): void => void this.#entries++;

  #forgetFonts(): void {
    this.#fonts.clear();
    this.#entries = 0;
  }
}
