import { checkNumbers, zeroOrMore } from '../rules.js';
import type { Filter, Pixels } from './filter.js';

/** Three passes of a box are within a few levels of a Gaussian, at a cost that the width does not change. */
const PASSES = 3;

/** Smooths a line of four-channel values once. Beyond its ends all is clear. */
function smoothLine(from: Float32Array, to: Float32Array, length: number, variance: number): void {
  // A box of whole pixels, with a share of one more at each end that makes up the variance exactly.
  const radius = Math.floor(Math.sqrt(3 * variance + 0.25) - 0.5);
  const share =
    ((2 * radius + 1) * (variance - (radius * (radius + 1)) / 3)) / (2 * ((radius + 1) * (radius + 1) - variance));
  const weight = 1 / (2 * radius + 1 + 2 * share);
  const [reach, end] = [4 * (radius + 1), 4 * length];
  for (let channel = 0; channel < 4; channel++) {
    let sum = 0;
    let behind = 0;
    for (let at = channel; at < Math.min(reach, end); at += 4) sum += from[at];
    for (let at = channel; at < end; at += 4) {
      const ahead = at + reach < end ? from[at + reach] : 0;
      to[at] = (sum + share * (ahead + behind)) * weight;
      behind = at + 4 >= reach ? from[at + 4 - reach] : 0;
      sum += ahead - behind;
    }
  }
}

/** Colours are weighed by their alpha meanwhile, or clear pixels would darken the edges. */
function blurAlong({ data, width, height }: Pixels, across: boolean, deviation: number): void {
  if (deviation < 0.05) return;
  const [lines, length, lineStep, step] = across ? [height, width, 4 * width, 4] : [width, height, 4, 4 * width];
  let [values, spare] = [new Float32Array(4 * length), new Float32Array(4 * length)];
  for (let line = 0; line < lines; line++) {
    for (let index = 0, at = line * lineStep; index < 4 * length; index += 4, at += step) {
      values[index + 3] = data[at + 3];
      for (let channel = 0; channel < 3; channel++) values[index + channel] = data[at + channel] * data[at + 3];
    }
    for (let pass = 0; pass < PASSES; pass++) {
      smoothLine(values, spare, length, (deviation * deviation) / PASSES);
      [values, spare] = [spare, values];
    }
    for (let index = 0, at = line * lineStep; index < 4 * length; index += 4, at += step) {
      const share = 1 / values[index + 3];
      data[at + 3] = values[index + 3];
      for (let channel = 0; channel < 3; channel++) data[at + channel] = values[index + channel] * share;
    }
  }
}

/** A Gaussian blur. Its sizes are standard deviations in the entity's own pixels, as in CSS's `blur()`. */
export function blurFilter(x: number, y: number = x): Filter {
  checkNumbers('blurFilter', { x, y }, zeroOrMore);
  return {
    softness: [x, y],
    apply(pixels, { scaleX, scaleY }) {
      blurAlong(pixels, true, x * scaleX);
      blurAlong(pixels, false, y * scaleY);
    },
  };
}
