import { channelOf, packPixels } from './channels';
import { mix, numberAt } from './program';

/**
 * Mixes four pixels towards the colour that starts at `numbers`, keeps their alpha, and then multiplies them by `kept`.
 */
export function mixColor(pixels: v128, numbers: usize, fraction: v128, kept: v128): v128 {
  const alpha = channelOf(pixels, 24);
  return packPixels(
    f32x4.mul(mix(channelOf(pixels, 0), f32x4.mul(numberAt(numbers, 0), alpha), fraction), kept),
    f32x4.mul(mix(channelOf(pixels, 8), f32x4.mul(numberAt(numbers, 1), alpha), fraction), kept),
    f32x4.mul(mix(channelOf(pixels, 16), f32x4.mul(numberAt(numbers, 2), alpha), fraction), kept),
    f32x4.mul(alpha, kept),
  );
}
