import type { TextureSource } from '../../engine/drawing/texture.js';
import type { Kernel } from './load-kernel.js';

const PAGE_BYTES = 65536;
/** This limit keeps addresses below 2^31, and stays within what a phone can provide. */
const MAX_BYTES = 1 << 30;
const MIN_COMPACTION_BYTES = 4 << 20;
const MAX_IDLE_FRAMES = 600;

/** Returns an image's RGBA bytes, not premultiplied, or undefined if the image cannot be read. */
export type ReadPixels = (source: TextureSource) => Uint8ClampedArray | undefined;

interface Block {
  address: number;
  readonly bytes: number;
  revision: number | undefined;
  usedInFrame: number;
}

/** A compacting bump allocator for premultiplied copies of images, at the start of the kernel's memory. */
export class TexelHeap {
  /** The address of the first byte after the images. */
  end: number;
  /** Increases whenever a block is added, which overwrites what follows the images. */
  additions = 0;
  readonly #kernel: Kernel;
  readonly #read: ReadPixels;
  /** The entries are in order of address. */
  readonly #blocks = new Map<TextureSource, Block>();
  readonly #unreadable = new WeakSet<TextureSource>();
  #frame = 0;
  #hasGrown = false;
  #compactionThreshold = MIN_COMPACTION_BYTES;

  constructor(kernel: Kernel, read: ReadPixels) {
    this.#kernel = kernel;
    this.#read = read;
    this.end = kernel.base.value;
  }

  /** This may move the images, so an address is valid only until the next call. */
  beginFrame(): void {
    this.#frame++;
    if (this.end >= this.#compactionThreshold) this.#compact();
    // A new image often replaces a released one, so let the garbage collector have the released image at once.
    else if (this.#hasGrown) this.#blocks.forEach(this.#removeIfReleased);
    this.#hasGrown = false;
  }

  /** Copies the image in if it is new or has changed. Returns -1 if the image cannot be read or does not fit. */
  addressOf(source: TextureSource): number {
    const target = source.block && this.#blocks.get(source.block);
    if (target) return target.address;
    const block = this.#blocks.get(source) ?? this.add(source);
    if (!block || (block.revision !== source.revision && !this.#copyPixels(source, block))) return -1;
    block.usedInFrame = this.#frame;
    return block.address;
  }

  /** Grows the memory to at least this size. Returns false if that fails. */
  reserve(bytes: number): boolean {
    const { memory } = this.#kernel;
    const missing = bytes - memory.buffer.byteLength;
    if (bytes > MAX_BYTES) return false;
    try {
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return true;
    } catch {
      return false;
    }
  }

  /** A blank block gets no pixels copied in, and is kept until its source is released. */
  add(source: TextureSource, isBlank = false): Block | undefined {
    if (source.unreadable || this.#unreadable.has(source)) return undefined;
    const block = { address: this.end, bytes: source.width * source.height * 4, revision: 0, usedInFrame: Infinity };
    // Half of the memory is reserved for the frame.
    if (this.end + block.bytes > MAX_BYTES / 2 || !this.reserve(this.end + block.bytes + 16)) return undefined;
    if (!isBlank && !this.#copyPixels(source, block)) return undefined;
    this.additions++;
    this.#blocks.set(source, block);
    this.end += block.bytes;
    this.#hasGrown = true;
    return block;
  }

  #copyPixels(source: TextureSource, block: Block): boolean {
    const pixels = this.#unreadable.has(source) ? undefined : this.#read(source);
    if (!pixels) {
      this.#unreadable.add(source);
      return false;
    }
    new Uint8Array(this.#kernel.memory.buffer).set(pixels, block.address);
    this.#kernel.premultiply(block.address, block.bytes / 4, false);
    block.revision = source.revision;
    return true;
  }

  readonly #removeIfReleased = (_: Block, source: TextureSource): void => {
    if (source.released) this.#blocks.delete(source);
  };

  /** Removes released and idle images, and closes the gaps. */
  #compact(): void {
    const bytes = new Uint8Array(this.#kernel.memory.buffer);
    this.end = this.#kernel.base.value;
    for (const [source, block] of this.#blocks) {
      if (source.released || this.#frame - block.usedInFrame > MAX_IDLE_FRAMES) {
        this.#blocks.delete(source);
        continue;
      }
      bytes.copyWithin(this.end, block.address, block.address + block.bytes);
      block.address = this.end;
      this.end += block.bytes;
    }
    this.#compactionThreshold = Math.max(MIN_COMPACTION_BYTES, 1.5 * this.end);
  }
}
