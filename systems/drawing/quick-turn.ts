/** The slots of the array that `quickTurn` works in. */
export const ANGLE = 0;
export const SINE = 1;
export const COSINE = 2;

/**
 * Finds a sine and a cosine to six places, which is plenty for drawing, in a fraction of `Math`'s time.
 * Numbers go in and out through an array, because a call that is not inlined allocates each fraction that it passes.
 */
export function quickTurn(slots: Float64Array): void {
  const turns = slots[ANGLE] * (1 / (2 * Math.PI));
  // The series need fewer terms for half the angle.
  const half = (turns - Math.floor(turns + 0.5)) * Math.PI;
  const square = half * half;
  const sineTail = -1 / 5040 + square * (1 / 362880 + square * (-1 / 39916800));
  const halfSine = half * (1 + square * (-1 / 6 + square * (1 / 120 + square * sineTail)));
  const cosineTail = -1 / 720 + square * (1 / 40320 + square * (-1 / 3628800 + square * (1 / 479001600)));
  const halfCosine = 1 + square * (-1 / 2 + square * (1 / 24 + square * cosineTail));
  const sine = 2 * halfSine * halfCosine;
  const cosine = 1 - 2 * halfSine * halfSine;
  // A 32-bit quarter turn is a hair off, and a sprite turned by it should still be square with the pixels.
  const squared = Math.abs(sine * cosine) < 2e-6;
  slots[SINE] = squared ? Math.round(sine) : sine;
  slots[COSINE] = squared ? Math.round(cosine) : cosine;
}
