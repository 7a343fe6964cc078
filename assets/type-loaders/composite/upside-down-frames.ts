// The renderers draw frames that are stored upright or rotated clockwise. libGDX rotates them counter-clockwise, which
// differs by 180 degrees. So the loader makes a copy of the page in which each such frame is rotated in place.
import { convertIndexedToRgb, decode, encode } from 'fast-png';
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

/** Returns a PNG with only the alpha values of the rotated page, which is all that a hit mask needs. */
function rotateInFile(file: Uint8Array, regions: Rectangle[]): Uint8Array | undefined {
  try {
    const png = decode(file);
    const { width, height } = png;
    const levels = png.palette ? convertIndexedToRgb(png) : png.data;
    const channels = levels.length / (width * height);
    if (channels !== 2 && channels !== 4) return undefined;
    const alphaAt = (pixel: number): number => levels[(pixel + 1) * channels - 1] >> (png.depth === 16 ? 8 : 0);
    const data = new Uint8Array(width * height * 2);
    for (let pixel = 0; pixel < width * height; pixel++) data[2 * pixel + 1] = alphaAt(pixel);
    for (const region of regions) {
      const first = region.y * width + region.x;
      const last = first + (region.height - 1) * width + region.width - 1;
      for (let row = 0; row < region.height * width; row += width)
        for (let offset = row; offset < row + region.width; offset++)
          data[2 * (first + offset) + 1] = alphaAt(last - offset);
    }
    return encode({ width, height, data, channels: 2 }, { zlib: { level: 1 } });
  } catch {
    // Without a mask, frames are hit-tested by their rectangles.
    return undefined;
  }
}

/** Returns a copy of the page in which these frames are rotated by 180 degrees. */
export function rotateFrames(job: Job, { key, source }: Texture, frames: readonly SheetFrame[]): Texture {
  const { width, height, pixelArt } = source;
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
  // Few games need a hit mask, so the file is converted on first use.
  let [original, file] = [source.file, undefined as Uint8Array | undefined];
  const copy = {
    ...{ image: rotateInImage(job, source, regions), width, height, pixelArt },
    get file() {
      if (original) [original, file] = [undefined, rotateInFile(original, regions)];
      return file;
    },
    set file(value) {
      [original, file] = [undefined, value];
    },
  };
  freeOnAbort(job.signal, copy);
  return new Texture(key, copy);
}
