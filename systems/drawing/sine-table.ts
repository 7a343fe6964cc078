/**
 * The number of table entries in a full turn. Between entries, a short Taylor series is accurate to eight decimal
 * places.
 */
export const SINE_TABLE_SIZE = 1024;
export const SINE_TABLE_STEP = (2 * Math.PI) / SINE_TABLE_SIZE;

/**
 * Returns the sine and the cosine of each table angle, interleaved. A lookup is much faster than `Math.sin` and
 * `Math.cos`.
 */
export function createSineTable(): Float64Array {
  return new Float64Array(2 * SINE_TABLE_SIZE).map((_, at) => {
    const value = Math.sin(((at >> 1) + (at & 1) * (SINE_TABLE_SIZE / 4)) * SINE_TABLE_STEP);
    // A sprite that is rotated by 90 degrees must stay exactly axis-aligned.
    return Math.abs(value) < 1e-12 ? 0 : value;
  });
}
