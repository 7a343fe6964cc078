// Converts between four packed pixels and one vector of floats for each channel, for the extension kernels.
import { clampLanes, roundingBias } from './pixels';

/** One channel of four pixels, from 0 to 255. `shift` is 0 for red, 8 for green, 16 for blue and 24 for alpha. */
export function channelOf(pixels: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(i32x4.shr_u(i32x4.shl(pixels, 24 - shift), 24));
}

function toByte(channel: v128, maximum: v128): v128 {
  return f32x4.add(clampLanes(channel, f32x4.splat(0), maximum), roundingBias());
}

/** Rounds and packs four premultiplied pixels. Alpha is clamped to 0 to 255, and each colour to 0 to alpha. */
export function packPixels(red: v128, green: v128, blue: v128, alpha: v128): v128 {
  const maximum = clampLanes(alpha, f32x4.splat(0), f32x4.splat(255));
  const redGreen = v128.or(i32x4.shr_u(i32x4.shl(toByte(red, maximum), 24), 24), i32x4.shl(toByte(green, maximum), 8));
  const blueAlpha = v128.or(i32x4.shl(toByte(blue, maximum), 16), i32x4.shl(f32x4.add(maximum, roundingBias()), 24));
  // The shifts have moved the exponent bits of the bias out of each lane.
  return v128.or(redGreen, blueAlpha);
}

/** Stores the first `count` of four pixels, or all four if `count` is 4 or more. */
export function storePixels(address: usize, pixels: v128, count: i32): void {
  if (count >= 4) v128.store(address, pixels);
  else
    v128.store(address, v128.bitselect(pixels, v128.load(address), i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count))));
}
