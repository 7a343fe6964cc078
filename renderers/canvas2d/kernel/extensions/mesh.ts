// The kernel for meshes: a scanline rasteriser that shades four pixels of a row at a time.
// Whatever numbers it is given, it changes only pixels inside the clip, and reads only the texture's region and the
// margins that `index.ts` requires.
import {
  applyWeight,
  clampLanes,
  fractionsOf,
  greenAndAlpha,
  lerp,
  ROUNDING_BIAS,
  redAndBlue,
  roundingBias,
  scaleByInverseAlpha,
} from '../pixels';

// Byte offsets in the 64-bit floats of renderers/meshes/mesh-uniforms.ts.
const REGION_SIZE = 48;
const MULTIPLIER = 64;
const FILL = 96;
const TRIM_SHARPNESS = 120;
const TRIM_EDGES = 128;

/** A transformed vertex has x and y as 64-bit floats, then a vector that starts with s and t, then a vector of colour. */
const VERTEX_BYTES = 48;
const TEXTURE_VECTOR = 16;
const COLOR_VECTOR = 32;

const SMOOTH = 1;
const IN_FRONT = 2;
const ADDITIVE = 4;
const COLORED = 8;
const TRIMMED = 16;
const FILLED = 32;
const BLANK = 64;

const SUBPIXELS: f64 = 16;
/** A pixel centre exactly on an edge belongs to the triangle on its right, whatever the rounding of the slope. */
const HALF_PIXEL: f64 = 0.5 + 1e-7;
/** Texture coordinates are fixed-point numbers, in 128ths of a texel. */
const UNITS_PER_TEXEL: f64 = 128;
/** Adding this to a 64-bit float leaves the nearest integer in the low 32 bits. */
const DOUBLE_ROUNDING_BIAS: f64 = 6755399441055744;
/** Sixteen bytes from the offset 16 - 4n select the first n of four pixels. */
const LANE_MASKS = memory.data<i32>([-1, -1, -1, -1, 0, 0, 0, 0], 16);

