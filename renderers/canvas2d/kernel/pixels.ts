// Arithmetic on four premultiplied RGBA pixels at once. A vector of pixels is split into its red and blue bytes and
// its green and alpha bytes, so that each byte has a 16-bit lane to be multiplied in.
// A weight is a fraction of 32,767, in both halves of a pixel's 32-bit lane.

export function redAndBlue(pixels: v128): v128 {
  return v128.and(pixels, i16x8.splat(0xff));
}

export function greenAndAlpha(pixels: v128): v128 {
  return i16x8.shr_u(pixels, 8);
}

export function joinChannels(redBlue: v128, greenAlpha: v128): v128 {
  return v128.or(redBlue, i16x8.shl(greenAlpha, 8));
}

export function weigh(channels: v128, weight: v128): v128 {
  return i16x8.q15mulr_sat_s(channels, weight);
}

export function mix(from: v128, to: v128, weight: v128): v128 {
  return i16x8.add(from, weigh(i16x8.sub(to, from), weight));
}

/** How much of what lies behind still shows through each pixel. */
export function clearness(pixels: v128): v128 {
  // A byte repeated is that byte times 257, and half of that takes 255 to 32,767.
  const inverse = v128.not(pixels);
  return i16x8.shr_u(i8x16.shuffle(inverse, inverse, 3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15), 1);
}

/** Puts channels behind pixels, by a weight that allows for their clearness. */
export function addBehind(pixels: v128, redBlue: v128, greenAlpha: v128, weight: v128): v128 {
  return i8x16.add_sat_u(pixels, joinChannels(weigh(redBlue, weight), weigh(greenAlpha, weight)));
}

export function dimmed(pixels: v128, weight: v128): v128 {
  return joinChannels(weigh(redAndBlue(pixels), weight), weigh(greenAndAlpha(pixels), weight));
}

/** Keeps each lane within bounds. A NaN becomes `least`, which is what keeps every address safe. */
export function confine(values: v128, least: v128, most: v128): v128 {
  return f32x4.pmin(most, f32x4.pmax(least, values));
}

/** Rounds floats of under 2^22 to integers. Adding 1.5 * 2^23 leaves the integer in the low bits, at less cost than a conversion. */
export function toIntegers(values: v128): v128 {
  const shift = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(values, shift), shift);
}

/** Makes weights of the low bytes of four integers, taken as 256ths. */
export function fractionWeights(fixedPoint: v128): v128 {
  const zero = i32x4.splat(0);
  return i16x8.shr_u(i8x16.shuffle(fixedPoint, zero, 16, 0, 16, 0, 16, 4, 16, 4, 16, 8, 16, 8, 16, 12, 16, 12), 1);
}

/** Makes weights of four floats from 0 to 1. */
export function floatWeights(fractions: v128): v128 {
  const integers = toIntegers(f32x4.mul(fractions, f32x4.splat(32767)));
  return v128.or(integers, i32x4.shl(integers, 16));
}
