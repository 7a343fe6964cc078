import { BLOCK_SIZE, type Cells, readBand } from './cells.js';
import type { LayerTiles, OffGridTile } from './map-layer.js';
import type { MapTile } from './map-tile.js';

/** A tile and its position in a layer, as `forEachTile` gives it. */
export interface PlacedTile {
  readonly tile: MapTile;
  /** The origin of `tile.matrix`, in the layer's pixels. It is the bottom left corner of the cell, unless LDtk offsets the tile. */
  readonly x: number;
  readonly y: number;
  /** From 0 to 1. Only LDtk has tiles with less than 1. */
  readonly alpha: number;
}

interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Grid steps are clamped to this, which is beyond every cell and still a small integer. */
const MAX_STEPS = 1e7;

function ignore(): void {}

/** Visits the tiles of one layer that may overlap an area, from back to front. It allocates nothing as it walks. */
export class TileWalker implements PlacedTile {
  tile!: MapTile;
  // Fractions from the start, so that V8 gives these fields an unboxed representation once.
  x = 0.5;
  y = 0.5;
  alpha = 0.5;
  readonly #layer: LayerTiles;
  /** A cell's tile can overlap the area only if the cell's bounding box starts between these, counted in grid steps. */
  readonly #steps: Edges = { left: 0, top: 0, right: 0, bottom: 0 };
  /** A bit set of the off-grid tiles that this walk has found. */
  readonly #found: Int32Array;
  /** These two are set only during a walk. */
  #codes: Cells;
  #visit: (placed: PlacedTile) => void = ignore;

  constructor(layer: LayerTiles) {
    this.#layer = layer;
    this.#codes = layer.content.cells;
    this.#found = new Int32Array(Math.ceil((layer.content.offGrid?.tiles.length ?? 0) / 32));
  }

  walk(codes: Cells, area: Readonly<Edges>, visit: (placed: PlacedTile) => void): void {
    if (!this.#findSteps(area)) return;
    const { grid, content } = this.#layer;
    this.#codes = codes;
    this.#visit = visit;
    this.alpha = 1;
    if (grid.orientation === 'isometric') this.#walkDiagonals();
    else this.#walkRows();
    if (content.offGrid) this.#walkFound(content.offGrid.tiles);
    this.#codes = content.cells;
    this.#visit = ignore;
  }

  /** Returns false if the area is beyond every possible cell. */
  #findSteps({ left, top, right, bottom }: Readonly<Edges>): boolean {
    const { grid, content } = this.#layer;
    const { stepX, stepY, shiftX, shiftY, originX, cellHeight } = grid;
    const reach = content.palette.reach + (content.offGrid?.reach ?? 0);
    const steps = this.#steps;
    steps.left = Math.ceil(Math.max((left - originX - shiftX - reach) / stepX, -MAX_STEPS)) | 0;
    steps.right = Math.floor(Math.min((right - originX + reach) / stepX, MAX_STEPS)) | 0;
    steps.top = Math.ceil(Math.max((top - cellHeight - shiftY - reach) / stepY, -MAX_STEPS)) | 0;
    steps.bottom = Math.floor(Math.min((bottom - cellHeight + reach) / stepY, MAX_STEPS)) | 0;
    const maxX = MAX_STEPS * stepX;
    const maxY = MAX_STEPS * stepY;
    return left < maxX && right > -maxX && top < maxY && bottom > -maxY;
  }

  #walkRows(): void {
    const codes = this.#codes;
    const { grid, content } = this.#layer;
    const left = Math.max(this.#steps.left, codes.firstColumn);
    const right = Math.min(this.#steps.right, codes.lastColumn);
    const top = Math.max(this.#steps.top, codes.firstRow);
    const bottom = Math.min(this.#steps.bottom, codes.lastRow);
    // If columns are staggered, a row takes two passes: first its higher cells, then its lower cells.
    const passes = grid.shiftY ? 2 : 1;
    for (let down = top; down <= bottom; down++) {
      const row = content.bottomToTop ? top + bottom - down : down;
      const band = codes.bandOf(row);
      for (let pass = 0; band && pass < passes; pass++) {
        const first = passes === 1 ? left : left + ((left ^ grid.staggerParity ^ pass ^ 1) & 1);
        for (let across = first; across <= right; across += passes) {
          const column = content.rightToLeft ? left + right - across : across;
          const code = readBand(band, column, row);
          if (code !== 0) this.#visitCell(code, column, row);
        }
      }
      if (!band && !content.bottomToTop) down |= BLOCK_SIZE - 1;
    }
  }

  /** On an isometric map, the cells whose column and row have the same sum form one row on the screen. */
  #walkDiagonals(): void {
    const codes = this.#codes;
    const { left, top, right, bottom } = this.#steps;
    const lastSum = Math.min(bottom, codes.lastColumn + codes.lastRow);
    for (let sum = Math.max(top, codes.firstColumn + codes.firstRow); sum <= lastSum; sum++) {
      const first = Math.max((sum + left + 1) >> 1, codes.firstColumn, sum - codes.lastRow);
      const last = Math.min((sum + right) >> 1, codes.lastColumn, sum - codes.firstRow);
      for (let column = first; column <= last; column++) {
        const code = codes.at(column, sum - column);
        if (code !== 0) this.#visitCell(code, column, sum - column);
      }
    }
  }

  /** The off-grid tiles of an unchanged cell are only marked here, because they are drawn in the file's order. */
  #visitCell(code: number, column: number, row: number): void {
    const { grid, content } = this.#layer;
    const { offGrid } = content;
    if (offGrid && code === content.cells.at(column, row)) {
      for (let number = offGrid.topmost.at(column, row); number > 0; number = offGrid.tiles[number - 1].below)
        this.#found[(number - 1) >> 5] |= 1 << (number - 1);
      return;
    }
    this.x = grid.leftOf(column, row);
    this.y = grid.topOf(column, row) + grid.cellHeight;
    this.#visitTile(code);
  }

  /** Visits the marked tiles, lowest bit first, and clears the marks. */
  #walkFound(tiles: readonly OffGridTile[]): void {
    const found = this.#found;
    for (let word = 0; word < found.length; word++) {
      for (; found[word] !== 0; found[word] &= found[word] - 1) {
        const tile = tiles[word * 32 + 31 - Math.clz32(found[word] & -found[word])];
        this.x = tile.x;
        this.y = tile.y;
        this.alpha = tile.alpha;
        this.#visitTile(tile.code);
      }
    }
  }

  #visitTile(code: number): void {
    const visit = this.#visit;
    this.tile = this.#layer.content.palette.find(code) as MapTile;
    visit(this);
  }
}
