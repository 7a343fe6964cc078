import type { Texture } from '../../../engine/drawing/texture.js';
import type { StyledText } from '../../../engine/text/lay-out-text.js';
import type { RasterPlan } from '../../flattening/raster-planner.js';
import { createScratch } from '../../scratch-canvas.js';
import { GlyphPage, PAGE_SIZE } from './glyph-page.js';
import { type GlyphImage, GlyphRasterizer, type GlyphStyle, PHASES, shadeOf } from './glyph-rasterizer.js';
import { TintedPages } from './tinted-pages.js';

/** 8 MB in all. */
export const MAX_PAGES = 32;
const VARIANTS = PHASES * PHASES;

/** A white glyph on a page. (left, top) is relative to the texel of the glyph's origin. */
export interface AtlasGlyph {
  readonly texture: Texture;
  readonly page: GlyphPage;
  readonly left: number;
  readonly top: number;
  readonly checksum: number;
  readonly isBlank: boolean;
}

/** The glyphs of one style, keyed by character code and phase. */
interface Strike extends Readonly<GlyphStyle> {
  readonly glyphs: Map<number, AtlasGlyph>;
}

/** Caches rasterised glyphs on a limited number of pages, and evicts the least recently used page. */
export class GlyphAtlas {
  /** The number of the current frame. */
  frame = 0;
  readonly pages: GlyphPage[] = [];
  /** For each font, a hash table of its strikes. A string as the key would be garbage in every frame. */
  readonly #strikes = new Map<string, Map<number, Strike[]>>();
  readonly #tintedPages = new TintedPages(this);
  readonly #style: GlyphStyle = { font: '', scaleX: 0.5, scaleY: 0.5, outlineWidth: 0.5, shade: 0 };
  #hash = 0;
  #strike: Strike | undefined;
  #rasterizer = new GlyphRasterizer();
  #fullInFrame = -1;

  /** Chooses the style for the following calls of `find`. */
  selectStyle(text: StyledText, { scaleX, scaleY }: RasterPlan, isOutline: boolean): void {
    const { font } = text;
    const style = this.#style;
    const outlineWidth = isOutline ? text.outlineWidth : 0;
    const shade = shadeOf(isOutline ? text.outlineColor : text.color);
    style.font = font;
    style.scaleX = scaleX;
    style.scaleY = scaleY;
    style.outlineWidth = outlineWidth;
    style.shade = shade;
    this.#hash = (scaleX * 1_000_003 + scaleY * 65_537 + outlineWidth * 8191 + shade) & 0xfffffff;
    this.#strike = undefined;
    const candidates = this.#strikes.get(font)?.get(this.#hash);
    for (let index = 0; candidates && index < candidates.length; index++) {
      const strike = candidates[index];
      if (strike.scaleX !== scaleX || strike.scaleY !== scaleY) continue;
      if (strike.outlineWidth === outlineWidth && strike.shade === shade) this.#strike = strike;
    }
  }

  /** Rasterises the glyph if it is new. Returns undefined if it is too large, or if the atlas is full of glyphs in use. */
  find(code: number, phaseX: number, phaseY: number): AtlasGlyph | undefined {
    const glyph =
      this.#strike?.glyphs.get(code * VARIANTS + phaseY * PHASES + phaseX) ?? this.#add(code, phaseX, phaseY);
    if (glyph) glyph.page.usedInFrame = this.frame;
    return glyph;
  }

  clear(): void {
    for (const { source } of this.pages.splice(0)) source.released = true;
    this.#strikes.clear();
    this.#tintedPages.clear();
    this.#strike = undefined;
    this.#fullInFrame = -1;
    // A canvas may keep the font that it resolved earlier, so the rasteriser needs a new one.
    this.#rasterizer = new GlyphRasterizer();
  }

  #add(code: number, phaseX: number, phaseY: number): AtlasGlyph | undefined {
    if (this.#fullInFrame === this.frame) return undefined;
    const image = this.#rasterizer.draw(String.fromCharCode(code), this.#style, phaseX, phaseY);
    const stored = image && (this.#findCopy(code, image) ?? this.#store(image));
    if (!stored) return undefined;
    const { left, top, checksum, isBlank } = image;
    const glyph = { texture: stored.texture, page: stored.page, left, top, checksum, isBlank };
    this.#strike ??= this.#addStrike();
    this.#strike.glyphs.set(code * VARIANTS + phaseY * PHASES + phaseX, glyph);
    return glyph;
  }

  /** The browser draws several phases of a glyph alike, and those share one texture. */
  #findCopy(code: number, { checksum }: GlyphImage): AtlasGlyph | undefined {
    for (let variant = 0; variant < VARIANTS; variant++) {
      const glyph = this.#strike?.glyphs.get(code * VARIANTS + variant);
      if (glyph?.checksum === checksum) return glyph;
    }
    return undefined;
  }

  /** Only the newest page gains glyphs, so the others are never uploaded again. */
  #store({ pixels }: GlyphImage): Pick<AtlasGlyph, 'texture' | 'page'> | undefined {
    let page = this.pages.at(-1);
    let texture = page?.add(pixels);
    if (!texture) {
      page = this.#addPage();
      texture = page?.add(pixels);
    }
    return page && texture && { texture, page };
  }

  #addPage(): GlyphPage | undefined {
    const context = (this.pages.length < MAX_PAGES || this.#evictPage()) && createScratch(PAGE_SIZE, PAGE_SIZE);
    if (!context) {
      this.#fullInFrame = this.frame;
      return undefined;
    }
    const page: GlyphPage = new GlyphPage(context, (tint) => this.#tintedPages.find(page.source, tint));
    this.pages.push(page);
    return page;
  }

  /** A page of the previous frame is kept too. Otherwise more glyphs than fit would all be rasterised in every frame. */
  #evictPage(): boolean {
    const oldest = this.pages.reduce((first, second) => (second.usedInFrame < first.usedInFrame ? second : first));
    if (oldest.usedInFrame >= this.frame - 1) return false;
    this.pages.splice(this.pages.indexOf(oldest), 1);
    oldest.source.released = true;
    for (const [font, table] of this.#strikes) {
      for (const [hash, strikes] of table) {
        for (const { glyphs } of strikes) for (const [key, { page }] of glyphs) if (page === oldest) glyphs.delete(key);
        const remaining = strikes.filter(({ glyphs }) => glyphs.size > 0);
        if (remaining.length > 0) table.set(hash, remaining);
        else table.delete(hash);
      }
      if (table.size === 0) this.#strikes.delete(font);
    }
    if (this.#strike?.glyphs.size === 0) this.#strike = undefined;
    return true;
  }

  #addStrike(): Strike {
    const { font, scaleX, scaleY, outlineWidth, shade } = this.#style;
    const strike = { font, scaleX, scaleY, outlineWidth, shade, glyphs: new Map() };
    const table = this.#strikes.get(font) ?? new Map<number, Strike[]>();
    this.#strikes.set(font, table.set(this.#hash, [...(table.get(this.#hash) ?? []), strike]));
    return strike;
  }
}
