import type { Cells } from '../../assets/tile-maps/cells.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { describe } from '../../engine/describe.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { SolidBox, SolidGrid } from '../arcade/solid-grid.js';
import type { SolidTiles } from './solid-tiles.js';
import { cellsOf, TileLayer } from './tile-layer.js';

class LayerGrid implements SolidGrid {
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
  #cells!: Cells;

  lay(solids: SolidTiles, cells: Cells, matrix: Affine): void {
    const { reach, tiles } = solids;
    this.#solids = solids;
    this.#cells = cells;
    this.x = matrix[4];
    this.y = matrix[5];
    this.cellWidth = tiles.grid.cellWidth * matrix[0];
    this.cellHeight = tiles.grid.cellHeight * matrix[3];
    this.firstColumn = cells.firstColumn + reach.left;
    this.firstRow = cells.firstRow + reach.top;
    this.lastColumn = cells.lastColumn + reach.right;
    this.lastRow = cells.lastRow + reach.bottom;
  }

  boxesAt(column: number, row: number): readonly SolidBox[] | undefined {
    return this.#solids.boxesAt(this.#cells, column, row);
  }
}

/** Returns the function that lists the top scene's solid layers for collision. */
export function createLayerLister(world: InternalWorld): () => readonly SolidGrid[] {
  const columns = world.columns(TileLayer);
  const [matrix, scratch] = [createAffine(), createAffine()];
  const made: LayerGrid[] = [];
  const listed: LayerGrid[] = [];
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
      if (!solids.isMet && cells === cells.origin) continue;
      readWorldMatrix(world, entity, matrix, scratch);
      if (matrix[1] === 0 && matrix[2] === 0 && matrix[0] > 0 && matrix[3] > 0) {
        made[count] ??= new LayerGrid();
        const grid = made[count];
        grid.entity = entity;
        grid.layers = columns.layers[entity];
        grid.lay(solids, cells, matrix);
        listed[count++] = grid;
      } else if (!warned.has(solids)) {
        warned.add(solids);
        world.host.warn(`the tiles of ${describe(solids.tiles.key)} stop nothing while they are turned or mirrored`);
      }
    }
    listed.length = count;
    return listed;
  };
}
