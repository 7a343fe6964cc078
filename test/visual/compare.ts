import { mkdirSync, writeFileSync } from 'node:fs';
import { createCanvas, ImageData } from '@napi-rs/canvas';
import { fromRoot } from '../support/files.js';

/** How far each pixel of one picture is from the other's, in its worst channel. Colours count by their alpha. */
function gapsBetween(one, other) {
  const level = ({ data }, at, channel) => (channel === 3 ? data[at + 3] : (data[at + channel] * data[at + 3]) / 255);
  return Array.from({ length: one.width * one.height }, (_, pixel) =>
    Math.max(
      ...[0, 1, 2, 3].map((channel) => Math.abs(level(one, pixel * 4, channel) - level(other, pixel * 4, channel))),
    ),
  );
}

export function measureDifference(one, other) {
  const gaps = gapsBetween(one, other);
  return {
    worst: gaps.reduce((most, gap) => Math.max(most, gap)),
    mean: gaps.reduce((sum, gap) => sum + gap) / gaps.length,
  };
}

/** Saves the two pictures and their difference side by side, and returns the path. */
export function saveComparison(name, one, other) {
  const { width, height } = one;
  const difference = { data: gapsBetween(one, other).flatMap((gap) => [gap * 8, gap, gap, 255]) };
  const canvas = createCanvas(3 * width, height);
  for (const [index, { data }] of [one, other, difference].entries()) {
    canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(data), width, height), index * width, 0);
  }
  mkdirSync(fromRoot('test-output'), { recursive: true });
  writeFileSync(fromRoot('test-output', `${name}.png`), canvas.toBuffer('image/png'));
  return `test-output/${name}.png`;
}
