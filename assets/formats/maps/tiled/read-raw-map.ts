// Reads a Tiled map's own file, without loading its tilesets, templates or images.
import { Box } from '../../../../engine/geometry/box.js';
import { aWholeNumber, oneOf } from '../../../../engine/rules.js';
import { BLOCK_SIZE, type CellRange, Cells, MAX_CELL_COORDINATE } from '../../../tile-maps/cells.js';
import { codeOf } from '../../../tile-maps/map-tile.js';
import { type Cell, ORIENTATIONS, TileGrid } from '../../../tile-maps/tile-grid.js';
import { Fields } from '../../fields.js';
import type { Content } from '../../recognize.js';
import { aCellCount, aTileSize, CellBudget, namedFields } from '../map-files.js';
import { openTiled } from './as-json.js';
import { readIds } from './tile-ids.js';

export interface RawLayer {
  readonly fields: Fields;
  /** The index in `allLayers`. */
  readonly index: number;
  readonly type: 'tilelayer' | 'objectgroup' | 'imagelayer' | 'group';
  /** `layers`, `objects` and `cells` are empty unless the layer is of the matching type. */
  readonly layers: RawLayer[];
  readonly objects: Fields[];
  readonly cells: Cells;
  /** Each distinct cell value, with the first cell that holds it. */
  readonly used: Map<number, Cell>;
  filled: number;
}

export interface RawMap {
  readonly fields: Fields;
  readonly grid: TileGrid;
  readonly columns: number;
  readonly rows: number;
  readonly isInfinite: boolean;
  readonly range: CellRange;
  readonly layers: readonly RawLayer[];
  /** All layers, including those inside groups. */
  readonly allLayers: readonly RawLayer[];
}

const aCellCoordinate = aWholeNumber(-MAX_CELL_COORDINATE, MAX_CELL_COORDINATE);

/** Reads an enumerated value. It defaults to the first of `words`, unless `isRequired`. */
export function readChoice<Word extends string>(
  fields: Fields,
  name: string,
  words: readonly Word[],
  isRequired = false,
): Word {
  const word = fields.has(name) || isRequired ? fields.get(name) : words[0];
  return words.includes(word as Word) ? (word as Word) : fields.throwInvalid(name, oneOf(...words).expects);
}

function readGrid(fields: Fields, rows: number): TileGrid {
  return new TileGrid({
    orientation: readChoice(fields, 'orientation', ORIENTATIONS),
    cellWidth: fields.number('tilewidth', aTileSize),
    cellHeight: fields.number('tileheight', aTileSize),
    rows,
    staggersColumns: readChoice(fields, 'staggeraxis', ['y', 'x']) === 'x',
    staggersEven: readChoice(fields, 'staggerindex', ['odd', 'even']) === 'even',
    sideLength: fields.number('hexsidelength', aWholeNumber(-65536, 65536), 0),
  });
}

function listLayers(owner: Fields, all: RawLayer[], fallback?: []): RawLayer[] {
  return owner.list('layers', fallback).map((value) => {
    const fields = namedFields('', 'layer', value, 'name');
    const type = readChoice(fields, 'type', ['tilelayer', 'objectgroup', 'imagelayer', 'group'], true);
    const listed = type === 'objectgroup' ? fields.list('objects', []) : [];
    const objects = listed.map((object) => namedFields(fields.location, 'object', object, 'id'));
    const layer: RawLayer = {
      fields,
      index: all.length,
      type,
      layers: [],
      objects,
      cells: new Cells(),
      used: new Map(),
      filled: 0,
    };
    all.push(layer);
    if (type === 'group') for (const inner of listLayers(fields, all, [])) layer.layers.push(inner);
    return layer;
  });
}

/** A layer's chunks. A layer without chunks is returned as one area. */
function areasOf({ fields }: RawLayer, map: Pick<RawMap, 'columns' | 'rows' | 'isInfinite'>) {
  const data = fields.get('data');
  const isBlank = typeof data === 'string' ? !/\S/.test(data) : !(data as unknown[] | undefined)?.length;
  if (fields.has('chunks') || (map.isInfinite && isBlank)) {
    return fields.list('chunks', []).map((value) => {
      const chunk = new Fields(`${fields.location}: a chunk`, value);
      const [x, y] = [chunk.number('x', aCellCoordinate), chunk.number('y', aCellCoordinate)];
      const [columns, rows] = [chunk.number('width', aCellCount), chunk.number('height', aCellCount)];
      return {
        location: `${fields.location}: the chunk at (${x}, ${y})`,
        x,
        y,
        columns,
        rows,
        data: chunk.get('data'),
      };
    });
  }
  const [columns, rows] = [
    fields.number('width', aCellCount, map.columns),
    fields.number('height', aCellCount, map.rows),
  ];
  return [{ location: fields.location, x: 0, y: 0, columns, rows, data }];
}

function fill(layer: RawLayer, ids: Uint32Array, { x, y, columns }: { x: number; y: number; columns: number }): void {
  for (let index = 0, last = 0; index < ids.length; index++) {
    const code = codeOf(ids[index]);
    if (code === 0) continue;
    const column = x + (index % columns);
    const row = y + Math.floor(index / columns);
    layer.cells.put(column, row, code);
    layer.filled++;
    if (code !== last && !layer.used.has(code)) layer.used.set(code, { column, row });
    last = code;
  }
}

/** The bounding box of all tiles, in whole blocks, which is how Tiled measures an infinite map. */
function rangeOf(layers: readonly RawLayer[]): CellRange | undefined {
  const box = new Box();
  for (const { cells } of layers.filter(({ filled }) => filled > 0)) {
    box.addPoint(cells.firstColumn & -BLOCK_SIZE, cells.firstRow & -BLOCK_SIZE);
    box.addPoint(cells.lastColumn | (BLOCK_SIZE - 1), cells.lastRow | (BLOCK_SIZE - 1));
  }
  return box.isEmpty ? undefined : { firstColumn: box.x, firstRow: box.y, lastColumn: box.right, lastRow: box.bottom };
}

export async function readRawMap(content: Content, budget = new CellBudget()): Promise<RawMap> {
  const fields = openTiled(content, 'map');
  const isInfinite = fields.flag('infinite');
  const [columns, rows] = ['width', 'height'].map((side) => fields.number(side, aWholeNumber(0)));
  if (!isInfinite) new CellBudget().spend('it', columns, rows);
  const grid = readGrid(fields, rows);
  const allLayers: RawLayer[] = [];
  const layers = listLayers(fields, allLayers);
  const tileLayers = allLayers.filter(({ type }) => type === 'tilelayer');
  const areas = tileLayers.flatMap((layer) =>
    areasOf(layer, { columns, rows, isInfinite }).map((area) => ({ ...area, layer })),
  );
  // Check the size of every area before decompressing any of them.
  for (const area of areas)
    budget.spend(area.location, area.columns + (area.x & (BLOCK_SIZE - 1)), area.rows + (area.y & (BLOCK_SIZE - 1)));
  for (const area of areas) fill(area.layer, await readIds(area.layer.fields, area.data, area), area);
  const range = (isInfinite && rangeOf(tileLayers)) || {
    firstColumn: 0,
    firstRow: 0,
    lastColumn: columns - 1,
    lastRow: rows - 1,
  };
  return { fields, grid, columns, rows, isInfinite, range, layers, allLayers };
}
