import { type DecodedPng, decode } from 'fast-png';
import { describeOrientation, readPngOrientation } from '../../engine/drawing/exif-orientation.js';
import type { IsOpaque } from '../../engine/drawing/painter.js';
import type { TextureSource } from '../../engine/drawing/texture.js';
import { isInside } from '../../engine/geometry/box.js';

// Byte offsets of two fields in a PNG file's header.
const BIT_DEPTH = 24;
const INTERLACING = 28;

/** Returns a function that tests whether a pixel's alpha is above 0. */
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
  // A file without an alpha channel can declare one transparent colour, or give alpha values to its palette entries.
  if (transparency) return (x, y) => transparency.some((level, channel) => level !== sample(x, y, channel));
  return (x, y) => channels !== 1 || palette?.[sample(x, y, 0)]?.[3] !== 0;
}

/**
 * Builds a hit mask with one bit per pixel, or returns null if the image is not a supported PNG. The mask is decoded
 * from the file's bytes and never read from a canvas, so it is the same on every host.
 */
export function readHitMask({ file, width, height, hitMask, adjustHitMask }: TextureSource): Uint8Array | null {
  if (file && hitMask !== undefined) return hitMask;
  try {
    // The decoder misreads interlaced files that have fewer than eight bits per pixel.
    const png = file && !(file[INTERLACING] === 1 && file[BIT_DEPTH] < 8) ? decode(file) : undefined;
    if (!file || !png) return null;
    const { swapsAxes, flipsX, flipsY } = describeOrientation(readPngOrientation(file));
    if (png.width !== (swapsAxes ? height : width) || png.height !== (swapsAxes ? width : height)) return null;
    const isOpaque = createAlphaTest(png);
    const bits = new Uint8Array(Math.ceil((width * height) / 8));
    for (let y = 0, pixel = 0; y < height; y++) {
      const row = flipsY ? height - 1 - y : y;
      for (let x = 0; x < width; x++, pixel++) {
        const column = flipsX ? width - 1 - x : x;
        if (swapsAxes ? isOpaque(row, column) : isOpaque(column, row)) bits[pixel >> 3] |= 1 << (pixel & 7);
      }
    }
    return adjustHitMask?.(bits) ?? bits;
  } catch {
    // Decoding fails in the same way on every host, and the image is then hit-tested as a rectangle.
    return null;
  }
}

/** Creates a per-pixel hit test for textures. It builds a mask on first use if the loader has not, and caches it. */
export function createOpacityTest(): IsOpaque {
  const masks = new WeakMap<TextureSource, Uint8Array | null>();
  return ({ source, region, box, turned }, x, y) => {
    if (!isInside(box, x, y)) return false;
    if (!masks.has(source)) masks.set(source, readHitMask(source));
    const bits = masks.get(source);
    if (!bits) return true;
    const column = Math.floor((x - box.x) * (source.density ?? 1));
    const row = Math.floor((y - box.y) * (source.density ?? 1));
    const pixel =
      (region.y + (turned ? column : row)) * source.width + region.x + (turned ? region.width - 1 - row : column);
    return (bits[pixel >> 3] & (1 << (pixel & 7))) !== 0;
  };
}
