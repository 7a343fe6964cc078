// The compositor's kernel, in AssemblyScript. It has no state: the caller lays out the memory and passes addresses.
//
// Pixels are accessed four at a time. So the caller must leave a margin of one row and 16 bytes after the frame and
// after the last texture, and of three rows and 16 bytes after the occlusion mask. A value that is read from a margin
// has no weight in the result, and a write to a margin stores the value that was there before.
import { drawAligned, isTexelAligned } from './draw-aligned';
import { canUseFastPath, drawQuad, splitsBlocks } from './draw-quad';
import { clampLanes, roundingBias, scaleByInverseAlpha } from './pixels';

const QUAD_BYTES = 32;
/**
 * A texture's record holds the address of its first texel, its bytes per row, its width, its height, its flags and its
 * solid fill.
 */
const TEXTURE_BYTES = 24;
const MAX_BANDS = 8;

/** The first address that the caller may use. Below it are the constants of this kernel and of its extensions. */
export const base: usize = 16384;

/** Fills `rows` rows of `length` bytes. The rows start `stride` bytes apart. */
export function fill(start: usize, byte: u8, length: usize, rows: i32, stride: usize): void {
  for (let row = 0; row < rows; row++) memory.fill(start + usize(row) * stride, byte, length);
}

/**
 * The number of horizontal bands that a clip is split into. A band fits in the cache of a CPU core, but each band has
 * to loop over every quad.
 */
export function countBands(width: i32, height: i32): i32 {
  return min(1 + ((width * height) >> 17), MAX_BANDS);
}

/**
 * Draws quads into one part of a clip, with premultiplied alpha. Unless `inFront` is set, it draws front to back,
 * behind the frame's current pixels. With `inFront` it draws back to front, over them, which samples every pixel but
 * supports additive blending.
 * Parts from 0 up are bands. Bands share no block, so they may be drawn in parallel. Parts -1 and -2 are the clip's
 * last column and last row, if those cover only half a block. Draw these two after the bands.
 */
export function drawPart(
  part: i32,
  frame: usize,
  mask: usize,
  width: i32,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
  quads: usize,
  count: i32,
  textures: usize,
  inFront: bool,
): void {
  const bands = countBands(right - left, bottom - top);
  const evenRight = max(left, right & ~1);
  let from = max(top, (top + ((bottom - top) * part) / bands) & ~1);
  let to = max(top, (top + ((bottom - top) * (part + 1)) / bands) & ~1);
  if (part < 0) {
    from = part === -1 ? top : max(top, bottom & ~1);
    to = bottom;
  }
  const clip = part === -1 ? i32x4(evenRight, from, right, to) : i32x4(left, from, evenRight, to);
  if (from === to || i32x4.extract_lane(clip, 0) === i32x4.extract_lane(clip, 2)) return;
  for (let index = 0; index < count; index++) {
    const quad = quads + usize((inFront ? index : count - 1 - index) * QUAD_BYTES);
    const texture = textures + load<u32>(quad, 28) * TEXTURE_BYTES;
    // The build sets HAS_FAST_PATH for the fast kernels, and clears it for the small kernel.
    const isFastPath = HAS_FAST_PATH && !inFront && canUseFastPath(clip, quad, texture);
    if (isFastPath) inline.always(drawQuad(frame, mask, width, clip, quad, texture, false, true));
    else if (HAS_FAST_PATH && !inFront && isTexelAligned(quad, texture) && !splitsBlocks(clip))
      drawAligned(frame, mask, width, clip, quad, texture);
    else drawQuad(frame, mask, width, clip, quad, texture, inFront, false);
  }
}

/** Composites one premultiplied colour behind some rows of pixels. The rows start `stride` bytes apart. */
export function fillBehind(first: usize, color: u32, length: i32, rows: i32, stride: usize): void {
  for (let row = 0; row < rows; row++) {
    const start = first + usize(row) * stride;
    const end = start + (usize(length) << 2);
    const bytesAfter = v128.load(end);
    for (let address = start; address < end; address += 16) {
      const pixels = v128.load(address);
      v128.store(address, i8x16.add_sat_u(pixels, scaleByInverseAlpha(i32x4.splat(color), pixels)));
    }
    v128.store(end, bytesAfter);
  }
}

/** Multiplies the colours of some pixels by their alpha. With `undo` it divides them, which `ImageData` expects. */
export function premultiply(start: usize, count: i32, undo: bool): void {
  const end = start + (usize(count) << 2);
  const bytesAfter = v128.load(end);
  const byte = i32x4.splat(255);
  const full = f32x4.splat(255);
  for (let address = start; address < end; address += 16) {
    const pixels = v128.load(address);
    const alphas = i32x4.shr_u(pixels, 24);
    if (!v128.any_true(undo ? pixels : byte) || i32x4.all_true(i32x4.eq(alphas, byte))) continue;
    const alpha = f32x4.convert_i32x4_s(alphas);
    const factor = undo ? f32x4.div(full, alpha) : f32x4.div(alpha, full);
    let result = i32x4.shl(alphas, 24);
    for (let shift = 0; shift < 24; shift += 8) {
      const channel = f32x4.mul(f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), byte)), factor);
      const rounded = f32x4.add(clampLanes(channel, f32x4.splat(0), full), roundingBias());
      result = v128.or(result, i32x4.shl(v128.and(rounded, byte), shift));
    }
    v128.store(address, result);
  }
  v128.store(end, bytesAfter);
}
