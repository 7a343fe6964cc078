import type * as Packing from 'maxrects-packer';
// @ts-expect-error The package's main file cannot be imported by Node, and this one has no types beside it.
import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';

export interface PackSettings {
  /** The longest side of a page. */
  readonly maxSize: number;
  /** Clear pixels between frames. */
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
  /** For each size that was given, in its order. */
  readonly placements: readonly Placement[];
}

const powerOfTwoFrom = (size: number): number => 1 << (32 - Math.clz32(size - 1));

/** The longest side that a page, and so a frame, may really have. */
export function maxPageSize({ maxSize, powerOfTwo }: PackSettings): number {
  return powerOfTwo ? 1 << (31 - Math.clz32(maxSize)) : maxSize;
}

/** Lays rectangles out on as few pages as it can. It yields after each, so that the work can be spread out. */
export function* pack(sizes: readonly Sized[], settings: PackSettings): Generator<void, Layout> {
  const { padding, powerOfTwo } = settings;
  // Each is packed with its padding on the right and below, which may hang over the page's edge.
  const room = maxPageSize(settings) + padding;
  const packer: Packing.MaxRectsPacker = new MaxRectsPacker(room, room, 0, { smart: true, pot: false, square: false });
  const longest = ({ width, height }: Sized): number => Math.max(width, height);
  for (const index of [...sizes.keys()].sort((one, other) => longest(sizes[other]) - longest(sizes[one]))) {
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
    return powerOfTwo ? { width: powerOfTwoFrom(width), height: powerOfTwoFrom(height) } : { width, height };
  });
  return { pages, placements };
}
