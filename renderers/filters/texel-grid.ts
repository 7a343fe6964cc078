import type { Rectangle } from '../../engine/geometry/box.js';

/** A region of premultiplied RGBA bytes, which a reference program reads as GLSL reads a texture. */
export class TexelGrid {
  readonly width: number;
  readonly height: number;
  readonly #data: Uint8ClampedArray;
  readonly #start: number;
  readonly #stride: number;

  constructor(data: Uint8ClampedArray, imageWidth: number, { x, y, width, height }: Rectangle) {
    this.width = width;
    this.height = height;
    this.#data = data;
    this.#stride = 4 * imageWidth;
    this.#start = y * this.#stride + 4 * x;
  }

  /** One channel, from 0 to 1, of the texel that contains a point. It is 0 outside the region. */
  at(x: number, y: number, channel: number): number {
    if (!(x >= 0 && y >= 0 && x < this.width && y < this.height)) return 0;
    return this.#data[this.#start + (y | 0) * this.#stride + 4 * (x | 0) + channel] / 255;
  }

  /** Like `at`, with bilinear filtering. With `repeats`, the region tiles the plane. */
  sample(x: number, y: number, channel: number, repeats = false): number {
    const { width, height } = this;
    let left = Math.floor(x - 0.5);
    let top = Math.floor(y - 0.5);
    const across = x - 0.5 - left;
    const down = y - 0.5 - top;
    if (repeats) left -= width * Math.floor(left / width);
    if (repeats) top -= height * Math.floor(top / height);
    const right = repeats ? (left + 1) % width : left + 1;
    const bottom = repeats ? (top + 1) % height : top + 1;
    const upper = this.at(left, top, channel) * (1 - across) + this.at(right, top, channel) * across;
    const lower = this.at(left, bottom, channel) * (1 - across) + this.at(right, bottom, channel) * across;
    return upper * (1 - down) + lower * down;
  }

  /** Writes all four channels of the texel that contains a point into `color`. */
  read(x: number, y: number, color: Float64Array): void {
    for (let channel = 0; channel < 4; channel++) color[channel] = this.at(x, y, channel);
  }
}
