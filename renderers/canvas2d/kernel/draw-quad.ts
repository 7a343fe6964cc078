import {
  applyWeight,
  applyWeightAndAdd,
  applyWeightAndPack,
  BYTE_TO_WEIGHT,
  clampLanes,
  fractionsOf,
  greenAndAlpha,
  inverseAlpha,
  lerp,
  ROUNDING_BIAS,
  redAndBlue,
  roundingBias,
  scaleByInverseAlpha,
  toWeights,
} from './pixels';
import { areOpaque, blocksBetween, maskByteOf, opaqueBlocks, TILE_COLUMNS, TILE_ROWS } from './tiles';

// This must equal EDGE_ROUNDING in engine/drawing/quad-list.ts.
const EDGE_ROUNDING: f64 = 0.5 + 1.0 / 137;
/** Texture coordinates are fixed-point numbers, in 128ths of a texel. */
const UNITS_PER_TEXEL: f64 = 128;
// The flags in a texture's record.
const SMOOTH = 1;
const ADDITIVE = 2;
/** A lookup table from n to the float 2n. A load is faster than a conversion from an integer. */
const EVEN_NUMBERS = memory.data<f32>([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]);

function splat(value: f64): v128 {
  return f32x4.splat(f32(value));
}

/** A NaN becomes `low`. */
function clampToPixels(value: f64, low: i32, high: i32): i32 {
  return value > f64(low) ? (value < f64(high) ? i32(value) : high) : low;
}

