// CreateJS uses a box blur that repeats the edge pixels and brightens semi-transparent ones. The engine's Gaussian blur
// looks different, and existing pages are tuned to the box blur.

import type { Pixels } from '../../engine/filters/filter.js';

/**
 * Returns 1 / `size`, rounded up to nine bits so that white stays white. The error shows in nearly transparent pixels.
 */
function reciprocalOf(size: number): number {
  const unit = 256 << (32 - Math.clz32(size));
  return Math.ceil(unit / size) / unit;
}

/** Applies a moving average to each channel along every row, or every column. */
function averageAlong({ data, width, height }: Pixels, isHorizontal: boolean, radius: number): void {
  if (radius === 0) return;
  const [lines, length, lineStep, step] = isHorizontal ? [height, width, 4 * width, 4] : [width, height, 4, 4 * width];
  const size = 2 * radius + 1;
  const reciprocal = reciprocalOf(size);
  const pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const padded = new Uint32Array(length + size);
  const levels = new Uint8Array(padded.buffer);
  for (let line = 0; line < lines; line++) {
    const first = line * lineStep;
    for (let index = 0; index < length; index++) padded[radius + index] = pixels[(first + index * step) >> 2];
    padded.fill(padded[radius], 0, radius).fill(padded[radius + length - 1], radius + length);
    for (let channel = 0; channel < 4; channel++) {
      let [sum, ahead] = [0, channel];
      for (; ahead < 4 * size; ahead += 4) sum += levels[ahead];
      for (let at = first + channel; ahead < levels.length; at += step, ahead += 4) {
        data[at] = (sum * reciprocal) | 0;
        sum += levels[ahead] - levels[ahead - 4 * size];
      }
    }
  }
}

export function boxBlur(pixels: Pixels, radiusX: number, radiusY: number, passes: number): void {
  const { data } = pixels;
  for (let pass = 1; pass <= passes; pass++) {
    averageAlong(pixels, true, radiusX);
    averageAlong(pixels, false, radiusY);
    // Transparent pixels lose their colour after each pass. The others are divided by their alpha after the last pass.
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3];
      const gain = alpha === 0 ? 0 : pass === passes ? 255 / alpha : 1;
      if (gain === 1) continue;
      data[at] *= gain;
      data[at + 1] *= gain;
      data[at + 2] *= gain;
    }
  }
}
