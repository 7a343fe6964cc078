import { describe } from '../../engine/describe.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { aWholeNumber, check } from '../../engine/rules.js';
import { type CellRange, type Cells, MAX_CELL_COORDINATE } from './cells.js';
import type { LayerTiles } from './map-layer.js';
import { MapTile } from './map-tile.js';
import { type PlacedTile, TileWalker } from './tile-walker.js';

function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

/** The tile in each cell of a layer. `layer.tiles.cells` has the file's, and `withTile` makes changed copies of them. */
export class TileCells {
  /** Two integers that are equal for equal cells of one layer, whatever the order of the changes. Use them in a hash. */
  readonly checksum: Readonly<Int32Array> = new Int32Array(2);
  /** @internal The code of each cell's tile, or 0. */
  readonly codes: Cells;
  readonly #source: LayerTiles;

  /** @internal */
  constructor(source: LayerTiles, codes: Cells) {
    this.#source = source;
    this.codes = codes;
  }

  /** The layer that these cells belong to, or were copied from. */
  get source(): LayerTiles {
    return this.#source;
  }

  /** Covers every cell that has a tile, or has had one. It does not shrink when a cell is emptied. */
  get range(): Readonly<CellRange> {
    return this.codes;
  }

  /** The rectangle around the cells of `range`, in the layer's pixels. Large tiles may stick out of it. */
  bounds(): Rectangle {
    return this.#source.grid.boundsOf(this.codes);
  }

  /** The topmost tile at an integer column and row. It is null if the cell is empty or outside the map. */
  tileAt(column: number, row: number): MapTile | null {
    const { codes } = this;
    if (!(column >= codes.firstColumn && column <= codes.lastColumn && row >= codes.firstRow && row <= codes.lastRow))
      return null;
    const code = codes.at(column, row);
    return code === 0 ? null : (this.#source.content.palette.find(code) as MapTile);
  }

  /**
   * Calls `visit`, from back to front, for every tile whose image may overlap an area of the layer's pixels. A few tiles
   * just outside the area are visited too. The edges may be infinite. The object that `visit` is given is reused.
   */
  forEachTile(
    area: { readonly left: number; readonly top: number; readonly right: number; readonly bottom: number },
    visit: (placed: PlacedTile) => void,
  ): void {
    const source = this.#source;
    // The walker is taken while it runs, so `visit` may start another walk, or throw.
    const walker = source.idleWalker ?? new TileWalker(source);
    source.idleWalker = undefined;
    walker.walk(this.codes, area, visit);
    source.idleWalker = walker;
  }

  /**
   * Returns cells in which one cell has another tile of the same map, or is empty. The copy shares unchanged blocks with
   * this object. If nothing else holds this object, `inPlace` changes it and skips the copy. The file's cells never change.
   */
  withTile(column: number, row: number, tile: MapTile | null, inPlace = false): TileCells {
    this.#checkChange(column, row, tile);
    const oldCode = this.codes.at(column, row);
    const code = tile?.code ?? 0;
    if (code === oldCode) return this;
    const result = inPlace && this !== this.#source.cells ? this : new TileCells(this.#source, this.codes.copy());
    result.codes.put(column, row, code);
    const checksum: Int32Array = result.checksum;
    for (let half = 0; half < 2; half++) {
      const cellHash = mix(mix(half + 1, column), row);
      checksum[half] = this.checksum[half] + mix(cellHash, code) - mix(cellHash, oldCode);
    }
    return result;
  }

  #checkChange(column: number, row: number, tile: MapTile | null): void {
    const { key, content } = this.#source;
    const { size, palette } = content;
    const min = size ? 0 : -MAX_CELL_COORDINATE;
    const lastColumn = size ? size.columns - 1 : MAX_CELL_COORDINATE;
    const lastRow = size ? size.rows - 1 : MAX_CELL_COORDINATE;
    const isCell = Number.isInteger(column) && Number.isInteger(row);
    if (!isCell || Math.min(column, row) < min || column > lastColumn || row > lastRow) {
      check(`cannot set a tile: the column in ${describe(key)}`, column, aWholeNumber(min, lastColumn));
      check(`cannot set a tile: the row in ${describe(key)}`, row, aWholeNumber(min, lastRow));
    }
    if (tile === null || (tile instanceof MapTile && palette.find(tile.code) === tile)) return;
    const given = tile instanceof MapTile ? "another map's" : describe(tile);
    throw new TypeError(
      `cannot set a tile: the tile is ${given}, but it must be null or a tile of this map, from map.tile or getTile`,
    );
  }
}
