import { describe } from '../../../engine/describe.js';
import { Texture } from '../../../engine/drawing/texture.js';
import { withImageSettings } from '../../../engine/drawing/texture-parts.js';
import { BitmapFont, type Glyph } from '../../../engine/text/bitmap-font.js';
import { type FontGlyph, type FontSheet, readFont } from '../../formats/bmfont/read-font.js';
import type { Content } from '../../formats/recognize.js';
import { awaitAll } from '../../loading/await-all.js';
import type { Job } from '../../loading/job.js';
import { densityFromFileName, listPageKeys } from '../../referenced-files.js';
import { checkImageOption, loadPageImage } from './page-image.js';

/** Creates a texture for each glyph on one page. */
async function cutPage(job: Job, font: FontSheet, page: Texture, glyphs: FontGlyph[]): Promise<[FontGlyph, Texture][]> {
  const unconverted = glyphs.map((glyph): [FontGlyph, Texture] => [
    glyph,
    page.cut(`${glyph.location}: the glyph ${describe(glyph.character)}`, glyph.region),
  ]);
  if (!page.source.image || glyphs.length === 0) return unconverted;
  const converted = await (await import('./font-pages.js')).convertFontPage(job, font, page, glyphs);
  return unconverted.map(([glyph, texture]) => {
    const source = converted.get(glyph.channel)?.source;
    if (!source) return [glyph, texture];
    const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map(
      (side) => (glyph.region[side] * source.width) / page.source.width,
    );
    return [glyph, new Texture(texture.key, source, { x, y, width, height })];
  });
}

export async function makeBitmapFont(job: Job, content: Content): Promise<BitmapFont> {
  const { encoding, pixelArt, density = densityFromFileName(job.key) ?? 1 } = job.options;
  const font = readFont(content, encoding);
  checkImageOption(job, font.pages.length);
  const byPage = font.pages.map((): FontGlyph[] => []);
  for (const glyph of font.glyphs)
    if (glyph.character && glyph.region.width * glyph.region.height > 0) byPage[glyph.page].push(glyph);
  const loads = listPageKeys(job.key, font.pages).map(async (pageKeys, index) => {
    const image = await loadPageImage(job, pageKeys, pixelArt);
    return cutPage(job, font, withImageSettings(image, { density }), byPage[index]);
  });
  const textures = new Map((await awaitAll(loads)).flat());
  const glyphs: Record<string, Glyph> = Object.create(null);
  for (const glyph of font.glyphs) {
    const [offsetX, offsetY, advance] = [glyph.offsetX, glyph.offsetY, glyph.advance].map((size) => size / density);
    if (glyph.character) glyphs[glyph.character] = { texture: textures.get(glyph), offsetX, offsetY, advance };
  }
  const kerning: Record<string, number> = Object.create(null);
  for (const { pair, amount } of font.kernings) if (pair) kerning[pair] = amount / density;
  return new BitmapFont(job.key, { glyphs, kerning, lineHeight: font.lineHeight / density, base: font.base / density });
}
