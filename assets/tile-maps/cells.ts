// A sparse grid of integers, stored in chunks that copies share until one of them writes (copy-on-write).

/** Cells are stored in square blocks of this side, so that empty areas cost nothing and a change copies little. */
export const BLOCK_SIZE = 16;
const BLOCK_SHIFT = 4;
const BLOCK_MASK = BLOCK_SIZE - 1;

/** The largest column or row, in either direction from 0. */
export const MAX_CELL_COORDINATE = 1_000_000;

/** A rectangle of cells, including the last column and row. It is empty if a last value is less than the first. */
export interface CellRange {
  firstColumn: number;
  firstRow: number;
  lastColumn: number;
  lastRow: number;
}

/** One row of blocks, keyed by the block's column. */
export type Band = Map<number, Int32Array>;

/** Reads a cell from the band that contains its row. */
export function readBand(band: Band | undefined, column: number, row: number): number {
  const block = band?.get(column >> BLOCK_SHIFT);
  return block === undefined ? 0 : block[((row & BLOCK_MASK) << BLOCK_SHIFT) | (column & BLOCK_MASK)];
}

/** An integer for each cell of an unbounded grid, 0 by default. Its range covers every cell that was ever written. */
export class Cells implements CellRange {
  firstColumn = MAX_CELL_COORDINATE;
  firstRow = MAX_CELL_COORDINATE;
  lastColumn = -MAX_CELL_COORDINATE;
  lastRow = -MAX_CELL_COORDINATE;
  #bands = new Map<number, Band>();
  /** The bands and blocks that no copy shares. It is undefined until the first copy, since nothing is shared before. */
  #unshared: WeakSet<object> | undefined;

  /** The inspector's memory estimate recognises this class by `bandOf`, `firstRow` and `lastRow`. */
  bandOf(row: number): Band | undefined {
    return this.#bands.get(row >> BLOCK_SHIFT);
  }

  at(column: number, row: number): number {
    return readBand(this.bandOf(row), column, row);
  }

  /** Writes a cell. A band or block that is shared with a copy is duplicated first. */
  put(column: number, row: number, value: number): void {
    const unshared = this.#unshared;
    let band = this.bandOf(row);
    if (!band || unshared?.has(band) === false) {
      band = new Map(band);
      this.#bands.set(row >> BLOCK_SHIFT, band);
      unshared?.add(band);
    }
    let block = band.get(column >> BLOCK_SHIFT);
    if (!block || unshared?.has(block) === false) {
      block = block?.slice() ?? new Int32Array(BLOCK_SIZE * BLOCK_SIZE);
      band.set(column >> BLOCK_SHIFT, block);
      unshared?.add(block);
    }
    block[((row & BLOCK_MASK) << BLOCK_SHIFT) | (column & BLOCK_MASK)] = value;
    this.firstColumn = Math.min(this.firstColumn, column);
    this.firstRow = Math.min(this.firstRow, row);
    this.lastColumn = Math.max(this.lastColumn, column);
    this.lastRow = Math.max(this.lastRow, row);
  }

  copy(): Cells {
    const { firstColumn, firstRow, lastColumn, lastRow } = this;
    const copy = Object.assign(new Cells(), { firstColumn, firstRow, lastColumn, lastRow });
    copy.#bands = new Map(this.#bands);
    copy.#unshared = new WeakSet();
    this.#unshared = new WeakSet();
    return copy;
  }
}
