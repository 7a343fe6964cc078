import { describe } from '../describe.js';
import type { FrameOptions, Texture } from '../drawing/texture.js';

/** The maximum number of cells in a grid, and of frames in all of an atlas's animations together. */
export const MAX_FRAMES = 1_000_000;

/** A grid of equal cells, numbered left to right, then top to bottom, then page by page. Sizes are in image pixels. */
export interface GridOptions {
  readonly width: number;
  readonly height: number;
  /** The gap on all four sides of each page. */
  readonly margin?: number;
  /** The gap between cells. */
  readonly spacing?: number;
  /** The number of cells that hold frames. Defaults to all of them. */
  readonly count?: number;
  /** The pivot, as a fraction of the cell's size. Defaults to 0.5. */
  readonly pivotX?: number;
  readonly pivotY?: number;
}

/** The columns and the rows that fit on a page. */
export function fitCells(page: { width: number; height: number }, grid: GridOptions): number[] {
  const { margin = 0, spacing = 0 } = grid;
  return (['width', 'height'] as const).map((side) =>
    Math.max(Math.floor((page[side] - 2 * margin + spacing) / (grid[side] + spacing) + 1e-9), 0),
  );
}

/** Lists the cells of all pages, up to the grid's `count`. Fractional edges are rounded to whole pixels. */
export function listCells(
  title: string,
  pages: readonly Texture[],
  grid: GridOptions,
): (FrameOptions & { page: number })[] {
  const { margin = 0, spacing = 0, count = Infinity, pivotX, pivotY } = grid;
  const edgesOf = (step: number, size: number): number[] => {
    const start = margin + step * (size + spacing);
    return [Math.round(start), Math.round(start + size) - Math.round(start)];
  };
  const cells: (FrameOptions & { page: number })[] = [];
  for (const [page, { region, key }] of pages.entries()) {
    const [columns, rows] = fitCells(region, grid);
    if (columns * rows === 0) {
      throw new RangeError(
        `${title}: a ${grid.width}x${grid.height} px cell with a margin of ${margin} does not fit on ${describe(key)}, which is ${region.width}x${region.height} px`,
      );
    }
    const wanted = Math.min(columns * rows, count - cells.length);
    if (cells.length + wanted > MAX_FRAMES)
      throw new RangeError(
        `${title}: the grid has more cells than the limit of ${MAX_FRAMES}. Is the cell size right?`,
      );
    for (let index = 0; index < wanted; index++) {
      const [[x, width], [y, height]] = [
        edgesOf(index % columns, grid.width),
        edgesOf(Math.floor(index / columns), grid.height),
      ];
      cells.push({ page, x, y, width, height, pivotX, pivotY });
    }
  }
  return cells;
}
