import { storePixels } from '../../channels';
import { clampLanes, roundingBias } from '../../pixels';
import { INPUT_BYTES, numberAt, rowOf, saturate, smooth } from '../../program';

const HEADER_BYTES = 16;
const LIGHT_BYTES = 72;
const FILTER_RADIUS: f32 = 0.8;
const MAX_FILTER_ANGLE: f32 = 0.25;

/** One tap of a shadow map for each of four texels. `positions` are in bins, and not negative. */
function tap(map: usize, positions: v128, lastBin: v128, distance: v128, unit: v128): v128 {
  const offsets = i32x4.shl(v128.and(f32x4.add(positions, roundingBias()), lastBin), 2);
  let bins = v128.load32_zero(map + i32x4.extract_lane(offsets, 0));
  bins = v128.load32_lane(map + i32x4.extract_lane(offsets, 1), bins, 1);
  bins = v128.load32_lane(map + i32x4.extract_lane(offsets, 2), bins, 2);
  bins = v128.load32_lane(map + i32x4.extract_lane(offsets, 3), bins, 3);
  const end = f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(i32x4.shl(bins, 16), 16)), unit);
  const slope = f32x4.convert_i32x4_s(i32x4.shr_u(i32x4.shl(bins, 8), 24));
  return f32x4.pmin(f32x4.pmax(f32x4.mul(f32x4.sub(end, distance), slope), f32x4.splat(0)), f32x4.splat(255));
}

function visibilityAt(light: usize, map: usize, lastBin: v128, x: v128, y: v128): v128 {
  const distance = f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)));
  const perSum = f32x4.div(f32x4.splat(1), f32x4.add(f32x4.add(f32x4.abs(x), f32x4.abs(y)), f32x4.splat(1e-6)));
  const slope = f32x4.mul(y, perSum);
  const isRight = f32x4.ge(x, f32x4.splat(0));
  const angle = v128.bitselect(f32x4.add(f32x4.splat(5), slope), f32x4.sub(f32x4.splat(7), slope), isRight);
  const quarter = f32x4.mul(numberAt(light, 15), f32x4.splat(0.25));
  const center = f32x4.mul(angle, quarter);
  const radius = f32x4.mul(f32x4.mul(distance, f32x4.splat(FILTER_RADIUS)), f32x4.mul(perSum, perSum));
  const spread = f32x4.mul(f32x4.pmin(radius, f32x4.splat(MAX_FILTER_ANGLE)), quarter);
  const unit = numberAt(light, 16);
  let probes = inline.always(tap(map, center, lastBin, distance, unit));
  probes = f32x4.add(probes, inline.always(tap(map, f32x4.sub(center, spread), lastBin, distance, unit)));
  probes = f32x4.add(probes, inline.always(tap(map, f32x4.add(center, spread), lastBin, distance, unit)));
  const isSettled = v128.or(f32x4.eq(probes, f32x4.splat(0)), f32x4.eq(probes, f32x4.splat(765)));
  const settled = f32x4.mul(probes, f32x4.splat(1.0 / 765));
  if (i32x4.all_true(isSettled)) return settled;
  for (let side: f32 = 0.25; side < 1; side += 0.25) {
    const offset = f32x4.mul(spread, f32x4.splat(side));
    probes = f32x4.add(probes, inline.always(tap(map, f32x4.sub(center, offset), lastBin, distance, unit)));
    probes = f32x4.add(probes, inline.always(tap(map, f32x4.add(center, offset), lastBin, distance, unit)));
  }
  return v128.bitselect(settled, f32x4.mul(probes, f32x4.splat(1.0 / 2295)), isSettled);
}

function coneAt(light: usize, forward: v128, sideways: v128, squared: v128): v128 {
  const zero = f32x4.splat(0);
  const distance = f32x4.sqrt(squared);
  const sine = numberAt(light, 10);
  const cosine = numberAt(light, 11);
  const texel = numberAt(light, 13);
  const fromLine = f32x4.sub(f32x4.mul(forward, sine), f32x4.mul(sideways, cosine));
  const isBehind = f32x4.lt(f32x4.add(f32x4.mul(forward, cosine), f32x4.mul(sideways, sine)), zero);
  const fromApex = v128.bitselect(distance, f32x4.neg(distance), f32x4.gt(fromLine, zero));
  const width = f32x4.add(f32x4.mul(distance, numberAt(light, 12)), f32x4.add(texel, texel));
  return smooth(saturate(f32x4.div(f32x4.add(v128.bitselect(fromApex, fromLine, isBehind), texel), width)));
}

