import { ADD, KEEP, NORMAL } from '../../engine/drawing/blend.js';
import type { Clip, ClipEdges } from '../../engine/drawing/clips.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { MAX_IMAGE_SIZE, type Texture } from '../../engine/drawing/texture.js';
import type { CompositorMeshes } from '../../engine/meshes/mesh-renderers.js';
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

/** Draws the quads whose blend modes the kernel lacks. A game that uses effects provides it. */
export interface Blender {
  /** Draws a range of the prepared quads, all inside one clip, in front of the pixels of `frame`. */
  drawInFront(list: QuadList, frame: number, clip: Readonly<Clip>, from: number, to: number): void;
}

/**
 * A software rasteriser that draws quads with the WebAssembly kernel. It needs no canvas.
 * The kernel's memory holds, in this order: the images, the screen's frame, a margin, the occlusion mask (one byte for
 * each block of 2x2 pixels), a margin, a record for each texture, and the quads.
 */
export class Compositor {
  readonly kernel: Kernel;
  readonly heap: TexelHeap;
  blender: Blender | undefined;
  /** Set when a render target has been as much work as a heavy frame. The renderer clears it after each frame. */
  hasHeavyTargets = false;
  /** The address of each image of the prepared list, or -1 if it cannot be read. */
  readonly addresses: number[] = [];
  /** Whether the kernel can read every texture of the prepared list, and every blend mode is normal. */
  #isSimpleList = true;
  /**
   * The heap's `additions` at the time when the frame got the whole of a simple list on an opaque background, which
   * allows a partial redraw. It is -1 if the frame holds anything else.
   */
  #reusableAt = -1;
  /** Null if the browser cannot run the kernel for meshes. */
  #meshes: CompositorMeshes | null | undefined;
  #frame = 0;
  #frameBytes = 0;
  #mask = 0;
  #textures = 0;
  #quads = 0;
  #words = new Int32Array(0);
  #pixels = new Uint8ClampedArray(0);

  constructor(kernel: Kernel, read: ReadPixels) {
    this.kernel = kernel;
    this.heap = new TexelHeap(kernel, read);
  }

