// The SIMD form of renderers/filters/wipe.ts, which describes the numbers.
import { storePixels } from '../channels';
import { centersFrom, numberAt, rowOf, saturate, scalePixels } from '../program';

export function wipe(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const isCircle = load<f32>(numbers, 24) > 0;
  for (let y = 0; y < height; y++) {
    const down = f32x4.mul(f32x4.sub(f32x4.splat(f32(y) + 0.5), numberAt(numbers, 1)), numberAt(numbers, 3));
    for (let x = 0; x < width; x += 4) {
      const pixels = v128.load(rowOf(inputs, y) + usize(4 * x));
      const across = f32x4.mul(f32x4.sub(centersFrom(x), numberAt(numbers, 0)), numberAt(numbers, 2));
      const position = isCircle
        ? f32x4.sub(f32x4.splat(1), f32x4.sqrt(f32x4.add(f32x4.mul(across, across), f32x4.mul(down, down))))
        : f32x4.add(f32x4.splat(0.5), f32x4.add(across, down));
      const kept = saturate(f32x4.mul(f32x4.sub(saturate(position), numberAt(numbers, 4)), numberAt(numbers, 5)));
      storePixels(output + (usize(y * width + x) << 2), scalePixels(pixels, kept), width - x);
    }
  }
}
