// The fast path for a quad that shows its texture unchanged, texel for pixel, as a group's image or a tile does.
import { scaleByInverseAlpha } from './pixels';
import { maskByteOf } from './tiles';

/** Positions stay well inside the range of an `i32`. */
const MAX_POSITION: f32 = 16777216;

/** Whether a quad is untinted and unfilled, and maps each texel to one pixel. Only the flag for smoothing may be set. */
export function isTexelAligned(quad: usize, texture: usize): bool {
  const x = load<f32>(quad, 16);
  const y = load<f32>(quad, 20);
  return (
    load<f32>(quad, 0) === f32(load<i32>(texture, 8)) &&
    load<f32>(quad, 12) === f32(load<i32>(texture, 12)) &&
    load<f32>(quad, 4) === 0 &&
    load<f32>(quad, 8) === 0 &&
    load<i32>(quad, 24) === -1 &&
    // One 64-bit load reads both the flags and the fill.
    load<u64>(texture, 16) <= 1 &&
    x === floor(x) &&
    y === floor(y) &&
    max(abs(x), abs(y)) < MAX_POSITION
  );
}

function behind(pixels: v128, texels: v128): v128 {
  return i8x16.add_sat_u(pixels, scaleByInverseAlpha(texels, pixels));
}

/**
 * Draws such a quad behind the frame's pixels, with the same result as `drawQuad`. The clip must split no block. A block
 * at the quad's edge reads one texel beyond the row, which has no weight.
 */
export function drawAligned(frame: usize, mask: usize, width: i32, clip: v128, quad: usize, texture: usize): void {
  const x = i32(load<f32>(quad, 16));
  const y = i32(load<f32>(quad, 20));
  const left = max(x, i32x4.extract_lane(clip, 0));
  const top = max(y, i32x4.extract_lane(clip, 1));
  const right = min(x + load<i32>(texture, 8), i32x4.extract_lane(clip, 2));
  const bottom = min(y + load<i32>(texture, 12), i32x4.extract_lane(clip, 3));
  if (right <= left || bottom <= top) return;
  const stride = load<i32>(texture, 4);
  const frameStride = usize(width) << 2;
  const first = left & ~1;

  for (let row = top & ~1; row < bottom; row += 2) {
    // A row of the block that is outside the quad reads the nearest row inside it, and has no weight.
    let upper = load<u32>(texture, 0) + (max(row, top) - y) * stride + ((first - x) << 2);
    let lower = load<u32>(texture, 0) + (min(row + 1, bottom - 1) - y) * stride + ((first - x) << 2);
    const rowsInside = i64x2(row >= top ? -1 : 0, row + 1 < bottom ? -1 : 0);
    const isWholeRow = i64x2.all_true(rowsInside);
    let target = frame + usize(row) * frameStride + (usize(first) << 2);
    let maskByte = mask + usize(row >> 1) * (usize(width + 1) >> 1) + usize(first >> 1);

    for (let column = first; column < right; ) {
      let blocks = 1;
      if (isWholeRow && column >= left && column + 4 <= right) {
        blocks = 2;
        if ((load<u16>(maskByte) & 0x8080) !== 0x8080) {
          let upperPixels = v128.load(upper);
          let lowerPixels = v128.load(lower);
          const upperFront = v128.load(target);
          const lowerFront = v128.load(target + frameStride);
          if (v128.any_true(v128.or(upperFront, lowerFront))) {
            upperPixels = behind(upperFront, upperPixels);
            lowerPixels = behind(lowerFront, lowerPixels);
          }
          v128.store(target, upperPixels);
          v128.store(target + frameStride, lowerPixels);
          // Each bit tells whether a column of two pixels is opaque.
          const opaque = i32x4.bitmask(i8x16.eq(v128.and(upperPixels, lowerPixels), i8x16.splat(-1)));
          store<u16>(maskByte, ((opaque & 3) === 3 ? 0x80 : 0) | (opaque >> 2 === 3 ? 0x8000 : 0));
        }
      } else if (load<i8>(maskByte) >= 0) {
        const inLeft = column >= left ? -1 : 0;
        const inRight = column + 1 < right ? -1 : 0;
        const inside = v128.and(rowsInside, i32x4(inLeft, inRight, inLeft, inRight));
        const texels = v128.and(inside, v128.load64_lane(lower, v128.load64_zero(upper), 1));
        const pixels = behind(v128.load64_lane(target + frameStride, v128.load64_zero(target), 1), texels);
        v128.store64_lane(target, pixels, 0);
        v128.store64_lane(target + frameStride, pixels, 1);
        store<u8>(maskByte, maskByteOf(pixels));
      }
      column += 2 * blocks;
      maskByte += blocks;
      upper += 8 * blocks;
      lower += 8 * blocks;
      target += 8 * blocks;
    }
  }
}
