import { channelOf, packPixels, storePixels } from '../../channels';
import { clampLanes } from '../../pixels';

const ROW_BYTES = 20;

function term(row: usize, column: i32, channel: v128): v128 {
  return f32x4.mul(v128.load32_splat(row + 4 * column), channel);
}

function mixColors(row: usize, red: v128, green: v128, blue: v128): v128 {
  return f32x4.add(f32x4.add(term(row, 0, red), term(row, 1, green)), term(row, 2, blue));
}

function mixAll(row: usize, red: v128, green: v128, blue: v128, alpha: v128): v128 {
  return f32x4.add(mixColors(row, red, green, blue), f32x4.add(term(row, 3, alpha), v128.load32_splat(row + 16)));
}

/** Whether a matrix keeps alpha, and computes no colour from it. Such a matrix can work on premultiplied colours. */
function keepsAlpha(matrix: usize): bool {
  for (let column = 0; column < 5; column++)
    if (load<f32>(matrix + 3 * ROW_BYTES + 4 * column) !== (column === 3 ? 1 : 0)) return false;
  for (let row = 0; row < 3; row++) if (load<f32>(matrix + row * ROW_BYTES, 12) !== 0) return false;
  return true;
}

/** Applies a 4 by 5 matrix of floats to the unpremultiplied colours of some pixels. */
export function colorMatrix(start: usize, count: i32, matrix: usize): void {
  const isDirect = keepsAlpha(matrix);
  const full = f32x4.splat(255);
  const perLevel = f32x4.splat(1.0 / 255);
  for (let left = count, address = start; left > 0; left -= 4, address += 16) {
    const pixels = v128.load(address);
    if (isDirect && !v128.any_true(pixels)) continue;
    let red = channelOf(pixels, 0);
    let green = channelOf(pixels, 8);
    let blue = channelOf(pixels, 16);
    const alpha = channelOf(pixels, 24);
    let result: v128;
    if (isDirect) {
      const opacity = f32x4.mul(alpha, perLevel);
      result = packPixels(
        f32x4.add(mixColors(matrix, red, green, blue), term(matrix, 4, opacity)),
        f32x4.add(mixColors(matrix + ROW_BYTES, red, green, blue), term(matrix + ROW_BYTES, 4, opacity)),
        f32x4.add(mixColors(matrix + 2 * ROW_BYTES, red, green, blue), term(matrix + 2 * ROW_BYTES, 4, opacity)),
        alpha,
      );
    } else {
      const inverse = f32x4.div(full, f32x4.pmax(alpha, f32x4.splat(1)));
      red = f32x4.mul(red, inverse);
      green = f32x4.mul(green, inverse);
      blue = f32x4.mul(blue, inverse);
      const newAlpha = clampLanes(mixAll(matrix + 3 * ROW_BYTES, red, green, blue, alpha), f32x4.splat(0), full);
      const opacity = f32x4.mul(newAlpha, perLevel);
      result = packPixels(
        f32x4.mul(mixAll(matrix, red, green, blue, alpha), opacity),
        f32x4.mul(mixAll(matrix + ROW_BYTES, red, green, blue, alpha), opacity),
        f32x4.mul(mixAll(matrix + 2 * ROW_BYTES, red, green, blue, alpha), opacity),
        newAlpha,
      );
    }
    storePixels(address, result, left);
  }
}
