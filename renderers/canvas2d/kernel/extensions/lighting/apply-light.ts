// Light is in 16-bit fixed point, where 8192 leaves a colour unchanged. Four pixels make two vectors of channels: their
// red and blue bytes, and their green and alpha bytes.
import { channelOf, packPixels, storePixels } from '../../channels';
import { greenAndAlpha, redAndBlue } from '../../pixels';
import { INPUT_BYTES, rowOf } from '../../program';

const FULL_LIGHT: f32 = 8192;

/** Blends the channels of the texels to the left and to the right of four pixels. `weights` are quarters, times 4. */
function across(left: v128, right: v128, weights: v128): v128 {
  return i16x8.add(i16x8.shl(left, 4), i16x8.mul(i16x8.sub(right, left), weights));
}

function multiply(channels: v128, light: v128): v128 {
  return i16x8.min_s(i16x8.q15mulr_sat_s(i16x8.shl(channels, 2), light), i16x8.splat(255));
}

/** Lights four pixels. The light of the alpha lanes must be `FULL_LIGHT`. */
function lightPixels(pixels: v128, redBlue: v128, greenAlpha: v128): v128 {
  return v128.or(multiply(redAndBlue(pixels), redBlue), i16x8.shl(multiply(greenAndAlpha(pixels), greenAlpha), 8));
}

function limitToAlpha(pixels: v128): v128 {
  return i8x16.min_u(pixels, i8x16.shuffle(pixels, pixels, 3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15));
}

/** One channel of four normals, in both halves of each lane, as a fraction of 32768. */
function componentOf(normals: v128, shift: i32): v128 {
  const levels = i32x4.shr_u(i32x4.shl(normals, 24 - shift), 24);
  const signed = i16x8.sub(v128.or(levels, i32x4.shl(levels, 16)), i16x8.splat(128));
  return i16x8.mul(i16x8.max_s(signed, i16x8.splat(-127)), i16x8.splat(258));
}

/** The light on a surface, from the three planes of the light map. */
function shadeSurface(light: v128, fromX: v128, fromY: v128, right: v128, up: v128, out: v128): v128 {
  const middle = i16x8.splat(8192);
  const slopes = i16x8.sub(
    i16x8.q15mulr_sat_s(i16x8.sub(fromX, middle), right),
    i16x8.q15mulr_sat_s(i16x8.sub(fromY, middle), up),
  );
  const sum = i16x8.add_sat_s(i16x8.q15mulr_sat_s(light, out), i16x8.add_sat_s(slopes, slopes));
  return i16x8.min_s(i16x8.max_s(sum, i16x8.splat(0)), i16x8.splat(24575));
}

function redBlueAt(texels: v128, left: v128, right: v128, fractions: v128): v128 {
  return across(redAndBlue(i8x16.swizzle(texels, left)), redAndBlue(i8x16.swizzle(texels, right)), fractions);
}

function greenAt(texels: v128, left: v128, right: v128, fractions: v128): v128 {
  return across(greenAndAlpha(i8x16.swizzle(texels, left)), greenAndAlpha(i8x16.swizzle(texels, right)), fractions);
}

/** The light at the first row of a block, and its change for each row. */
function startOf(upper: v128): v128 {
  return i16x8.shl(upper, 2);
}

function stepOf(upper: v128, lower: v128, shift: i32): v128 {
  return i16x8.shl(i16x8.sub(lower, upper), 2 - shift);
}

