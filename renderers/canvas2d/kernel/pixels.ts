// Arithmetic on four premultiplied RGBA pixels at once. A vector of pixels is split into its red and blue bytes and
// its green and alpha bytes, so that each byte has a 16-bit lane to be multiplied in.
// A weight is a number of 256ths, in both halves of a pixel's 32-bit lane.

/** Adding this to a float from 0 to 2^23 leaves the nearest integer in its low bits, at less cost than a conversion. */
export const ROUNDER: f32 = 8388608;
/** Takes a level of 255 to a whole weight. */
export const LEVEL: f32 = 256.0 / 255;

/** V8 takes three instructions to make a constant vector, at each use. It takes one to read these. */
const ROUNDERS = memory.data<f32>([ROUNDER, ROUNDER, ROUNDER, ROUNDER], 16);
const LOW_BYTES = memory.data<u16>([255, 255, 255, 255, 255, 255, 255, 255], 16);
const HALF_WEIGHTS = memory.data<u16>([128, 128, 128, 128, 128, 128, 128, 128], 16);
const HALF_PARTS = memory.data<u16>([64, 64, 64, 64, 64, 64, 64, 64], 16);

export function rounders(): v128 {
  return v128.load(ROUNDERS);
}

export function redAndBlue(pixels: v128): v128 {
  return v128.and(pixels, v128.load(LOW_BYTES));
}

export function greenAndAlpha(pixels: v128): v128 {
  return i16x8.shr_u(pixels, 8);
}

export function weigh(channels: v128, weight: v128): v128 {
  return i16x8.shr_u(i16x8.add(i16x8.mul(channels, weight), v128.load(HALF_WEIGHTS)), 8);
}

export function weighAndJoin(redBlue: v128, greenAlpha: v128, weight: v128): v128 {
  return v128.or(weigh(redBlue, weight), i16x8.shl(weigh(greenAlpha, weight), 8));
}

/** Goes part of the way, as `fractionsOf` gives it. The relaxed product differs only for two of -32768, so both agree. */
export function mix(from: v128, to: v128, part: v128): v128 {
  const gap = i16x8.sub(to, from);
  if (IS_RELAXED) return i16x8.add(from, i16x8.relaxed_q15mulr_s(gap, part));
  return i16x8.add(from, i16x8.shr_s(i16x8.add(i16x8.mul(gap, part), v128.load(HALF_PARTS)), 7));
}

/** How much of what lies behind still shows through each pixel, as a float from 0 to 255. */
export function clearness(pixels: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.shr_u(v128.not(pixels), 24));
}

function inBothHalves(lanes: v128): v128 {
  return i16x8.shuffle(lanes, lanes, 0, 0, 2, 2, 4, 4, 6, 6);
}

/** Makes weights of four floats from 0 to 256. */
export function toWeights(floats: v128): v128 {
  return inBothHalves(f32x4.add(floats, rounders()));
}

/** The 128ths of four fixed-point numbers. For the relaxed product, they are scaled to 32768ths. */
export function fractionsOf(fixedPoint: v128): v128 {
  return i16x8.shr_u(i16x8.shl(inBothHalves(fixedPoint), 9), IS_RELAXED ? 1 : 9);
}

/** As much of some pixels as shows through others. */
export function seenThrough(pixels: v128, front: v128): v128 {
  const clear = i32x4.shr_u(v128.not(front), 24);
  return weighAndJoin(redAndBlue(pixels), greenAndAlpha(pixels), inBothHalves(i32x4.add(clear, i32x4.shr_u(clear, 7))));
}

/** Keeps each lane within bounds. A NaN becomes `least`, which is what keeps every address safe. */
export function confine(values: v128, least: v128, most: v128): v128 {
  return f32x4.pmin(most, f32x4.pmax(least, values));
}
