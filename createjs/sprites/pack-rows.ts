interface Size {
  width: number;
  height: number;
}

export interface Placement {
  page: number;
  x: number;
  y: number;
}

const nextPowerOfTwo = (size: number): number => 2 ** Math.ceil(Math.log2(size));

/**
 * Packs boxes into rows (shelf packing), tallest first, starting `margin` from the top and left of each page. Returns
 * undefined if a box cannot fit. The engine's MaxRects packer is tighter, but would add about 4 kB to the script.
 */
export function packRows(
  boxes: readonly Size[],
  limit: Size,
  margin: number,
): { pages: Size[]; placements: Placement[] } | undefined {
  const pages: Size[] = [];
  const placements: Placement[] = [];
  let [page, x, y, bottom] = [0, margin, margin, margin];
  for (const index of [...boxes.keys()].sort((one, other) => boxes[other].height - boxes[one].height)) {
    const { width, height } = boxes[index];
    if (margin + width > limit.width || margin + height > limit.height) return undefined;
    if (x + width > limit.width) [x, y] = [margin, bottom];
    if (y + height > limit.height) [page, x, y, bottom] = [page + 1, margin, margin, margin];
    placements[index] = { page, x, y };
    x += width;
    bottom = Math.max(bottom, y + height);
    pages[page] = {
      width: Math.min(limit.width, Math.max(pages[page]?.width ?? 1, nextPowerOfTwo(x))),
      height: Math.min(limit.height, nextPowerOfTwo(bottom || 1)),
    };
  }
  return { pages, placements };
}
