import { createScratch, setFont } from '../../scratch-canvas.js';
import type { GlyphRun } from './glyph-run.js';

const CANVAS_WIDTH = 1280;
const MAX_ROW_HEIGHT = 72;
const PADDING = 6;
/** Every font is compared at this line height in pixels, at which an alternate glyph differs by whole pixels. */
const LINE_HEIGHT = 40;
/** In levels of alpha. A glyph that is placed a quarter of a pixel differently stays below this. */
const MAX_DIFFERENCE = 128;
/** One layer at half opacity reaches 128. */
const MAX_SINGLE_LAYER_ALPHA = 136;
/** The colour of a fainter pixel is too imprecise to judge. */
const MIN_COLORED_ALPHA = 64;
const MAX_COLOR_ERROR = 16;

/** Whether a pixel has the probe's fill colour, magenta. The glyphs of a colour font ignore the fill colour. */
function hasFillColor(data: Uint8ClampedArray, at: number): boolean {
  return (
    data[at + 3] < MIN_COLORED_ALPHA || Math.max(255 - data[at], data[at + 1], 255 - data[at + 2]) <= MAX_COLOR_ERROR
  );
}

/**
 * Finds out whether a font shapes a string, by drawing it both whole and glyph by glyph and comparing the pixels.
 * Widths alone cannot tell, because the ligatures of a coding font are exactly as wide as their characters.
 */
export class ShapingProbe {
  #context: CanvasRenderingContext2D | null | undefined;

  /**
   * Returns undefined if the two pictures differ, or if they have colours of their own. Otherwise it returns the
   * distances from the start of the string at which glyphs overlap.
   */
  compare(run: GlyphRun): number[] | undefined {
    const inkWidth = run.actualBoundingBoxLeft + run.actualBoundingBoxRight;
    const inkHeight = run.actualBoundingBoxAscent + run.actualBoundingBoxDescent;
    const scale = Math.min(
      LINE_HEIGHT / (run.fontBoundingBoxAscent + run.fontBoundingBoxDescent),
      (CANVAS_WIDTH - 2 * PADDING - 1) / inkWidth,
      (MAX_ROW_HEIGHT - 2 * PADDING - 1) / inkHeight,
    );
    if (!(scale > 0 && scale < Infinity)) return undefined;
    const width = Math.ceil(inkWidth * scale) + 2 * PADDING;
    const height = Math.ceil(inkHeight * scale) + 2 * PADDING;
    const originX = PADDING + Math.round(run.actualBoundingBoxLeft * scale);
    const data = this.#drawRows(run, scale, originX, width, height);
    if (!data) return undefined;

    const overlaps = new Set<number>();
    const rowBytes = 4 * width * height;
    for (let at = 0; at < rowBytes; at += 4) {
      const halfAlpha = data[rowBytes + at + 3];
      if (Math.abs(data[at + 3] - Math.min(255, 2 * halfAlpha)) > MAX_DIFFERENCE || !hasFillColor(data, at))
        return undefined;
      if (halfAlpha > MAX_SINGLE_LAYER_ALPHA) overlaps.add((((at / 4) % width) + 0.5 - originX) / scale);
    }
    return [...overlaps];
  }

  /** Draws the whole string, and below it the separate glyphs at half opacity, which makes their overlaps stronger. */
  #drawRows(
    run: GlyphRun,
    scale: number,
    originX: number,
    width: number,
    height: number,
  ): Uint8ClampedArray | undefined {
    this.#context ??= createScratch(CANVAS_WIDTH, 2 * MAX_ROW_HEIGHT);
    const context = this.#context;
    if (!context) return undefined;
    const { text, offsets } = run;
    const baseline = PADDING + Math.round(run.actualBoundingBoxAscent * scale);
    context.resetTransform();
    context.clearRect(0, 0, CANVAS_WIDTH, 2 * MAX_ROW_HEIGHT);
    setFont(context, run.font);
    context.direction = 'ltr';
    context.fillStyle = '#f0f';
    context.globalAlpha = 1;
    context.setTransform(scale, 0, 0, scale, originX, baseline);
    context.fillText(text, 0, 0);
    context.globalAlpha = 0.5;
    context.setTransform(scale, 0, 0, scale, originX, baseline + height);
    for (let index = 0; index < text.length; index++) context.fillText(text[index], offsets[index], 0);
    return context.getImageData(0, 0, width, 2 * height).data;
  }
}
