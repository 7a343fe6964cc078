import { mkdirSync, writeFileSync } from 'node:fs';
import { createCanvas, ImageData } from '@napi-rs/canvas';
import { fromRoot } from '../support/files.js';

/** The largest channel difference of each pixel between two images. Colours are premultiplied by their alpha. */
function differencesBetween(one, other) {
  const level = ({ data }, at, channel) => (channel === 3 ? data[at + 3] : (data[at + channel] * data[at + 3]) / 255);
  return Array.from({ length: one.width * one.height }, (_, pixel) =>
    Math.max(
      ...[0, 1, 2, 3].map((channel) => Math.abs(level(one, pixel * 4, channel) - level(other, pixel * 4, channel))),
    ),
  );
}

export function measureDifference(one, other) {
  const differences = differencesBetween(one, other);
  return {
    worst: differences.reduce((worst, amount) => Math.max(worst, amount)),
    mean: differences.reduce((sum, amount) => sum + amount) / differences.length,
  };
}

/** Saves the two images and their difference side by side, and returns the path. */
export function saveComparison(name, one, other) {
  const { width, height } = one;
  const difference = { data: differencesBetween(one, other).flatMap((amount) => [amount * 8, amount, amount, 255]) };
  const canvas = createCanvas(3 * width, height);
  for (const [index, { data }] of [one, other, difference].entries()) {
    canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(data), width, height), index * width, 0);
  }
  mkdirSync(fromRoot('test-output'), { recursive: true });
  writeFileSync(fromRoot('test-output', `${name}.png`), canvas.toBuffer('image/png'));
  return `test-output/${name}.png`;
}