/** Works on blocks that are four pixels wide and one texel high, so that each row of a block costs one addition. */
export function applyLight(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const size = i32(load<f32>(numbers, 12));
  const shift = ctz(size);
  const map = inputs + INPUT_BYTES;
  const mapStride = usize(load<u32>(map, 4));
  const planeBytes = mapStride * usize(i32(load<f32>(numbers, 16)));
  const stride = usize(width) << 2;
  // The layers have the image's size, so a pixel has the same offset in each.
  const toUnlit = rowOf(inputs + 2 * INPUT_BYTES, 0) - output;
  const toNormals = rowOf(inputs + 3 * INPUT_BYTES, 0) - output;
  const hasUnlit = load<f32>(numbers, 20) > 0;
  const hasNormals = load<f32>(numbers, 24) > 0;
  const ambientRedBlue = i32x4.splat(
    i32(load<f32>(numbers, 0) * FULL_LIGHT + 0.5) | (i32(load<f32>(numbers, 8) * FULL_LIGHT + 0.5) << 16),
  );
  const ambientGreen = i32x4.splat(i32(load<f32>(numbers, 4) * FULL_LIGHT + 0.5) | (i32(FULL_LIGHT) << 16));
  // For each of four pixels: the bytes of the texels on its left and right, and its distance from the left one.
  const lanes = i32x4(0, 1, 2, 3);
  const left = i32x4.add(i32x4.mul(i32x4.shr_u(lanes, shift), i32x4.splat(0x04040404)), i32x4.splat(0x03020100));
  const right = i8x16.add(left, i8x16.splat(4));
  const fractions = i32x4.mul(v128.and(lanes, i32x4.splat(size - 1)), i32x4.splat(0x10001 << (4 - shift)));

  for (let top = 0; top < height; top += size) {
    const rows = min(size, height - top);
    for (let x = 0; x < width; x += 4) {
      const texel = rowOf(map, top >> shift) + (usize(x >> shift) << 2);
      let address = output + usize(top) * stride + (usize(x) << 2);
      let upper = v128.load(texel);
      let lower = v128.load(texel + mapStride);
      let redBlue = inline.always(redBlueAt(upper, left, right, fractions));
      let green = inline.always(greenAt(upper, left, right, fractions));
      const redBlueStep = stepOf(redBlue, inline.always(redBlueAt(lower, left, right, fractions)), shift);
      const greenStep = stepOf(green, inline.always(greenAt(lower, left, right, fractions)), shift);
      redBlue = startOf(redBlue);
      green = startOf(green);

      if (!hasUnlit && !hasNormals && x + 4 <= width) {
        redBlue = i16x8.add(redBlue, ambientRedBlue);
        green = i16x8.add(green, ambientGreen);
        for (let row = 0; row < rows; row++, address += stride) {
          v128.store(address, limitToAlpha(inline.always(lightPixels(v128.load(address), redBlue, green))));
          redBlue = i16x8.add(redBlue, redBlueStep);
          green = i16x8.add(green, greenStep);
        }
        continue;
      }

      let redBlueX = redBlue;
      let redBlueXStep = redBlue;
      let greenX = redBlue;
      let greenXStep = redBlue;
      let redBlueY = redBlue;
      let redBlueYStep = redBlue;
      let greenY = redBlue;
      let greenYStep = redBlue;
      // Where no light falls, the normals make no difference.
      const isShaded = hasNormals && v128.any_true(v128.or(v128.or(redBlue, redBlueStep), v128.or(green, greenStep)));
      if (isShaded) {
        upper = v128.load(texel + planeBytes);
        lower = v128.load(texel + planeBytes + mapStride);
        redBlueX = inline.always(redBlueAt(upper, left, right, fractions));
        greenX = inline.always(greenAt(upper, left, right, fractions));
        redBlueXStep = stepOf(redBlueX, inline.always(redBlueAt(lower, left, right, fractions)), shift);
        greenXStep = stepOf(greenX, inline.always(greenAt(lower, left, right, fractions)), shift);
        upper = v128.load(texel + 2 * planeBytes);
        lower = v128.load(texel + 2 * planeBytes + mapStride);
        redBlueY = inline.always(redBlueAt(upper, left, right, fractions));
        greenY = inline.always(greenAt(upper, left, right, fractions));
        redBlueYStep = stepOf(redBlueY, inline.always(redBlueAt(lower, left, right, fractions)), shift);
        greenYStep = stepOf(greenY, inline.always(greenAt(lower, left, right, fractions)), shift);
        redBlueX = startOf(redBlueX);
        greenX = startOf(greenX);
        redBlueY = startOf(redBlueY);
        greenY = startOf(greenY);
      }
      for (let row = 0; row < rows; row++, address += stride) {
        let redBlueHere = redBlue;
        let greenHere = green;
        if (isShaded) {
          const normals = v128.load(address + toNormals);
          const normalX = inline.always(componentOf(normals, 0));
          const normalY = inline.always(componentOf(normals, 8));
          const normalZ = inline.always(componentOf(normals, 16));
          redBlueHere = inline.always(shadeSurface(redBlue, redBlueX, redBlueY, normalX, normalY, normalZ));
          greenHere = inline.always(shadeSurface(green, greenX, greenY, normalX, normalY, normalZ));
          redBlueX = i16x8.add(redBlueX, redBlueXStep);
          greenX = i16x8.add(greenX, greenXStep);
          redBlueY = i16x8.add(redBlueY, redBlueYStep);
          greenY = i16x8.add(greenY, greenYStep);
        }
        const pixels = v128.load(address);
        const kept = hasUnlit
          ? i8x16.min_u(pixels, v128.and(v128.load(address + toUnlit), i32x4.splat(0xffffff)))
          : i32x4.splat(0);
        const lit = inline.always(
          lightPixels(
            i8x16.sub(pixels, kept),
            i16x8.add(redBlueHere, ambientRedBlue),
            i16x8.add(greenHere, ambientGreen),
          ),
        );
        storePixels(address, limitToAlpha(i8x16.add_sat_u(lit, kept)), width - x);
        redBlue = i16x8.add(redBlue, redBlueStep);
        green = i16x8.add(green, greenStep);
      }
    }
  }
}

function signedChannelOf(pixels: v128, shift: i32): v128 {
  return f32x4.sub(channelOf(pixels, shift), f32x4.splat(128));
}

export function rotateNormals(output: usize, width: i32, height: i32, inputs: usize, _numbers: usize): void {
  const count = width * height;
  const turnsStart = rowOf(inputs + INPUT_BYTES, 0);
  const unit = f32x4.splat(1.0 / 127);
  const middle = f32x4.splat(128);
  for (let index = 0; index < count; index += 4) {
    const turns = v128.load(turnsStart + (usize(index) << 2));
    if (i32x4.all_true(i32x4.eq(turns, i32x4.splat(0xffff80ff)))) continue;
    const address = output + (usize(index) << 2);
    const normals = v128.load(address);
    const cosine = f32x4.mul(signedChannelOf(turns, 0), unit);
    const sine = f32x4.mul(signedChannelOf(turns, 8), unit);
    const right = signedChannelOf(normals, 0);
    const up = f32x4.mul(signedChannelOf(normals, 8), f32x4.mul(signedChannelOf(turns, 16), unit));
    const red = f32x4.add(f32x4.add(f32x4.mul(cosine, right), f32x4.mul(sine, up)), middle);
    const green = f32x4.add(f32x4.sub(f32x4.mul(cosine, up), f32x4.mul(sine, right)), middle);
    storePixels(address, packPixels(red, green, channelOf(normals, 16), f32x4.splat(255)), count - index);
  }
}
