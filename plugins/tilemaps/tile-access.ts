import {
  type Cell,
  type Entity,
  localToWorld,
  type MapTile,
  type Point,
  type TileCells,
  type World,
  worldToLocal,
} from '../../core.js';
import { check, getPlugin, type Rule, rules } from '../../plugin.js';
import { cellsOf, TileLayer } from './tile-layer.js';
import { tilemapsPlugin } from './tilemaps-plugin.js';

const aCellCoordinate: Rule = {
  expects: 'a whole number. worldToCell gives the cell that a point is in',
  accepts: Number.isInteger,
};

function requireCells(world: World, layer: Entity, action: 'read' | 'change'): TileCells {
  // This explains the mistake if `world` is not a world.
  getPlugin(world, tilemapsPlugin);
  if (typeof layer !== 'number' || !world.has(layer, TileLayer)) {
    // Both calls throw the engine's own error for a dead entity or a missing component.
    if (action === 'read') world.get(layer, TileLayer);
    else world.set(layer, TileLayer, {});
  }
  const columns = world.columns(TileLayer);
  if (!columns.tiles[layer]) throw new Error(`cannot ${action} the TileLayer of entity ${layer}: its "tiles" is null`);
  return cellsOf(columns, layer);
}

function checkCell(caller: string, column: number, row: number): void {
  if (Number.isInteger(column) && Number.isInteger(row)) return;
  check(`${caller}: column`, column, aCellCoordinate);
  check(`${caller}: row`, row, aCellCoordinate);
}

/** The tile in a layer's cell, or null if the cell is empty or outside the map. If tiles are stacked, it is the topmost. */
export function getTile(world: World, layer: Entity, column: number, row: number): MapTile | null {
  const cells = requireCells(world, layer, 'read');
  checkCell('getTile', column, row);
  return cells.tileAt(column, row);
}

/** Puts one of the map's tiles in a layer's cell, or empties the cell if `tile` is null. The map asset does not change. */
export function setTile(world: World, layer: Entity, column: number, row: number, tile: MapTile | null): void {
  requireCells(world, layer, 'change');
  checkCell('setTile', column, row);
  getPlugin(world, tilemapsPlugin).set(layer, column, row, tile);
}

/** The cell of a layer that contains a point of the world. The cell may be outside the map. Parallax is ignored. */
export function worldToCell(world: World, layer: Entity, x: number, y: number): Cell {
  const { grid } = requireCells(world, layer, 'read').source;
  check('worldToCell: x', x, rules.finite);
  check('worldToCell: y', y, rules.finite);
  const point = worldToLocal(world, layer, x, y);
  return grid.cellAt(point.x, point.y);
}

/** The centre of a layer's cell, in world coordinates. */
export function cellToWorld(world: World, layer: Entity, column: number, row: number): Point {
  const { grid } = requireCells(world, layer, 'read').source;
  checkCell('cellToWorld', column, row);
  const { x, y } = grid.centerOf(column, row);
  return localToWorld(world, layer, x, y);
}
