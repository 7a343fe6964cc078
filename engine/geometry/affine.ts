/**
 * A 2D affine matrix: a, b, c, d, x and y, in the order of `setTransform`. It is compatible with gl-matrix's `mat2d`.
 */
export type Affine = Float64Array;

export function createAffine(): Affine {
  return Float64Array.of(1, 0, 0, 1, 0, 0);
}
