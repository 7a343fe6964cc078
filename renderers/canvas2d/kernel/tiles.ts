// A block is 2x2 pixels, which is one vector. A tile is 16x4 blocks, so that a bit for each fits in 64, row by row.
// Beside the frame is a mark for each of its blocks: a byte whose top bit says that all four of its pixels are opaque.
import { confine, ROUNDER, rounders } from './pixels';

export const TILE_COLUMNS = 16;
export const TILE_ROWS = 4;

/** 2 to the power of the nearest whole number of columns. That number, plus 127, is moved into a float's exponent. */
function bitOfColumn(columns: v128, most: v128): v128 {
  return i32x4.shl(f32x4.add(confine(columns, f32x4.splat(0), most), f32x4.splat(ROUNDER + 127)), 23);
}

/** In each row of a tile, the blocks from one column up to another, and below `most`. */
export function blocksBetween(from: v128, to: v128, most: v128): u64 {
  const bits = f32x4.pmax(f32x4.splat(0), f32x4.sub(bitOfColumn(to, most), bitOfColumn(from, most)));
  const rows = f32x4.add(bits, rounders());
  return i64x2.extract_lane(i16x8.shuffle(rows, rows, 0, 2, 4, 6, 0, 2, 4, 6), 0);
}

/** The blocks of a tile that nothing more can be drawn behind. */
export function coveredBlocks(marks: usize, stride: usize): u64 {
  const upper = i8x16.bitmask(v128.load(marks)) | (i8x16.bitmask(v128.load(marks + stride)) << 16);
  const lower = i8x16.bitmask(v128.load(marks + 2 * stride)) | (i8x16.bitmask(v128.load(marks + 3 * stride)) << 16);
  return u64(u32(upper)) | (u64(lower) << 32);
}

export function markOf(pixels: v128): i32 {
  return (i32x4.bitmask(i8x16.eq(pixels, i8x16.splat(-1))) + 1) << 3;
}

/** Whether that goes for a whole box of blocks, which is no wider than a tile. */
export function areCovered(marks: usize, stride: usize, columns: i32, rows: i32): bool {
  for (let row = 0; row < rows; row++) {
    if (ctz(~i8x16.bitmask(v128.load(marks + usize(row) * stride))) < columns) return false;
  }
  return true;
}
