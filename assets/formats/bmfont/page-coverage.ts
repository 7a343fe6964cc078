// Converts a font page that cannot be drawn directly into white glyphs on a transparent background.
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { FontSheet } from './read-font.js';

/** Red, green, blue and alpha, not premultiplied. */
export interface PagePixels {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
}

/** How a page encodes glyph coverage. */
export interface Coverage {
  /** From 0 for red to 3 for alpha, or the median of the three colours. */
  readonly channel: number | 'median';
  readonly isInverted?: boolean;
  readonly hasOutline?: boolean;
  /** The distance range in pixels, if the page is a signed distance field. */
  readonly range?: number;
}

/** Used when the font declares no range. It is the default of the tools that generate distance fields. */
const DEFAULT_DISTANCE_RANGE = 4;
const MAX_SAMPLED_GLYPHS = 64;
/** A distance field is rendered at double size, to stay sharp when enlarged, unless its page is larger than this. */
const MAX_DOUBLED_PAGE_SIZE = 2048;
/** The width of a glyph's antialiased edge, in output pixels. */
const EDGE_WIDTH = 1.4;

const medianOf = (red: number, green: number, blue: number): number =>
  Math.max(Math.min(red, green), Math.min(Math.max(red, green), blue));

/** Samples the borders of the glyph rectangles. In a distance field, those pixels are outside the glyphs. */
function sampleEdges({ data, width }: PagePixels, regions: readonly Rectangle[]) {
  const found = { count: 0, opaque: 0, bright: 0, hues: new Set<number>() };
  const visit = (x: number, y: number): void => {
    const [red, green, blue, alpha] = data.subarray((y * width + x) * 4, (y * width + x + 1) * 4);
    found.count++;
    if (alpha === 255) found.opaque++;
    if (medianOf(red, green, blue) > 127) found.bright++;
    const isPure = Math.max(red, green, blue) - Math.min(red, green, blue) > 240;
    if (isPure) found.hues.add((red >> 7) | ((green >> 7) << 1) | ((blue >> 7) << 2));
  };
  for (const { x, y, width: glyphWidth, height: glyphHeight } of regions.slice(0, MAX_SAMPLED_GLYPHS)) {
    for (let offset = 0; offset < glyphWidth; offset++)
      for (const row of [y, y + glyphHeight - 1]) visit(x + offset, row);
    for (let offset = 0; offset < glyphHeight; offset++)
      for (const column of [x, x + glyphWidth - 1]) visit(column, y + offset);
  }
  return { opaque: found.opaque / found.count, bright: found.bright / found.count, hues: found.hues.size };
}

/** The fraction of the page's pixels that are bright. Undefined unless every pixel is opaque and grey. */
function brightnessOfGrey({ data }: PagePixels): number | undefined {
  let bright = 0;
  for (let offset = 0; offset < data.length; offset += 4) {
    const spread = Math.abs(data[offset] - data[offset + 1]) + Math.abs(data[offset] - data[offset + 2]);
    if (data[offset + 3] < 255 || spread > 8) return undefined;
    if (data[offset] > 127) bright++;
  }
  return (4 * bright) / data.length;
}

/** Returns undefined if the page can be drawn directly. `regions` are its glyphs, and must lie inside it. */
export function detectCoverage(font: FontSheet, page: PagePixels, regions: readonly Rectangle[]): Coverage | undefined {
  const { opaque, bright, hues } = sampleEdges(page, regions);
  const isInverted = opaque === 1 && bright > 0.5;
  if (font.distanceField) {
    const channel = font.distanceField.type.startsWith('m') ? 'median' : opaque === 1 ? 0 : 3;
    return { channel, isInverted, range: font.distanceField.range };
  }
  if (opaque < 1) return undefined;
  // Older tools do not declare a multi-channel field (MSDF). Only an MSDF has three pure hues around its glyphs.
  if (hues >= 3 && Math.abs(bright - 0.5) > 0.45)
    return { channel: 'median', isInverted, range: DEFAULT_DISTANCE_RANGE };
  const brightness = brightnessOfGrey(page);
  if (!brightness || brightness === 1) return undefined;
  return { channel: 0, isInverted: brightness > 0.7, hasOutline: font.hasOutline };
}

function renderChannel({ data, width, height }: PagePixels, channel: number, coverage: Coverage): PagePixels {
  const painted = new Uint8ClampedArray(data.length);
  for (let offset = 0; offset < data.length; offset += 4) {
    const level = coverage.isInverted ? 255 - data[offset + channel] : data[offset + channel];
    painted[offset] = painted[offset + 1] = painted[offset + 2] = coverage.hasOutline ? 2 * level - 255 : 255;
    painted[offset + 3] = coverage.hasOutline ? 2 * level : level;
  }
  return { data: painted, width, height };
}

function renderDistanceField(
  { data, width, height }: PagePixels,
  { channel, isInverted }: Coverage,
  range: number,
): PagePixels {
  const scale = Math.max(width, height) > MAX_DOUBLED_PAGE_SIZE ? 1 : 2;
  const painted = new Uint8ClampedArray(data.length * scale * scale).fill(255);
  const slope = ((isInverted ? -range : range) * scale) / EDGE_WIDTH;
  // Bilinear sampling: the offsets of the four texels around a pixel, and the pixel's position between them.
  let [corner, right, below, fractionX, fractionY] = [0, 0, 0, 0, 0];
  const row = (offset: number): number => data[offset] + (data[offset + right] - data[offset]) * fractionX;
  const sample = (channelIndex: number): number =>
    row(corner + channelIndex) * (1 - fractionY) + row(corner + below + channelIndex) * fractionY;
  for (let y = 0, offset = 3; y < height * scale; y++) {
    const v = Math.max((y + 0.5) / scale - 0.5, 0);
    fractionY = v % 1;
    below = v < height - 1 ? width * 4 : 0;
    for (let x = 0; x < width * scale; x++, offset += 4) {
      const u = Math.max((x + 0.5) / scale - 0.5, 0);
      fractionX = u % 1;
      right = u < width - 1 ? 4 : 0;
      corner = (Math.floor(v) * width + Math.floor(u)) * 4;
      const level = channel === 'median' ? medianOf(sample(0), sample(1), sample(2)) : sample(channel);
      painted[offset] = (level - 127.5) * slope + 127.5;
    }
  }
  return { data: painted, width: width * scale, height: height * scale };
}

/** The result may be larger than the page by an integer factor. */
export function renderCoverage(page: PagePixels, coverage: Coverage): PagePixels {
  if (coverage.range === undefined && coverage.channel !== 'median')
    return renderChannel(page, coverage.channel, coverage);
  return renderDistanceField(page, coverage, coverage.range ?? DEFAULT_DISTANCE_RANGE);
}
