// The SIMD form of renderers/filters/bloom.ts, which describes the numbers.
import { channelOf, packPixels, storePixels } from '../channels';
import { heightOf, INPUT_BYTES, loadChannels, mix, numberAt, rowOf, saturate, widthOf } from '../program';

function sumOfLanes(values: v128): f32 {
  const pairs = f32x4.add(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

export function extractLight(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const threshold = f32x4.mul(numberAt(numbers, 0), f32x4.splat(255));
  const slope = f32x4.mul(numberAt(numbers, 1), f32x4.splat(1.0 / 255));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const isInside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(widthOf(inputs) - 4 * x));
      let red = f32x4.splat(0);
      let green = red;
      let blue = red;
      for (let row = 4 * y; row < min(4 * y + 4, heightOf(inputs)) && 4 * x < widthOf(inputs); row++) {
        const pixels = v128.and(v128.load(rowOf(inputs, row) + usize(16 * x)), isInside);
        const reds = channelOf(pixels, 0);
        const greens = channelOf(pixels, 8);
        const blues = channelOf(pixels, 16);
        const weights = saturate(f32x4.mul(f32x4.sub(f32x4.pmax(reds, f32x4.pmax(greens, blues)), threshold), slope));
        red = f32x4.add(red, f32x4.mul(reds, weights));
        green = f32x4.add(green, f32x4.mul(greens, weights));
        blue = f32x4.add(blue, f32x4.mul(blues, weights));
      }
      const redByte = u32(sumOfLanes(red) / 16 + 0.5);
      const greenByte = u32(sumOfLanes(green) / 16 + 0.5);
      const blueByte = u32(sumOfLanes(blue) / 16 + 0.5);
      const alphaByte = max(redByte, max(greenByte, blueByte));
      store<u32>(
        output + (usize(y * width + x) << 2),
        redByte | (greenByte << 8) | (blueByte << 16) | (alphaByte << 24),
      );
    }
  }
}

/** The light in one column of the small image, between two of its rows. The outermost texels extend outwards. */
function lightAt(light: usize, column: i32, upper: usize, lower: usize, down: v128): v128 {
  const offset = usize(4 * min(max(column, 0), widthOf(light) - 1));
  return mix(loadChannels(upper + offset), loadChannels(lower + offset), down);
}

/** One channel of the light at the four pixels that a texel of the small image covers. */
function spread(before: f32, here: f32, after: f32): v128 {
  return mix(f32x4.splat(here), f32x4(before, before, after, after), f32x4(0.375, 0.125, 0.125, 0.375));
}

export function addLight(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const light = inputs + INPUT_BYTES;
  const strength = numberAt(numbers, 0);
  const lastRow = heightOf(light) - 1;
  for (let y = 0; y < height; y++) {
    const top = (y - 2) >> 2;
    const down = f32x4.splat(f32(y - 2 - 4 * top) / 4 + 0.125);
    const upper = rowOf(light, min(max(top, 0), lastRow));
    const lower = rowOf(light, min(top + 1, lastRow));
    let here = f32x4.mul(lightAt(light, 0, upper, lower, down), strength);
    let before = here;
    for (let x = 0; x < width; x += 4) {
      const pixels = v128.load(rowOf(inputs, y) + usize(4 * x));
      const after = f32x4.mul(inline.always(lightAt(light, (x >> 2) + 1, upper, lower, down)), strength);
      const red = spread(f32x4.extract_lane(before, 0), f32x4.extract_lane(here, 0), f32x4.extract_lane(after, 0));
      const green = spread(f32x4.extract_lane(before, 1), f32x4.extract_lane(here, 1), f32x4.extract_lane(after, 1));
      const blue = spread(f32x4.extract_lane(before, 2), f32x4.extract_lane(here, 2), f32x4.extract_lane(after, 2));
      before = here;
      here = after;
      const result = packPixels(
        f32x4.add(channelOf(pixels, 0), red),
        f32x4.add(channelOf(pixels, 8), green),
        f32x4.add(channelOf(pixels, 16), blue),
        f32x4.add(channelOf(pixels, 24), f32x4.pmax(red, f32x4.pmax(green, blue))),
      );
      storePixels(output + (usize(y * width + x) << 2), result, width - x);
    }
  }
}