/** The light's colour times `strength`, plus `offset`, as four texels with no alpha. */
function levelsOf(light: usize, strength: v128, offset: v128): v128 {
  const zero = f32x4.splat(0);
  const most = f32x4.splat(255);
  const bias = roundingBias();
  const red = f32x4.add(clampLanes(f32x4.add(f32x4.mul(strength, numberAt(light, 6)), offset), zero, most), bias);
  const green = f32x4.add(clampLanes(f32x4.add(f32x4.mul(strength, numberAt(light, 7)), offset), zero, most), bias);
  const blue = f32x4.add(clampLanes(f32x4.add(f32x4.mul(strength, numberAt(light, 8)), offset), zero, most), bias);
  return v128.or(v128.xor(red, bias), v128.or(i32x4.shl(green, 8), i32x4.shl(blue, 16)));
}

/** Adds to a plane whose levels are centred on 128. Flipping the top bit makes such a level a signed byte. */
function addSigned(address: usize, light: usize, strength: v128, count: i32): void {
  const topBits = i32x4.splat(0x808080);
  const added = v128.xor(levelsOf(light, strength, f32x4.splat(128)), topBits);
  storePixels(address, v128.xor(i8x16.add_sat_s(v128.xor(v128.load(address), topBits), added), topBits), count);
}

/** `planeBytes` is 0 if the light map has one plane. */
function addLight(output: usize, width: i32, rows: i32, planeBytes: usize, light: usize, map: usize): void {
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  const centerX = load<f32>(light, 0);
  const a = load<f32>(light, 8);
  const b = load<f32>(light, 12);
  const hasCone = load<f32>(light, 44) > -1;
  const hasShadows = load<f32>(light, 60) > 0;
  const lastBin = i32x4.splat(i32(load<f32>(light, 60)) - 1);
  const steepness = a * a + b * b;
  for (let row = 0; row < rows; row++) {
    // Solve for the span of this row that lies inside the light's ellipse.
    const down = f32(row) - load<f32>(light, 4);
    const rowForward = load<f32>(light, 16) * down;
    const rowSideways = load<f32>(light, 20) * down;
    const cross = a * rowSideways - b * rowForward;
    const discriminant = steepness - cross * cross;
    if (!(discriminant > 0)) continue;
    const middle = centerX - (a * rowForward + b * rowSideways) / steepness;
    const half = sqrt(discriminant) / steepness;
    const from = min(max(i32(middle - half), 0), width);
    const to = min(max(i32(middle + half + 1), 0), width);
    const y = f32x4.splat(down);

    for (let column = from; column < to; column += 4) {
      const x = f32x4.add(f32x4.splat(f32(column) - centerX), f32x4(0, 1, 2, 3));
      const forward = f32x4.add(f32x4.mul(x, numberAt(light, 2)), f32x4.splat(rowForward));
      const sideways = f32x4.abs(f32x4.add(f32x4.mul(x, numberAt(light, 3)), f32x4.splat(rowSideways)));
      const squared = f32x4.add(f32x4.mul(forward, forward), f32x4.mul(sideways, sideways));
      const rest = f32x4.pmax(zero, f32x4.sub(one, squared));
      let strength = f32x4.div(f32x4.mul(rest, rest), f32x4.add(one, f32x4.mul(squared, numberAt(light, 9))));
      if (hasCone) {
        strength = f32x4.mul(strength, inline.always(coneAt(light, forward, sideways, squared)));
        if (!v128.any_true(strength)) continue;
      }
      if (hasShadows && v128.any_true(f32x4.ge(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), numberAt(light, 17)))) {
        strength = f32x4.mul(strength, inline.always(visibilityAt(light, map, lastBin, x, y)));
        if (!v128.any_true(strength)) continue;
      }
      const address = output + (usize(row * width + column) << 2);
      const levels = inline.always(levelsOf(light, strength, zero));
      storePixels(address, i8x16.add_sat_u(v128.load(address), levels), width - column);
      if (planeBytes === 0) continue;
      const distance = f32x4.sqrt(f32x4.add(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), numberAt(light, 14)));
      const weight = f32x4.div(f32x4.mul(strength, f32x4.splat(-0.5)), distance);
      addSigned(address + planeBytes, light, f32x4.mul(weight, x), width - column);
      addSigned(address + 2 * planeBytes, light, f32x4.mul(weight, y), width - column);
    }
  }
}

export function accumulateLights(output: usize, width: i32, height: i32, inputs: usize, numbers: usize): void {
  const rows = i32(load<f32>(numbers, 4));
  const planeBytes = usize(4 * width * rows);
  if (load<f32>(numbers, 8) > 0) {
    memory.fill(output, 0, planeBytes);
    memory.fill(output + planeBytes, 128, usize(4 * width * (height - rows)));
  }
  for (let index = 0; index < i32(load<f32>(numbers)); index++) {
    const light = numbers + HEADER_BYTES + usize(index * LIGHT_BYTES);
    addLight(output, width, rows, height > rows ? planeBytes : 0, light, rowOf(inputs + INPUT_BYTES, index));
  }
}