function splat(value: f64): v128 {
  return f32x4.splat(f32(value));
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

function broadcast(vector: v128, lane: i32): v128 {
  if (lane === 0) return f32x4.shuffle(vector, vector, 0, 0, 0, 0);
  if (lane === 1) return f32x4.shuffle(vector, vector, 1, 1, 1, 1);
  return lane === 2 ? f32x4.shuffle(vector, vector, 2, 2, 2, 2) : f32x4.shuffle(vector, vector, 3, 3, 3, 3);
}

/** One attribute at four pixels, which are `offsets` columns from where it has its value in `origin`. */
function interpolate(origin: v128, step: v128, lane: i32, offsets: v128): v128 {
  return f32x4.add(inline.always(broadcast(origin, lane)), f32x4.mul(inline.always(broadcast(step, lane)), offsets));
}

/** Rounds two vectors of floats to weights from 0 to 256, in the low and the high half of each pixel's lane. */
function toWeightPairs(low: v128, high: v128): v128 {
  const limit = f32x4.splat(256);
  const lows = f32x4.add(clampLanes(low, f32x4.splat(0), limit), roundingBias());
  const highs = f32x4.add(clampLanes(high, f32x4.splat(0), limit), roundingBias());
  return v128.or(i32x4.shr_u(i32x4.shl(lows, 16), 16), i32x4.shl(highs, 16));
}

function fillWeights(low: f64, high: f64): v128 {
  return i32x4.splat(i32(low * 256 + 0.5) | (i32(high * 256 + 0.5) << 16));
}

function trimCoverage(position: v128, low: v128, high: v128, sharpness: v128): v128 {
  const distance = f32x4.pmin(f32x4.sub(position, low), f32x4.sub(high, position));
  return clampLanes(f32x4.add(f32x4.mul(distance, sharpness), f32x4.splat(0.5)), f32x4.splat(0), f32x4.splat(1));
}

/** Rounds two numbers up, clamps them, and returns them in the 32-bit lanes 0 and 2. A NaN becomes `low`. */
function toPixels(values: v128, low: v128, high: v128): v128 {
  return f64x2.add(f64x2.pmin(high, f64x2.pmax(low, f64x2.ceil(values))), f64x2.splat(DOUBLE_ROUNDING_BIAS));
}

/** `arrays` holds the positions, then the texture coordinates, then the stored colours of `count` vertices. */
export function transformVertices(uniforms: usize, arrays: usize, count: i32, vertices: usize): void {
  const across = v128.load(uniforms, 0);
  const down = v128.load(uniforms, 16);
  const origin = v128.load(uniforms, 32);
  const size = f32x4.mul(f32x4.demote_f64x2_zero(v128.load(uniforms, REGION_SIZE)), splat(UNITS_PER_TEXEL));
  const redGreen = f32x4.demote_f64x2_zero(v128.load(uniforms, MULTIPLIER));
  const blueAlpha = f32x4.demote_f64x2_zero(v128.load(uniforms, MULTIPLIER + 16));
  const multiplier = f32x4.mul(f32x4.shuffle(redGreen, blueAlpha, 0, 1, 4, 5), splat(256.0 / (255 * 255)));
  for (let index: usize = 0; index < usize(count); index++) {
    const vertex = vertices + index * VERTEX_BYTES;
    const x = f64x2.splat(f64(load<f32>(arrays + (index << 3))));
    const y = f64x2.splat(f64(load<f32>(arrays + (index << 3), 4)));
    const position = f64x2.add(f64x2.add(f64x2.mul(across, x), f64x2.mul(down, y)), origin);
    const steps = f64x2.floor(f64x2.add(f64x2.mul(position, f64x2.splat(SUBPIXELS)), f64x2.splat(0.5)));
    v128.store(vertex, f64x2.mul(steps, f64x2.splat(1 / SUBPIXELS)));
    v128.store(vertex, f32x4.mul(v128.load64_zero(arrays + ((usize(count) + index) << 3)), size), TEXTURE_VECTOR);
    const color = load<u32>(arrays + (usize(count) << 4) + (index << 2));
    const levels = f32x4.convert_i32x4_s(i32x4((color >> 16) & 255, (color >> 8) & 255, color & 255, 255));
    v128.store(vertex, f32x4.mul(f32x4.mul(levels, f32x4.splat(f32(~color >> 24))), multiplier), COLOR_VECTOR);
  }
}

/**
 * Each edge is followed from its upper end, so two triangles that share it compute the same crossings.
 * When this is inlined with `isPlain` set, the compiler removes the colours, the fill and the trimming.
 */
function drawAll(
  frame: usize,
  width: i32,
  clip: v128,
  uniforms: usize,
  vertices: usize,
  vertexCount: u32,
  indices: usize,
  triangleCount: i32,
  firstTexel: usize,
  stride: usize,
  flags: i32,
  isPlain: bool,
): void {
  const smooth = (flags & SMOOTH) !== 0;
  const inFront = (flags & IN_FRONT) !== 0;
  const clipLeft = f64x2.splat(f64(i32x4.extract_lane(clip, 0)));
  const clipTop = f64x2.splat(f64(i32x4.extract_lane(clip, 1)));
  const clipRight = f64x2.splat(f64(i32x4.extract_lane(clip, 2)));
  const clipBottom = f64x2.splat(f64(i32x4.extract_lane(clip, 3)));
  // Bilinear filtering measures between the centres of texels.
  const center = splat(ROUNDING_BIAS - (smooth ? UNITS_PER_TEXEL / 2 : 0));
  const sLimit = splat(ROUNDING_BIAS + (load<f64>(uniforms, REGION_SIZE) - 1) * UNITS_PER_TEXEL);
  const tLimit = splat(ROUNDING_BIAS + (load<f64>(uniforms, REGION_SIZE + 8) - 1) * UNITS_PER_TEXEL);
  const texels = i32x4.splat(i32(firstTexel));
  const texelStrides = i32x4.splat(1 | (i32(stride) << 14));
  const redBlueFill = fillWeights(load<f64>(uniforms, FILL), load<f64>(uniforms, FILL + 16));
  const greenFill = fillWeights(load<f64>(uniforms, FILL + 8), 0);
  // Rounding to a fixed-point number moves the edges between nearest texels by half a unit.
  const trimShift: f64 = smooth ? 0 : 0.5;
  const sharpness = splat(load<f64>(uniforms, TRIM_SHARPNESS) / UNITS_PER_TEXEL);
  const trimLeft = splat(load<f64>(uniforms, TRIM_EDGES) * UNITS_PER_TEXEL - trimShift);
  const trimTop = splat(load<f64>(uniforms, TRIM_EDGES + 8) * UNITS_PER_TEXEL - trimShift);
  const trimRight = splat(load<f64>(uniforms, TRIM_EDGES + 16) * UNITS_PER_TEXEL - trimShift);
  const trimBottom = splat(load<f64>(uniforms, TRIM_EDGES + 24) * UNITS_PER_TEXEL - trimShift);

  for (let index = 0; index < triangleCount; index++) {
    const triangle = indices + usize(inFront ? index : triangleCount - 1 - index) * 12;
    if (max(load<u32>(triangle), max(load<u32>(triangle, 4), load<u32>(triangle, 8))) >= vertexCount) continue;
    const first = vertices + load<u32>(triangle) * VERTEX_BYTES;
    const second = vertices + load<u32>(triangle, 4) * VERTEX_BYTES;
    const third = vertices + load<u32>(triangle, 8) * VERTEX_BYTES;
    const upper = select(second, first, load<f64>(second, 8) < load<f64>(first, 8));
    const lower = first + second - upper;
    const top = select(third, upper, load<f64>(third, 8) < load<f64>(upper, 8));
    const bottom = select(lower, third, load<f64>(third, 8) < load<f64>(lower, 8));
    const topY = load<f64>(top, 8);
    const rows = toPixels(f64x2.sub(f64x2(topY, load<f64>(bottom, 8)), f64x2.splat(0.5)), clipTop, clipBottom);
    const endRow = i32x4.extract_lane(rows, 2);
    // A NaN can make one vertex both the top and the bottom, and then there is no middle one.
    if (i32x4.extract_lane(rows, 0) >= endRow || top === bottom) continue;
    const middle = first + second + third - top - bottom;
    const topX = load<f64>(top);
    const middleX = load<f64>(middle);
    const middleY = load<f64>(middle, 8);
    const bottomX = load<f64>(bottom);
    const bottomY = load<f64>(bottom, 8);
    const determinant = (middleX - topX) * (bottomY - topY) - (bottomX - topX) * (middleY - topY);
    const extent = f64x2(min(topX, min(middleX, bottomX)), max(topX, max(middleX, bottomX)));
    const columns = toPixels(f64x2.sub(extent, f64x2.splat(HALF_PIXEL)), clipLeft, clipRight);
    if (!(abs(determinant) > 0) || i32x4.extract_lane(columns, 0) >= i32x4.extract_lane(columns, 2)) continue;

    // The gradients of the attributes, from their differences along the two edges that leave the top vertex.
    const inverse = 1 / determinant;
    const middleAlongX = splat((bottomY - topY) * inverse);
    const bottomAlongX = splat((topY - middleY) * inverse);
    const middleAlongY = splat((topX - bottomX) * inverse);
    const bottomAlongY = splat((middleX - topX) * inverse);
    const textureTop = v128.load(top, TEXTURE_VECTOR);
    const textureToMiddle = f32x4.sub(v128.load(middle, TEXTURE_VECTOR), textureTop);
    const textureToBottom = f32x4.sub(v128.load(bottom, TEXTURE_VECTOR), textureTop);
    const textureStepX = f32x4.add(f32x4.mul(textureToMiddle, middleAlongX), f32x4.mul(textureToBottom, bottomAlongX));
    const textureStepY = f32x4.add(f32x4.mul(textureToMiddle, middleAlongY), f32x4.mul(textureToBottom, bottomAlongY));
    const colorTop = v128.load(top, COLOR_VECTOR);
    const colorToMiddle = f32x4.sub(v128.load(middle, COLOR_VECTOR), colorTop);
    const colorToBottom = f32x4.sub(v128.load(bottom, COLOR_VECTOR), colorTop);
    const colorStepX = f32x4.add(f32x4.mul(colorToMiddle, middleAlongX), f32x4.mul(colorToBottom, bottomAlongX));
    const colorStepY = f32x4.add(f32x4.mul(colorToMiddle, middleAlongY), f32x4.mul(colorToBottom, bottomAlongY));
    const laneOffsets = f32x4.sub(f32x4(0.5, 1.5, 2.5, 3.5), splat(topX));

    // Lane 0 is the left edge and lane 1 the right one. The long edge runs from the top to the bottom.
    const isLongOnLeft = determinant > 0;
    const longLane = i64x2(isLongOnLeft ? -1 : 0, isLongOnLeft ? 0 : -1);
    const longSlope = f64x2.splat((bottomX - topX) / (bottomY - topY));
    let slopes = v128.bitselect(longSlope, f64x2.splat((middleX - topX) / (middleY - topY)), longLane);
    let startsX = f64x2.splat(topX);
    let startsY = f64x2.splat(topY);
    let cornerY = middleY;
    let y = f64(i32x4.extract_lane(rows, 0)) + 0.5;
    let line = frame + ((usize(i32x4.extract_lane(rows, 0)) * usize(width)) << 2);

    for (let row = i32x4.extract_lane(rows, 0); row < endRow; row++, y += 1, line += usize(width) << 2) {
      if (y >= cornerY) {
        slopes = v128.bitselect(longSlope, f64x2.splat((bottomX - middleX) / (bottomY - middleY)), longLane);
        startsX = v128.bitselect(startsX, f64x2.splat(middleX), longLane);
        startsY = v128.bitselect(startsY, f64x2.splat(middleY), longLane);
        cornerY = Infinity;
      }
      const crossings = f64x2.add(startsX, f64x2.mul(f64x2.sub(f64x2.splat(y), startsY), slopes));
      const span = toPixels(f64x2.sub(crossings, f64x2.splat(HALF_PIXEL)), clipLeft, clipRight);
      const end = i32x4.extract_lane(span, 2);
      const down = splat(y - topY);
      const textureRow = f32x4.add(textureTop, f32x4.mul(textureStepY, down));
      const colorRow = f32x4.add(colorTop, f32x4.mul(colorStepY, down));

      for (let column = i32x4.extract_lane(span, 0); column < end; column += 4) {
        const target = line + (usize(column) << 2);
        let pixels = v128.load(target);
        // This is the gain of drawing front to back: pixels that are already opaque are never sampled.
        if (!inFront && (i8x16.bitmask(i8x16.eq(pixels, i8x16.splat(-1))) & 0x8888) === 0x8888) continue;
        const offsets = f32x4.add(f32x4.convert_i32x4_s(i32x4.splat(column)), laneOffsets);
        const s = inline.always(interpolate(textureRow, textureStepX, 0, offsets));
        const t = inline.always(interpolate(textureRow, textureStepX, 1, offsets));
        let redBlue = i16x8.splat(255);
        let greenAlpha = redBlue;

        if (isPlain || (flags & BLANK) === 0) {
          // On the last texel the fraction is 0, so a neighbouring frame of an atlas is read but has no weight.
          const sFixed = clampLanes(f32x4.add(s, center), roundingBias(), sLimit);
          const tFixed = clampLanes(f32x4.add(t, center), roundingBias(), tLimit);
          const sAndT = i16x8.shuffle(i32x4.shr_u(sFixed, 7), i32x4.shl(tFixed, 9), 0, 9, 2, 11, 4, 13, 6, 15);
          const addresses = i32x4.add(texels, i32x4.shl(i32x4.dot_i16x8_s(sAndT, texelStrides), 2));
          const one = usize(i32x4.extract_lane(addresses, 0));
          const two = usize(i32x4.extract_lane(addresses, 1));
          const three = usize(i32x4.extract_lane(addresses, 2));
          const four = usize(i32x4.extract_lane(addresses, 3));
          const firstUpperPairs = loadPair(one, two);
          const secondUpperPairs = loadPair(three, four);
          const upperLeft = i32x4.shuffle(firstUpperPairs, secondUpperPairs, 0, 2, 4, 6);
          redBlue = redAndBlue(upperLeft);
          greenAlpha = greenAndAlpha(upperLeft);
          if (smooth) {
            const firstLowerPairs = loadPair(one + stride, two + stride);
            const secondLowerPairs = loadPair(three + stride, four + stride);
            const upperRight = i32x4.shuffle(firstUpperPairs, secondUpperPairs, 1, 3, 5, 7);
            const lowerLeft = i32x4.shuffle(firstLowerPairs, secondLowerPairs, 0, 2, 4, 6);
            const lowerRight = i32x4.shuffle(firstLowerPairs, secondLowerPairs, 1, 3, 5, 7);
            const sFraction = fractionsOf(sFixed);
            const tFraction = fractionsOf(tFixed);
            const lowerRedBlue = lerp(redAndBlue(lowerLeft), redAndBlue(lowerRight), sFraction);
            const lowerGreenAlpha = lerp(greenAndAlpha(lowerLeft), greenAndAlpha(lowerRight), sFraction);
            redBlue = lerp(lerp(redBlue, redAndBlue(upperRight), sFraction), lowerRedBlue, tFraction);
            greenAlpha = lerp(lerp(greenAlpha, greenAndAlpha(upperRight), sFraction), lowerGreenAlpha, tFraction);
          }
        }

        if (!isPlain) {
          let red = inline.always(interpolate(colorRow, colorStepX, 0, offsets));
          let green = inline.always(interpolate(colorRow, colorStepX, 1, offsets));
          let blue = inline.always(interpolate(colorRow, colorStepX, 2, offsets));
          let alpha = inline.always(interpolate(colorRow, colorStepX, 3, offsets));
          if (flags & TRIMMED) {
            const coverage = f32x4.mul(
              inline.always(trimCoverage(s, trimLeft, trimRight, sharpness)),
              inline.always(trimCoverage(t, trimTop, trimBottom, sharpness)),
            );
            red = f32x4.mul(red, coverage);
            green = f32x4.mul(green, coverage);
            blue = f32x4.mul(blue, coverage);
            alpha = f32x4.mul(alpha, coverage);
          }
          redBlue = applyWeight(redBlue, inline.always(toWeightPairs(red, blue)));
          greenAlpha = applyWeight(greenAlpha, inline.always(toWeightPairs(green, alpha)));
          if (flags & FILLED) {
            const alphas = i16x8.shuffle(greenAlpha, greenAlpha, 1, 1, 3, 3, 5, 5, 7, 7);
            redBlue = i16x8.min_u(i16x8.add(redBlue, applyWeight(alphas, redBlueFill)), alphas);
            greenAlpha = i16x8.min_u(i16x8.add(greenAlpha, applyWeight(alphas, greenFill)), alphas);
          }
        }

        // Beyond the end of the span the source is transparent, which leaves those pixels as they were.
        const inSpan = v128.load(LANE_MASKS + 16 - (usize(min(end - column, 4)) << 2));
        let source = v128.and(v128.or(redBlue, i16x8.shl(greenAlpha, 8)), inSpan);
        if (!inFront) source = inline.always(scaleByInverseAlpha(source, pixels));
        else if ((flags & ADDITIVE) === 0) pixels = inline.always(scaleByInverseAlpha(pixels, source));
        v128.store(target, i8x16.add_sat_u(pixels, source));
      }
    }
  }
}

/**
 * Draws the triangles of transformed vertices, with premultiplied alpha. Unless `IN_FRONT` is set, it draws them from
 * the last to the first, behind the frame's current pixels.
 */
export function drawTriangles(
  frame: usize,
  width: i32,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
  uniforms: usize,
  vertices: usize,
  vertexCount: u32,
  indices: usize,
  count: i32,
  texels: usize,
  stride: usize,
  flags: i32,
): void {
  const clip = i32x4(left, top, right, bottom);
  if (flags & (COLORED | TRIMMED | FILLED | BLANK))
    inline.always(
      drawAll(frame, width, clip, uniforms, vertices, vertexCount, indices, count, texels, stride, flags, false),
    );
  else
    inline.always(
      drawAll(frame, width, clip, uniforms, vertices, vertexCount, indices, count, texels, stride, flags, true),
    );
}
