import { type DecodedPng, decode } from 'fast-png';
import type { IsOpaque } from '../../engine/drawing/painter.js';
import type { TextureSource } from '../../engine/drawing/texture.js';
import { isInside } from '../../engine/geometry/box.js';

// Where a PNG file's header says these.
const BIT_DEPTH = 24;
const INTERLACING = 28;

/** Returns a function that says whether a pixel is anything but fully clear. */
function createAlphaTest({
  data,
  width,
  depth,
  channels,
  palette,
  transparency,
}: DecodedPng): (x: number, y: number) => boolean {
  const rowBytes = Math.ceil((width * depth) / 8);
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? data[(y * width + x) * channels + channel]
      : (data[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
  if (channels % 2 === 0) return (x, y) => sample(x, y, channels - 1) > 0;
  // Without an alpha channel, a file may name one colour as clear, or give its palette's entries an alpha.
  if (transparency) return (x, y) => transparency.some((level, channel) => level !== sample(x, y, channel));
  return (x, y) => channels !== 1 || palette?.[sample(x, y, 0)]?.[3] !== 0;
}

/** One bit a pixel. It comes from the file's own bytes, never from a canvas, so that every host gets the same. */
export function readHitMask({ file, width, height }: TextureSource): Uint8Array | null {
  try {
    // The decoder misreads a file that is interlaced and has under eight bits a pixel.
    const png = file && !(file[INTERLACING] === 1 && file[BIT_DEPTH] < 8) ? decode(file) : undefined;
    if (png?.width !== width || png.height !== height) return null;
    const isSolid = createAlphaTest(png);
    const bits = new Uint8Array(Math.ceil((width * height) / 8));
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) if (isSolid(x, y)) bits[at >> 3] |= 1 << (at & 7);
    }
    return bits;
  } catch {
    // It fails alike on every host, and then hits by its rectangle.
    return null;
  }
}

/** Makes each image's mask when it is first needed, and keeps it. */
export function createOpacityTest(): IsOpaque {
  const masks = new WeakMap<TextureSource, Uint8Array | null>();
  return ({ source, region, box, turned }, x, y) => {
    if (!isInside(box, x, y)) return false;
    if (!masks.has(source)) masks.set(source, readHitMask(source));
    const bits = masks.get(source);
    if (!bits) return true;
    const across = Math.floor((x - box.x) * (source.density ?? 1));
    const down = Math.floor((y - box.y) * (source.density ?? 1));
    const at =
      (region.y + (turned ? across : down)) * source.width + region.x + (turned ? region.width - 1 - down : across);
    return (bits[at >> 3] & (1 << (at & 7))) !== 0;
  };
}
