import type { TextureSource } from '../../engine/drawing/texture.js';
import type { Kernel } from './load-kernel.js';

const PAGE_BYTES = 65536;
/** Addresses stay below 2^31, and a phone is not asked for more than it can give. */
const MOST_BYTES = 1 << 30;
const LEAST_BYTES_TO_SWEEP = 4 << 20;
const FRAMES_KEPT_UNUSED = 600;

/** An image's RGBA bytes, not premultiplied, or undefined if they may not be read. */
export type ReadPixels = (source: TextureSource) => Uint8ClampedArray | undefined;

interface Block {
  address: number;
  readonly bytes: number;
  revision: number | undefined;
  usedInFrame: number;
}

/** Keeps premultiplied copies of images, end to end from the bottom of the kernel's memory. */
export class TexelHeap {
  /** The first byte after them. */
  end: number;
  readonly #kernel: Kernel;
  readonly #read: ReadPixels;
  /** In order of address. */
  readonly #blocks = new Map<TextureSource, Block>();
  readonly #refused = new WeakSet<TextureSource>();
  #frame = 0;
  #hasGrown = false;
  #sweepAt = LEAST_BYTES_TO_SWEEP;

  constructor(kernel: Kernel, read: ReadPixels) {
    this.#kernel = kernel;
    this.#read = read;
    this.end = kernel.base.value;
  }

  /** Addresses hold until the next call. */
  beginFrame(): void {
    this.#frame++;
    if (this.end >= this.#sweepAt) this.#sweep();
    // A new image often stands in for one that has been released, whose own memory should not be held up.
    else if (this.#hasGrown) this.#blocks.forEach(this.#forgetIfReleased);
    this.#hasGrown = false;
  }

  /** Copies the image in if it is new. Returns -1 if it cannot be read or there is no room. */
  addressOf(source: TextureSource): number {
    const block = this.#blocks.get(source) ?? this.#add(source);
    if (!block || (block.revision !== source.revision && !this.#fill(source, block))) return -1;
    block.usedInFrame = this.#frame;
    return block.address;
  }

  /** Grows the memory to this size at least. Returns false if it cannot. */
  reserve(bytes: number): boolean {
    const { memory } = this.#kernel;
    const missing = bytes - memory.buffer.byteLength;
    if (bytes > MOST_BYTES) return false;
    try {
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return true;
    } catch {
      return false;
    }
  }

  #add(source: TextureSource): Block | undefined {
    if (source.unreadable || this.#refused.has(source)) return undefined;
    const block = { address: this.end, bytes: source.width * source.height * 4, revision: 0, usedInFrame: 0 };
    // Half is kept for the frame itself.
    if (this.end + block.bytes > MOST_BYTES / 2 || !this.reserve(this.end + block.bytes + 16)) return undefined;
    if (!this.#fill(source, block)) return undefined;
    this.#blocks.set(source, block);
    this.end += block.bytes;
    this.#hasGrown = true;
    return block;
  }

  #fill(source: TextureSource, block: Block): boolean {
    const pixels = this.#refused.has(source) ? undefined : this.#read(source);
    if (!pixels) {
      this.#refused.add(source);
      return false;
    }
    new Uint8Array(this.#kernel.memory.buffer).set(pixels, block.address);
    this.#kernel.premultiply(block.address, block.bytes / 4, false);
    block.revision = source.revision;
    return true;
  }

  readonly #forgetIfReleased = (_: Block, source: TextureSource): void => {
    if (source.released) this.#blocks.delete(source);
  };

  /** Drops what is no longer drawn, and closes the gaps. */
  #sweep(): void {
    const bytes = new Uint8Array(this.#kernel.memory.buffer);
    this.end = this.#kernel.base.value;
    for (const [source, block] of this.#blocks) {
      if (source.released || this.#frame - block.usedInFrame > FRAMES_KEPT_UNUSED) {
        this.#blocks.delete(source);
        continue;
      }
      bytes.copyWithin(this.end, block.address, block.address + block.bytes);
      block.address = this.end;
      this.end += block.bytes;
    }
    this.#sweepAt = Math.max(LEAST_BYTES_TO_SWEEP, 1.5 * this.end);
  }
}
