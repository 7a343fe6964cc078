// SIMD arithmetic on four premultiplied RGBA pixels at once. A vector of pixels is split into its red and blue bytes
// and its green and alpha bytes, so that each byte has a 16-bit lane in which to be multiplied.
// A weight is a fixed-point number of 256ths, stored in both halves of a pixel's 32-bit lane.

/**
 * Adding this to a float from 0 to 2^23 leaves the nearest integer in the low bits, and is faster than a conversion.
 */
export const ROUNDING_BIAS: f32 = 8388608;
/** Converts a byte from 0 to 255 to a weight from 0 to 256. */
export const BYTE_TO_WEIGHT: f32 = 256.0 / 255;

/** V8 needs three instructions to build a constant vector at each use, but only one to load a vector from memory. */
const ROUNDING_BIASES = memory.data<f32>([ROUNDING_BIAS, ROUNDING_BIAS, ROUNDING_BIAS, ROUNDING_BIAS], 16);
const LOW_BYTES = memory.data<u16>([255, 255, 255, 255, 255, 255, 255, 255], 16);
const HALF_WEIGHTS = memory.data<u16>([128, 128, 128, 128, 128, 128, 128, 128], 16);
const HALF_FRACTIONS = memory.data<u16>([64, 64, 64, 64, 64, 64, 64, 64], 16);

export function roundingBias(): v128 {
  return v128.load(ROUNDING_BIASES);
}

export function redAndBlue(pixels: v128): v128 {
  return v128.and(pixels, v128.load(LOW_BYTES));
}

export function greenAndAlpha(pixels: v128): v128 {
  return i16x8.shr_u(pixels, 8);
}

export function applyWeight(channels: v128, weight: v128): v128 {
  return i16x8.shr_u(i16x8.add(i16x8.mul(channels, weight), v128.load(HALF_WEIGHTS)), 8);
}

/** Like `applyWeight`, but adds a product of a byte and a weight. The sum saturates, since both weights are rounded. */
export function applyWeightAndAdd(channels: v128, weight: v128, product: v128): v128 {
  return i16x8.shr_u(i16x8.add_sat_u(i16x8.add(i16x8.mul(channels, weight), v128.load(HALF_WEIGHTS)), product), 8);
}

export function applyWeightAndPack(redBlue: v128, greenAlpha: v128, weight: v128): v128 {
  return v128.or(applyWeight(redBlue, weight), i16x8.shl(applyWeight(greenAlpha, weight), 8));
}

/**
 * Linear interpolation, by a fraction from `fractionsOf`. The result of the relaxed multiplication varies between CPUs
 * only when both operands are -32768, which cannot happen here, so both branches give the same result.
 */
export function lerp(from: v128, to: v128, fraction: v128): v128 {
  const difference = i16x8.sub(to, from);
  if (IS_RELAXED) return i16x8.add(from, i16x8.relaxed_q15mulr_s(difference, fraction));
  return i16x8.add(from, i16x8.shr_s(i16x8.add(i16x8.mul(difference, fraction), v128.load(HALF_FRACTIONS)), 7));
}

/** 255 minus each pixel's alpha, as a float: how much of the background still shows through the pixel. */
export function inverseAlpha(pixels: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.shr_u(v128.not(pixels), 24));
}

function inBothHalves(lanes: v128): v128 {
  return i16x8.shuffle(lanes, lanes, 0, 0, 2, 2, 4, 4, 6, 6);
}

/** Converts four floats from 0 to 256 to weights. */
export function toWeights(floats: v128): v128 {
  return inBothHalves(f32x4.add(floats, roundingBias()));
}

/** The fractional parts of four fixed-point numbers, in 128ths. The relaxed multiplication needs them in 32768ths. */
export function fractionsOf(fixedPoint: v128): v128 {
  return i16x8.shr_u(i16x8.shl(inBothHalves(fixedPoint), 9), IS_RELAXED ? 1 : 9);
}

/** Scales `pixels` by how much of them shows through `front`. */
export function scaleByInverseAlpha(pixels: v128, front: v128): v128 {
  const transparency = i32x4.shr_u(v128.not(front), 24);
  return applyWeightAndPack(
    redAndBlue(pixels),
    greenAndAlpha(pixels),
    inBothHalves(i32x4.add(transparency, i32x4.shr_u(transparency, 7))),
  );
}

/** Clamps each lane. A NaN becomes `minimum`, which keeps every computed address inside its buffer. */
export function clampLanes(values: v128, minimum: v128, maximum: v128): v128 {
  return f32x4.pmin(maximum, f32x4.pmax(minimum, values));
}
