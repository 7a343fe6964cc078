import { ADD, NORMAL } from '../../engine/drawing/blend.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { MAX_IMAGE_SIZE } from '../../engine/drawing/texture.js';
import type { RectangleList } from './dirty-rectangles.js';
import type { Kernel } from './load-kernel.js';
import { type ReadPixels, TexelHeap } from './texel-heap.js';

const TEXTURE_WORDS = 6;
/** The kernel may access up to one row past the end of a texture, the frame or the occlusion mask. */
export const MARGIN_BYTES = MAX_IMAGE_SIZE * 4 + 16;

const countBlocks = ({ width, height }: QuadList): number => Math.ceil(width / 2) * Math.ceil(height / 2);

/** Converts a stored colour to a premultiplied pixel, whose lowest byte is red. */
function toPixel(color: number): number {
  const alpha = 255 - (color >>> 24);
  const channel = (shift: number): number => Math.round((((color >> shift) & 255) * alpha) / 255);
  return (alpha << 24) | (channel(0) << 16) | (channel(8) << 8) | channel(16);
}

/**
 * A software rasteriser that draws quads with the WebAssembly kernel. It needs no canvas.
 * The kernel's memory holds, in this order: the images, the frame, a margin, the occlusion mask (one byte for each
 * block of 2x2 pixels), a margin, a record for each texture, and the quads.
 */
export class Compositor {
  readonly #kernel: Kernel;
  readonly #heap: TexelHeap;
  readonly #addresses: number[] = [];
  /** Whether the kernel can read every texture of the prepared list, and every blend mode is normal. */
  #isSimpleList = true;
  /**
   * Whether the frame still holds the whole of a simple list on an opaque background, which allows a partial redraw.
   */
  #isFrameReusable = false;
  #frame = 0;
  #mask = 0;
  #textures = 0;
  #quads = 0;
  #words = new Int32Array(0);
  #pixels = new Uint8ClampedArray(0);

  constructor(kernel: Kernel, read: ReadPixels) {
    this.#kernel = kernel;
    this.#heap = new TexelHeap(kernel, read);
  }

  /** Copies a list's images and quads into the kernel's memory. Returns false if there is not enough memory. */
  prepare(list: QuadList): boolean {
    const { textures, count, width, height } = list;
    this.#heap.beginFrame();
    this.#isSimpleList = true;
    for (let index = 0; index < list.textureCount; index++) {
      this.#addresses[index] = this.#heap.addressOf(textures[index].source);
      if (this.#addresses[index] < 0 || list.blends[index] !== NORMAL) this.#isSimpleList = false;
    }
    const frame = Math.ceil(this.#heap.end / 64) * 64;
    this.#isFrameReusable &&= frame === this.#frame;
    this.#frame = frame;
    this.#mask = this.#frame + width * height * 4 + MARGIN_BYTES;
    this.#textures = this.#mask + 4 * Math.ceil(countBlocks(list) / 4) + MARGIN_BYTES;
    this.#quads = this.#textures + list.textureCount * TEXTURE_WORDS * 4;
    if (!this.#heap.reserve(this.#quads + count * QUAD_WORDS * 4)) return false;

    const { buffer } = this.#kernel.memory;
    if (this.#words.buffer !== buffer) this.#words = new Int32Array(buffer);
    this.#writeTextures(list);
    this.#words.set(list.words.subarray(0, count * QUAD_WORDS), this.#quads / 4);
    return true;
  }

  /**
   * Returns the end of the run that starts at `from`: a run of quads that the kernel can draw if `drawable` is true, or
   * else a run that it cannot draw. Additive blending needs everything behind the quad, so only the first run may allow
   * it.
   */
  endOfRun({ words, blends, count }: QuadList, from: number, drawable: boolean, allowAdditive = true): number {
    if (this.#isSimpleList) return drawable ? count : from;
    for (let quad = from; quad < count; quad++) {
      const index = words[quad * QUAD_WORDS + TEXTURE_WORD];
      if ((this.#addresses[index] >= 0 && blends[index] <= (allowAdditive ? ADD : NORMAL)) !== drawable) return quad;
    }
    return count;
  }

  /**
   * Draws a range of the prepared quads over a stored colour. Returns pixels in the format of `ImageData`, which are
   * valid until the next call. If `dirty` lists what changed since the previous call, only those rectangles may be
   * redrawn.
   */
  draw(
    list: QuadList,
    from: number,
    to: number,
    background: number,
    dirty?: RectangleList,
  ): Uint8ClampedArray<ArrayBuffer> {
    const { width, height } = list;
    const kernel = this.#kernel;
    const size = width * height;
    // Front-to-back drawing works only up to the first quad whose blend mode is not normal.
    const split = Math.min(to, this.endOfRun(list, from, true, false));
    const rectangles: RectangleList = (this.#isFrameReusable && this.#isSimpleList && dirty) || {
      visit: (action) => action(0, 0, width, height),
    };
    const backgroundPixel = toPixel(background);
    const columns = (width + 1) >> 1;
    const pixelAt = (left: number, top: number): number => this.#frame + 4 * (top * width + left);
    this.#isFrameReusable = this.#isSimpleList && to - from === list.count && background >>> 24 === 0;
    // Mark every block as opaque, then clear the dirty rectangles. Drawing behind the reused pixels changes nothing.
    kernel.fill(this.#mask, 255, countBlocks(list), 1, 0);
    rectangles.visit((left, top, rectangleWidth, rectangleHeight) => {
      kernel.fill(pixelAt(left, top), 0, 4 * rectangleWidth, rectangleHeight, 4 * width);
      kernel.fill(
        this.#mask + (top >> 1) * columns + (left >> 1),
        0,
        (rectangleWidth + 1) >> 1,
        (rectangleHeight + 1) >> 1,
        columns,
      );
    });
    this.#drawClipped(list, from, split, false);
    if (background >>> 24 !== 255) {
      rectangles.visit((left, top, rectangleWidth, rectangleHeight) =>
        kernel.fillBehind(pixelAt(left, top), backgroundPixel, rectangleWidth, rectangleHeight, 4 * width),
      );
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
      const job = [this.#frame, this.#mask, width, left, top, right, bottom, quads, count, this.#textures, +inFront];
      const bands = kernel.countBands(right - left, bottom - top);
      const isParallel = kernel.drawInParallel?.(job, bands, count);
      for (let part = isParallel ? -1 : bands - 1; part >= -2; part--) kernel.drawPart(part, ...job);
    }
  }

  #writeTextures(list: QuadList): void {
    const words = this.#words;
    for (let index = 0; index < list.textureCount; index++) {
      const { source, region } = list.textures[index];
      const offset = this.#textures / 4 + index * TEXTURE_WORDS;
      words[offset] = this.#addresses[index] + (region.y * source.width + region.x) * 4;
      words[offset + 1] = source.width * 4;
      words[offset + 2] = region.width;
      words[offset + 3] = region.height;
      words[offset + 4] = (list.isSmooth(list.textures[index]) ? 1 : 0) | (list.blends[index] === ADD ? 2 : 0);
      words[offset + 5] = list.fills[index];
    }
  }
}
