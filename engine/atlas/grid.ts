import { describe } from '../describe.js';
import type { FrameOptions, Texture } from '../drawing/texture.js';

/** The most cells in a grid, and the most frames that an atlas's animations play between them. */
export const MAX_FRAMES = 1_000_000;

/** Equal cells, counted along each row and then down, and on through the pages. Sizes are in the image's pixels. */
export interface GridOptions {
  readonly width: number;
  readonly height: number;
  /** All round the edge of each page. */
  readonly margin?: number;
  /** Between cells. */
  readonly spacing?: number;
  /** How many cells hold frames. All unless set. */
  readonly count?: number;
  /** As fractions of a cell. 0.5 unless set. */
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

/** As many cells as there are, up to the grid's count. Edges that fall between pixels are rounded. */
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
      throw new RangeError(`${title}: the grid has more cells than the limit of ${MAX_FRAMES}. Is their size right?`);
    for (let at = 0; at < wanted; at++) {
      const [[x, width], [y, height]] = [
        edgesOf(at % columns, grid.width),
        edgesOf(Math.floor(at / columns), grid.height),
      ];
      cells.push({ page, x, y, width, height, pivotX, pivotY });
    }
  }
  return cells;
}
