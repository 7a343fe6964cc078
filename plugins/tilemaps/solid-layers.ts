import type { TileCells } from '../../core.js';
import { describeValue, type PluginContext, readWorldMatrix } from '../../plugin.js';
import type { SolidBox, SolidGrid } from '../arcade/index.js';
import type { SolidTiles } from './solid-tiles.js';
import { cellsOf, TileLayer } from './tile-layer.js';

/** A tile layer as collision sees it. */
export class LayerGrid implements SolidGrid {
  entity = 0;
  x = 0;
  y = 0;
  cellWidth = 0;
  cellHeight = 0;
  firstColumn = 0;
  firstRow = 0;
  lastColumn = 0;
  lastRow = 0;
  layers = 0;
  #solids!: SolidTiles;
  #cells!: TileCells;

  update(solids: SolidTiles, cells: TileCells, matrix: Float64Array): void {
    const { reach, tiles } = solids;
    const { range } = cells;
    this.#solids = solids;
    this.#cells = cells;
    this.x = matrix[4];
    this.y = matrix[5];
    this.cellWidth = tiles.grid.cellWidth * matrix[0];
    this.cellHeight = tiles.grid.cellHeight * matrix[3];
    this.firstColumn = range.firstColumn + reach.left;
    this.firstRow = range.firstRow + reach.top;
    this.lastColumn = range.lastColumn + reach.right;
    this.lastRow = range.lastRow + reach.bottom;
  }

  boxesAt(column: number, row: number): readonly SolidBox[] | undefined {
    return this.#solids.boxesAt(this.#cells, column, row);
  }
}

/** Returns a function that lists the top scene's solid layers. That function reuses its array and its grids. */
export function createSolidLayerLister(context: PluginContext): () => readonly SolidGrid[] {
  const { world } = context;
  const columns = world.columns(TileLayer);
  const matrix = new Float64Array(6);
  const pool: LayerGrid[] = [];
  const grids: LayerGrid[] = [];
  const warned = new WeakSet<SolidTiles>();
  return () => {
    const entities = world.query(TileLayer);
    let count = 0;
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      const solids = columns.solids[entity] as SolidTiles | null;
      if (!solids || solids.tiles !== columns.tiles[entity] || !columns.layers[entity] || !world.isActive(entity))
        continue;
      const cells = cellsOf(columns, entity);
      if (!solids.hasSolidsInFile && cells === solids.tiles.cells) continue;
      readWorldMatrix(world, entity, matrix);
      if (matrix[1] === 0 && matrix[2] === 0 && matrix[0] > 0 && matrix[3] > 0) {
        pool[count] ??= new LayerGrid();
        const grid = pool[count];
        grid.entity = entity;
        grid.layers = columns.layers[entity];
        grid.update(solids, cells, matrix);
        grids[count++] = grid;
      } else if (!warned.has(solids)) {
        warned.add(solids);
        const name = describeValue(solids.tiles.key);
        context.warn(`the tiles of ${name} are not solid while their layer is rotated or mirrored`);
      }
    }
    grids.length = count;
    return grids;
  };
}
