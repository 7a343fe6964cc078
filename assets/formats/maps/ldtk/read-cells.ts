import { describe } from '../../../../engine/describe.js';
import { aWholeNumber } from '../../../../engine/rules.js';
import { Cells } from '../../../tile-maps/cells.js';
import { LayerTiles, type LooseTile, type TileContent } from '../../../tile-maps/map-layer.js';
import { FLAG_BITS, FLIP_X, FLIP_Y } from '../../../tile-maps/map-tile.js';
import { TileGrid } from '../../../tile-maps/tile-grid.js';
import { Fields, unquoted } from '../../fields.js';
import { aCellCount, aDistance, aFraction, aTileSide } from '../map-files.js';
import { aUid, type Definitions } from './read-definitions.js';
import { tilesIn } from './read-outline.js';

const FLIPS = [0, FLIP_X, FLIP_Y, FLIP_X | FLIP_Y];
const aFlip = aWholeNumber(0, 3);

export const squareGrid = (side: number): TileGrid =>
  new TileGrid({ orientation: 'orthogonal', cellWidth: side, cellHeight: side });

export function readPair(owner: Fields, name: string): [number, number] {
  const pair = Fields.ofList(owner.subjectOf(name), owner.get(name), ['x', 'y']);
  return [pair.number('x', aDistance), pair.number('y', aDistance)];
}

function measure(layer: Fields) {
  const [columns, rows] = [layer.number('__cWid', aCellCount), layer.number('__cHei', aCellCount)];
  return { columns, rows, side: layer.number('__gridSize', aTileSide) };
}

function wrap(key: string, layer: Fields, content: Omit<TileContent, 'size'>): LayerTiles {
  const { side, ...size } = measure(layer);
  return new LayerTiles(key, squareGrid(side), { ...content, size });
}

export function readIntGrid(key: string, layer: Fields, { palette, values }: Definitions): LayerTiles {
  const { columns, rows } = measure(layer);
  const list = layer.list('intGridCsv');
  if (list.length !== columns * rows)
    throw new RangeError(
      `${layer.place}: its "intGridCsv" has ${list.length} values, but ${columns}x${rows} cells need ${columns * rows}`,
    );
  const known = values.get(layer.number('layerDefUid', aUid));
  const [cells, used] = [new Cells(), new Set<number>()];
  for (let index = 0; index < list.length; index++) {
    const value = unquoted(list[index]) as number;
    if (value === 0) continue;
    const [column, row] = [index % columns, Math.floor(index / columns)];
    if (!known?.described.has(value))
      throw new RangeError(
        `${layer.place}: cell (${column}, ${row}) has the value ${describe(value)}, which the layer does not define`,
      );
    const code = (known.firstId + value) << FLAG_BITS;
    cells.put(column, row, code);
    used.add(code);
  }
  return wrap(key, layer, { palette, cells, used: [...used] });
}

/** Each tile belongs to the cell that it lies nearest to, and the last one there is what the cell holds. */
export function readTiles(key: string, layer: Fields, { palette, sheets }: Definitions): LayerTiles {
  const { columns, rows, side } = measure(layer);
  const [cells, topmost] = [new Cells(), new Cells()];
  const listed = tilesIn(layer);
  if (listed.length === 0) return wrap(key, layer, { palette, cells, used: [] });
  const sheet =
    sheets.get(layer.number('__tilesetDefUid', aUid)) ??
    layer.throwInvalid('__tilesetDefUid', "one of the project's tilesets");
  if (!sheet.image)
    throw new Error(
      `${layer.place}: its tileset ${describe(sheet.name)} has no image in the project, as the editor's own icons have not`,
    );
  let [reach, isPlain] = [0, true];
  const tiles = listed.map((value, index): LooseTile => {
    const fields = new Fields(`${layer.place}: tile ${index + 1}`, value);
    const id = fields.number('t', aUid);
    const code = ((sheet.firstId + id) << FLAG_BITS) | FLIPS[fields.number('f', aFlip, 0)];
    const texture = id < sheet.span && palette.find(code)?.texture;
    if (!texture)
      throw new RangeError(`${fields.place} has the id ${id}, but ${describe(sheet.name)} has no such tile`);
    const [x, top] = readPair(fields, 'px');
    const column = Math.max(Math.min(Math.round(x / side), columns - 1), 0);
    const row = Math.max(Math.min(Math.round(top / side), rows - 1), 0);
    const tile = {
      code,
      x,
      y: top + texture.height,
      alpha: fields.number('a', aFraction, 1),
      below: topmost.at(column, row),
    };
    const distance = Math.max(Math.abs(x - column * side), Math.abs(tile.y - (row + 1) * side));
    reach = Math.max(reach, distance);
    isPlain &&= distance === 0 && tile.alpha === 1 && tile.below === 0 && sheet.longestSide <= side;
    cells.put(column, row, code);
    topmost.put(column, row, index + 1);
    return tile;
  });
  const used = [...new Set(tiles.map(({ code }) => code))];
  return wrap(key, layer, { palette, cells, used, loose: isPlain ? undefined : { tiles, topmost, reach } });
}
