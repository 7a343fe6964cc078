import { BLOCK_SIZE, type Cells, readBand } from '../../assets/tile-maps/cells.js';
import type { LayerTiles, TileContent } from '../../assets/tile-maps/map-layer.js';
import type { MapTile } from '../../assets/tile-maps/map-tile.js';
import type { ComponentPainter, PaintContext } from '../../engine/drawing/painter.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { TileBrush } from './tile-brush.js';
import { cellsOf, TileLayer } from './tile-layer.js';

/** In a group, a layer of up to this many cells is drawn whole, so that the group's raster serves wherever it moves. */
const MOST_UNCULLED = 16384;

/** Draws the cells that are in view, back to front. */
export class TileLayerPainter implements ComponentPainter {
  readonly #columns: Columns<typeof TileLayer.fields>;
  readonly #brush: TileBrush;
  readonly #stepRate: number;
  /** The places, in steps of the grid, between which a cell's box must begin for its tile to be seen. */
  readonly #seen = { left: 0, top: 0, right: 0, bottom: 0 };
  /** The layer that is being drawn. */
  #tiles!: LayerTiles;
  #cells!: Cells;
  #ticks = 0;
  /** A bit for each of its loose tiles that is in view. */
  #marks = new Int32Array(0);

  constructor(world: InternalWorld) {
    this.#columns = world.columns(TileLayer);
    this.#brush = new TileBrush(world);
    this.#stepRate = world.stepRate;
  }

  readonly paint: ComponentPainter['paint'] = (painting, from, to) => {
    for (let index = from; index < to; index++) {
      if (!this.#begin(painting, painting.entities[index])) continue;
      const { grid, content } = this.#tiles;
      if (content.offGrid && this.#marks.length * 32 < content.offGrid.tiles.length)
        this.#marks = new Int32Array((content.offGrid.tiles.length >> 5) + 1);
      if (grid.orientation === 'isometric') this.#paintDiagonals();
      else this.#paintRows();
      if (content.offGrid) this.#paintMarked(content.offGrid);
    }
  };

  readonly bounds: ComponentPainter['bounds'] = (entity) =>
    this.#columns.tiles[entity]?.grid.boundsOf(cellsOf(this.#columns, entity));

  readonly hitTest: ComponentPainter['hitTest'] = (entity, x, y) => {
    const { column, row } = (this.#columns.tiles[entity] as LayerTiles).grid.cellAt(x, y);
    return cellsOf(this.#columns, entity).at(column, row) !== 0;
  };

  #begin(painting: PaintContext, entity: Entity): boolean {
    const tiles = this.#columns.tiles[entity];
    const brush = this.#brush;
    if (!tiles || !brush.begin(painting, entity, this.#columns.tint[entity], tiles.grid.orientation === 'orthogonal'))
      return false;
    const cells = cellsOf(this.#columns, entity);
    this.#tiles = tiles;
    this.#cells = cells;
    this.#ticks = this.#columns.ticks[entity];
    const { view } = brush;
    const count = (cells.lastColumn - cells.firstColumn + 1) * (cells.lastRow - cells.firstRow + 1);
    if (painting.list.isInGroup && count <= MOST_UNCULLED) {
      view.left = view.top = -Infinity;
      view.right = view.bottom = Infinity;
    } else if (!brush.findView(entity)) return false;
    const { stepX, stepY, shiftX, shiftY, originX, cellHeight } = tiles.grid;
    const reach = tiles.content.palette.reach + (tiles.content.offGrid?.reach ?? 0);
    const seen = this.#seen;
    seen.left = Math.ceil(Math.max((view.left - originX - shiftX - reach) / stepX, -1e7)) | 0;
    seen.right = Math.floor(Math.min((view.right - originX + reach) / stepX, 1e7)) | 0;
    seen.top = Math.ceil(Math.max((view.top - cellHeight - shiftY - reach) / stepY, -1e7)) | 0;
    seen.bottom = Math.floor(Math.min((view.bottom - cellHeight + reach) / stepY, 1e7)) | 0;
    return view.left < 1e7 * stepX && view.right > -1e7 * stepX && view.top < 1e7 * stepY && view.bottom > -1e7 * stepY;
  }

  #paintRows(): void {
    const cells = this.#cells;
    const { grid, content } = this.#tiles;
    const left = Math.max(this.#seen.left, cells.firstColumn);
    const right = Math.min(this.#seen.right, cells.lastColumn);
    const top = Math.max(this.#seen.top, cells.firstRow);
    const bottom = Math.min(this.#seen.bottom, cells.lastRow);
    // Where columns are staggered, a row is two: its higher cells, and then its lower ones.
    const halves = grid.shiftY ? 2 : 1;
    for (let down = top; down <= bottom; down++) {
      const row = content.bottomToTop ? top + bottom - down : down;
      const band = cells.bandOf(row);
      for (let half = 0; band && half < halves; half++) {
        const first = halves === 1 ? left : left + ((left ^ grid.shifted ^ half ^ 1) & 1);
        for (let across = first; across <= right; across += halves) {
          const column = content.rightToLeft ? left + right - across : across;
          const code = readBand(band, column, row);
          if (code !== 0) this.#paintCell(code, column, row);
        }
      }
      if (!band && !content.bottomToTop) down |= BLOCK_SIZE - 1;
    }
  }

  /** On the screen, an isometric map's rows are those on which column and row have one sum. */
  #paintDiagonals(): void {
    const cells = this.#cells;
    const { left, top, right, bottom } = this.#seen;
    const lastSum = Math.min(bottom, cells.lastColumn + cells.lastRow);
    for (let sum = Math.max(top, cells.firstColumn + cells.firstRow); sum <= lastSum; sum++) {
      const first = Math.max((sum + left + 1) >> 1, cells.firstColumn, sum - cells.lastRow);
      const last = Math.min((sum + right) >> 1, cells.lastColumn, sum - cells.firstRow);
      for (let column = first; column <= last; column++) {
        const code = cells.at(column, sum - column);
        if (code !== 0) this.#paintCell(code, column, sum - column);
      }
    }
  }

  #paintCell(code: number, column: number, row: number): void {
    const { grid, content } = this.#tiles;
    const { offGrid } = content;
    if (offGrid && code === content.cells.at(column, row)) {
      for (let number = offGrid.topmost.at(column, row); number > 0; number = offGrid.tiles[number - 1].below)
        this.#marks[(number - 1) >> 5] |= 1 << (number - 1);
      return;
    }
    this.#brush.spot[0] = grid.leftOf(column, row);
    this.#brush.spot[1] = grid.topOf(column, row) + grid.cellHeight;
    this.#paintTile(code);
  }

  #paintMarked({ tiles }: NonNullable<TileContent['offGrid']>): void {
    const marks = this.#marks;
    const { spot } = this.#brush;
    for (let word = 0; word * 32 < tiles.length; word++) {
      for (; marks[word] !== 0; marks[word] &= marks[word] - 1) {
        const tile = tiles[word * 32 + 31 - Math.clz32(marks[word] & -marks[word])];
        spot[0] = tile.x;
        spot[1] = tile.y;
        spot[2] = tile.alpha;
        this.#paintTile(tile.code);
      }
    }
  }

  #paintTile(code: number): void {
    const tile = this.#tiles.content.palette.find(code) as MapTile;
    const texture = tile.textureAt(this.#ticks, this.#stepRate);
    if (texture) this.#brush.add(texture, tile.quad);
  }
}
