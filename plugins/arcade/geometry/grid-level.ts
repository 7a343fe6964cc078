/** Cell coordinates are 32-bit integers, and wrap around. */
export const cellOf = (position: number): number => Math.floor(position) | 0;

/**
 * The boxes of one size class. A cell is as large as the level's largest box, and each box is in the cell of its top
 * left corner.
 */
export class Level {
  count = 0;
  /** The indices of the level's first box and first bucket. */
  first = 0;
  firstBucket = 0;
  /** A cell's bucket is `(column + row * stride) & mask`, so the world needs no bounds. */
  stride = 0;
  mask = 0;
  width = 0.5;
  height = 0.5;
}
