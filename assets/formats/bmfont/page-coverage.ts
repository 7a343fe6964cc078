// Turns a font's page that is not a plain picture of its letters into one: white, on clear.
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { FontSheet } from './read-font.js';

/** Red, green, blue and alpha, not premultiplied. */
export interface PagePixels {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
}

/** How a page holds its letters. */
export interface Coverage {
  /** From 0 for red to 3 for alpha, or the median of the three colours. */
  readonly channel: number | 'median';
  readonly isInverted?: boolean;
  readonly hasOutline?: boolean;
  /** For a distance field. */
  readonly range?: number;
}

/** Where a font does not say. It is what the tools use unless told. */
const USUAL_RANGE = 4;
const SURVEYED_GLYPHS = 64;
/** A field is drawn at twice its size, to stay sharp when it is enlarged, unless its page is larger than this. */
const MOST_DOUBLED = 2048;
/** The width of a letter's soft edge, in the pixels that are made. */
const EDGE = 1.4;

const medianOf = (red: number, green: number, blue: number): number =>
  Math.max(Math.min(red, green), Math.min(Math.max(red, green), blue));

/** Looks round the edges of the glyphs, which in a distance field lie outside the letters. */
function surveyEdges({ data, width }: PagePixels, regions: readonly Rectangle[]) {
  const found = { count: 0, opaque: 0, bright: 0, hues: new Set<number>() };
  const visit = (x: number, y: number): void => {
    const [red, green, blue, alpha] = data.subarray((y * width + x) * 4, (y * width + x + 1) * 4);
    found.count++;
    if (alpha === 255) found.opaque++;
    if (medianOf(red, green, blue) > 127) found.bright++;
    const isPure = Math.max(red, green, blue) - Math.min(red, green, blue) > 240;
    if (isPure) found.hues.add((red >> 7) | ((green >> 7) << 1) | ((blue >> 7) << 2));
  };
  for (const { x, y, width: across, height: down } of regions.slice(0, SURVEYED_GLYPHS)) {
    for (let at = 0; at < across; at++) for (const row of [y, y + down - 1]) visit(x + at, row);
    for (let at = 0; at < down; at++) for (const column of [x, x + across - 1]) visit(column, y + at);
  }
  return { opaque: found.opaque / found.count, bright: found.bright / found.count, hues: found.hues.size };
}

/** The share of a page that is bright, if it is all opaque and grey. */
function brightnessOfGrey({ data }: PagePixels): number | undefined {
  let bright = 0;
  for (let at = 0; at < data.length; at += 4) {
    const spread = Math.abs(data[at] - data[at + 1]) + Math.abs(data[at] - data[at + 2]);
    if (data[at + 3] < 255 || spread > 8) return undefined;
    if (data[at] > 127) bright++;
  }
  return (4 * bright) / data.length;
}

/** Undefined if the page can be drawn as it is. The regions are those of its glyphs, and must lie on it. */
export function detectCoverage(font: FontSheet, page: PagePixels, regions: readonly Rectangle[]): Coverage | undefined {
  const { opaque, bright, hues } = surveyEdges(page, regions);
  const isInverted = opaque === 1 && bright > 0.5;
  if (font.field) {
    const channel = font.field.type.startsWith('m') ? 'median' : opaque === 1 ? 0 : 3;
    return { channel, isInverted, range: font.field.range };
  }
  if (opaque < 1) return undefined;
  // Older tools do not declare a field of three channels. Only such a field has three pure hues around its letters.
  if (hues >= 3 && Math.abs(bright - 0.5) > 0.45) return { channel: 'median', isInverted, range: USUAL_RANGE };
  const brightness = brightnessOfGrey(page);
  if (!brightness || brightness === 1) return undefined;
  return { channel: 0, isInverted: brightness > 0.7, hasOutline: font.hasOutline };
}

function paintLevels({ data, width, height }: PagePixels, channel: number, ink: Coverage): PagePixels {
  const painted = new Uint8ClampedArray(data.length);
  for (let at = 0; at < data.length; at += 4) {
    const level = ink.isInverted ? 255 - data[at + channel] : data[at + channel];
    painted[at] = painted[at + 1] = painted[at + 2] = ink.hasOutline ? 2 * level - 255 : 255;
    painted[at + 3] = ink.hasOutline ? 2 * level : level;
  }
  return { data: painted, width, height };
}

function paintField({ data, width, height }: PagePixels, { channel, isInverted }: Coverage, range: number): PagePixels {
  const scale = Math.max(width, height) > MOST_DOUBLED ? 1 : 2;
  const painted = new Uint8ClampedArray(data.length * scale * scale).fill(255);
  const slope = ((isInverted ? -range : range) * scale) / EDGE;
  // The four texels around a pixel, and how far it lies between them.
  let [corner, right, below, across, down] = [0, 0, 0, 0, 0];
  const row = (at: number): number => data[at] + (data[at + right] - data[at]) * across;
  const sample = (own: number): number => row(corner + own) * (1 - down) + row(corner + below + own) * down;
  for (let y = 0, at = 3; y < height * scale; y++) {
    const v = Math.max((y + 0.5) / scale - 0.5, 0);
    down = v % 1;
    below = v < height - 1 ? width * 4 : 0;
    for (let x = 0; x < width * scale; x++, at += 4) {
      const u = Math.max((x + 0.5) / scale - 0.5, 0);
      across = u % 1;
      right = u < width - 1 ? 4 : 0;
      corner = (Math.floor(v) * width + Math.floor(u)) * 4;
      const level = channel === 'median' ? medianOf(sample(0), sample(1), sample(2)) : sample(channel);
      painted[at] = (level - 127.5) * slope + 127.5;
    }
  }
  return { data: painted, width: width * scale, height: height * scale };
}

/** What it gives may be a whole number of times as large as the page. */
export function renderCoverage(page: PagePixels, ink: Coverage): PagePixels {
  if (ink.range === undefined && ink.channel !== 'median') return paintLevels(page, ink.channel, ink);
  return paintField(page, ink, ink.range ?? USUAL_RANGE);
}
