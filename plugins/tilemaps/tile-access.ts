import { MAX_CELL_COORDINATE } from '../../assets/tile-maps/cells.js';
import type { LayerTiles } from '../../assets/tile-maps/map-layer.js';
import { MapTile } from '../../assets/tile-maps/map-tile.js';
import type { Cell } from '../../assets/tile-maps/tile-grid.js';
import { localToWorld, type Point, worldToLocal } from '../../components/coordinates.js';
import { describe } from '../../engine/describe.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { toInternal } from '../../engine/internal-world.js';
import { aWholeNumber, check, checkNumbers } from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { cellsOf } from './tile-layer.js';
import { TileLayer, tileChangesPlugin, WholeTileLayer } from './tile-pictures.js';

function tilesOf(world: World, layer: Entity, action: string): LayerTiles {
  toInternal(world).requireStore(layer, TileLayer, action);
  const tiles = world.columns(TileLayer).tiles[layer];
  if (!tiles) throw new Error(`cannot ${action} the TileLayer of entity ${layer}: its "tiles" is null`);
  return tiles;
}

function checkCell(caller: string, column: number, row: number): void {
  if (Number.isInteger(column) && Number.isInteger(row)) return;
  const expects = 'a whole number. worldToCell gives the cell that a point is in';
  checkNumbers(caller, { column, row }, { expects, accepts: Number.isInteger });
}

/** The tile in a layer's cell, or null if that is empty or outside the map. Of several, it is the topmost. */
export function getTile(world: World, layer: Entity, column: number, row: number): MapTile | null {
  const { palette } = tilesOf(world, layer, 'read').content;
  checkCell('getTile', column, row);
  if (Math.max(Math.abs(column), Math.abs(row)) > MAX_CELL_COORDINATE) return null;
  return palette.find(cellsOf(world.columns(WholeTileLayer), layer).at(column, row)) ?? null;
}

/** Puts one of the map's tiles in a layer's cell, or with null empties it. The map's asset stays as it was. */
export function setTile(world: World, layer: Entity, column: number, row: number, tile: MapTile | null): void {
  const { key, content } = tilesOf(world, layer, 'change');
  const { size, palette } = content;
  checkCell('setTile', column, row);
  const least = size ? 0 : -MAX_CELL_COORDINATE;
  const lastColumn = size ? size.columns - 1 : MAX_CELL_COORDINATE;
  const lastRow = size ? size.rows - 1 : MAX_CELL_COORDINATE;
  if (Math.min(column, row) < least || column > lastColumn || row > lastRow) {
    check(`setTile: the column in ${describe(key)}`, column, aWholeNumber(least, lastColumn));
    check(`setTile: the row in ${describe(key)}`, row, aWholeNumber(least, lastRow));
  }
  if (tile !== null && !(tile instanceof MapTile && palette.find(tile.code) === tile)) {
    const given = tile instanceof MapTile ? "another map's" : describe(tile);
    throw new TypeError(
      `setTile: the tile is ${given}, but it must be null, or what this map's tile() or getTile gave`,
    );
  }
  toInternal(world)
    .plugins.get(tileChangesPlugin)
    .set(layer, column, row, tile?.code ?? 0);
}

/** The cell of a layer that a point of the world is in, which may be outside the map. Parallax does not count. */
export function worldToCell(world: World, layer: Entity, x: number, y: number): Cell {
  const { grid } = tilesOf(world, layer, 'read');
  checkNumbers('worldToCell', { x, y });
  const point = worldToLocal(world, layer, x, y);
  return grid.cellAt(point.x, point.y);
}

/** Where the middle of a layer's cell lies in the world. */
export function cellToWorld(world: World, layer: Entity, column: number, row: number): Point {
  const { grid } = tilesOf(world, layer, 'read');
  checkCell('cellToWorld', column, row);
  const [x, y] = [grid.leftOf(column, row) + grid.cellWidth / 2, grid.topOf(column, row) + grid.cellHeight / 2];
  return localToWorld(world, layer, x, y);
}