function awayFromZero(value: f64): f64 {
  return abs(value) > 1e-20 ? value : 1e-20;
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

function tintWeights(low: u32, high: u32, alpha: u32): v128 {
  return i32x4.splat(((low * alpha + 127) / 254) | (((high * alpha + 127) / 254) << 16));
}

/** How much of each pixel lies between two opposite edges of a quad, in the units of `position`. */
function coverage(position: v128, extent: v128, maximum: v128): v128 {
  return clampLanes(f32x4.sub(extent, f32x4.abs(position)), f32x4.splat(0), maximum);
}

function evaluatePlane(origin: v128, x: v128, stepX: v128, y: v128, stepY: v128): v128 {
  return f32x4.add(origin, f32x4.add(f32x4.mul(x, stepX), f32x4.mul(y, stepY)));
}

/** Whether a quad is rotated, smoothed, untinted and unfilled, and its clip splits no block of 2x2 pixels. */
export function canUseFastPath(clip: v128, quad: usize, texture: usize): bool {
  const isRotated = load<f32>(quad, 0) !== 0 && load<f32>(quad, 4) !== 0;
  // One 64-bit load reads both the flags and the fill.
  return isRotated && load<i32>(quad, 24) === -1 && load<i64>(texture, 16) === SMOOTH && !splitsBlocks(clip);
}

export function splitsBlocks(clip: v128): bool {
  return v128.any_true(i32x4.shl(clip, 31));
}

/**
 * Draws a quad behind the frame's current pixels, or in front of them.
 * Whatever numbers the quad holds, this writes only inside the clip (left, top, right, bottom) and reads only the
 * quad's texture, apart from the margins that `index.ts` requires.
 * It is one long function so that its vectors stay in registers from block to block. When it is inlined with
 * `isFastPath` set, the compiler removes every case that `canUseFastPath` excludes, which saves an eighth of the time.
 */
export function drawQuad(
  frame: usize,
  mask: usize,
  width: i32,
  clip: v128,
  quad: usize,
  texture: usize,
  inFront: bool,
  isFastPath: bool,
): void {
  const a = f64(load<f32>(quad, 0));
  const b = f64(load<f32>(quad, 4));
  const c = f64(load<f32>(quad, 8));
  const d = f64(load<f32>(quad, 12));
  const x = f64(load<f32>(quad, 16));
  const y = f64(load<f32>(quad, 20));
  const color = load<u32>(quad, 24);
  const stride = load<u32>(texture, 4);
  const textureWidth = f64(load<i32>(texture, 8));
  const textureHeight = f64(load<i32>(texture, 12));

  // Find the bounding box in pixels. A crisp quad fills its box. An antialiased quad fades over one pixel at each edge.
  const isAxisAligned = !isFastPath && ((b === 0 && c === 0) || (a === 0 && d === 0));
  const isAntialiased = !(isAxisAligned && abs(a + c) >= 1 && abs(b + d) >= 1);
  const extentX = (abs(a) + abs(c)) / 2 + (isAntialiased ? 0.5 : 0);
  const extentY = (abs(b) + abs(d)) / 2 + (isAntialiased ? 0.5 : 0);
  const centerX = x + (a + c) / 2;
  const centerY = y + (b + d) / 2;
  const clipLeft = i32x4.extract_lane(clip, 0);
  const clipTop = i32x4.extract_lane(clip, 1);
  const clipRight = i32x4.extract_lane(clip, 2);
  const clipBottom = i32x4.extract_lane(clip, 3);
  const left = clampToPixels(centerX - extentX + EDGE_ROUNDING, clipLeft, clipRight);
  const top = clampToPixels(centerY - extentY + EDGE_ROUNDING, clipTop, clipBottom);
  const right = clampToPixels(centerX + extentX + EDGE_ROUNDING, clipLeft, clipRight);
  const bottom = clampToPixels(centerY + extentY + EDGE_ROUNDING, clipTop, clipBottom);
  if (right <= left || bottom <= top) return;
  const firstColumn = left >> 1;
  const firstRow = top >> 1;
  const columns = ((right + 1) >> 1) - firstColumn;
  const rows = ((bottom + 1) >> 1) - firstRow;
  const maskStride = usize(width + 1) >> 1;
  const maskStart = mask + usize(firstRow) * maskStride + usize(firstColumn);
  if (!inFront && columns <= TILE_COLUMNS && areOpaque(maskStart, maskStride, columns, rows)) return;
  // Whether a block may hold pixels outside the bounding box that antialiasing alone would not exclude.
  const needsBoxTest = !isAntialiased || (!isFastPath && splitsBlocks(clip));

  // Invert the matrix, to map pixels to the quad's unit square, in which u and v run from -0.5 to 0.5. The starting
  // point is the centre of the first block.
  const inverseDeterminant = 1 / (a * d - b * c);
  const uStepX = d * inverseDeterminant;
  const uStepY = -c * inverseDeterminant;
  const vStepX = -b * inverseDeterminant;
  const vStepY = a * inverseDeterminant;
  const startX = f64(2 * firstColumn + 1) - centerX;
  const startY = f64(2 * firstRow + 1) - centerY;
  const u = startX * uStepX + startY * uStepY;
  const v = startX * vStepX + startY * vStepY;
  const uPerPixel = sqrt(uStepX * uStepX + uStepY * uStepY);
  const vPerPixel = sqrt(vStepX * vStepX + vStepY * vStepY);

  // Measured in columns of blocks: the centre line between each pair of opposite edges crosses a row at some column,
  // and the quad touches the blocks within half a span of that column.
  const columnsPerU = 0.5 / awayFromZero(uStepX);
  const columnsPerV = 0.5 / awayFromZero(vStepX);
  const uHalfSpan = splat((abs(columnsPerU) * (1 + uPerPixel + abs(uStepX) + abs(uStepY))) / 2);
  const vHalfSpan = splat((abs(columnsPerV) * (1 + vPerPixel + abs(vStepX) + abs(vStepY))) / 2);

  // Map u and v to the texture coordinates s and t, which are measured from the texture's centre. Bilinear filtering
  // measures between the centres of texels.
  const isTexelAligned = isAxisAligned && a === textureWidth && d === textureHeight && x === floor(x) && y === floor(y);
  const smooth = isFastPath || ((load<i32>(texture, 16) & SMOOTH) !== 0 && !isTexelAligned);
  const sSize = textureWidth * UNITS_PER_TEXEL;
  const tSize = textureHeight * UNITS_PER_TEXEL;
  const sStepX = splat(uStepX * sSize);
  const tStepX = splat(vStepX * tSize);
  const sStepY = splat(uStepY * sSize);
  const tStepY = splat(vStepY * tSize);
  const sLimit = splat(ROUNDING_BIAS + sSize - UNITS_PER_TEXEL);
  const tLimit = splat(ROUNDING_BIAS + tSize - UNITS_PER_TEXEL);
  const sCenter = splat(ROUNDING_BIAS + (smooth ? sSize - UNITS_PER_TEXEL : sSize) / 2);
  const tCenter = splat(ROUNDING_BIAS + (smooth ? tSize - UNITS_PER_TEXEL : tSize) / 2);
  const sExtent = splat((sSize * (1 + uPerPixel)) / 2);
  const tExtent = splat((tSize * (1 + vPerPixel)) / 2);
  const sMaxCoverage = splat(sSize * min(uPerPixel, 1));
  const tMaxCoverage = splat(tSize * min(vPerPixel, 1));
  const weightScale = splat(isAntialiased ? BYTE_TO_WEIGHT / (sSize * uPerPixel * tSize * vPerPixel) : BYTE_TO_WEIGHT);
  const texels = i32x4.splat(load<u32>(texture, 0));
  const texelStrides = i32x4.splat(1 | (stride << 14));

  // A solid fill takes its part of the quad's alpha from the tinted colours, and gives that part to its own colour.
  const fill: u32 = isFastPath ? 0 : load<u32>(texture, 20);
  const tinted = !isFastPath && (~color | fill) !== 0;
  const fillAlpha = ((color >> 24) * (fill >> 24) + 255) >> 8;
  const tintAlpha = (color >> 24) - fillAlpha;
  const redBlueTint = tintWeights((color >> 16) & 0xff, color & 0xff, tintAlpha);
  const greenAlphaTint = tintWeights((color >> 8) & 0xff, 0xff, tintAlpha);
  const redBlueFill = tintWeights((fill >> 16) & 0xff, fill & 0xff, fillAlpha);
  const greenAlphaFill = tintWeights((fill >> 8) & 0xff, 0xff, fillAlpha);
  const isSourceOver = inFront && (load<i32>(texture, 16) & ADDITIVE) === 0;
  const destinationBits = i32x4.splat(inFront ? 0 : -1);
  const frameStride = usize(width) << 2;
  const laneX = f32x4(-0.5, 0.5, -0.5, 0.5);
  const laneY = f32x4(-0.5, -0.5, 0.5, 0.5);

  for (let row = 0; row < rows; row += TILE_ROWS) {
    const uRow = u + f64(2 * row) * uStepY;
    const vRow = v + f64(2 * row) * vStepY;
    const rowOffsets = v128.load(EVEN_NUMBERS);
    const uCenters = f32x4.sub(splat(0.5 - uRow * columnsPerU), f32x4.mul(rowOffsets, splat(uStepY * columnsPerU)));
    const vCenters = f32x4.sub(splat(0.5 - vRow * columnsPerV), f32x4.mul(rowOffsets, splat(vStepY * columnsPerV)));
    const from = f32x4.pmax(f32x4.sub(uCenters, uHalfSpan), f32x4.sub(vCenters, vHalfSpan));
    const to = f32x4.pmin(f32x4.add(uCenters, uHalfSpan), f32x4.add(vCenters, vHalfSpan));
    const rowBits = u64.MAX_VALUE >> u64(TILE_COLUMNS * max(row + TILE_ROWS - rows, 0));

    for (let column = 0; column < columns; column += TILE_COLUMNS) {
      const tileMask = maskStart + usize(row) * maskStride + usize(column);
      const columnOffset = f32x4.splat(f32(column));
      const columnLimit = f32x4.splat(f32(min(columns - column, TILE_COLUMNS)));
      let blocks = blocksBetween(f32x4.sub(from, columnOffset), f32x4.sub(to, columnOffset), columnLimit) & rowBits;
      // This is the gain of drawing front to back: a block that is already opaque is never sampled.
      if (!inFront) blocks &= ~opaqueBlocks(tileMask, maskStride);
      if (blocks === 0) continue;

      const tile = frame + usize(2 * (firstRow + row)) * frameStride + (usize(firstColumn + column) << 3);
      const sTile = evaluatePlane(splat((uRow + f64(2 * column) * uStepX) * sSize), laneX, sStepX, laneY, sStepY);
      const tTile = evaluatePlane(splat((vRow + f64(2 * column) * vStepX) * tSize), laneX, tStepX, laneY, tStepY);
      const xTile = i32x4.add(i32x4(0, 1, 0, 1), i32x4.splat(2 * (firstColumn + column) - left));
      const yTile = i32x4.add(i32x4(0, 0, 1, 1), i32x4.splat(2 * (firstRow + row) - top));

      do {
        const block = usize(ctz(blocks));
        blocks &= blocks - 1;
        const blockColumn = block & 15;
        const blockRow = block >> 4;
        const blockX = v128.load32_splat(blockColumn << 2, EVEN_NUMBERS);
        const blockY = v128.load32_splat(blockRow << 2, EVEN_NUMBERS);
        const s = evaluatePlane(sTile, blockX, sStepX, blockY, sStepY);
        const t = evaluatePlane(tTile, blockX, tStepX, blockY, tStepY);

        // On the last texel the fraction is 0, so a neighbouring frame of an atlas is read but has no weight.
        const sFixed = clampLanes(f32x4.add(s, sCenter), roundingBias(), sLimit);
        const tFixed = clampLanes(f32x4.add(t, tCenter), roundingBias(), tLimit);
        const sAndT = i16x8.shuffle(i32x4.shr_u(sFixed, 7), i32x4.shl(tFixed, 9), 0, 9, 2, 11, 4, 13, 6, 15);
        const addresses = i32x4.add(texels, i32x4.shl(i32x4.dot_i16x8_s(sAndT, texelStrides), 2));
        const first = usize(i32x4.extract_lane(addresses, 0));
        const second = usize(i32x4.extract_lane(addresses, 1));
        const third = usize(i32x4.extract_lane(addresses, 2));
        const fourth = usize(i32x4.extract_lane(addresses, 3));
        const firstUpperPairs = loadPair(first, second);
        const secondUpperPairs = loadPair(third, fourth);
        const upperLeft = i32x4.shuffle(firstUpperPairs, secondUpperPairs, 0, 2, 4, 6);
        let redBlue = redAndBlue(upperLeft);
        let greenAlpha = greenAndAlpha(upperLeft);
        if (smooth) {
          const firstLowerPairs = loadPair(first + stride, second + stride);
          const secondLowerPairs = loadPair(third + stride, fourth + stride);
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
        if (tinted) {
          if (fill) {
            const alphas = i16x8.shuffle(greenAlpha, greenAlpha, 1, 1, 3, 3, 5, 5, 7, 7);
            redBlue = applyWeightAndAdd(redBlue, redBlueTint, i16x8.mul(alphas, redBlueFill));
            greenAlpha = applyWeightAndAdd(greenAlpha, greenAlphaTint, i16x8.mul(alphas, greenAlphaFill));
          } else {
            redBlue = applyWeight(redBlue, redBlueTint);
            greenAlpha = applyWeight(greenAlpha, greenAlphaTint);
          }
        }

        let pixelCoverage = weightScale;
        if (isAntialiased)
          pixelCoverage = f32x4.mul(
            f32x4.mul(weightScale, coverage(s, sExtent, sMaxCoverage)),
            coverage(t, tExtent, tMaxCoverage),
          );
        if (needsBoxTest) {
          const inX = i32x4.lt_u(i32x4.add(xTile, i32x4.splat(i32(2 * blockColumn))), i32x4.splat(right - left));
          const inY = i32x4.lt_u(i32x4.add(yTile, i32x4.splat(i32(2 * blockRow))), i32x4.splat(bottom - top));
          pixelCoverage = v128.and(pixelCoverage, v128.and(inX, inY));
        }
        const target = tile + 2 * blockRow * frameStride + (blockColumn << 3);
        let pixels = loadPair(target, target + frameStride);
        const weight = toWeights(f32x4.mul(pixelCoverage, inverseAlpha(v128.and(pixels, destinationBits))));
        const source = applyWeightAndPack(redBlue, greenAlpha, weight);
        if (isSourceOver) pixels = scaleByInverseAlpha(pixels, source);
        pixels = i8x16.add_sat_u(pixels, source);
        v128.store64_lane(target, pixels, 0);
        v128.store64_lane(target + frameStride, pixels, 1);
        store<u8>(tileMask + blockRow * maskStride + blockColumn, maskByteOf(pixels));
      } while (blocks !== 0);
    }
  }
}
