import type * as Packing from 'maxrects-packer';
// @ts-expect-error The package's main file cannot be imported by Node, and this one has no types beside it.
import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';

export interface PackSettings {
  /** The maximum width and height of a page, in pixels. */
  readonly maxSize: number;
  /** The number of transparent pixels between frames. */
  readonly padding: number;
  readonly powerOfTwo: boolean;
}

interface Sized {
  readonly width: number;
  readonly height: number;
}

export interface Placement {
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  readonly pages: readonly Sized[];
  /** The position of each rectangle, in input order. */
  readonly placements: readonly Placement[];
}

const nextPowerOfTwo = (size: number): number => 1 << (32 - Math.clz32(size - 1));

/** The effective maximum size of a page, and so of a frame: `maxSize`, rounded down to a power of two if required. */
export function maxPageSize({ maxSize, powerOfTwo }: PackSettings): number {
  return powerOfTwo ? 1 << (31 - Math.clz32(maxSize)) : maxSize;
}

/**
 * Packs rectangles into as few pages as it can with the MaxRects algorithm. It yields after each rectangle, so that the
 * work can be spread over several frames.
 */
export function* pack(sizes: readonly Sized[], settings: PackSettings): Generator<void, Layout> {
  const { padding, powerOfTwo } = settings;
  // Each rectangle is packed with its padding on the right and below, which may extend past the page's edge.
  const binSize = maxPageSize(settings) + padding;
  const packer: Packing.MaxRectsPacker = new MaxRectsPacker(binSize, binSize, 0, {
    smart: true,
    pot: false,
    square: false,
  });
  const longest = ({ width, height }: Sized): number => Math.max(width, height);
  for (const index of [...sizes.keys()].sort((first, second) => longest(sizes[second]) - longest(sizes[first]))) {
    packer.add(sizes[index].width + padding, sizes[index].height + padding, index);
    yield;
  }
  const placements: Placement[] = [];
  const pages = packer.bins.map(({ rects }, page) => {
    let [width, height] = [1, 1];
    for (const { x, y, data } of rects) {
      placements[data] = { page, x, y };
      width = Math.max(width, x + sizes[data].width);
      height = Math.max(height, y + sizes[data].height);
    }
    return powerOfTwo ? { width: nextPowerOfTwo(width), height: nextPowerOfTwo(height) } : { width, height };
  });
  return { pages, placements };
}
