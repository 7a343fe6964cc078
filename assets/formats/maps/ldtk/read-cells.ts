import { describe } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { Cells } from '../../../tile-maps/cells.js';
import { LayerTiles, type OffGridTile, type TileContent } from '../../../tile-maps/map-layer.js';
import { FLAG_BITS, FLIP_X, FLIP_Y } from '../../../tile-maps/map-tile.js';
import { TileGrid } from '../../../tile-maps/tile-grid.js';
import { coerceNumber, Fields } from '../../fields.js';
import { aCellCount, aDistance, aFraction, aTileSize } from '../map-files.js';
import { aUid, type Definitions } from './read-definitions.js';
import { tilesIn } from './read-outline.js';

const FLIPS = [0, FLIP_X, FLIP_Y, FLIP_X | FLIP_Y];
const aFlip = aWholeNumber(0, 3);

export const squareGrid = (cellSize: number): TileGrid =>
  new TileGrid({ orientation: 'orthogonal', cellWidth: cellSize, cellHeight: cellSize });

export function readPair(owner: Fields, name: string): [number, number] {
  const pair = Fields.ofList(owner.subjectOf(name), owner.get(name), ['x', 'y']);
  return [pair.number('x', aDistance), pair.number('y', aDistance)];
}

function readLayerSize(layer: Fields) {
  const [columns, rows] = [layer.number('__cWid', aCellCount), layer.number('__cHei', aCellCount)];
  return { columns, rows, side: layer.number('__gridSize', aTileSize) };
}

function createLayerTiles(key: string, layer: Fields, content: Omit<TileContent, 'size'>): LayerTiles {
  const { side: cellSize, ...size } = readLayerSize(layer);
  return new LayerTiles(key, squareGrid(cellSize), { ...content, size });
}

export function readIntGrid(key: string, layer: Fields, { palette, values }: Definitions): LayerTiles {
  const { columns, rows } = readLayerSize(layer);
  const list = layer.list('intGridCsv');
  if (list.length !== columns * rows)
    throw new RangeError(
      `${layer.location}: its "intGridCsv" has ${list.length} values, but ${columns}x${rows} cells need ${columns * rows}`,
    );
  const known = values.get(layer.number('layerDefUid', aUid));
  const [cells, used] = [new Cells(), new Set<number>()];
  for (let index = 0; index < list.length; index++) {
    const value = coerceNumber(list[index]) as number;
    if (value === 0) continue;
    const [column, row] = [index % columns, Math.floor(index / columns)];
    if (!known?.annotated.has(value))
      throw new RangeError(
        `${layer.location}: cell (${column}, ${row}) has the value ${describe(value)}, which the layer does not define`,
      );
    const code = (known.firstId + value) << FLAG_BITS;
    cells.put(column, row, code);
    used.add(code);
  }
  return createLayerTiles(key, layer, { palette, cells, used: [...used] });
}

/** Assigns each tile to its nearest cell. If tiles are stacked, the cell holds the last one. */
export function readTiles(key: string, layer: Fields, { palette, tilesets, layers }: Definitions): LayerTiles {
  const { columns, rows, side: cellSize } = readLayerSize(layer);
  const [cells, topmost] = [new Cells(), new Cells()];
  const listed = tilesIn(layer);
  if (listed.length === 0) return createLayerTiles(key, layer, { palette, cells, used: [] });
  const tileset =
    tilesets.get(layer.number('__tilesetDefUid', aUid)) ??
    layer.throwInvalid('__tilesetDefUid', "one of the project's tilesets");
  if (!tileset.image)
    throw new Error(
      `${layer.location}: its tileset ${describe(tileset.name)} has no image in the project. LDtk's built-in icons cannot be used`,
    );
  // A tile that is larger or smaller than its cell is aligned in the cell by the layer's pivot.
  const definition = layers.get(layer.number('layerDefUid', aUid));
  const [pivotX, pivotY] = [...'XY'].map((axis) => definition?.number(`tilePivot${axis}`, aFraction, 0) ?? 0);
  const shiftOf = (pivot: number, isFlipped: number, pixels: number): number => {
    const shift = pivot * (cellSize - tileset.maxTileSize);
    return isFlipped ? cellSize - pixels - shift : shift;
  };
  let [reach, fitsGrid] = [0, true];
  const tiles = listed.map((value, index): OffGridTile => {
    const fields = new Fields(`${layer.location}: tile ${index + 1}`, value);
    const id = fields.number('t', aUid);
    const code = ((tileset.firstId + id) << FLAG_BITS) | FLIPS[fields.number('f', aFlip, 0)];
    const texture = id < tileset.span && palette.find(code)?.texture;
    if (!texture)
      throw new RangeError(`${fields.location} has the id ${id}, but ${describe(tileset.name)} has no such tile`);
    const [left, top] = readPair(fields, 'px');
    const column = Math.max(Math.min(Math.round(left / cellSize), columns - 1), 0);
    const row = Math.max(Math.min(Math.round(top / cellSize), rows - 1), 0);
    const tile = {
      code,
      x: left + shiftOf(pivotX, code & FLIP_X, texture.width),
      y: top + shiftOf(pivotY, code & FLIP_Y, texture.height) + texture.height,
      alpha: fields.number('a', aFraction, 1),
      below: topmost.at(column, row),
    };
    const distance = Math.max(Math.abs(tile.x - column * cellSize), Math.abs(tile.y - (row + 1) * cellSize));
    reach = Math.max(reach, distance);
    fitsGrid &&= distance === 0 && tile.alpha === 1 && tile.below === 0 && tileset.maxTileSize <= cellSize;
    cells.put(column, row, code);
    topmost.put(column, row, index + 1);
    return tile;
  });
  const used = [...new Set(tiles.map(({ code }) => code))];
  return createLayerTiles(key, layer, {
    palette,
    cells,
    used,
    offGrid: fitsGrid ? undefined : { tiles, topmost, reach },
  });
}
