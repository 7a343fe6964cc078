import { readFile } from 'node:fs/promises';
import { convertIndexedToRgb, decode, encode } from 'fast-png';
import { messageOf } from '../../engine/describe.js';
import { ScreenshotError, saveFile } from './failure-reporter.js';
import type { ScreenshotOptions } from './test-game.js';

interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha from 0 to 255, with premultiplied colours. */
  readonly data: Uint8ClampedArray;
}

/**
 * Decodes a PNG of any colour type, because an optimiser may have converted a stored file to a palette or to greyscale.
 */
function readPixels(file: Uint8Array): Pixels {
  const png = decode(file);
  const { width, height, depth, transparency } = png;
  const isPacked = depth < 8 && !png.palette;
  const greys = Array.from({ length: isPacked ? 2 ** depth : 0 }, (_, level) => [(level * 255) / (2 ** depth - 1)]);
  const palette = isPacked ? greys : png.palette;
  const isIndexed = palette && png.channels === 1;
  const samples = isIndexed ? convertIndexedToRgb({ ...png, palette }) : png.data;
  const channels = samples.length / (width * height);
  const full = depth === 16 ? 65535 : 255;
  const transparentColor = transparency && [...transparency].map((level) => (isPacked ? greys[level][0] : level));
  const data = new Uint8ClampedArray(4 * width * height);
  for (let pixel = 0, offset = 0; pixel < width * height; pixel++, offset += channels) {
    const isTransparent = transparentColor?.every((level, channel) => samples[offset + channel] === level);
    const alpha = channels % 2 === 0 ? samples[offset + channels - 1] / full : Number(!isTransparent);
    for (let channel = 0; channel < 3; channel++)
      data[4 * pixel + channel] = (255 * alpha * samples[offset + (channels < 3 ? 0 : channel)]) / full;
    data[4 * pixel + 3] = 255 * alpha;
  }
  return { width, height, data };
}

/**
 * Counts the pixels that differ. The difference image is a pale copy of the expected image, with red wherever the
 * images differ or only one image has a pixel.
 */
function compare(expected: Pixels, actual: Pixels, tolerance: number): { count: number; difference(): Uint8Array } {
  const [width, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  const data = new Uint8Array(3 * width * height);
  let count = 0;
  for (let y = 0, outputOffset = 0; y < height; y++) {
    for (let x = 0; x < width; x++, outputOffset += 3) {
      const [expectedOffset, actualOffset] = [4 * (y * expected.width + x), 4 * (y * actual.width + x)];
      let isSame = x < Math.min(expected.width, actual.width) && y < Math.min(expected.height, actual.height);
      for (let channel = 0; channel < 4; channel++)
        isSame &&= Math.abs(expected.data[expectedOffset + channel] - actual.data[actualOffset + channel]) <= tolerance;
      if (isSame) data.fill(192 + expected.data[expectedOffset + 1] / 4, outputOffset, outputOffset + 3);
      else data[outputOffset] = 255;
      count += Number(!isSame);
    }
  }
  return { count, difference: () => encode({ width, height, data, channels: 3 }) };
}

/** Throws unless the PNG `actual` matches the PNG file at `path`, within the tolerances of the options. */
export async function matchScreenshot(actual: Uint8Array, path: string, options: ScreenshotOptions): Promise<void> {
  const { tolerance = 8, share = 0, update = process.env.KINORA_UPDATE_SCREENSHOTS === '1' } = options;
  if (update) return void (await saveFile(path, actual));
  const advice = 'If the new screenshot is correct, run again with KINORA_UPDATE_SCREENSHOTS=1 to store it';
  let expected: Uint8Array;
  let expectedPixels: Pixels;
  try {
    expected = await readFile(path);
    expectedPixels = readPixels(expected);
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    const problem = isMissing
      ? `there is no screenshot at ${path}`
      : `${path} is not a readable PNG: ${messageOf(cause)}`;
    throw new ScreenshotError(`${problem}. ${advice}`, { actual });
  }
  const actualPixels = readPixels(actual);
  const { count, difference } = compare(expectedPixels, actualPixels, tolerance);
  const [size, expectedSize] = [actualPixels, expectedPixels].map(({ width, height }) => `${width}x${height}`);
  const allowed = Math.floor(share * expectedPixels.width * expectedPixels.height);
  if (size === expectedSize && count <= allowed) return;
  const problem =
    size === expectedSize
      ? `${count} pixels differ by more than ${tolerance} levels, but at most ${allowed} may`
      : `it is ${size} px, but the stored one is ${expectedSize}`;
  const images = { expected, actual, difference: difference() };
  throw new ScreenshotError(`the screenshot differs from ${path}: ${problem}. ${advice}`, images);
}
