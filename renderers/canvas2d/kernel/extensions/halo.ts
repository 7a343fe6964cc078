// The SIMD forms of renderers/filters/halo.ts and outline.ts, which describe the numbers.
import { channelOf, packPixels, storePixels } from '../channels';
import { applyWeight } from '../pixels';
import { INPUT_BYTES, numberAt, rowOf, saturate } from '../program';

const MAX_REACH = 4;
const TABLE_WIDTH = MAX_REACH + 1;

export function addHalo(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const gain = f32x4.mul(numberAt(numbers, 4), f32x4.splat(1.0 / 255));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += 4) {
      const pixels = v128.load(rowOf(inputs, y) + usize(4 * x));
      const silhouette = channelOf(v128.load(rowOf(inputs + INPUT_BYTES, y) + usize(4 * x)), 24);
      const alpha = channelOf(pixels, 24);
      const opacity = f32x4.mul(saturate(f32x4.mul(silhouette, gain)), numberAt(numbers, 3));
      const added = f32x4.mul(opacity, f32x4.sub(f32x4.splat(255), alpha));
      const result = packPixels(
        f32x4.add(channelOf(pixels, 0), f32x4.mul(numberAt(numbers, 0), added)),
        f32x4.add(channelOf(pixels, 8), f32x4.mul(numberAt(numbers, 1), added)),
        f32x4.add(channelOf(pixels, 16), f32x4.mul(numberAt(numbers, 2), added)),
        f32x4.add(alpha, added),
      );
      storePixels(output + (usize(y * width + x) << 2), result, width - x);
    }
  }
}

/** Loads four pixels of a row from column `x` on. Those outside the row are transparent. */
function loadInRow(row: usize, x: i32, width: i32): v128 {
  if (x >= 0 && x + 4 <= width) return v128.load(row + usize(4 * x));
  let pixels = i32x4.splat(0);
  if (u32(x) < u32(width)) pixels = v128.load32_lane(row + usize(4 * x), pixels, 0);
  if (u32(x + 1) < u32(width)) pixels = v128.load32_lane(row + usize(4 * x + 4), pixels, 1);
  if (u32(x + 2) < u32(width)) pixels = v128.load32_lane(row + usize(4 * x + 8), pixels, 2);
  if (u32(x + 3) < u32(width)) pixels = v128.load32_lane(row + usize(4 * x + 12), pixels, 3);
  return pixels;
}

/** Works on whole rows, one pair of opposite taps at a time, so that the inner loop has one weight. */
export function dilate(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  memory.fill(output, 0, usize(width * height) << 2);
  for (let y = 0; y < height; y++) {
    const target = output + (usize(y * width) << 2);
    for (let row = max(0, y - MAX_REACH); row <= min(height - 1, y + MAX_REACH); row++) {
      const source = rowOf(inputs, row);
      for (let across = 0; across <= MAX_REACH; across++) {
        const weight = load<f32>(numbers + usize(4 * (abs(row - y) * TABLE_WIDTH + across)));
        if (!(weight > 0)) break;
        const weights = i32x4.splat(i32(min(weight, 1) * 256 + 0.5));
        for (let x = 0; x < width; x += 4) {
          const both = i8x16.max_u(
            inline.always(loadInRow(source, x - across, width)),
            inline.always(loadInRow(source, x + across, width)),
          );
          const alphas = i32x4.shl(applyWeight(i32x4.shr_u(both, 24), weights), 24);
          const address = target + usize(4 * x);
          inline.always(storePixels(address, i8x16.max_u(v128.load(address), alphas), width - x));
        }
      }
    }
  }
}
