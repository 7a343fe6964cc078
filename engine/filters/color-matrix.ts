import { cos, sin } from '../maths/trigonometry.js';
import { aFiniteNumber, check } from '../rules.js';
import { type Filter, fastFilter } from './filter.js';

/**
 * Amounts as in the CSS filters of the same names. 1 changes nothing, except for `hue`, which is a rotation in radians.
 */
export interface ColorAdjustments {
  readonly brightness: number;
  readonly contrast: number;
  readonly saturation: number;
  readonly hue: number;
}

/**
 * The luminance weights of red, green and blue, and the sine terms of the hue rotation matrix. Both come from the
 * Filter Effects Module Level 1 specification.
 */
const LUMINANCE = [0.213, 0.715, 0.072];
const HUE_SINE_TERMS = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

export function applyColorMatrix(data: Uint8ClampedArray, coefficients: Float64Array): void {
  for (let offset = 0; offset < data.length; offset += 4) {
    const red = data[offset];
    const green = data[offset + 1];
    const blue = data[offset + 2];
    const alpha = data[offset + 3];
    for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
      data[offset + channel] =
        coefficients[row] * red +
        coefficients[row + 1] * green +
        coefficients[row + 2] * blue +
        coefficients[row + 3] * alpha +
        coefficients[row + 4];
    }
  }
}

/**
 * Creates a filter from a 4 by 5 colour matrix. The rows compute red, green, blue and alpha. Each row has four
 * multipliers for the input channels, followed by an offset on a scale of 0 to 255.
 */
export function colorMatrixFilter(matrix: readonly number[]): Filter {
  check('colorMatrixFilter: the matrix', matrix, {
    expects: 'an array of 20 finite numbers',
    accepts: (list) => Array.isArray(list) && list.length === 20 && list.every(aFiniteNumber.accepts),
  });
  const coefficients = Float64Array.from(matrix);
  return fastFilter(
    ({ data }) => applyColorMatrix(data, coefficients),
    (operations, image) => operations.colorMatrix(image, coefficients),
  );
}

/** Returns one colour matrix that applies hue, saturation, brightness and contrast, in that order. */
export function colorAdjustMatrix({ brightness, contrast, saturation, hue }: ColorAdjustments): number[] {
  const rows = [0, 1, 2].flatMap((row) => {
    const coefficients = LUMINANCE.map((luminance, column) => {
      const chroma = cos(hue) * (Number(row === column) - luminance) + sin(hue) * HUE_SINE_TERMS[3 * row + column];
      return (luminance + saturation * chroma) * brightness * contrast;
    });
    return [...coefficients, 0, 127.5 * (1 - contrast)];
  });
  return [...rows, 0, 0, 0, 1, 0];
}
