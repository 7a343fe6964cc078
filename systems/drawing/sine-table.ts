/** A turn is cut into this many notches. Between them, two terms of a series are good to eight places. */
export const SINE_TABLE_SIZE = 1024;
export const SINE_TABLE_STEP = (2 * Math.PI) / SINE_TABLE_SIZE;

/** The sine and then the cosine at each notch. Drawing looks them up in a fraction of `Math`'s time. */
export function createSineTable(): Float64Array {
  return new Float64Array(2 * SINE_TABLE_SIZE).map((_, at) => {
    const value = Math.sin(((at >> 1) + (at & 1) * (SINE_TABLE_SIZE / 4)) * SINE_TABLE_STEP);
    // A quarter turn must leave a sprite exactly square with the pixels.
    return Math.abs(value) < 1e-12 ? 0 : value;
  });
}
