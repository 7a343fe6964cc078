// The SIMD form of renderers/filters/pixelate.ts, which describes the numbers.
import { storePixels } from '../channels';
import { clampLanes } from '../pixels';
import { centersFrom, gather, numberAt } from '../program';

const NUDGE: f32 = 1.0 / 128;

/** The pixel at the centre of the square that holds each pixel, along one axis. */
function centerOfSquare(pixels: v128, numbers: usize, length: i32): v128 {
  const origin = numberAt(numbers, 0);
  const size = numberAt(numbers, 2);
  const square = f32x4.floor(f32x4.div(f32x4.add(f32x4.sub(pixels, origin), f32x4.splat(NUDGE)), size));
  const center = f32x4.add(f32x4.mul(f32x4.add(square, f32x4.splat(0.5)), size), f32x4.add(origin, f32x4.splat(NUDGE)));
  return clampLanes(f32x4.floor(center), f32x4.splat(0), f32x4.splat(f32(length - 1)));
}

export function pixelate(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const rowBytes = usize(width) << 2;
  let previous: f32 = -1;
  for (let y = 0, target = output; y < height; y++, target += rowBytes) {
    const row = centerOfSquare(f32x4.splat(f32(y) + 0.5), numbers + 4, height);
    if (f32x4.extract_lane(row, 0) === previous) memory.copy(target, target - rowBytes, rowBytes);
    else
      for (let x = 0; x < width; x += 4)
        storePixels(
          target + usize(4 * x),
          gather(inputs, centerOfSquare(centersFrom(x), numbers, width), row),
          width - x,
        );
    previous = f32x4.extract_lane(row, 0);
  }
}
