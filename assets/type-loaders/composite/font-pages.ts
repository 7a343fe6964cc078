// Converts font pages that cannot be drawn directly: distance fields, packed channels, and images without alpha. It
// needs a canvas.

import { describe } from '../../../engine/describe.js';
import { type Drawable, Texture } from '../../../engine/drawing/texture.js';
import { detectCoverage, type PagePixels, renderCoverage } from '../../formats/bmfont/page-coverage.js';
import type { FontGlyph, FontSheet } from '../../formats/bmfont/read-font.js';
import { asPng } from '../../formats/bytes.js';
import { openFirst } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';
import { freeOnAbort } from '../free-on-abort.js';

/** Returns undefined for a cross-origin image whose pixels this page may not read. */
function readPixels({ host }: Job, { source: { image, width, height } }: Texture): PagePixels | undefined {
  try {
    const context =
      host.pixels?.createContext(width, height) ??
      new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    context?.drawImage(image as Drawable, 0, 0);
    return context?.getImageData(0, 0, width, height);
  } catch {
    return undefined;
  }
}

/** Decodes the PNG directly. A canvas premultiplies alpha, which would erase the glyphs in the R, G and B channels. */
async function readChannels(job: Job, page: Texture): Promise<PagePixels | undefined> {
  const file = asPng((await openFirst(job, [page.key])).bytes);
  const png = file && (await import('fast-png')).decode(file);
  if (png?.channels !== 4) return readPixels(job, page);
  const data = Uint8ClampedArray.from(png.data, (level) => level >> (png.depth - 8));
  return { data, width: png.width, height: png.height };
}

async function toImage({ host }: Job, { data, width, height }: PagePixels): Promise<Drawable> {
  const context = host.pixels?.createContext(width, height);
  if (!context) return createImageBitmap(new ImageData(data, width, height), { premultiplyAlpha: 'premultiply' });
  const pixels = context.createImageData(width, height);
  pixels.data.set(data);
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

async function toTexture(job: Job, page: Texture, pixels: PagePixels): Promise<Texture> {
  const { width, height } = pixels;
  const image = await toImage(job, pixels);
  const { pixelArt, density = 1 } = page.source;
  const source = { image, width, height, pixelArt, density: (density * width) / page.source.width };
  freeOnAbort(job.signal, source);
  return new Texture(page.key, source);
}

/** Returns the texture to draw each channel's glyphs from. A channel that is not in the map uses the original page. */
export async function convertFontPage(
  job: Job,
  font: FontSheet,
  page: Texture,
  glyphs: readonly FontGlyph[],
): Promise<Map<number | undefined, Texture>> {
  const converted = new Map<number | undefined, Texture>();
  const channels = new Set(glyphs.map(({ channel }) => channel));
  const isPacked = [...channels].some((channel) => channel !== undefined);
  const pixels = isPacked ? await readChannels(job, page) : readPixels(job, page);
  if (!pixels && (isPacked || font.distanceField))
    throw new Error(
      `it needs the pixels of ${describe(page.key)}, which this page may not read. Serve the image with CORS`,
    );
  if (!pixels) return converted;
  const regions = glyphs.map(({ region }) => region);
  for (const channel of channels) {
    const packed = channel !== undefined && { channel, hasOutline: font.hasOutline, range: font.distanceField?.range };
    const coverage = packed || (isPacked ? undefined : detectCoverage(font, pixels, regions));
    if (coverage) converted.set(channel, await toTexture(job, page, renderCoverage(pixels, coverage)));
  }
  return converted;
}
