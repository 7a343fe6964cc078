import type { Drawable, TextureSource } from '../../../engine/drawing/texture.js';
import { toCss, WHITE } from '../../../engine/maths/stored-color.js';
import { createScratch } from '../../scratch-canvas.js';
import { PAGE_SIZE } from './glyph-page.js';

/** 8 MB in all. */
export const MAX_TINTED_PAGES = 32;

interface TintedPage {
  readonly context: CanvasRenderingContext2D;
  source: TextureSource | undefined;
  revision: number | undefined;
  tint: number;
  usedInFrame: number;
}

/**
 * Coloured copies of the atlas's pages for the `drawImage` path, which cannot tint. A copy that is idle is repainted,
 * so a tweened colour needs no new canvases.
 */
export class TintedPages {
  readonly #clock: { readonly frame: number };
  readonly #copies: TintedPage[] = [];

  constructor(clock: { readonly frame: number }) {
    this.#clock = clock;
  }

  /** Returns undefined if every copy is in use. */
  find(source: TextureSource, tint: number): Drawable | undefined {
    if (tint === WHITE) return source.image as Drawable;
    const copy = this.#findCopy(source, tint);
    if (!copy) return undefined;
    const { context } = copy;
    copy.usedInFrame = this.#clock.frame;
    if (copy.source === source && copy.tint === tint && copy.revision === source.revision) return context.canvas;
    Object.assign(copy, { source, tint, revision: source.revision });
    context.clearRect(0, 0, PAGE_SIZE, PAGE_SIZE);
    context.globalCompositeOperation = 'source-over';
    context.drawImage(source.image as Drawable, 0, 0);
    context.globalCompositeOperation = 'source-in';
    context.fillStyle = toCss(tint);
    context.fillRect(0, 0, PAGE_SIZE, PAGE_SIZE);
    return context.canvas;
  }

  clear(): void {
    this.#copies.length = 0;
  }

  /** Returns the matching copy, or else one that neither this frame nor the previous one has used, or else a new one. */
  #findCopy(source: TextureSource, tint: number): TintedPage | undefined {
    const copies = this.#copies;
    let idle: TintedPage | undefined;
    for (let index = 0; index < copies.length; index++) {
      const copy = copies[index];
      if (copy.source === source && copy.tint === tint) return copy;
      if (copy.usedInFrame < (idle?.usedInFrame ?? this.#clock.frame - 1)) idle = copy;
    }
    const context = !idle && copies.length < MAX_TINTED_PAGES && createScratch(PAGE_SIZE, PAGE_SIZE);
    if (!context) return idle;
    copies.push({ context, source: undefined, revision: undefined, tint, usedInFrame: 0 });
    return copies.at(-1);
  }
}
