import { readFile } from 'node:fs/promises';
import { convertIndexedToRgb, decode, encode } from 'fast-png';
import { messageOf } from '../../engine/describe.js';
import { ScreenshotError, saveFile } from './failure-reporter.js';
import type { ScreenshotOptions } from './test-game.js';

interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha from 0 to 255, with the colours multiplied by the alpha. */
  readonly data: Uint8ClampedArray;
}

/** An optimiser may have given a stored picture a palette, or made it grey. */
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
  const clear = transparency && [...transparency].map((level) => (isPacked ? greys[level][0] : level));
  const data = new Uint8ClampedArray(4 * width * height);
  for (let pixel = 0, at = 0; pixel < width * height; pixel++, at += channels) {
    const isClear = clear?.every((level, channel) => samples[at + channel] === level);
    const alpha = channels % 2 === 0 ? samples[at + channels - 1] / full : Number(!isClear);
    for (let channel = 0; channel < 3; channel++)
      data[4 * pixel + channel] = (255 * alpha * samples[at + (channels < 3 ? 0 : channel)]) / full;
    data[4 * pixel + 3] = 255 * alpha;
  }
  return { width, height, data };
}

/** The difference is red where they differ or only one reaches, over a pale copy of what was expected. */
function compare(expected: Pixels, actual: Pixels, tolerance: number): { count: number; difference(): Uint8Array } {
  const [width, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  const data = new Uint8Array(3 * width * height);
  let count = 0;
  for (let y = 0, out = 0; y < height; y++) {
    for (let x = 0; x < width; x++, out += 3) {
      const [one, other] = [4 * (y * expected.width + x), 4 * (y * actual.width + x)];
      let isSame = x < Math.min(expected.width, actual.width) && y < Math.min(expected.height, actual.height);
      for (let channel = 0; channel < 4; channel++)
        isSame &&= Math.abs(expected.data[one + channel] - actual.data[other + channel]) <= tolerance;
      if (isSame) data.fill(192 + expected.data[one + 1] / 4, out, out + 3);
      else data[out] = 255;
      count += Number(!isSame);
    }
  }
  return { count, difference: () => encode({ width, height, data, channels: 3 }) };
}

/** Throws unless a PNG is like the one in a file. */
export async function matchScreenshot(actual: Uint8Array, path: string, options: ScreenshotOptions): Promise<void> {
  const { tolerance = 8, share = 0, update = process.env.KINORA_UPDATE_SCREENSHOTS === '1' } = options;
  if (update) return void (await saveFile(path, actual));
  const advice = 'If the actual one is right, run again with KINORA_UPDATE_SCREENSHOTS=1 to store it';
  let expected: Uint8Array;
  let stored: Pixels;
  try {
    expected = await readFile(path);
    stored = readPixels(expected);
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    const fault = isMissing
      ? `there is no screenshot at ${path}`
      : `${path} is not a readable PNG: ${messageOf(cause)}`;
    throw new ScreenshotError(`${fault}. ${advice}`, { actual });
  }
  const shown = readPixels(actual);
  const { count, difference } = compare(stored, shown, tolerance);
  const [size, storedSize] = [shown, stored].map(({ width, height }) => `${width}x${height}`);
  const allowed = Math.floor(share * stored.width * stored.height);
  if (size === storedSize && count <= allowed) return;
  const fault =
    size === storedSize
      ? `${count} pixels are over ${tolerance} levels apart, and ${allowed} may be`
      : `it is ${size} px, and not ${storedSize}`;
  const pictures = { expected, actual, difference: difference() };
  throw new ScreenshotError(`the screenshot differs from ${path}: ${fault}. ${advice}`, pictures);
}
