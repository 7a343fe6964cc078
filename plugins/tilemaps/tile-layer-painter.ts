import type { Columns, Entity, LayerTiles, PlacedTile, Rectangle, World } from '../../core.js';
import type { Painter, QuadWriter } from '../../plugin.js';
import { cellsOf, TileLayer } from './tile-layer.js';

/** In a group, a layer of up to this many cells is not culled, so that the group's cached image is valid wherever it moves. */
const MAX_UNCULLED_CELLS = 16384;

/** Draws the tiles that are in view, from back to front. */
export class TileLayerPainter implements Painter {
  readonly order = 0;
  readonly #columns: Columns<typeof TileLayer.fields>;
  readonly #stepRate: number;
  readonly #view = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  /** These two belong to the layer that is being drawn. */
  #quads!: QuadWriter;
  #ticks = 0;

  constructor(world: World) {
    this.#columns = world.columns(TileLayer);
    this.#stepRate = world.stepRate;
  }

  paint(entity: Entity, quads: QuadWriter): void {
    const columns = this.#columns;
    const tiles = columns.tiles[entity];
    // The top byte of a colour is its transparency.
    if (!tiles || columns.tint[entity] >>> 24 === 255) return;
    const cells = cellsOf(columns, entity);
    const { firstColumn, firstRow, lastColumn, lastRow } = cells.range;
    const view = this.#view;
    if (quads.isInGroup && (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) <= MAX_UNCULLED_CELLS) {
      view.left = view.top = -Infinity;
      view.right = view.bottom = Infinity;
    } else if (!quads.readView(view)) return;
    quads.tint = columns.tint[entity];
    quads.seamless = tiles.grid.orientation === 'orthogonal';
    this.#quads = quads;
    this.#ticks = columns.ticks[entity];
    cells.forEachTile(view, this.#paintTile);
  }

  bounds(entity: Entity): Rectangle | undefined {
    return this.#columns.tiles[entity] ? cellsOf(this.#columns, entity).bounds() : undefined;
  }

  hitTest(entity: Entity, x: number, y: number): boolean {
    const { column, row } = (this.#columns.tiles[entity] as LayerTiles).grid.cellAt(x, y);
    return cellsOf(this.#columns, entity).tileAt(column, row) !== null;
  }

  readonly #paintTile = (placed: PlacedTile): void => {
    const quads = this.#quads;
    const texture = placed.tile.textureAt(this.#ticks, this.#stepRate);
    if (!texture) return;
    quads.x = placed.x;
    quads.y = placed.y;
    quads.alpha = placed.alpha;
    quads.quad(texture, placed.tile.matrix);
  };
}
