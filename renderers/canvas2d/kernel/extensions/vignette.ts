// The SIMD form of renderers/filters/vignette.ts, which describes the numbers.
import { storePixels } from '../channels';
import { mixColor } from '../mix-color';
import { centersFrom, numberAt, rowOf, saturate, smooth } from '../program';

export function vignette(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  for (let y = 0; y < height; y++) {
    const down = f32x4.mul(f32x4.sub(f32x4.splat(f32(y) + 0.5), numberAt(numbers, 5)), numberAt(numbers, 7));
    for (let x = 0; x < width; x += 4) {
      let pixels = v128.load(rowOf(inputs, y) + usize(4 * x));
      const across = f32x4.mul(f32x4.sub(centersFrom(x), numberAt(numbers, 4)), numberAt(numbers, 6));
      const distance = f32x4.sqrt(f32x4.add(f32x4.mul(across, across), f32x4.mul(down, down)));
      const fade = saturate(f32x4.mul(f32x4.sub(distance, numberAt(numbers, 8)), numberAt(numbers, 9)));
      if (v128.any_true(fade))
        pixels = inline.always(
          mixColor(pixels, numbers, f32x4.mul(smooth(fade), numberAt(numbers, 3)), f32x4.splat(1)),
        );
      storePixels(output + (usize(y * width + x) << 2), pixels, width - x);
    }
  }
}
