import type { Rectangle } from '../../engine/geometry/box.js';
import type { CellRange } from './cells.js';

export const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

/** A place in a map's grid. */
export interface Cell {
  column: number;
  row: number;
}

/** @internal */
export interface GridLayout {
  readonly orientation: Orientation;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** An isometric map's rows, which set how far to the right its first cell lies. */
  readonly rows?: number;
  /** Whether every other column is shifted, and not every other row. */
  readonly staggersColumns?: boolean;
  readonly staggersEven?: boolean;
  /** Of a hexagon's two sides that lie square with the map. */
  readonly sideLength?: number;
}

/** How a map's cells lie. The arithmetic is Tiled's, which keeps the steps of a staggered grid to whole pixels. */
export class TileGrid {
  readonly orientation: Orientation;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** @internal From a cell's box to that of the next in its row, and the next in its column. */
  readonly stepX: number;
  /** @internal */
  readonly stepY: number;
  /** @internal How far a shifted row lies to the right, or a shifted column lies down. */
  readonly shiftX: number = 0;
  /** @internal */
  readonly shiftY: number = 0;
  /** @internal The left of the box of cell (0, 0). */
  readonly originX: number = 0;
  /** @internal The lowest bit of the rows or columns that are shifted. */
  readonly shifted: number;
  readonly #side: number;

  /** @internal */
  constructor({ orientation, cellWidth, cellHeight, rows = 0, ...stagger }: GridLayout) {
    this.orientation = orientation;
    this.cellWidth = this.stepX = cellWidth;
    this.cellHeight = this.stepY = cellHeight;
    this.shifted = stagger.staggersEven ? 0 : 1;
    this.#side = orientation === 'hexagonal' ? (stagger.sideLength ?? 0) : 0;
    if (orientation === 'isometric') {
      this.stepX = cellWidth / 2;
      this.stepY = cellHeight / 2;
      this.originX = Math.floor((rows * cellWidth) / 2) - this.stepX;
    } else if (orientation !== 'orthogonal') {
      const [along, across] = stagger.staggersColumns ? [cellWidth, cellHeight] : [cellHeight, cellWidth];
      const step = Math.max(Math.floor((along - this.#side) / 2) + this.#side, 1);
      const shift = Math.max(across >> 1, 1);
      if (stagger.staggersColumns) [this.stepX, this.stepY, this.shiftY] = [step, 2 * shift, shift];
      else [this.stepX, this.stepY, this.shiftX] = [2 * shift, step, shift];
      const sides = [Math.max(2 * step - this.#side, 1), 2 * shift];
      [this.cellWidth, this.cellHeight] = stagger.staggersColumns ? sides : sides.reverse();
    }
  }

  /** @internal Of the upright box round a cell. */
  leftOf(column: number, row: number): number {
    if (this.orientation === 'isometric') return this.originX + (column - row) * this.stepX;
    return column * this.stepX + ((row & 1) === this.shifted ? this.shiftX : 0);
  }

  /** @internal */
  topOf(column: number, row: number): number {
    if (this.orientation === 'isometric') return (column + row) * this.stepY;
    return row * this.stepY + ((column & 1) === this.shifted ? this.shiftY : 0);
  }

  /** @internal The cell that holds a point. */
  cellAt(x: number, y: number): Cell {
    const [across, down] = [(x - this.originX) / this.stepX, y / this.stepY];
    if (this.orientation === 'isometric')
      return { column: Math.floor((down + across - 1) / 2) + 0, row: Math.floor((down - across + 1) / 2) + 0 };
    const best = { column: Math.floor(across) + 0, row: Math.floor(down) + 0 };
    if (this.orientation === 'orthogonal') return best;
    const { column: lastColumn, row: lastRow } = best;
    let least = Infinity;
    for (let index = 0; index < 4; index++) {
      const [column, row] = [lastColumn - (index & 1), lastRow - (index >> 1)];
      const distance = this.#distanceFrom(x - this.leftOf(column, row), y - this.topOf(column, row));
      if (distance < least) [least, best.column, best.row] = [distance, column, row];
    }
    return best;
  }

  /** @internal The upright rectangle round a range of cells. */
  boundsOf({ firstColumn, firstRow, lastColumn, lastRow }: CellRange): Rectangle {
    if (lastColumn < firstColumn || lastRow < firstRow) return { x: 0, y: 0, width: 0, height: 0 };
    // The cells next to the first ones may be shifted, or not be.
    const columns = [firstColumn, Math.min(firstColumn + 1, lastColumn), lastColumn];
    const rows = [firstRow, Math.min(firstRow + 1, lastRow), lastRow];
    const lefts = columns.flatMap((column) => rows.map((row) => this.leftOf(column, row)));
    const tops = columns.flatMap((column) => rows.map((row) => this.topOf(column, row)));
    const [x, y] = [Math.min(...lefts), Math.min(...tops)];

    return { x, y, width: Math.max(...lefts) + this.cellWidth - x, height: Math.max(...tops) + this.cellHeight - y };
  }

  /** For a point of a staggered cell's box: 0 at its middle, and 1 on its outline. */
  #distanceFrom(x: number, y: number): number {
    const [along, across, step] = this.shiftY ? [x, y, this.stepX] : [y, x, this.stepY];
    const reach = step - this.#side / 2;
    const sideways = Math.abs(across / (this.shiftX + this.shiftY) - 1);
    return Math.max(sideways, (Math.abs(along - reach) + sideways * (step - this.#side)) / reach);
  }
}
