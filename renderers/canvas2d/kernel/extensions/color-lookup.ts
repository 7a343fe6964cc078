// The SIMD form of renderers/filters/color-lookup.ts, which describes the numbers.
import { clampLanes, roundingBias } from '../pixels';
import { heightOf, INPUT_BYTES, loadChannels, mix, numberAt, rowOf, toIndices, widthOf } from '../program';

/** Bilinear filtering inside one square of the table. */
function lookUpInSquare(address: usize, stride: usize, across: v128, down: v128): v128 {
  const upper = mix(loadChannels(address), loadChannels(address + 4), across);
  return mix(upper, mix(loadChannels(address + stride), loadChannels(address + stride + 4), across), down);
}

export function lookUp(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const table = inputs + INPUT_BYTES;
  const stride = load<u32>(table, 4);
  const levels = i32x4.extract_lane(toIndices(numberAt(numbers, 0), widthOf(table)), 0);
  if (levels < 2) return;
  const columns = widthOf(table) / levels;
  if (columns * (heightOf(table) / levels) < levels) return;
  const lastLevel = f32x4.splat(f32(levels - 1));
  // Neighbouring pixels often have the same colour. A transparent pixel stays transparent.
  let previous: u32 = 0;
  let result: u32 = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0, source = rowOf(inputs, y); x < width; x++, source += 4, output += 4) {
      if (load<u32>(source) !== previous) {
        previous = load<u32>(source);
        const color = loadChannels(source);
        const alpha = f32x4.shuffle(color, color, 3, 3, 3, 3);
        const position = clampLanes(f32x4.div(f32x4.mul(color, lastLevel), alpha), f32x4.splat(0), lastLevel);
        const corner = f32x4.pmin(f32x4.floor(position), f32x4.splat(f32(levels - 2)));
        const fraction = f32x4.sub(position, corner);
        const indices = i32x4.trunc_sat_f32x4_s(corner);
        const square = i32x4.extract_lane(indices, 2);
        const squareRow = square / columns;
        const squareColumn = square - squareRow * columns;
        const first =
          rowOf(table, squareRow * levels + i32x4.extract_lane(indices, 1)) +
          usize(4 * (squareColumn * levels + i32x4.extract_lane(indices, 0)));
        const next =
          squareColumn + 1 < columns
            ? first + usize(4 * levels)
            : first + usize(levels) * stride - usize(4 * squareColumn * levels);
        const across = f32x4.shuffle(fraction, fraction, 0, 0, 0, 0);
        const down = f32x4.shuffle(fraction, fraction, 1, 1, 1, 1);
        const found = mix(
          inline.always(lookUpInSquare(first, stride, across, down)),
          inline.always(lookUpInSquare(next, stride, across, down)),
          f32x4.shuffle(fraction, fraction, 2, 2, 2, 2),
        );
        const mixed = mix(color, f32x4.mul(found, f32x4.mul(alpha, f32x4.splat(1.0 / 255))), numberAt(numbers, 1));
        const rounded = f32x4.add(clampLanes(mixed, f32x4.splat(0), alpha), roundingBias());
        const bytes = i8x16.shuffle(rounded, rounded, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12);
        result = (i32x4.extract_lane(bytes, 0) & 0xffffff) | (previous & 0xff000000);
      }
      store<u32>(output, result);
    }
  }
}
