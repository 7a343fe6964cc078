// What the kernels of pixel programs share. See `PixelProgram` in engine/drawing/render-targets.ts for their arguments.
import { applyWeightAndPack, clampLanes, greenAndAlpha, redAndBlue, toWeights } from './pixels';

/** The record of the second input follows that of the first. */
export const INPUT_BYTES = 16;

export function rowOf(input: usize, y: i32): usize {
  return load<u32>(input) + usize(y) * load<u32>(input, 4);
}

export function widthOf(input: usize): i32 {
  return load<i32>(input, 8);
}

export function heightOf(input: usize): i32 {
  return load<i32>(input, 12);
}

/** One of the program's numbers, in every lane. */
export function numberAt(numbers: usize, index: i32): v128 {
  return v128.load32_splat(numbers + usize(4 * index));
}

/** The centres of four pixels in a row. */
export function centersFrom(x: i32): v128 {
  return f32x4.add(f32x4.splat(f32(x)), f32x4(0.5, 1.5, 2.5, 3.5));
}

/** Clamps each lane to 0 to 1. A NaN becomes 0. */
export function saturate(values: v128): v128 {
  return clampLanes(values, f32x4.splat(0), f32x4.splat(1));
}

export function mix(from: v128, to: v128, fraction: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), fraction));
}

/** The smoothstep curve, for values from 0 to 1. */
export function smooth(values: v128): v128 {
  return f32x4.mul(f32x4.mul(values, values), f32x4.sub(f32x4.splat(3), f32x4.add(values, values)));
}

/** Multiplies four pixels by four factors from 0 to 1. */
export function scalePixels(pixels: v128, factors: v128): v128 {
  return applyWeightAndPack(redAndBlue(pixels), greenAndAlpha(pixels), toWeights(f32x4.mul(factors, f32x4.splat(256))));
}

/** Converts each lane to an integer from 0 to `maximum`, whatever it holds. */
export function toIndices(values: v128, maximum: i32): v128 {
  return i32x4.trunc_sat_f32x4_s(clampLanes(values, f32x4.splat(0), f32x4.splat(f32(maximum))));
}

/** Loads four texels, whose whole coordinates are given as floats. A texel outside the input is transparent. */
export function gather(input: usize, xs: v128, ys: v128): v128 {
  const columns = toIndices(xs, widthOf(input) - 1);
  const rows = toIndices(ys, heightOf(input) - 1);
  const isInside = v128.and(f32x4.eq(xs, f32x4.convert_i32x4_s(columns)), f32x4.eq(ys, f32x4.convert_i32x4_s(rows)));
  const offsets = i32x4.add(i32x4.mul(rows, v128.load32_splat(input, 4)), i32x4.shl(columns, 2));
  const addresses = i32x4.add(v128.load32_splat(input), offsets);
  let texels = v128.load32_zero(i32x4.extract_lane(addresses, 0));
  texels = v128.load32_lane(i32x4.extract_lane(addresses, 1), texels, 1);
  texels = v128.load32_lane(i32x4.extract_lane(addresses, 2), texels, 2);
  return v128.and(v128.load32_lane(i32x4.extract_lane(addresses, 3), texels, 3), isInside);
}

/** One texel as four floats from 0 to 255. */
export function loadChannels(address: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(address))));
}
