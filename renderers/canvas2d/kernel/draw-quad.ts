import {
  clearness,
  confine,
  fractionsOf,
  greenAndAlpha,
  LEVEL,
  mix,
  ROUNDER,
  redAndBlue,
  rounders,
  seenThrough,
  toWeights,
  weigh,
  weighAndJoin,
} from './pixels';
import { areCovered, blocksBetween, coveredBlocks, markOf, TILE_COLUMNS, TILE_ROWS } from './tiles';

// The same as in the list of quads.
const EDGE_ROUNDING: f64 = 0.5 + 1.0 / 137;
/** Places in a texture are counted in 128ths of a texel. */
const TEXEL: f64 = 128;
// The flags in a texture's record.
const SMOOTH = 1;
const ADDED = 2;
/** Twice each whole number, as a float. To read one is quicker than to convert it. */
const EVEN_NUMBERS = memory.data<f32>([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]);

function spread(value: f64): v128 {
  return f32x4.splat(f32(value));
}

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

function tintWeights(low: u32, high: u32, alpha: u32): v128 {
  return i32x4.splat(((low * alpha + 127) / 254) | (((high * alpha + 127) / 254) << 16));
}

/** How much of each pixel lies between a quad's two opposite edges, in the units of the place. */
function coverage(place: v128, reach: v128, most: v128): v128 {
  return confine(f32x4.sub(reach, f32x4.abs(place)), f32x4.splat(0), most);
}

function offset(origin: v128, x: v128, across: v128, y: v128, down: v128): v128 {
  return f32x4.add(origin, f32x4.add(f32x4.mul(x, across), f32x4.mul(y, down)));
}

/** Whether a quad is turned, smoothed and untinted, in a clip that cuts no block. */
export function isPlainlyTurned(clip: v128, quad: usize, texture: usize): bool {
  const isTurned = load<f32>(quad, 0) !== 0 && load<f32>(quad, 4) !== 0;
  return isTurned && load<i32>(quad, 24) === -1 && load<i32>(texture, 16) === SMOOTH && !cutsBlocks(clip);
}

function cutsBlocks(clip: v128): bool {
  return v128.any_true(i32x4.shl(clip, 31));
}

/**
 * Draws a quad behind what the frame already holds, or in front of it. Whatever its numbers, it changes only what is
 * inside the clip (left, top, right, bottom) and reads only its texture, give or take the margins that `index.ts` asks
 * for. It is one long function because its vectors must stay at hand from block to block. Inlined with
 * `isPlain` set, it loses all that `isPlainlyTurned` rules out, and an eighth of its time.
 */
