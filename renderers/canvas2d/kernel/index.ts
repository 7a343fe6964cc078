// The compositor's kernel, in AssemblyScript. It keeps nothing: its caller lays out the memory and passes addresses.
// Pixels are touched four at a time, so the caller leaves a row and 16 bytes after the frame and after the last texture,
// and three rows and 16 bytes after the marks. What is read there has no weight, and what is written there is what was read.
import { drawQuad } from './draw-quad';
import { confine, rounders, seenThrough } from './pixels';

const QUAD_BYTES = 32;
/** A texture's record: its first texel's address, the bytes in a row, its width, its height, and its flags. */
const TEXTURE_BYTES = 20;

/** The first address that the caller may use. */
export const base = __heap_base;

export function clear(start: usize, bytes: usize): void {
  memory.fill(start, 0, bytes);
}

/**
 * Draws quads into a part of the frame, premultiplied: behind what it holds and from the front to the back, or else
 * over it and from the back to the front. The second samples every pixel, but it can add colours.
 */
export function drawQuads(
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
  const clip = i32x4(left, top, right, bottom);
  for (let index = 0; index < count; index++) {
    const quad = quads + usize((inFront ? index : count - 1 - index) * QUAD_BYTES);
    drawQuad(frame, marks, width, clip, quad, textures + load<u32>(quad, 28) * TEXTURE_BYTES, inFront);
  }
}

/** Puts one premultiplied colour behind some pixels. */
export function fillBehind(start: usize, count: i32, color: u32): void {
  const end = start + (usize(count) << 2);
  const after = v128.load(end);
  for (let at = start; at < end; at += 16) {
    const pixels = v128.load(at);
    v128.store(at, i8x16.add_sat_u(pixels, seenThrough(i32x4.splat(color), pixels)));
  }
  v128.store(end, after);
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
