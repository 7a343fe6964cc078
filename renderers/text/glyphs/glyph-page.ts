import { Texture, type TextureSource } from '../../../engine/drawing/texture.js';

/** A renderer uploads a whole page again when it gains a glyph, so pages are small. */
export const PAGE_SIZE = 256;
/** The height of a shelf is a multiple of this, so that glyphs of similar heights share it. */
const SHELF_STEP = 4;

interface Shelf {
  readonly top: number;
  readonly height: number;
  right: number;
}

/** One image of the glyph atlas, filled by shelf packing. A glyph is never moved or removed. */
export class GlyphPage {
  readonly source: TextureSource;
  usedInFrame = 0;
  readonly #context: CanvasRenderingContext2D;
  readonly #shelves: Shelf[] = [];
  #bottom = 0;

  constructor(context: CanvasRenderingContext2D, tinted: TextureSource['tinted']) {
    this.#context = context;
    this.source = {
      image: context.canvas,
      width: PAGE_SIZE,
      height: PAGE_SIZE,
      pixelArt: false,
      context,
      revision: 0,
      tinted,
    };
  }

  /** Returns undefined if there is no room. */
  add(pixels: ImageData): Texture | undefined {
    const { width, height } = pixels;
    const shelf = this.#shelfFor(width, Math.ceil(height / SHELF_STEP) * SHELF_STEP);
    if (!shelf) return undefined;
    const frame = { x: shelf.right, y: shelf.top, width, height };
    shelf.right += width;
    this.#context.putImageData(pixels, frame.x, frame.y);
    this.source.revision = (this.source.revision ?? 0) + 1;
    return new Texture('a glyph', this.source, frame);
  }

  /** Prefers a shelf of the right height, then a new shelf, and then any that is tall enough. */
  #shelfFor(width: number, height: number): Shelf | undefined {
    const roomy = this.#shelves.filter((shelf) => shelf.height >= height && shelf.right + width <= PAGE_SIZE);
    const exact = roomy.find((shelf) => shelf.height === height);
    if (exact || this.#bottom + height > PAGE_SIZE) return exact ?? roomy[0];
    const shelf = { top: this.#bottom, height, right: 0 };
    this.#shelves.push(shelf);
    this.#bottom += height;
    return shelf;
  }
}
