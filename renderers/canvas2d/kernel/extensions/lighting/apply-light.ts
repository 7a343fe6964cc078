// Light is in 16-bit fixed point, where 8192 leaves a colour unchanged. Four pixels make two vectors of channels: their
// red and blue bytes, and their green and alpha bytes.
import { channelOf, packPixels, storePixels } from '../../channels';
import { applyWeight, greenAndAlpha, redAndBlue } from '../../pixels';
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

/** The same for light of at most `FULL_LIGHT`, under which nothing can overflow. */
function dimPixels(pixels: v128, redBlue: v128, greenAlpha: v128): v128 {
  const high = applyWeight(greenAndAlpha(pixels), i16x8.shr_u(greenAlpha, 5));
  return v128.or(applyWeight(redAndBlue(pixels), i16x8.shr_u(redBlue, 5)), i16x8.shl(high, 8));
}

function limitToAlpha(pixels: v128): v128 {
  return i8x16.min_u(pixels, i8x16.shuffle(pixels, pixels, 3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15));
}

/** Whether any pixel of a block is not black. */
function hasColor(address: usize, rows: i32, stride: usize): bool {
  let pixels = v128.load(address);
  for (let row = 1; row < rows; row++) pixels = v128.or(pixels, v128.load(address + usize(row) * stride));
  return v128.any_true(i32x4.shl(pixels, 8));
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

/**
 * The constants of one run, which `applyLight` writes. They are kept in memory, because as locals they would crowd the
 * inner loops out of the registers.
 */
const SETUP = memory.data(112, 16);
/** For each of four pixels: the bytes of the texels on its left and right, and its distance from the left one. */
const LEFT = 0;
const RIGHT = 16;
const FRACTIONS = 32;
const AMBIENT_RED_BLUE = 48;
const AMBIENT_GREEN = 64;
/** The highest levels of a block's texels that, with the ambient light, only dim its pixels. */
const DIM_LIMITS = 80;
/** Turns the difference between two rows of texels into the step for each row of pixels. */
const STEP_FACTOR = 96;

/** The light at four pixels of a row of texels, at a quarter of the scale. */
function redBlueAt(texels: v128): v128 {
  const left = redAndBlue(i8x16.swizzle(texels, v128.load(SETUP + LEFT)));
  return across(left, redAndBlue(i8x16.swizzle(texels, v128.load(SETUP + RIGHT))), v128.load(SETUP + FRACTIONS));
}

function greenAt(texels: v128): v128 {
  const left = greenAndAlpha(i8x16.swizzle(texels, v128.load(SETUP + LEFT)));
  return across(left, greenAndAlpha(i8x16.swizzle(texels, v128.load(SETUP + RIGHT))), v128.load(SETUP + FRACTIONS));
}

/** The light at the first row of a block. */
function startOf(upper: v128): v128 {
  return i16x8.shl(upper, 2);
}

function stepOf(upper: v128, lower: v128): v128 {
  return i16x8.mul(i16x8.sub(lower, upper), v128.load(SETUP + STEP_FACTOR));
}

/** Whether any light falls on the block that starts at a texel. */
function isLit(texel: usize, mapStride: usize): bool {
  const texels = v128.or(v128.load(texel), v128.load(texel + mapStride));
  const left = i8x16.swizzle(texels, v128.load(SETUP + LEFT));
  const right = i8x16.swizzle(texels, v128.load(SETUP + RIGHT));
  return v128.any_true(v128.or(left, v128.andnot(right, i32x4.eq(v128.load(SETUP + FRACTIONS), i32x4.splat(0)))));
}

/** Lights a run of whole blocks that have no normals and nothing unlit. */
function lightPlainBlocks(
  start: usize,
  stride: usize,
  rows: i32,
  blocks: i32,
  firstTexel: usize,
  mapStride: usize,
  texelStep: usize,
): void {
  const blockBytes = stride * usize(rows);
  const end = start + (usize(blocks) << 4);
  for (let block = start, texel = firstTexel; block < end; block += 16, texel += texelStep) {
    const upper = v128.load(texel);
    const lower = v128.load(texel + mapStride);
    let redBlue = inline.always(redBlueAt(upper));
    let green = inline.always(greenAt(upper));
    const redBlueStep = stepOf(redBlue, inline.always(redBlueAt(lower)));
    const greenStep = stepOf(green, inline.always(greenAt(lower)));
    redBlue = i16x8.add(startOf(redBlue), v128.load(SETUP + AMBIENT_RED_BLUE));
    green = i16x8.add(startOf(green), v128.load(SETUP + AMBIENT_GREEN));
    const blockEnd = block + blockBytes;
    let address = block;
    if (v128.any_true(i8x16.sub_sat_u(i8x16.max_u(upper, lower), v128.load(SETUP + DIM_LIMITS)))) {
      do {
        v128.store(address, limitToAlpha(inline.always(lightPixels(v128.load(address), redBlue, green))));
        redBlue = i16x8.add(redBlue, redBlueStep);
        green = i16x8.add(green, greenStep);
        address += stride;
      } while (address < blockEnd);
    } else {
      // Half a step rounds the light to the 256ths that `dimPixels` uses.
      redBlue = i16x8.add(redBlue, i16x8.splat(16));
      green = i16x8.add(green, i16x8.splat(16));
      do {
        v128.store(address, inline.always(dimPixels(v128.load(address), redBlue, green)));
        redBlue = i16x8.add(redBlue, redBlueStep);
        green = i16x8.add(green, greenStep);
        address += stride;
      } while (address < blockEnd);
    }
  }
}

/** Lights any block. `toUnlit` and `toNormals` lead from a pixel to the same pixel of a layer, or are 0 for none. */
function lightBlock(
  start: usize,
  stride: usize,
  rows: i32,
  columns: i32,
  texel: usize,
  mapStride: usize,
  planeBytes: usize,
  toUnlit: usize,
  toNormals: usize,
): void {
  let upper = v128.load(texel);
  let lower = v128.load(texel + mapStride);
  let redBlue = inline.always(redBlueAt(upper));
  let green = inline.always(greenAt(upper));
  const redBlueStep = stepOf(redBlue, inline.always(redBlueAt(lower)));
  const greenStep = stepOf(green, inline.always(greenAt(lower)));
  redBlue = startOf(redBlue);
  green = startOf(green);
  let redBlueX = redBlue;
  let redBlueXStep = redBlue;
  let greenX = redBlue;
  let greenXStep = redBlue;
  let redBlueY = redBlue;
  let redBlueYStep = redBlue;
  let greenY = redBlue;
  let greenYStep = redBlue;
  if (toNormals) {
    upper = v128.load(texel + planeBytes);
    lower = v128.load(texel + planeBytes + mapStride);
    redBlueX = inline.always(redBlueAt(upper));
    greenX = inline.always(greenAt(upper));
    redBlueXStep = stepOf(redBlueX, inline.always(redBlueAt(lower)));
    greenXStep = stepOf(greenX, inline.always(greenAt(lower)));
    upper = v128.load(texel + 2 * planeBytes);
    lower = v128.load(texel + 2 * planeBytes + mapStride);
    redBlueY = inline.always(redBlueAt(upper));
    greenY = inline.always(greenAt(upper));
    redBlueYStep = stepOf(redBlueY, inline.always(redBlueAt(lower)));
    greenYStep = stepOf(greenY, inline.always(greenAt(lower)));
    redBlueX = startOf(redBlueX);
    greenX = startOf(greenX);
    redBlueY = startOf(redBlueY);
    greenY = startOf(greenY);
  }

  for (let row = 0, address = start; row < rows; row++, address += stride) {
    let redBlueHere = redBlue;
    let greenHere = green;
    if (toNormals) {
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
    redBlueHere = i16x8.add(redBlueHere, v128.load(SETUP + AMBIENT_RED_BLUE));
    greenHere = i16x8.add(greenHere, v128.load(SETUP + AMBIENT_GREEN));
    const pixels = v128.load(address);
    let kept = i32x4.splat(0);
    if (toUnlit) kept = i8x16.min_u(pixels, i32x4.shr_u(i32x4.shl(v128.load(address + toUnlit), 8), 8));
    const lit = inline.always(lightPixels(i8x16.sub(pixels, kept), redBlueHere, greenHere));
    storePixels(address, limitToAlpha(i8x16.add_sat_u(lit, kept)), columns);
    redBlue = i16x8.add(redBlue, redBlueStep);
    green = i16x8.add(green, greenStep);
  }
}

function writeSetup(numbers: usize, size: i32): void {
  const shift = ctz(size);
  const lanes = i32x4(0, 1, 2, 3);
  const left = i32x4.add(i32x4.mul(i32x4.shr_u(lanes, shift), i32x4.splat(0x04040404)), i32x4.splat(0x03020100));
  v128.store(SETUP + LEFT, left);
  v128.store(SETUP + RIGHT, i8x16.add(left, i8x16.splat(4)));
  v128.store(SETUP + FRACTIONS, i32x4.mul(v128.and(lanes, i32x4.splat(size - 1)), i32x4.splat(0x10001 << (4 - shift))));
  const red = i32(load<f32>(numbers, 0) * FULL_LIGHT + 0.5);
  const green = i32(load<f32>(numbers, 4) * FULL_LIGHT + 0.5);
  const blue = i32(load<f32>(numbers, 8) * FULL_LIGHT + 0.5);
  const full = i32(FULL_LIGHT);
  v128.store(SETUP + AMBIENT_RED_BLUE, i32x4.splat(red | (blue << 16)));
  v128.store(SETUP + AMBIENT_GREEN, i32x4.splat(green | (full << 16)));
  const headroom = ((full - red) >> 6) | (((full - green) >> 6) << 8) | (((full - blue) >> 6) << 16);
  // A block reads the first two, three or four of the texels that are loaded.
  v128.store(SETUP + DIM_LIMITS, v128.or(i32x4.splat(headroom), i32x4.gt_s(lanes, i32x4.splat(4 >> shift))));
  v128.store(SETUP + STEP_FACTOR, i32x4.splat(0x40004 >> shift));
}

/** Works on blocks that are four pixels wide and one texel high, so that each row of a block costs one addition. */
export function applyLight(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const size = i32(load<f32>(numbers, 12));
  const map = inputs + INPUT_BYTES;
  const mapStride = usize(load<u32>(map, 4));
  const planeBytes = mapStride * usize(i32(load<f32>(numbers, 16)));
  const stride = usize(width) << 2;
  const texelStep = usize(16 / size);
  // The layers have the image's size, so a pixel has the same offset in each.
  const toUnlit = load<f32>(numbers, 20) > 0 ? rowOf(inputs + 2 * INPUT_BYTES, 0) - output : 0;
  const toNormals = load<f32>(numbers, 24) > 0 ? rowOf(inputs + 3 * INPUT_BYTES, 0) - output : 0;
  writeSetup(numbers, size);

  for (let top = 0; top < height; top += size) {
    const rows = min(size, height - top);
    const start = output + usize(top) * stride;
    const texels = rowOf(map, top / size);
    // The blocks from `plain` up to `block` are still to be lit, and are all plain.
    let plain = 0;
    for (let block = toUnlit || toNormals ? 0 : width >> 2; 4 * block < width; block++) {
      const address = start + (usize(block) << 4);
      const texel = texels + usize(block) * texelStep;
      // Where no light falls, the normals make no difference.
      const isShaded = toNormals !== 0 && isLit(texel, mapStride);
      const hasUnlit = toUnlit !== 0 && inline.always(hasColor(address + toUnlit, rows, stride));
      if (!isShaded && !hasUnlit && 4 * block + 4 <= width) continue;
      if (plain < block) {
        const from = usize(plain);
        lightPlainBlocks(
          start + (from << 4),
          stride,
          rows,
          block - plain,
          texels + from * texelStep,
          mapStride,
          texelStep,
        );
      }
      lightBlock(
        address,
        stride,
        rows,
        width - 4 * block,
        texel,
        mapStride,
        planeBytes,
        toUnlit,
        isShaded ? toNormals : 0,
      );
      plain = block + 1;
    }
    const from = usize(plain);
    if (plain < width >> 2)
      lightPlainBlocks(
        start + (from << 4),
        stride,
        rows,
        (width >> 2) - plain,
        texels + from * texelStep,
        mapStride,
        texelStep,
      );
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
