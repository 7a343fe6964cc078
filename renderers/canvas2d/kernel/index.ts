// The compositor's kernel, in AssemblyScript. It keeps nothing: its caller lays out the memory and passes addresses.
// Pixels are touched four at a time, so the caller leaves a row and 16 bytes after the frame and after the last texture,
// and three rows and 16 bytes after the marks. What is read there has no weight, and what is written there is what was read.
import { drawQuad, isPlainlyTurned } from './draw-quad';
import { confine, rounders, seenThrough } from './pixels';

const QUAD_BYTES = 32;
/** A texture's record: its first texel's address, the bytes in a row, its width, its height, and its flags. */
const TEXTURE_BYTES = 20;
const MOST_BANDS = 8;

/** The first address that the caller may use. */
export const base = __heap_base;

/** Sets some rows of bytes, which lie `stride` apart. */
export function fill(start: usize, byte: u8, length: usize, rows: i32, stride: usize): void {
  for (let row = 0; row < rows; row++) memory.fill(start + usize(row) * stride, byte, length);
}

/** How many bands of rows a clip is drawn in. Each then fits in a core's cache, but each must pass over every quad. */
export function countBands(width: i32, height: i32): i32 {
  return min(1 + ((width * height) >> 17), MOST_BANDS);
}

/**
 * Draws quads into one part of a clip, premultiplied: behind what the frame holds and from the front to the back, or else
 * over it and from the back to the front. The second samples every pixel, but it can add colours.
 * The parts from 0 are bands, which share no block and so may be drawn at the same time. Parts -1 and -2 are the clip's
 * last column and row, if those are half a block. They are drawn afterwards.
 */
export function drawPart(
  part: i32,
  frame: usize,
  marks: usize,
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
    // The build makes a kernel with that flag, and a smaller one without.
    const isPlain = HAS_FAST_PATH && !inFront && isPlainlyTurned(clip, quad, texture);
    if (isPlain) inline.always(drawQuad(frame, marks, width, clip, quad, texture, false, true));
    else drawQuad(frame, marks, width, clip, quad, texture, inFront, false);
  }
}

/** Puts one premultiplied colour behind some rows of pixels, which lie `stride` bytes apart. */
export function fillBehind(first: usize, color: u32, length: i32, rows: i32, stride: usize): void {
  for (let row = 0; row < rows; row++) {
    const start = first + usize(row) * stride;
    const end = start + (usize(length) << 2);
    const after = v128.load(end);
    for (let at = start; at < end; at += 16) {
      const pixels = v128.load(at);
      v128.store(at, i8x16.add_sat_u(pixels, seenThrough(i32x4.splat(color), pixels)));
    }
    v128.store(end, after);
  }
}

/** Multiplies the colours of some pixels by their alpha, or with `undo` divides them, as `ImageData` has them. */
export function premultiply(start: usize, count: i32, undo: bool): void {
  const end = start + (usize(count) << 2);
  const after = v128.load(end);
  const byte = i32x4.splat(255);
  const full = f32x4.splat(255);
  for (let at = start; at < end; at += 16) {
    const pixels = v128.load(at);
    const alphas = i32x4.shr_u(pixels, 24);
    if (!v128.any_true(undo ? pixels : byte) || i32x4.all_true(i32x4.eq(alphas, byte))) continue;
    const alpha = f32x4.convert_i32x4_s(alphas);
    const factor = undo ? f32x4.div(full, alpha) : f32x4.div(alpha, full);
    let result = i32x4.shl(alphas, 24);
    for (let shift = 0; shift < 24; shift += 8) {
      const level = f32x4.mul(f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), byte)), factor);
      const rounded = f32x4.add(confine(level, f32x4.splat(0), full), rounders());
      result = v128.or(result, i32x4.shl(v128.and(rounded, byte), shift));
    }
    v128.store(at, result);
  }
  v128.store(end, after);
}
