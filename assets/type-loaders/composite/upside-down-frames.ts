// The renderers draw frames that are stored upright or rotated clockwise. libGDX rotates them counter-clockwise, which
// differs by 180 degrees. So the loader makes a copy of the page in which each such frame is rotated in place.
import { type Drawable, Texture, type TextureSource } from '../../../engine/drawing/texture.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { SheetFrame } from '../../formats/atlas/sheet.js';
import type { Job } from '../../loading/job.js';
import { freeOnAbort } from '../free-on-abort.js';

function rotateInImage({ host }: Job, { image, width, height }: TextureSource, regions: Rectangle[]): Drawable | null {
  if (!image) return null;
  const context = host.pixels?.createContext(width, height) ?? new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new Error('there is not enough memory for a copy of its page');
  context.drawImage(image, 0, 0);
  context.imageSmoothingEnabled = false;
  for (const { x, y, width, height } of regions) {
    context.setTransform(-1, 0, 0, -1, x + width, y + height);
    context.clearRect(0, 0, width, height);
    context.drawImage(image, x, y, width, height, 0, 0, width, height);
  }
  context.resetTransform();
  return context.canvas;
}

function rotateInMask(bits: Uint8Array, width: number, regions: Rectangle[]): Uint8Array {
  const rotated = bits.slice();
  for (const region of regions) {
    const first = region.y * width + region.x;
    const last = first + (region.height - 1) * width + region.width - 1;
    for (let row = 0; row < region.height * width; row += width) {
      for (let to = first + row, from = last - row; to < first + row + region.width; to++, from--) {
        const bit = (bits[from >> 3] >> (from & 7)) & 1;
        rotated[to >> 3] = (rotated[to >> 3] & ~(1 << (to & 7))) | (bit << (to & 7));
      }
    }
  }
  return rotated;
}

/** Returns a copy of the page in which these frames are rotated by 180 degrees. */
export function rotateFrames(job: Job, { key, source }: Texture, frames: readonly SheetFrame[]): Texture {
  const { width, height, pixelArt, file } = source;
  const stored = frames.map(({ x, y, width, height, turned }) =>
    turned ? { x, y, width: height, height: width } : { x, y, width, height },
  );
  // Identical frames share one region. A frame outside the page is reported later, when it is cut.
  const regions = [...new Map(stored.map((region) => [`${Object.values(region)}`, region])).values()].filter(
    (region) =>
      region.width * region.height > 0 && region.x + region.width <= width && region.y + region.height <= height,
  );
  if (regions.reduce((area, region) => area + region.width * region.height, 0) > 4 * width * height)
    throw new RangeError('its rotated frames overlap, and cover their page more than 4 times');
  const adjustHitMask = (bits: Uint8Array): Uint8Array => rotateInMask(bits, width, regions);
  const hitMask = source.hitMask && adjustHitMask(source.hitMask);
  const copy = { image: rotateInImage(job, source, regions), width, height, pixelArt, file, hitMask, adjustHitMask };
  freeOnAbort(job.signal, copy);
  return new Texture(key, copy);
}
