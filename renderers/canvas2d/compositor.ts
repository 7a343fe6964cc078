import { ADD, NORMAL } from '../../engine/drawing/blend.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { MAX_IMAGE_SIZE } from '../../engine/drawing/texture.js';
import type { RectangleList } from './dirty-rectangles.js';
import type { Kernel } from './load-kernel.js';
import { type ReadPixels, TexelHeap } from './texel-heap.js';

const TEXTURE_WORDS = 5;
/** The kernel reaches up to a row past a texture, the frame or the marks. */
export const MARGIN_BYTES = MAX_IMAGE_SIZE * 4 + 16;

const countBlocks = ({ width, height }: QuadList): number => Math.ceil(width / 2) * Math.ceil(height / 2);

/** A stored colour as a premultiplied pixel, whose lowest byte is red. */
function toPixel(color: number): number {
  const alpha = 255 - (color >>> 24);
  const channel = (shift: number): number => Math.round((((color >> shift) & 255) * alpha) / 255);
  return (alpha << 24) | (channel(0) << 16) | (channel(8) << 8) | channel(16);
}

/**
 * Draws quads into pixels with the WebAssembly kernel. It needs no canvas. Its memory holds, in this order:
 * the images, the frame, a margin, a mark for each 2x2 pixels, a margin, a record for each texture, and the quads.
 */
export class Compositor {
  readonly #kernel: Kernel;
  readonly #heap: TexelHeap;
  readonly #addresses: number[] = [];
  /** Whether the prepared list has only textures that the kernel can read, all blended as normal. */
  #isPlain = true;
  /** Whether the frame still holds the whole of a plain list, on an opaque background. */
  #isKept = false;
  #frame = 0;
  #marks = 0;
  #textures = 0;
  #quads = 0;
  #words = new Int32Array(0);
  #pixels = new Uint8ClampedArray(0);

  constructor(kernel: Kernel, read: ReadPixels) {
    this.#kernel = kernel;
    this.#heap = new TexelHeap(kernel, read);
  }

  /** Copies in all that a list needs. Returns false if there is not the memory for it. */
  prepare(list: QuadList): boolean {
    const { textures, count, width, height } = list;
    this.#heap.beginFrame();
    this.#isPlain = true;
    for (let index = 0; index < list.textureCount; index++) {
      this.#addresses[index] = this.#heap.addressOf(textures[index].source);
      if (this.#addresses[index] < 0 || list.blends[index] !== NORMAL) this.#isPlain = false;
    }
    const frame = Math.ceil(this.#heap.end / 64) * 64;
    this.#isKept &&= frame === this.#frame;
    this.#frame = frame;
    this.#marks = this.#frame + width * height * 4 + MARGIN_BYTES;
    this.#textures = this.#marks + 4 * Math.ceil(countBlocks(list) / 4) + MARGIN_BYTES;
    this.#quads = this.#textures + list.textureCount * TEXTURE_WORDS * 4;
    if (!this.#heap.reserve(this.#quads + count * QUAD_WORDS * 4)) return false;

    const { buffer } = this.#kernel.memory;
    if (this.#words.buffer !== buffer) this.#words = new Int32Array(buffer);
    this.#writeTextures(list);
    this.#words.set(list.words.subarray(0, count * QUAD_WORDS), this.#quads / 4);
    return true;
  }

  /**
   * Where the stretch of prepared quads that the kernel can draw, or else cannot, ends.
   * It can add colours only in the first run, which has all that is behind it.
   */
  endOfRun({ words, blends, count }: QuadList, from: number, drawable: boolean, adds = true): number {
    if (this.#isPlain) return drawable ? count : from;
    for (let quad = from; quad < count; quad++) {
      const index = words[quad * QUAD_WORDS + TEXTURE_WORD];
      if ((this.#addresses[index] >= 0 && blends[index] <= (adds ? ADD : NORMAL)) !== drawable) return quad;
    }
    return count;
  }

  /**
   * Draws some of the prepared quads over a stored colour. The pixels are as `ImageData` has them, until the next call.
   * Given what has changed since the last call, it may draw only that.
   */
  draw(
    list: QuadList,
    from: number,
    to: number,
    background: number,
    changes?: RectangleList,
  ): Uint8ClampedArray<ArrayBuffer> {
    const { width, height } = list;
    const kernel = this.#kernel;
    const size = width * height;
    // Front to back works only up to the first quad that is not blended as normal.
    const split = Math.min(to, this.endOfRun(list, from, true, false));
    const boxes: RectangleList = (this.#isKept && this.#isPlain && changes) || {
      visit: (action) => action(0, 0, width, height),
    };
    const behind = toPixel(background);
    const columns = (width + 1) >> 1;
    const pixelAt = (left: number, top: number): number => this.#frame + 4 * (top * width + left);
    this.#isKept = this.#isPlain && to - from === list.count && background >>> 24 === 0;
    // What is kept is opaque, so to draw behind it changes nothing.
    kernel.fill(this.#marks, 255, countBlocks(list), 1, 0);
    boxes.visit((left, top, across, down) => {
      kernel.fill(pixelAt(left, top), 0, 4 * across, down, 4 * width);
      kernel.fill(this.#marks + (top >> 1) * columns + (left >> 1), 0, (across + 1) >> 1, (down + 1) >> 1, columns);
    });
    this.#drawClipped(list, from, split, false);
    if (background >>> 24 !== 255) {
      boxes.visit((left, top, across, down) => kernel.fillBehind(pixelAt(left, top), behind, across, down, 4 * width));
    }
    this.#drawClipped(list, split, to, true);
    if (background >>> 24 !== 0) kernel.premultiply(this.#frame, size, true);
    const { buffer } = kernel.memory;
    if (this.#pixels.buffer !== buffer || this.#pixels.byteOffset !== this.#frame || this.#pixels.length !== size * 4) {
      this.#pixels = new Uint8ClampedArray(buffer, this.#frame, size * 4);
    }
    return this.#pixels;
  }

  #drawClipped({ clips, width }: QuadList, from: number, to: number, inFront: boolean): void {
    const kernel = this.#kernel;
    for (let index = 0; index < clips.count; index++) {
      const clip = clips.at(inFront ? index : clips.count - 1 - index);
      const { left, top, right, bottom } = clip;
      const first = Math.max(from, clip.from);
      const quads = this.#quads + first * QUAD_WORDS * 4;
      const count = Math.min(to, clip.to) - first;
      const job = [this.#frame, this.#marks, width, left, top, right, bottom, quads, count, this.#textures, +inFront];
      const bands = kernel.countBands(right - left, bottom - top);
      const isShared = kernel.drawInParallel?.(job, bands, count);
      for (let part = isShared ? -1 : bands - 1; part >= -2; part--) kernel.drawPart(part, ...job);
    }
  }

  #writeTextures(list: QuadList): void {
    const words = this.#words;
    for (let index = 0; index < list.textureCount; index++) {
      const { source, region } = list.textures[index];
      const at = this.#textures / 4 + index * TEXTURE_WORDS;
      words[at] = this.#addresses[index] + (region.y * source.width + region.x) * 4;
      words[at + 1] = source.width * 4;
      words[at + 2] = region.width;
      words[at + 3] = region.height;
      words[at + 4] = (list.isSmooth(list.textures[index]) ? 1 : 0) | (list.blends[index] === ADD ? 2 : 0);
    }
  }
}
