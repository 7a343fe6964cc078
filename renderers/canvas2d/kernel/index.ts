// The compositor's kernel, in AssemblyScript. It keeps nothing: its caller lays out the memory and passes addresses.
// Pixels are touched four at a time, so the caller leaves 16 bytes after the frame, and a row and 16 bytes after the
// last texture. What is read there has no weight, and what is written there is what was read.
import { drawQuad } from './draw-quad';
import { addBehind, clearness, greenAndAlpha, redAndBlue } from './pixels';

const QUAD_BYTES = 32;
/** A texture's record: its first texel's address, the bytes in a row, its width, its height, and its flags. */
const TEXTURE_BYTES = 20;

export function clear(start: usize, count: i32): void {
  memory.fill(start, 0, usize(count) << 2);
}

/**
 * Draws quads into a part of the frame, premultiplied: behind what it holds and from the front to the back, or else
 * over it and from the back to the front. The second samples every pixel, but it can add colours.
 */
export function drawQuads(
  frame: usize,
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
    drawQuad(frame, width, clip, quad, textures + load<u32>(quad, 28) * TEXTURE_BYTES, inFront);
  }
}

/** Puts one premultiplied colour behind some pixels. */
export function fillBehind(start: usize, count: i32, color: u32): void {
  const end = start + (usize(count) << 2);
  const redBlue = redAndBlue(i32x4.splat(color));
  const greenAlpha = greenAndAlpha(i32x4.splat(color));
  for (let at = start; at < end; at += 16) {
    const pixels = v128.load(at);
    const inside = i32x4.gt_s(i32x4.splat(i32(end - at)), i32x4(0, 4, 8, 12));
    v128.store(at, addBehind(pixels, redBlue, greenAlpha, v128.and(clearness(pixels), inside)));
  }
}

/** Multiplies the colours of some pixels by their alpha, or with `undo` divides them, as `ImageData` has them. */
export function premultiply(start: usize, count: i32, undo: bool): void {
  const end = start + (usize(count) << 2);
  for (let at = start; at < end; at += 4) {
    const alpha = load<u8>(at, 3);
    if (alpha === 255 || (undo && alpha === 0)) continue;
    const factor: f32 = undo ? f32(255) / f32(alpha) : f32(alpha) / f32(255);
    const channels = f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(at))));
    const scaled = i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(channels, f32x4(factor, factor, factor, 1))));
    const halves = i16x8.narrow_i32x4_u(scaled, scaled);
    v128.store32_lane(at, i8x16.narrow_i16x8_u(i16x8.min_u(halves, i16x8.splat(255)), halves), 0);
  }
}