  /** The first address after the images and the screen's frame. Drawing a list overwrites what is there. */
  get freeAddress(): number {
    return 64 * Math.ceil((this.heap.end + this.#frameBytes) / 64) + 64;
  }

  /**
   * Copies a list's images and quads into the kernel's memory. Returns false if there is not enough memory. A list for a
   * render target leaves the screen's frame as it is.
   */
  prepare(list: QuadList, isOffscreen = false): boolean {
    const { textures, count, width, height } = list;
    const { heap } = this;
    heap.beginFrame();
    this.#isSimpleList = true;
    for (let index = 0; index < list.textureCount; index++) {
      this.addresses[index] = this.addressOf(textures[index]);
      if (this.addresses[index] < 0 || list.blends[index] !== NORMAL) this.#isSimpleList = false;
    }
    const frame = Math.ceil(heap.end / 64) * 64;
    if (frame !== this.#frame) this.#reusableAt = -1;
    this.#frame = frame;
    if (!isOffscreen) this.#frameBytes = width * height * 4;
    this.#mask = this.freeAddress + MARGIN_BYTES;
    this.#textures = this.#mask + 4 * Math.ceil(countBlocks(list) / 4) + MARGIN_BYTES;
    this.#quads = this.#textures + list.textureCount * TEXTURE_WORDS * 4;
    // The blender works in a second frame, which follows the quads.
    const needsLayer = this.blender && !this.#isSimpleList;
    if (!heap.reserve(this.layerOf(list) + (needsLayer ? width * height * 4 + MARGIN_BYTES : 0))) return false;

    const { buffer } = this.kernel.memory;
    if (this.#words.buffer !== buffer) this.#words = new Int32Array(buffer);
    this.#writeTextures(list);
    this.#words.set(list.words.subarray(0, count * QUAD_WORDS), this.#quads / 4);
    return true;
  }

  /** The address of a texture's image, or -1 if the compositor cannot draw the texture. */
  addressOf(texture: Texture): number {
    const { source, mesh } = texture;
    if (mesh && this.#meshes === undefined) this.#meshes = mesh.renderers.openCompositor(this) ?? null;
    return mesh && !this.#meshes ? -1 : this.heap.addressOf(source);
  }

  /** The address of the blender's working frame for the prepared list. */
  layerOf({ count }: QuadList): number {
    return this.#quads + count * QUAD_WORDS * 4;
  }

  /**
   * Returns the end of the run that starts at `from`: a run of quads that the kernel can draw if `drawable` is true, or
   * else a run that it cannot draw. Blend modes need everything behind the quad, so only the first run may allow
   * them.
   */
  endOfRun({ words, blends, count }: QuadList, from: number, drawable: boolean, allowBlending = true): number {
    if (this.#isSimpleList) return drawable ? count : from;
    const lastBlend = allowBlending ? (this.blender ? KEEP : ADD) : NORMAL;
    for (let quad = from; quad < count; quad++) {
      const index = words[quad * QUAD_WORDS + TEXTURE_WORD];
      if ((this.addresses[index] >= 0 && blends[index] <= lastBlend) !== drawable) return quad;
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
    const { kernel, heap } = this;
    const size = list.width * list.height;
    const isReusable = this.#isSimpleList && this.#reusableAt === heap.additions;
    this.#reusableAt = this.#isSimpleList && to - from === list.count && background >>> 24 === 0 ? heap.additions : -1;
    this.render(list, this.#frame, from, to, background, isReusable ? dirty : undefined);
    if (background >>> 24 !== 0) kernel.premultiply(this.#frame, size, true);
    const { buffer } = kernel.memory;
    if (this.#pixels.buffer !== buffer || this.#pixels.byteOffset !== this.#frame || this.#pixels.length !== size * 4) {
      this.#pixels = new Uint8ClampedArray(buffer, this.#frame, size * 4);
    }
    return this.#pixels;
  }

  /** Like `draw`, but leaves premultiplied pixels at the address `frame`. */
  render(list: QuadList, frame: number, from: number, to: number, background: number, dirty?: RectangleList): void {
    const { width, height } = list;
    const { kernel } = this;
    // Front-to-back drawing works only up to the first quad whose blend mode is not normal.
    const split = Math.min(to, this.endOfRun(list, from, true, false));
    const rectangles: RectangleList = dirty ?? { visit: (action) => action(0, 0, width, height) };
    const backgroundPixel = toPixel(background);
    const columns = (width + 1) >> 1;
    const pixelAt = (left: number, top: number): number => frame + 4 * (top * width + left);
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
    this.#drawClipped(list, frame, from, split, false);
    if (background >>> 24 !== 255) {
      rectangles.visit((left, top, rectangleWidth, rectangleHeight) =>
        kernel.fillBehind(pixelAt(left, top), backgroundPixel, rectangleWidth, rectangleHeight, 4 * width),
      );
    }
    this.#drawClipped(list, frame, split, to, true);
  }

  /** Draws a range of the prepared quads inside a rectangle. Any blend mode but `'add'` is taken as normal. */
  drawQuads(list: QuadList, frame: number, clip: ClipEdges, from: number, to: number, inFront: boolean): void {
    if (list.triangles > 0 && this.#meshes) this.#meshes.draw(list, frame, clip, from, to, inFront);
    else this.drawPlainQuads(list, frame, clip, from, to, inFront);
  }

  /** Like `drawQuads`, for a range that has no mesh. */
  drawPlainQuads(
    { width }: QuadList,
    frame: number,
    clip: ClipEdges,
    from: number,
    to: number,
    inFront: boolean,
  ): void {
    const { kernel } = this;
    const { left, top, right, bottom } = clip;
    const quads = this.#quads + from * QUAD_WORDS * 4;
    const count = to - from;
    const bands = kernel.countBands(right - left, bottom - top);
    // The blender calls this for each single quad, so that case must not allocate the array for the other thread.
    const isParallel =
      count > 1 &&
      kernel.drawInParallel?.(
        [frame, this.#mask, width, left, top, right, bottom, quads, count, this.#textures, +inFront],
        bands,
        count,
      );
    for (let part = isParallel ? -1 : bands - 1; part >= -2; part--)
      kernel.drawPart(part, frame, this.#mask, width, left, top, right, bottom, quads, count, this.#textures, +inFront);
  }

  #drawClipped(list: QuadList, frame: number, from: number, to: number, inFront: boolean): void {
    const { clips } = list;
    for (let index = 0; index < clips.count; index++) {
      const clip = clips.at(inFront ? index : clips.count - 1 - index);
      const first = Math.max(from, clip.from);
      const end = Math.min(to, clip.to);
      if (first >= end) continue;
      if (inFront && this.blender) this.blender.drawInFront(list, frame, clip, first, end);
      else this.drawQuads(list, frame, clip, first, end, inFront);
    }
  }

  #writeTextures(list: QuadList): void {
    const words = this.#words;
    for (let index = 0; index < list.textureCount; index++) {
      const { source, region } = list.textures[index];
      const offset = this.#textures / 4 + index * TEXTURE_WORDS;
      words[offset] = this.addresses[index] + (region.y * source.width + region.x) * 4;
      words[offset + 1] = source.width * 4;
      words[offset + 2] = region.width;
      words[offset + 3] = region.height;
      words[offset + 4] = (list.isSmooth(list.textures[index]) ? 1 : 0) | (list.blends[index] === ADD ? 2 : 0);
      words[offset + 5] = list.fills[index];
    }
  }
}
