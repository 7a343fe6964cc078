// The SIMD form of renderers/filters/displacement.ts, which describes the numbers.
import { channelOf, storePixels } from '../channels';
import { fractionsOf, greenAndAlpha, lerp, redAndBlue, roundingBias } from '../pixels';
import { centersFrom, gather, heightOf, INPUT_BYTES, mix, numberAt, saturate, widthOf } from '../program';

function wrap(values: v128, length: i32): v128 {
  const size = f32x4.splat(f32(length));
  return f32x4.sub(values, f32x4.mul(size, f32x4.floor(f32x4.div(f32x4.add(values, f32x4.splat(0.5)), size))));
}

/** Interpolates four pairs of pixels, by fractions from 0 to 1. */
function lerpPixels(from: v128, to: v128, fractions: v128): v128 {
  // In 128ths, of which 127 is the most that fits.
  const scaled = f32x4.pmin(f32x4.mul(saturate(fractions), f32x4.splat(128)), f32x4.splat(127));
  const weights = fractionsOf(f32x4.add(scaled, roundingBias()));
  const redBlue = lerp(redAndBlue(from), redAndBlue(to), weights);
  return v128.or(redBlue, i16x8.shl(lerp(greenAndAlpha(from), greenAndAlpha(to), weights), 8));
}

/** Samples the image with bilinear filtering. The positions are measured from the centre of the first texel. */
function sample(image: usize, xs: v128, ys: v128): v128 {
  // A position that rounds up to the next texel belongs to that texel.
  const left = f32x4.floor(f32x4.add(xs, f32x4.splat(1.0 / 256)));
  const top = f32x4.floor(f32x4.add(ys, f32x4.splat(1.0 / 256)));
  const right = f32x4.add(left, f32x4.splat(1));
  const bottom = f32x4.add(top, f32x4.splat(1));
  const across = f32x4.sub(xs, left);
  const upper = lerpPixels(inline.always(gather(image, left, top)), inline.always(gather(image, right, top)), across);
  const lower = lerpPixels(
    inline.always(gather(image, left, bottom)),
    inline.always(gather(image, right, bottom)),
    across,
  );
  return lerpPixels(upper, lower, f32x4.sub(ys, top));
}

/** One coordinate in the map, from the centre of its first texel, by the row of its matrix that starts at `numbers`. */
function mapCoordinate(numbers: usize, xs: v128, ys: v128): v128 {
  const linear = f32x4.add(f32x4.mul(xs, numberAt(numbers, 0)), f32x4.mul(ys, numberAt(numbers, 2)));
  return f32x4.add(linear, f32x4.sub(numberAt(numbers, 4), f32x4.splat(0.5)));
}

/** How far one channel of four texels of the map is from neutral, in levels. */
function levelsOf(texels: v128, shift: i32): v128 {
  return f32x4.sub(channelOf(texels, shift), f32x4.mul(channelOf(texels, 24), f32x4.splat(128.0 / 255)));
}

export function displace(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const map = inputs + INPUT_BYTES;
  const one = f32x4.splat(1);
  for (let y = 0; y < height; y++) {
    const ys = f32x4.splat(f32(y) + 0.5);
    for (let x = 0; x < width; x += 4) {
      const xs = centersFrom(x);
      const mapX = mapCoordinate(numbers, xs, ys);
      const mapY = mapCoordinate(numbers + 4, xs, ys);
      const across = f32x4.sub(mapX, f32x4.floor(mapX));
      const down = f32x4.sub(mapY, f32x4.floor(mapY));
      const left = wrap(f32x4.floor(mapX), widthOf(map));
      const right = wrap(f32x4.add(left, one), widthOf(map));
      const top = wrap(f32x4.floor(mapY), heightOf(map));
      const bottom = wrap(f32x4.add(top, one), heightOf(map));
      const upperLeft = inline.always(gather(map, left, top));
      const upperRight = inline.always(gather(map, right, top));
      const lowerLeft = inline.always(gather(map, left, bottom));
      const lowerRight = inline.always(gather(map, right, bottom));
      // The map is interpolated in floats, because whole levels would show as steps in an enlarged map.
      const red = mix(
        mix(levelsOf(upperLeft, 0), levelsOf(upperRight, 0), across),
        mix(levelsOf(lowerLeft, 0), levelsOf(lowerRight, 0), across),
        down,
      );
      const green = mix(
        mix(levelsOf(upperLeft, 8), levelsOf(upperRight, 8), across),
        mix(levelsOf(lowerLeft, 8), levelsOf(lowerRight, 8), across),
        down,
      );
      const half = f32x4.splat(0.5);
      const fromX = f32x4.sub(f32x4.sub(xs, half), f32x4.mul(red, numberAt(numbers, 6)));
      const fromY = f32x4.sub(f32x4.sub(ys, half), f32x4.mul(green, numberAt(numbers, 7)));
      storePixels(output + (usize(y * width + x) << 2), inline.always(sample(inputs, fromX, fromY)), width - x);
    }
  }
}
