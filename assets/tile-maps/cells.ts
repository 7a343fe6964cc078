/** Cells are kept in square blocks of this side, so that empty land costs nothing and a change copies little. */
export const BLOCK_SIZE = 16;
const SHIFT = 4;
const WITHIN = BLOCK_SIZE - 1;

/** No cell lies further than this from cell (0, 0). */
export const MAX_CELL_COORDINATE = 1_000_000;

/** A range of cells, with the last ones included. */
export interface CellRange {
  firstColumn: number;
  firstRow: number;
  lastColumn: number;
  lastRow: number;
}

/** A row of blocks, by their column. */
export type Band = Map<number, Int32Array>;

/** The value in a column and row, from the band that holds that row. */
export function readBand(band: Band | undefined, column: number, row: number): number {
  const block = band?.get(column >> SHIFT);
  return block === undefined ? 0 : block[((row & WITHIN) << SHIFT) | (column & WITHIN)];
}

function stir(sum: number, word: number): number {
  const mixed = Math.imul(sum ^ word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

/** A whole number for each cell of an endless grid. Most are 0. Its range holds all that have been anything else. */
export class Cells implements CellRange {
  firstColumn = MAX_CELL_COORDINATE;
  firstRow = MAX_CELL_COORDINATE;
  lastColumn = -MAX_CELL_COORDINATE;
  lastRow = -MAX_CELL_COORDINATE;
  /** The cells that it was first copied from, or itself. */
  origin: Cells = this;
  /** Sums up how it differs from those, whatever the order of the changes. */
  readonly digest = new Int32Array(2);
  #bands = new Map<number, Band>();

  bandOf(row: number): Band | undefined {
    return this.#bands.get(row >> SHIFT);
  }

  at(column: number, row: number): number {
    return readBand(this.bandOf(row), column, row);
  }

  /** Writes in place, as a reader does. */
  put(column: number, row: number, value: number, unshared?: WeakSet<object>): void {
    let band = this.bandOf(row);
    if (!band || unshared?.has(band) === false) {
      band = new Map(band);
      this.#bands.set(row >> SHIFT, band);
      unshared?.add(band);
    }
    let block = band.get(column >> SHIFT);
    if (!block || unshared?.has(block) === false) {
      block = block?.slice() ?? new Int32Array(BLOCK_SIZE * BLOCK_SIZE);
      band.set(column >> SHIFT, block);
      unshared?.add(block);
    }
    block[((row & WITHIN) << SHIFT) | (column & WITHIN)] = value;
    this.firstColumn = Math.min(this.firstColumn, column);
    this.firstRow = Math.min(this.firstRow, row);
    this.lastColumn = Math.max(this.lastColumn, column);
    this.lastRow = Math.max(this.lastRow, row);
  }

  /** These cells with one changed. Only what is in `unshared` is changed in place, and what is copied joins it. */
  with(column: number, row: number, value: number, unshared: WeakSet<object>): Cells {
    const old = this.at(column, row);
    if (old === value) return this;
    const own = unshared.has(this) ? this : this.#copy();
    unshared.add(own);
    own.put(column, row, value, unshared);
    for (let half = 0; half < 2; half++) {
      const place = stir(stir(half + 1, column), row);
      own.digest[half] += stir(place, value) - stir(place, old);
    }
    return own;
  }

  #copy(): Cells {
    const { firstColumn, firstRow, lastColumn, lastRow, origin } = this;
    const copy = Object.assign(new Cells(), { firstColumn, firstRow, lastColumn, lastRow, origin });
    copy.digest.set(this.digest);
    copy.#bands = new Map(this.#bands);
    return copy;
  }
}
