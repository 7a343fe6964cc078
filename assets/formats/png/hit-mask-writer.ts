import { unfilter } from './unfilter.js';

export interface PngLayout {
  readonly width: number;
  readonly height: number;
  /** Bits per sample. */
  readonly depth: number;
  readonly channels: number;
  readonly isInterlaced: boolean;
  /** For one channel of up to 8 bits: 1 for each level or palette index that is transparent. */
  readonly clearLevels?: Uint8Array;
  /** For other images without an alpha channel: the bytes of the transparent colour. */
  readonly clearColor?: Uint8Array;
}

/** The first column and row of a pass over the image, and the distances between its columns and between its rows. */
type Pass = readonly [x: number, y: number, stepX: number, stepY: number];

const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Turns a PNG's inflated data into one bit per pixel as it arrives. It holds only two scanlines. */
export class HitMaskWriter {
  readonly bits: Uint8Array;
  readonly #layout: PngLayout;
  readonly #pixelBytes: number;
  /** The passes that are not finished yet. */
  readonly #passes: Pass[];
  #line = new Uint8Array(0);
  #above = new Uint8Array(0);
  #filled = 0;
  #y = 0;

  constructor(layout: PngLayout) {
    const { width, height, depth, channels, isInterlaced } = layout;
    this.bits = new Uint8Array(Math.ceil((width * height) / 8));
    this.#layout = layout;
    this.#pixelBytes = Math.ceil((depth * channels) / 8);
    this.#passes = isInterlaced ? ADAM7.filter(([x, y]) => x < width && y < height) : [[0, 0, 1, 1]];
    this.#beginPass();
  }

  get isComplete(): boolean {
    return this.#passes.length === 0;
  }

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      if (this.isComplete) throw new RangeError('the data is longer than the image');
      const part = bytes.subarray(at, at + this.#line.length - this.#filled);
      this.#line.set(part, this.#filled);
      this.#filled += part.length;
      at += part.length;
      if (this.#filled === this.#line.length) this.#endLine();
    }
  }

  #beginPass(): void {
    const { width, depth, channels } = this.#layout;
    const [x, y, stepX] = this.#passes[0];
    const length = 1 + Math.ceil((Math.ceil((width - x) / stepX) * depth * channels) / 8);
    [this.#line, this.#above] = [new Uint8Array(length), new Uint8Array(length)];
    this.#y = y;
  }

  #endLine(): void {
    const { height, depth, channels } = this.#layout;
    const firstLane = channels % 2 === 0 ? this.#pixelBytes - depth / 8 : 0;
    for (let lane = firstLane; lane < this.#pixelBytes; lane++)
      unfilter(this.#line, this.#above, lane, this.#pixelBytes);
    this.#writeBits();
    [this.#line, this.#above] = [this.#above, this.#line];
    this.#filled = 0;
    this.#y += this.#passes[0][3];
    if (this.#y < height) return;
    this.#passes.shift();
    if (!this.isComplete) this.#beginPass();
  }

  #writeBits(): void {
    const { width, depth, clearLevels, clearColor } = this.#layout;
    const [x, , stepX] = this.#passes[0];
    const { bits } = this;
    const line = this.#line;
    const size = this.#pixelBytes;
    const end = (this.#y + 1) * width;
    for (let pixel = end - width + x, index = 0; pixel < end; pixel += stepX, index++) {
      let opacity = 0;
      if (clearLevels) {
        const bit = index * depth;
        opacity = 1 - clearLevels[(line[1 + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)];
      } else if (clearColor) {
        for (let byte = 0; byte < size; byte++) opacity |= line[1 + index * size + byte] ^ clearColor[byte];
      } else {
        // Alpha is the last one or two bytes of a pixel.
        opacity = line[(index + 1) * size] | line[(index + 1) * size - (depth >> 4)];
      }
      if (opacity !== 0) bits[pixel >> 3] |= 1 << (pixel & 7);
    }
  }
}
