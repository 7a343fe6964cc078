import { type Drawable, Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { createScratch } from '../scratch-canvas.js';
import { createCanvasTexture } from './mipmaps.js';

const MAX_PAGE_SIZE = 1024;
/** A larger copy covers so many pixels that its own batch costs little beside it. */
const MAX_PACKED_SIZE = 256;

/** A row of a page, which is filled from the left. */
interface Shelf {
  readonly page: TextureSource;
  readonly y: number;
  readonly height: number;
  x: number;
}

interface Slot {
  readonly texture: Texture;
  /** The revision of the copy that the slot shows, or null while it is blank. */
  revision: number | undefined | null;
}

/**
 * Packs the mipmaps of each image onto a few pages, by shelf packing, so that the reduced frames of an atlas still share
 * a batch. Images share no page, so a page is freed with its image, and a cross-origin image taints only its own.
 */
export class MipmapAtlas {
  readonly #shelves = new WeakMap<TextureSource, Shelf[]>();
  readonly #slots = new WeakMap<Texture, Slot>();

  readonly pack = (copy: Texture, original: Texture): Texture => {
    const slot = this.#slots.get(copy) ?? this.#allocate(copy, original);
    if (!slot) return copy;
    if (slot.revision === copy.source.revision) return slot.texture;
    const { source: page, region } = slot.texture;
    page.context?.clearRect(region.x, region.y, region.width, region.height);
    page.context?.drawImage(copy.source.image as Drawable, region.x, region.y);
    page.revision = (page.revision ?? 0) + 1;
    slot.revision = copy.source.revision;
    return slot.texture;
  };

  #allocate(copy: Texture, original: Texture): Slot | undefined {
    const { width, height } = copy.region;
    // A live image is uploaded in every frame, which must not cost a whole page.
    if (Math.max(width, height) > MAX_PACKED_SIZE || original.source.refresh) return undefined;
    const shelves = this.#shelves.get(original.source) ?? [];
    this.#shelves.set(original.source, shelves);
    const fits = (shelf: Shelf): boolean =>
      height <= shelf.height && 2 * height > shelf.height && shelf.x + width <= shelf.page.width;
    const shelf = shelves.find(fits) ?? addShelf(shelves, original, height);
    if (!shelf) return undefined;
    const slot = {
      texture: new Texture(copy.key, shelf.page, { x: shelf.x, y: shelf.y, width, height }),
      revision: null,
    };
    shelf.x += width;
    this.#slots.set(copy, slot);
    return slot;
  }
}

/** Starts a shelf below the last one, or else on a new page. A page is no larger than its image. */
function addShelf(shelves: Shelf[], original: Texture, height: number): Shelf | undefined {
  const last = shelves.at(-1);
  if (last && last.y + last.height + height <= last.page.height) {
    shelves.push({ page: last.page, y: last.y + last.height, height, x: 0 });
    return shelves.at(-1);
  }
  const { source } = original;
  const context = createScratch(Math.min(source.width, MAX_PAGE_SIZE), Math.min(source.height, MAX_PAGE_SIZE));
  if (!context) return undefined;
  shelves.push({ page: createCanvasTexture(original, context).source, y: 0, height, x: 0 });
  return shelves.at(-1);
}
