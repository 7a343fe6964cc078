// A block is 2x2 pixels, which fill one vector. A tile is 16x4 blocks, so a 64-bit set has one bit for each, row by
// row.
// The occlusion mask has one byte for each block of the frame. Its top bit is set if all four pixels are opaque.
import { clampLanes, ROUNDING_BIAS, roundingBias } from './pixels';

export const TILE_COLUMNS = 16;
export const TILE_ROWS = 4;

/** Returns the float 2^n, where n is `columns` rounded. It works by shifting n + 127 into the exponent of a float. */
function bitOfColumn(columns: v128, maximum: v128): v128 {
  return i32x4.shl(f32x4.add(clampLanes(columns, f32x4.splat(0), maximum), f32x4.splat(ROUNDING_BIAS + 127)), 23);
}

/** The bit set of the blocks in each row of a tile whose column is from `from` up to `to`, and below `maximum`. */
export function blocksBetween(from: v128, to: v128, maximum: v128): u64 {
  const bits = f32x4.pmax(f32x4.splat(0), f32x4.sub(bitOfColumn(to, maximum), bitOfColumn(from, maximum)));
  const rows = f32x4.add(bits, roundingBias());
  return i64x2.extract_lane(i16x8.shuffle(rows, rows, 0, 2, 4, 6, 0, 2, 4, 6), 0);
}

/** The bit set of a tile's opaque blocks. Nothing that is drawn behind them can show. */
export function opaqueBlocks(mask: usize, stride: usize): u64 {
  const upper = i8x16.bitmask(v128.load(mask)) | (i8x16.bitmask(v128.load(mask + stride)) << 16);
  const lower = i8x16.bitmask(v128.load(mask + 2 * stride)) | (i8x16.bitmask(v128.load(mask + 3 * stride)) << 16);
  return u64(u32(upper)) | (u64(lower) << 32);
}

export function maskByteOf(pixels: v128): i32 {
  return (i32x4.bitmask(i8x16.eq(pixels, i8x16.splat(-1))) + 1) << 3;
}

/** Whether every block of a rectangle is opaque. The rectangle must be no wider than a tile. */
export function areOpaque(mask: usize, stride: usize, columns: i32, rows: i32): bool {
  for (let row = 0; row < rows; row++) {
    if (ctz(~i8x16.bitmask(v128.load(mask + usize(row) * stride))) < columns) return false;
  }
  return true;
}
