import { createScratch, setFont } from '../../scratch-canvas.js';
import { PAGE_SIZE } from './glyph-page.js';

/**
 * The positions within a texel, along each axis, at which a glyph is rasterised. Browsers round a glyph's position to
 * the nearest whole, half or quarter pixel. Rounding down to an eighth first changes none of those results.
 */
export const PHASES = 8;
/** Browsers adjust the antialiasing of text to its brightness. Skia does so in this many steps. */
const SHADES = 8;
/** Hinting can draw a glyph outside its measured bounds, by about this many pixels of the unscaled font. */
const HINTING_SLACK = 1;
/** The transparent texels around a glyph's ink, which smoothing needs. */
const BORDER = 1;

/** Everything but the character and its phase that decides a glyph's coverage. */
export interface GlyphStyle {
  font: string;
  scaleX: number;
  scaleY: number;
  /** Above 0 for the outline of a glyph, and 0 for the glyph itself. */
  outlineWidth: number;
  shade: number;
}

/** A glyph in white, cropped to its ink and a border. (left, top) is relative to the texel of the glyph's origin. */
export interface GlyphImage {
  readonly pixels: ImageData;
  readonly left: number;
  readonly top: number;
  readonly checksum: number;
  readonly isBlank: boolean;
}

/** The step of brightness of a stored colour, by the luma weights of sRGB. */
export function shadeOf(color: number): number {
  return ((54 * ((color >> 16) & 255) + 183 * ((color >> 8) & 255) + 19 * (color & 255)) * SHADES) >> 16;
}

/** The smallest box around the pixels that are not transparent, as inclusive columns and rows. */
function findInk({ data, width, height }: ImageData): [left: number, top: number, right: number, bottom: number] {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return right < 0 ? [0, 0, 0, 0] : [left, top, right, bottom];
}

/** Draws single glyphs with the browser's own text rendering. */
export class GlyphRasterizer {
  #context: CanvasRenderingContext2D | null | undefined;
  #font: string | undefined;

  /** Returns undefined if the glyph is too large for a page. */
  draw(character: string, style: GlyphStyle, phaseX: number, phaseY: number): GlyphImage | undefined {
    this.#context ??= createScratch(PAGE_SIZE, PAGE_SIZE);
    const context = this.#context;
    if (!context) return undefined;
    const { font, scaleX, scaleY, outlineWidth, shade } = style;
    if (font !== this.#font) setFont(context, font);
    this.#font = font;
    context.direction = 'ltr';
    context.resetTransform();
    const metrics = context.measureText(character);
    const reach = (distance: number, scale: number): number =>
      Math.ceil((distance + outlineWidth + HINTING_SLACK) * scale) + 2;
    const originX = reach(metrics.actualBoundingBoxLeft, scaleX);
    const originY = reach(metrics.actualBoundingBoxAscent, scaleY);
    const width = originX + reach(metrics.actualBoundingBoxRight, scaleX);
    const height = originY + reach(metrics.actualBoundingBoxDescent, scaleY);
    if (!(Math.min(width, height) > 0 && Math.max(width, height) <= PAGE_SIZE - 2 * BORDER)) return undefined;

    const level = Math.round((255 * shade) / (SHADES - 1));
    context.clearRect(0, 0, width, height);
    context.setTransform(scaleX, 0, 0, scaleY, originX + phaseX / PHASES, originY + phaseY / PHASES);
    context.fillStyle = context.strokeStyle = `rgb(${level},${level},${level})`;
    if (outlineWidth > 0)
      Object.assign(context, { lineJoin: 'round', lineWidth: 2 * outlineWidth }).strokeText(character, 0, 0);
    else context.fillText(character, 0, 0);
    return crop(context, context.getImageData(0, 0, width, height), originX, originY);
  }
}

function crop(context: CanvasRenderingContext2D, drawn: ImageData, originX: number, originY: number): GlyphImage {
  const [left, top, right, bottom] = findInk(drawn);
  const pixels = context.createImageData(right - left + 1 + 2 * BORDER, bottom - top + 1 + 2 * BORDER);
  const [from, to] = [drawn.data, pixels.data];
  const [fromWidth, toWidth] = [drawn.width, pixels.width];
  // FNV-1a, which starts from the width.
  let checksum = toWidth;
  let isBlank = true;
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const alpha = from[4 * (y * fromWidth + x) + 3];
      const at = 4 * ((y - top + BORDER) * toWidth + x - left + BORDER);
      to[at] = to[at + 1] = to[at + 2] = 255;
      to[at + 3] = alpha;
      checksum = Math.imul(checksum ^ alpha, 0x01000193);
      isBlank &&= alpha === 0;
    }
  }
  return { pixels, left: left - BORDER - originX, top: top - BORDER - originY, checksum, isBlank };
}
