import type { Rectangle } from '../../engine/geometry/box.js';
import type { CellRange } from './cells.js';

export const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'] as const;
/** The shape and arrangement of a map's cells. The values are those of Tiled. */
export type MapOrientation = (typeof ORIENTATIONS)[number];

/** A position in a map's grid. */
export interface Cell {
  column: number;
  row: number;
}

/** @internal */
export interface GridLayout {
  readonly orientation: MapOrientation;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The number of rows of an isometric map, which decides how far to the right cell (0, 0) is. */
  readonly rows?: number;
  /** Whether every other column is shifted, and not every other row. */
  readonly staggersColumns?: boolean;
  readonly staggersEven?: boolean;
  /** The length of a hexagon's two axis-aligned sides. */
  readonly sideLength?: number;
}

/** Converts between a layer's cells and its pixels. As in Tiled, a staggered grid's steps are rounded to whole pixels. */
export class TileGrid {
  readonly orientation: MapOrientation;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** @internal The distance from a cell's bounding box to that of the next cell in its row, and in its column. */
  readonly stepX: number;
  /** @internal */
  readonly stepY: number;
  /** @internal How far a staggered row is shifted to the right, or a staggered column is shifted down. */
  readonly shiftX: number = 0;
  /** @internal */
  readonly shiftY: number = 0;
  /** @internal The left edge of the bounding box of cell (0, 0). */
  readonly originX: number = 0;
  /** @internal 1 if the odd rows or columns are shifted, and 0 if the even ones are. */
  readonly staggerParity: number;
  readonly #sideLength: number;

  /** @internal */
  constructor({ orientation, cellWidth, cellHeight, rows = 0, ...stagger }: GridLayout) {
    this.orientation = orientation;
    this.cellWidth = this.stepX = cellWidth;
    this.cellHeight = this.stepY = cellHeight;
    this.staggerParity = stagger.staggersEven ? 0 : 1;
    this.#sideLength = orientation === 'hexagonal' ? (stagger.sideLength ?? 0) : 0;
    if (orientation === 'isometric') {
      this.stepX = cellWidth / 2;
      this.stepY = cellHeight / 2;
      this.originX = Math.floor((rows * cellWidth) / 2) - this.stepX;
    } else if (orientation !== 'orthogonal') {
      const [along, across] = stagger.staggersColumns ? [cellWidth, cellHeight] : [cellHeight, cellWidth];
      const step = Math.max(Math.floor((along - this.#sideLength) / 2) + this.#sideLength, 1);
      const shift = Math.max(across >> 1, 1);
      if (stagger.staggersColumns) [this.stepX, this.stepY, this.shiftY] = [step, 2 * shift, shift];
      else [this.stepX, this.stepY, this.shiftX] = [2 * shift, step, shift];
      const sides = [Math.max(2 * step - this.#sideLength, 1), 2 * shift];
      [this.cellWidth, this.cellHeight] = stagger.staggersColumns ? sides : sides.reverse();
    }
  }

  /** @internal The left edge of a cell's bounding box. */
  leftOf(column: number, row: number): number {
    if (this.orientation === 'isometric') return this.originX + (column - row) * this.stepX;
    return column * this.stepX + ((row & 1) === this.staggerParity ? this.shiftX : 0);
  }

  /** @internal The top edge of a cell's bounding box. */
  topOf(column: number, row: number): number {
    if (this.orientation === 'isometric') return (column + row) * this.stepY;
    return row * this.stepY + ((column & 1) === this.staggerParity ? this.shiftY : 0);
  }

  /** The centre of a cell, in the layer's pixels. */
  centerOf(column: number, row: number): { x: number; y: number } {
    return { x: this.leftOf(column, row) + this.cellWidth / 2, y: this.topOf(column, row) + this.cellHeight / 2 };
  }

  /** The cell that contains a point of the layer's pixels. It may be outside the map. */
  cellAt(x: number, y: number): Cell {
    const [across, down] = [(x - this.originX) / this.stepX, y / this.stepY];
    if (this.orientation === 'isometric')
      return { column: Math.floor((down + across - 1) / 2) + 0, row: Math.floor((down - across + 1) / 2) + 0 };
    const best = { column: Math.floor(across) + 0, row: Math.floor(down) + 0 };
    if (this.orientation === 'orthogonal') return best;
    const { column: lastColumn, row: lastRow } = best;
    let minDistance = Infinity;
    for (let index = 0; index < 4; index++) {
      const [column, row] = [lastColumn - (index & 1), lastRow - (index >> 1)];
      const distance = this.#distanceFrom(x - this.leftOf(column, row), y - this.topOf(column, row));
      if (distance < minDistance) [minDistance, best.column, best.row] = [distance, column, row];
    }
    return best;
  }

  /** @internal The bounding box of a range of cells. */
  boundsOf({ firstColumn, firstRow, lastColumn, lastRow }: CellRange): Rectangle {
    if (lastColumn < firstColumn || lastRow < firstRow) return { x: 0, y: 0, width: 0, height: 0 };
    // On a staggered grid, the second column or row may stick out further than the first.
    const columns = [firstColumn, Math.min(firstColumn + 1, lastColumn), lastColumn];
    const rows = [firstRow, Math.min(firstRow + 1, lastRow), lastRow];
    const lefts = columns.flatMap((column) => rows.map((row) => this.leftOf(column, row)));
    const tops = columns.flatMap((column) => rows.map((row) => this.topOf(column, row)));
    const [x, y] = [Math.min(...lefts), Math.min(...tops)];

    return { x, y, width: Math.max(...lefts) + this.cellWidth - x, height: Math.max(...tops) + this.cellHeight - y };
  }

  /** Measures a point in a staggered cell's bounding box. The result is 0 at the cell's centre, and 1 on its outline. */
  #distanceFrom(x: number, y: number): number {
    const [along, across, step] = this.shiftY ? [x, y, this.stepX] : [y, x, this.stepY];
    const reach = step - this.#sideLength / 2;
    const sideways = Math.abs(across / (this.shiftX + this.shiftY) - 1);
    return Math.max(sideways, (Math.abs(along - reach) + sideways * (step - this.#sideLength)) / reach);
  }
}
