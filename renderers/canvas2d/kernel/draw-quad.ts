import {
  clearness,
  confine,
  dimmed,
  floatWeights,
  fractionWeights,
  greenAndAlpha,
  joinChannels,
  mix,
  redAndBlue,
  toIntegers,
  weigh,
} from './pixels';

// The same as in the draw list.
const EDGE_ROUNDING: f64 = 0.5 + 1.0 / 137;
/** Places in a texture are counted in 256ths of a texel. */
const TEXEL: f64 = 256;
// The flags in a texture's record.
const SMOOTH = 1;
const ADDED = 2;

/** A NaN becomes `low`. */
function confineToPixels(value: f64, low: i32, high: i32): i32 {
  return value > f64(low) ? (value < f64(high) ? i32(value) : high) : low;
}

function awayFromZero(value: f64): f64 {
  return abs(value) > 1e-20 ? value : 1e-20;
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

function gather(first: usize, second: usize, third: usize, fourth: usize): v128 {
  return i32x4(load<i32>(first), load<i32>(second), load<i32>(third), load<i32>(fourth));
}

/** Mixes each of four pairs of neighbouring texels, two pairs to a vector, into one. */
function mixPairs(front: v128, back: v128, weight: v128): v128 {
  return mix(i32x4.shuffle(front, back, 0, 2, 4, 6), i32x4.shuffle(front, back, 1, 3, 5, 7), weight);
}

function tintWeights(low: u32, high: u32, alpha: u32): v128 {
  return i32x4.splat(((low * alpha * 32767) / 65025) | (((high * alpha * 32767) / 65025) << 16));
}

/** The share of each pixel that lies between a quad's two opposite edges. */
function coverage(place: v128, middle: v128, pixelsPerUnit: v128, reach: v128, most: v128): v128 {
  const distance = f32x4.mul(f32x4.abs(f32x4.sub(place, middle)), pixelsPerUnit);
  return confine(f32x4.sub(reach, distance), f32x4.splat(0), most);
}

/**
 * Draws a quad behind what the frame already holds, or in front of it.
 * Whatever its numbers, it writes only inside the clip (left, top, right, bottom) and reads only its texture, give or take the margins that
 * `index.ts` asks for. It is one long function because its vectors must stay in registers from row to row.
 */
export function drawQuad(frame: usize, width: i32, clip: v128, quad: usize, texture: usize, inFront: bool): void {
  const a = f64(load<f32>(quad, 0));
  const b = f64(load<f32>(quad, 4));
  const c = f64(load<f32>(quad, 8));
  const d = f64(load<f32>(quad, 12));
  const x = f64(load<f32>(quad, 16));
  const y = f64(load<f32>(quad, 20));
  const color = load<u32>(quad, 24);
  const texels = load<u32>(texture, 0);
  const stride = load<u32>(texture, 4);
  const textureWidth = f64(load<i32>(texture, 8));
  const textureHeight = f64(load<i32>(texture, 12));

  // The box of pixels that it may touch. A crisp quad fills its box; a soft one fades out over a pixel at each edge.
  const square = (b === 0 && c === 0) || (a === 0 && d === 0);
  const soft = !(square && abs(a + c) >= 1 && abs(b + d) >= 1);
  const reachX = (abs(a) + abs(c)) / 2 + (soft ? 0.5 : 0);
  const reachY = (abs(b) + abs(d)) / 2 + (soft ? 0.5 : 0);
  const middleX = x + (a + c) / 2;
  const middleY = y + (b + d) / 2;
  const clipLeft = i32x4.extract_lane(clip, 0);
  const clipTop = i32x4.extract_lane(clip, 1);
  const clipRight = i32x4.extract_lane(clip, 2);
  const clipBottom = i32x4.extract_lane(clip, 3);
  const left = confineToPixels(middleX - reachX + EDGE_ROUNDING, clipLeft, clipRight);
  const top = confineToPixels(middleY - reachY + EDGE_ROUNDING, clipTop, clipBottom);
  const columns = confineToPixels(middleX + reachX + EDGE_ROUNDING, clipLeft, clipRight) - left;
  const rows = confineToPixels(middleY + reachY + EDGE_ROUNDING, clipTop, clipBottom) - top;
  if (columns <= 0 || rows <= 0) return;

  // From the box's pixels to the quad's own square, in which u and v run from -0.5 to 0.5.
  const inverse = 1 / (a * d - b * c);
  const uAcross = d * inverse;
  const uDown = -c * inverse;
  const vAcross = -b * inverse;
  const vDown = a * inverse;
  const u = (f64(left) + 0.5 - middleX) * uAcross + (f64(top) + 0.5 - middleY) * uDown;
  const v = (f64(left) + 0.5 - middleX) * vAcross + (f64(top) + 0.5 - middleY) * vDown;
  const uThickness = 1 / sqrt(uAcross * uAcross + uDown * uDown);
  const vThickness = 1 / sqrt(vAcross * vAcross + vDown * vDown);

  // Where the four edges cross the first row, and how far they move with each. The right ones are negated, so that
  // taking the larger of each pair gives both ends of a row.
  let crossings = f32x4(0, 0, f32(-columns), f32(-columns));
  let slopes = f32x4.splat(0);
  if (soft) {
    const uPixels = 1 / awayFromZero(uAcross);
    const vPixels = 1 / awayFromZero(vAcross);
    const uHalf = abs(uPixels) * (0.5 + 0.5 / uThickness);
    const vHalf = abs(vPixels) * (0.5 + 0.5 / vThickness);
    const uCenter = 0.5 - u * uPixels;
    const vCenter = 0.5 - v * vPixels;
    crossings = f32x4(f32(uCenter - uHalf), f32(vCenter - vHalf), f32(-uCenter - uHalf), f32(-vCenter - vHalf));
    slopes = f32x4(f32(-uDown * uPixels), f32(-vDown * vPixels), f32(uDown * uPixels), f32(vDown * vPixels));
  }
  const leastCrossings = f32x4(0, 0, f32(-columns), f32(-columns));
  const mostCrossings = f32x4(f32(columns), f32(columns), 0, 0);

  // From there to the texture, as s and t. Smoothing measures from the middle of the first texel.
  const straight = square && a === textureWidth && d === textureHeight && x === floor(x) && y === floor(y);
  const smooth = (load<i32>(texture, 16) & SMOOTH) !== 0 && !straight;
  const sSize = textureWidth * TEXEL;
  const tSize = textureHeight * TEXEL;
  const sMiddle = f32x4.splat(f32((smooth ? sSize - TEXEL : sSize) / 2));
  const tMiddle = f32x4.splat(f32((smooth ? tSize - TEXEL : tSize) / 2));
  const sFirst = f32x4.add(sMiddle, f32x4.splat(f32(u * sSize)));
  const tFirst = f32x4.add(tMiddle, f32x4.splat(f32(v * tSize)));
  const sAcross = f32x4.splat(f32(uAcross * sSize));
  const tAcross = f32x4.splat(f32(vAcross * tSize));
  const sDown = f32x4.splat(f32(uDown * sSize));
  const tDown = f32x4.splat(f32(vDown * tSize));
  const sLast = f32x4.splat(f32(sSize - TEXEL));
  const tLast = f32x4.splat(f32(tSize - TEXEL));
  const sPixels = f32x4.splat(f32(uThickness / sSize));
  const tPixels = f32x4.splat(f32(vThickness / tSize));
  const sReach = f32x4.splat(f32(uThickness / 2 + 0.5));
  const tReach = f32x4.splat(f32(vThickness / 2 + 0.5));
  const sMost = f32x4.splat(f32(min(uThickness, 1)));
  const tMost = f32x4.splat(f32(min(vThickness, 1)));

  const tinted = color !== 0xffffffff;
  const redBlueTint = tintWeights((color >> 16) & 0xff, color & 0xff, color >> 24);
  const greenAlphaTint = tintWeights((color >> 8) & 0xff, 0xff, color >> 24);
  const covers = inFront && (load<i32>(texture, 16) & ADDED) === 0;
  const leastWeight = i16x8.splat(inFront ? 32767 : 0);
  const zero = f32x4.splat(0);

  for (let row = 0; row < rows; row++) {
    const down = f32x4.splat(f32(row));
    const edges = f32x4.add(crossings, f32x4.mul(slopes, down));
    const inner = f32x4.pmax(edges, i32x4.shuffle(edges, edges, 1, 0, 3, 2));
    const ends = toIntegers(confine(inner, leastCrossings, mostCrossings));
    const from = i32x4.extract_lane(ends, 0);
    const to = -i32x4.extract_lane(ends, 2);
    const sRow = f32x4.add(sFirst, f32x4.mul(sDown, down));
    const tRow = f32x4.add(tFirst, f32x4.mul(tDown, down));
    const rowStart = frame + usize(((top + row) * width + left) << 2);

    for (let column = from; column < to; column += 4) {
      const target = rowStart + usize(column << 2);
      const pixels = v128.load(target);
      const lanes = i32x4.add(i32x4.splat(column), i32x4(0, 1, 2, 3));
      let weight = v128.and(v128.or(clearness(pixels), leastWeight), i32x4.gt_s(i32x4.splat(to), lanes));
      // Drawing front to back pays off here: what is covered already is never sampled.
      if (!v128.any_true(weight)) continue;

      const across = f32x4.convert_i32x4_s(lanes);
      const s = f32x4.add(sRow, f32x4.mul(sAcross, across));
      const t = f32x4.add(tRow, f32x4.mul(tAcross, across));
      if (soft) {
        const share = f32x4.mul(
          coverage(s, sMiddle, sPixels, sReach, sMost),
          coverage(t, tMiddle, tPixels, tReach, tMost),
        );
        weight = weigh(weight, floatWeights(share));
      }

      // On the last texel the fraction is 0, so the neighbour in an atlas is read but has no weight.
      const sFixed = toIntegers(confine(s, zero, sLast));
      const tFixed = toIntegers(confine(t, zero, tLast));
      const offsets = i32x4.add(
        i32x4.mul(i32x4.shr_u(tFixed, 8), i32x4.splat(stride)),
        i32x4.shl(i32x4.shr_u(sFixed, 8), 2),
      );
      const first = texels + i32x4.extract_lane(offsets, 0);
      const second = texels + i32x4.extract_lane(offsets, 1);
      const third = texels + i32x4.extract_lane(offsets, 2);
      const fourth = texels + i32x4.extract_lane(offsets, 3);

      let redBlue = zero;
      let greenAlpha = zero;
      if (smooth) {
        const upperFront = loadPair(first, second);
        const upperBack = loadPair(third, fourth);
        const lowerFront = loadPair(first + stride, second + stride);
        const lowerBack = loadPair(third + stride, fourth + stride);
        const tWeight = fractionWeights(tFixed);
        const frontRedBlue = mix(
          redAndBlue(upperFront),
          redAndBlue(lowerFront),
          i32x4.shuffle(tWeight, tWeight, 0, 0, 1, 1),
        );
        const frontGreenAlpha = mix(
          greenAndAlpha(upperFront),
          greenAndAlpha(lowerFront),
          i32x4.shuffle(tWeight, tWeight, 0, 0, 1, 1),
        );
        const backRedBlue = mix(
          redAndBlue(upperBack),
          redAndBlue(lowerBack),
          i32x4.shuffle(tWeight, tWeight, 2, 2, 3, 3),
        );
        const backGreenAlpha = mix(
          greenAndAlpha(upperBack),
          greenAndAlpha(lowerBack),
          i32x4.shuffle(tWeight, tWeight, 2, 2, 3, 3),
        );
        const sWeight = fractionWeights(sFixed);
        redBlue = mixPairs(frontRedBlue, backRedBlue, sWeight);
        greenAlpha = mixPairs(frontGreenAlpha, backGreenAlpha, sWeight);
      } else {
        const samples = straight ? v128.load(first) : gather(first, second, third, fourth);
        redBlue = redAndBlue(samples);
        greenAlpha = greenAndAlpha(samples);
      }
      if (tinted) {
        redBlue = weigh(redBlue, redBlueTint);
        greenAlpha = weigh(greenAlpha, greenAlphaTint);
      }
      const fresh = joinChannels(weigh(redBlue, weight), weigh(greenAlpha, weight));
      v128.store(target, i8x16.add_sat_u(covers ? dimmed(pixels, clearness(fresh)) : pixels, fresh));
    }
  }
}
