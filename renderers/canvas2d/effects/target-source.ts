import type { Drawable, TextureSource } from '../../../engine/drawing/texture.js';
import { createScratch } from '../../scratch-canvas.js';
import type { Compositor } from '../compositor.js';

/** The image of a render target in the compositor's memory: premultiplied rows with no gap between them. */
export class TargetSource implements TextureSource {
  readonly width: number;
  readonly height: number;
  readonly pixelArt: boolean | undefined;
  block: TextureSource;
  revision = 0;
  released = false;
  readonly #compositor: Compositor;
  #copy: CanvasRenderingContext2D | null = null;
  #copiedRevision = -1;

  constructor(compositor: Compositor, block: TextureSource, width: number, height: number, pixelArt?: boolean) {
    this.#compositor = compositor;
    this.block = block;
    this.width = width;
    this.height = height;
    this.pixelArt = pixelArt;
  }

  /** The address is valid until the compositor next prepares a list. */
  get address(): number {
    return this.#compositor.heap.addressOf(this);
  }

  /** A copy on a canvas. It is made only if something other than the compositor draws the target. */
  get image(): Drawable | null {
    if (this.#copiedRevision !== this.revision && !this.released) {
      this.#copy ??= createScratch(this.width, this.height);
      this.#copy?.putImageData(this.read(this.#copy), 0, 0);
      this.#copiedRevision = this.revision;
    }
    return this.#copy?.canvas ?? null;
  }

  /** Returns unpremultiplied pixels, in an `ImageData` that `context` creates. */
  read(context: CanvasRenderingContext2D): ImageData {
    const { kernel } = this.#compositor;
    const { address, width, height } = this;
    const pixels = context.createImageData(width, height);
    // The free memory may hold a list that is partly drawn, so the pixels are converted in place and then restored.
    const own = new Uint8Array(kernel.memory.buffer, address, 4 * width * height);
    const premultiplied = own.slice();
    kernel.premultiply(address, width * height, true);
    pixels.data.set(own);
    own.set(premultiplied);
    return pixels;
  }

  /** Like `read`, but returns a view of the kernel's working memory, which the next drawing overwrites. */
  readBytes(): Uint8Array | undefined {
    const { kernel, heap, freeAddress } = this.#compositor;
    const bytes = 4 * this.width * this.height;
    if (!heap.reserve(freeAddress + bytes + 16)) return undefined;
    const memory = new Uint8Array(kernel.memory.buffer);
    memory.copyWithin(freeAddress, this.address, this.address + bytes);
    kernel.premultiply(freeAddress, bytes / 4, true);
    return memory.subarray(freeAddress, freeAddress + bytes);
  }

  write({ data }: ImageData): void {
    const { kernel } = this.#compositor;
    new Uint8Array(kernel.memory.buffer).set(data, this.address);
    kernel.premultiply(this.address, this.width * this.height, false);
    this.revision++;
  }
}
