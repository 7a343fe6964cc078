// The same three extended box filters as in engine/filters/blur.ts, on four lines at once. A pixel is one vector of
// floats, and the four lines are interleaved, so that four running sums are in flight.
import { roundingBias } from '../../pixels';

const LINES = 4;
/** The bytes that one position of the four lines takes in a buffer. */
const STEP = 16 * LINES;

function boxStep(to: usize, ahead: usize, behind: usize, sum: v128, edgeWeight: v128, weight: v128): v128 {
  const entering = v128.load(ahead);
  v128.store(to, f32x4.mul(f32x4.add(sum, f32x4.mul(edgeWeight, f32x4.add(entering, v128.load(behind)))), weight));
  return f32x4.add(sum, f32x4.sub(entering, v128.load(behind, STEP)));
}

/** Both buffers have `radius + 1` positions of zeros on each side. */
function boxBlur(from: usize, to: usize, length: i32, radius: i32, edgeWeight: v128, weight: v128): void {
  const reach = usize((radius + 1) * STEP);
  let first = f32x4.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (let address = from; address < from + reach; address += STEP) {
    first = f32x4.add(first, v128.load(address));
    second = f32x4.add(second, v128.load(address, 16));
    third = f32x4.add(third, v128.load(address, 32));
    fourth = f32x4.add(fourth, v128.load(address, 48));
  }
  for (let ahead = from + reach, behind = from - reach, end = to + usize(length * STEP); to < end; to += STEP) {
    first = inline.always(boxStep(to, ahead, behind, first, edgeWeight, weight));
    second = inline.always(boxStep(to + 16, ahead + 16, behind + 16, second, edgeWeight, weight));
    third = inline.always(boxStep(to + 32, ahead + 32, behind + 32, third, edgeWeight, weight));
    fourth = inline.always(boxStep(to + 48, ahead + 48, behind + 48, fourth, edgeWeight, weight));
    ahead += STEP;
    behind += STEP;
  }
}

function storeFloats(address: usize, halves: v128): void {
  v128.store(address, f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(halves)));
  v128.store(address, f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(halves)), 16);
}

function loadRounded(address: usize): v128 {
  return i32x4.sub(f32x4.add(v128.load(address), roundingBias()), roundingBias());
}

/**
 * Blurs `lines` lines of `length` pixels in place. Lines start `lineStep` bytes apart, and their pixels are `pixelStep`
 * bytes apart. `scratch` needs 128 bytes for each of `length + 2 * radius + 2` positions.
 */
export function blurLines(
  start: usize,
  lines: i32,
  lineStep: usize,
  length: i32,
  pixelStep: usize,
  radius: i32,
  edgeWeight: f32,
  weight: f32,
  scratch: usize,
): void {
  const bufferBytes = usize((length + 2 * radius + 2) * STEP);
  const one = scratch + usize((radius + 1) * STEP);
  const other = one + bufferBytes;
  memory.fill(scratch, 0, 2 * bufferBytes);
  for (let line = 0; line < lines; line += LINES) {
    // Where fewer than four lines are left, the last one is blurred more than once, with the same result.
    const first = start + usize(line) * lineStep;
    const second = start + usize(min(line + 1, lines - 1)) * lineStep;
    const third = start + usize(min(line + 2, lines - 1)) * lineStep;
    const fourth = start + usize(min(line + 3, lines - 1)) * lineStep;
    const areAdjacent = lineStep === 4 && line + LINES <= lines;
    const end = usize(length) * pixelStep;
    let anyBits = i32x4.splat(0);
    for (let offset: usize = 0, to = one; offset < end; offset += pixelStep, to += STEP) {
      const pixels = areAdjacent
        ? v128.load(first + offset)
        : i32x4(
            load<i32>(first + offset),
            load<i32>(second + offset),
            load<i32>(third + offset),
            load<i32>(fourth + offset),
          );
      anyBits = v128.or(anyBits, pixels);
      storeFloats(to, i16x8.extend_low_i8x16_u(pixels));
      storeFloats(to + 32, i16x8.extend_high_i8x16_u(pixels));
    }
    if (!v128.any_true(anyBits)) continue;
    for (let pass = 0; pass < 3; pass++)
      boxBlur(
        pass & 1 ? other : one,
        pass & 1 ? one : other,
        length,
        radius,
        f32x4.splat(edgeWeight),
        f32x4.splat(weight),
      );
    for (let offset: usize = 0, from = other; offset < end; offset += pixelStep, from += STEP) {
      const pixels = i8x16.narrow_i16x8_u(
        i16x8.narrow_i32x4_s(loadRounded(from), loadRounded(from + 16)),
        i16x8.narrow_i32x4_s(loadRounded(from + 32), loadRounded(from + 48)),
      );
      if (areAdjacent) v128.store(first + offset, pixels);
      else {
        v128.store32_lane(first + offset, pixels, 0);
        v128.store32_lane(second + offset, pixels, 1);
        v128.store32_lane(third + offset, pixels, 2);
        v128.store32_lane(fourth + offset, pixels, 3);
      }
    }
  }
}
