// The SIMD form of renderers/filters/dissolve.ts, which describes the numbers.
import { storePixels } from '../channels';
import { mixColor } from '../mix-color';
import { centersFrom, mix, numberAt, rowOf, saturate, smooth } from '../program';

const COLUMN_FACTOR: i32 = 0x27d4eb2f;
const ROW_FACTOR: i32 = 0x165667b1;

function hash(key: v128): v128 {
  const mixed = i32x4.mul(v128.xor(key, i32x4.shr_u(key, 15)), i32x4.splat(0x2c1b3c6d));
  const result = i32x4.mul(v128.xor(mixed, i32x4.shr_u(mixed, 13)), i32x4.splat(0x297a2d39));
  return f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(result, 16)), f32x4.splat(1.0 / 65535));
}

function valueNoise(xs: v128, ys: v128): v128 {
  const left = f32x4.floor(xs);
  const top = f32x4.floor(ys);
  const across = smooth(f32x4.sub(xs, left));
  const upper = i32x4.add(
    i32x4.mul(i32x4.trunc_sat_f32x4_s(left), i32x4.splat(COLUMN_FACTOR)),
    i32x4.mul(i32x4.trunc_sat_f32x4_s(top), i32x4.splat(ROW_FACTOR)),
  );
  const lower = i32x4.add(upper, i32x4.splat(ROW_FACTOR));
  return mix(
    mix(inline.always(hash(upper)), inline.always(hash(i32x4.add(upper, i32x4.splat(COLUMN_FACTOR)))), across),
    mix(inline.always(hash(lower)), inline.always(hash(i32x4.add(lower, i32x4.splat(COLUMN_FACTOR)))), across),
    smooth(f32x4.sub(ys, top)),
  );
}

export function dissolve(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const detail = f32x4.splat(2.5);
  for (let y = 0; y < height; y++) {
    const ys = f32x4.add(f32x4.mul(f32x4.splat(f32(y) + 0.5), numberAt(numbers, 7)), numberAt(numbers, 5));
    for (let x = 0; x < width; x += 4) {
      let pixels = v128.load(rowOf(inputs, y) + usize(4 * x));
      if (v128.any_true(pixels)) {
        const xs = f32x4.add(f32x4.mul(centersFrom(x), numberAt(numbers, 6)), numberAt(numbers, 4));
        const fine = f32x4.mul(valueNoise(f32x4.mul(xs, detail), f32x4.mul(ys, detail)), f32x4.splat(0.4));
        const noise = saturate(f32x4.sub(f32x4.add(valueNoise(xs, ys), fine), f32x4.splat(0.2)));
        const above = f32x4.sub(noise, numberAt(numbers, 8));
        const kept = saturate(f32x4.mul(above, numberAt(numbers, 9)));
        const rim = saturate(f32x4.mul(f32x4.sub(numberAt(numbers, 10), above), numberAt(numbers, 11)));
        pixels = mixColor(pixels, numbers, f32x4.mul(rim, numberAt(numbers, 3)), kept);
      }
      storePixels(output + (usize(y * width + x) << 2), pixels, width - x);
    }
  }
}
