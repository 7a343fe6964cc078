// Exports a sprite as Aseprite would: as a sheet of frames with its data, or as an image of its first frame. The
// result is a PNG, which every host can decode and make a hit mask from.
import { encode } from 'fast-png';
import { MAX_IMAGE_SIZE } from '../../../engine/drawing/texture.js';
import { readAsepriteSheet } from '../atlas/aseprite.js';
import type { Sheet } from '../atlas/sheet.js';
import { FrameRenderer } from './frame-renderer.js';
import type { Sprite } from './sprite.js';

const MAX_SHEET_PIXELS = 2 ** 26;
/** Transparent pixels between frames, so that smoothing does not mix in a neighbour. */
const SPACING = 1;

interface Layout {
  readonly width: number;
  readonly height: number;
  readonly positions: readonly { readonly x: number; readonly y: number }[];
}

/** Arranges the first `count` frames in a grid that is roughly square. */
function layOut(sprite: Sprite, count: number): Layout {
  const [stepX, stepY] = [sprite.width + SPACING, sprite.height + SPACING];
  const columns = Math.max(1, Math.min(count, Math.round(Math.sqrt((count * stepY) / stepX))));
  const [width, height] = [columns * stepX - SPACING, Math.ceil(count / columns) * stepY - SPACING];
  if (width * height > MAX_SHEET_PIXELS || Math.max(width, height) > MAX_IMAGE_SIZE)
    throw new RangeError(
      `its frames need an image of ${width}x${height} px, but the limit is ${MAX_SHEET_PIXELS} pixels and ${MAX_IMAGE_SIZE} a side`,
    );
  const positions = Array.from({ length: count }, (_, index) => ({
    x: (index % columns) * stepX,
    y: Math.floor(index / columns) * stepY,
  }));
  return { width, height, positions };
}

/** Describes the image that `renderSheet` makes of all the frames. Each frame is named by its index. */
export function describeSheet(sprite: Sprite): Sheet {
  const frames = layOut(sprite, sprite.frames.length).positions.map((position, index) => ({
    filename: `${index}`,
    frame: { ...position, w: sprite.width, h: sprite.height },
    duration: sprite.frames[index].duration,
  }));
  const sheet = readAsepriteSheet({ frames, meta: { app: 'Aseprite', frameTags: sprite.tags, slices: sprite.slices } });
  return { ...sheet, format: 'Aseprite file', warnings: [] };
}

/** Draws the first `count` frames, and returns them as a PNG file. */
export function renderSheet(
  sprite: Sprite,
  count: number,
): { bytes: Uint8Array; size: { width: number; height: number } } {
  const { width, height, positions } = layOut(sprite, count);
  const [data, renderer, rowSize] = [new Uint8Array(4 * width * height), new FrameRenderer(sprite), 4 * sprite.width];
  for (const [index, { x, y }] of positions.entries()) {
    const pixels = renderer.render(sprite.frames[index]);
    for (let row = 0; row < sprite.height; row++)
      data.set(pixels.subarray(row * rowSize, (row + 1) * rowSize), 4 * ((y + row) * width + x));
  }
  return { bytes: encode({ width, height, data }, { zlib: { level: 1 } }), size: { width, height } };
}
