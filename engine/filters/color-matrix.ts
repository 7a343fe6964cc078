import { cos, sin } from '../maths/trigonometry.js';
import { aFiniteNumber, check } from '../rules.js';
import type { Filter } from './filter.js';

/** As CSS's filters of these names take them: 1 changes nothing, but for the hue, which turns by radians. */
export interface ColorAdjustments {
  readonly brightness: number;
  readonly contrast: number;
  readonly saturation: number;
  readonly hue: number;
}

/** How bright red, green and blue look, and where a quarter turn of hue takes each. Both are from Filter Effects 1. */
const LUMINANCE = [0.213, 0.715, 0.072];
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

export function applyColorMatrix(data: Uint8ClampedArray, shares: Float64Array): void {
  for (let at = 0; at < data.length; at += 4) {
    const red = data[at];
    const green = data[at + 1];
    const blue = data[at + 2];
    const alpha = data[at + 3];
    for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
      data[at + channel] =
        shares[row] * red +
        shares[row + 1] * green +
        shares[row + 2] * blue +
        shares[row + 3] * alpha +
        shares[row + 4];
    }
  }
}

/** Four rows of five, for red, green, blue and alpha: shares of the old four, and then levels of 255 to add. */
export function colorMatrixFilter(matrix: readonly number[]): Filter {
  check('colorMatrixFilter: the matrix', matrix, {
    expects: 'an array of 20 finite numbers',
    accepts: (list) => Array.isArray(list) && list.length === 20 && list.every(aFiniteNumber.accepts),
  });
  const shares = Float64Array.from(matrix);
  return { apply: ({ data }) => applyColorMatrix(data, shares) };
}

/** One matrix for hue, saturation, brightness and contrast, in that order. */
export function colorAdjustMatrix({ brightness, contrast, saturation, hue }: ColorAdjustments): number[] {
  const rows = [0, 1, 2].flatMap((row) => {
    const shares = LUMINANCE.map((grey, column) => {
      const colorful = cos(hue) * (Number(row === column) - grey) + sin(hue) * QUARTER_TURN[3 * row + column];
      return (grey + saturation * colorful) * brightness * contrast;
    });
    return [...shares, 0, 127.5 * (1 - contrast)];
  });
  return [...rows, 0, 0, 0, 1, 0];
}