export function drawQuad(
  frame: usize,
  marks: usize,
  width: i32,
  clip: v128,
  quad: usize,
  texture: usize,
  inFront: bool,
  isPlain: bool,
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

  // The box of pixels that it may touch. A crisp quad fills its box; a soft one fades out over a pixel at each edge.
  const square = !isPlain && ((b === 0 && c === 0) || (a === 0 && d === 0));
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
  const right = confineToPixels(middleX + reachX + EDGE_ROUNDING, clipLeft, clipRight);
  const bottom = confineToPixels(middleY + reachY + EDGE_ROUNDING, clipTop, clipBottom);
  if (right <= left || bottom <= top) return;
  const firstColumn = left >> 1;
  const firstRow = top >> 1;
  const columns = ((right + 1) >> 1) - firstColumn;
  const rows = ((bottom + 1) >> 1) - firstRow;
  const marksStride = usize(width + 1) >> 1;
  const firstMark = marks + usize(firstRow) * marksStride + usize(firstColumn);
  if (!inFront && columns <= TILE_COLUMNS && areCovered(firstMark, marksStride, columns, rows)) return;
  // Whether blocks may hold pixels outside the box that would not fade out by themselves.
  const cut = !soft || (!isPlain && cutsBlocks(clip));

  // From pixels to the quad's own square, in which u and v run from -0.5 to 0.5. They start at the first block's middle.
  const inverse = 1 / (a * d - b * c);
  const uAcross = d * inverse;
  const uDown = -c * inverse;
  const vAcross = -b * inverse;
  const vDown = a * inverse;
  const startX = f64(2 * firstColumn + 1) - middleX;
  const startY = f64(2 * firstRow + 1) - middleY;
  const u = startX * uAcross + startY * uDown;
  const v = startX * vAcross + startY * vDown;
  const uPixel = sqrt(uAcross * uAcross + uDown * uDown);
  const vPixel = sqrt(vAcross * vAcross + vDown * vDown);

  // In columns of blocks: where the middle of each pair of edges crosses a row, and how far from that a block is touched.
  const uColumns = 0.5 / awayFromZero(uAcross);
  const vColumns = 0.5 / awayFromZero(vAcross);
  const uSpan = spread((abs(uColumns) * (1 + uPixel + abs(uAcross) + abs(uDown))) / 2);
  const vSpan = spread((abs(vColumns) * (1 + vPixel + abs(vAcross) + abs(vDown))) / 2);

  // From there to the texture, as s and t, from its middle. Smoothing measures between the middles of texels.
  const straight = square && a === textureWidth && d === textureHeight && x === floor(x) && y === floor(y);
  const smooth = isPlain || ((load<i32>(texture, 16) & SMOOTH) !== 0 && !straight);
  const sSize = textureWidth * TEXEL;
  const tSize = textureHeight * TEXEL;
  const sAcross = spread(uAcross * sSize);
  const tAcross = spread(vAcross * tSize);
  const sDown = spread(uDown * sSize);
  const tDown = spread(vDown * tSize);
  const sLast = spread(ROUNDER + sSize - TEXEL);
  const tLast = spread(ROUNDER + tSize - TEXEL);
  const sMiddle = spread(ROUNDER + (smooth ? sSize - TEXEL : sSize) / 2);
  const tMiddle = spread(ROUNDER + (smooth ? tSize - TEXEL : tSize) / 2);
  const sReach = spread((sSize * (1 + uPixel)) / 2);
  const tReach = spread((tSize * (1 + vPixel)) / 2);
  const sMost = spread(sSize * min(uPixel, 1));
  const tMost = spread(tSize * min(vPixel, 1));
  const whole = spread(soft ? LEVEL / (sSize * uPixel * tSize * vPixel) : LEVEL);
  const texels = i32x4.splat(load<u32>(texture, 0));
  const texelsOfSAndT = i32x4.splat(1 | (stride << 14));

  const tinted = !isPlain && color !== 0xffffffff;
  const redBlueTint = tintWeights((color >> 16) & 0xff, color & 0xff, color >> 24);
  const greenAlphaTint = tintWeights((color >> 8) & 0xff, 0xff, color >> 24);
  const covers = inFront && (load<i32>(texture, 16) & ADDED) === 0;
  const heeded = i32x4.splat(inFront ? 0 : -1);
  const frameStride = usize(width) << 2;
  const laneX = f32x4(-0.5, 0.5, -0.5, 0.5);
  const laneY = f32x4(-0.5, -0.5, 0.5, 0.5);

  for (let row = 0; row < rows; row += TILE_ROWS) {
    const uRow = u + f64(2 * row) * uDown;
    const vRow = v + f64(2 * row) * vDown;
    const downs = v128.load(EVEN_NUMBERS);
    const uMiddles = f32x4.sub(spread(0.5 - uRow * uColumns), f32x4.mul(downs, spread(uDown * uColumns)));
    const vMiddles = f32x4.sub(spread(0.5 - vRow * vColumns), f32x4.mul(downs, spread(vDown * vColumns)));
    const from = f32x4.pmax(f32x4.sub(uMiddles, uSpan), f32x4.sub(vMiddles, vSpan));
    const to = f32x4.pmin(f32x4.add(uMiddles, uSpan), f32x4.add(vMiddles, vSpan));
    const inRows = u64.MAX_VALUE >> u64(TILE_COLUMNS * max(row + TILE_ROWS - rows, 0));

    for (let column = 0; column < columns; column += TILE_COLUMNS) {
      const tileMarks = firstMark + usize(row) * marksStride + usize(column);
      const passed = f32x4.splat(f32(column));
      const most = f32x4.splat(f32(min(columns - column, TILE_COLUMNS)));
      let blocks = blocksBetween(f32x4.sub(from, passed), f32x4.sub(to, passed), most) & inRows;
      // Drawing front to back pays off here: what is covered already is never sampled.
      if (!inFront) blocks &= ~coveredBlocks(tileMarks, marksStride);
      if (blocks === 0) continue;

      const tile = frame + usize(2 * (firstRow + row)) * frameStride + (usize(firstColumn + column) << 3);
      const sTile = offset(spread((uRow + f64(2 * column) * uAcross) * sSize), laneX, sAcross, laneY, sDown);
      const tTile = offset(spread((vRow + f64(2 * column) * vAcross) * tSize), laneX, tAcross, laneY, tDown);
      const xTile = i32x4.add(i32x4(0, 1, 0, 1), i32x4.splat(2 * (firstColumn + column) - left));
      const yTile = i32x4.add(i32x4(0, 0, 1, 1), i32x4.splat(2 * (firstRow + row) - top));

      do {
        const block = usize(ctz(blocks));
        blocks &= blocks - 1;
        const blockColumn = block & 15;
        const blockRow = block >> 4;
        const across = v128.load32_splat(blockColumn << 2, EVEN_NUMBERS);
        const down = v128.load32_splat(blockRow << 2, EVEN_NUMBERS);
        const s = offset(sTile, across, sAcross, down, sDown);
        const t = offset(tTile, across, tAcross, down, tDown);

        // On the last texel the fraction is 0, so the neighbour in an atlas is read but has no weight.
        const sFixed = confine(f32x4.add(s, sMiddle), rounders(), sLast);
        const tFixed = confine(f32x4.add(t, tMiddle), rounders(), tLast);
        const sAndT = i16x8.shuffle(i32x4.shr_u(sFixed, 7), i32x4.shl(tFixed, 9), 0, 9, 2, 11, 4, 13, 6, 15);
        const addresses = i32x4.add(texels, i32x4.shl(i32x4.dot_i16x8_s(sAndT, texelsOfSAndT), 2));
        const first = usize(i32x4.extract_lane(addresses, 0));
        const second = usize(i32x4.extract_lane(addresses, 1));
        const third = usize(i32x4.extract_lane(addresses, 2));
        const fourth = usize(i32x4.extract_lane(addresses, 3));
        const upperFront = loadPair(first, second);
        const upperBack = loadPair(third, fourth);
        const upperLeft = i32x4.shuffle(upperFront, upperBack, 0, 2, 4, 6);
        let redBlue = redAndBlue(upperLeft);
        let greenAlpha = greenAndAlpha(upperLeft);
        if (smooth) {
          const lowerFront = loadPair(first + stride, second + stride);
          const lowerBack = loadPair(third + stride, fourth + stride);
          const upperRight = i32x4.shuffle(upperFront, upperBack, 1, 3, 5, 7);
          const lowerLeft = i32x4.shuffle(lowerFront, lowerBack, 0, 2, 4, 6);
          const lowerRight = i32x4.shuffle(lowerFront, lowerBack, 1, 3, 5, 7);
          const sPart = fractionsOf(sFixed);
          const tPart = fractionsOf(tFixed);
          const lowerRedBlue = mix(redAndBlue(lowerLeft), redAndBlue(lowerRight), sPart);
          const lowerGreenAlpha = mix(greenAndAlpha(lowerLeft), greenAndAlpha(lowerRight), sPart);
          redBlue = mix(mix(redBlue, redAndBlue(upperRight), sPart), lowerRedBlue, tPart);
          greenAlpha = mix(mix(greenAlpha, greenAndAlpha(upperRight), sPart), lowerGreenAlpha, tPart);
        }
        if (tinted) {
          redBlue = weigh(redBlue, redBlueTint);
          greenAlpha = weigh(greenAlpha, greenAlphaTint);
        }

        let share = whole;
        if (soft) share = f32x4.mul(f32x4.mul(whole, coverage(s, sReach, sMost)), coverage(t, tReach, tMost));
        if (cut) {
          const inX = i32x4.lt_u(i32x4.add(xTile, i32x4.splat(i32(2 * blockColumn))), i32x4.splat(right - left));
          const inY = i32x4.lt_u(i32x4.add(yTile, i32x4.splat(i32(2 * blockRow))), i32x4.splat(bottom - top));
          share = v128.and(share, v128.and(inX, inY));
        }
        const target = tile + 2 * blockRow * frameStride + (blockColumn << 3);
        let pixels = loadPair(target, target + frameStride);
        const weight = toWeights(f32x4.mul(share, clearness(v128.and(pixels, heeded))));
        const fresh = weighAndJoin(redBlue, greenAlpha, weight);
        if (covers) pixels = seenThrough(pixels, fresh);
        pixels = i8x16.add_sat_u(pixels, fresh);
        v128.store64_lane(target, pixels, 0);
        v128.store64_lane(target + frameStride, pixels, 1);
        store<u8>(tileMarks + blockRow * marksStride + blockColumn, markOf(pixels));
      } while (blocks !== 0);
    }
  }
}
