// Reads as much of a Tiled map as its own file tells.
import { Box } from '../../../../engine/geometry/box.js';
import { aWholeNumber, oneOf } from '../../../../engine/rules.js';
import { BLOCK, type CellRange, Cells, FURTHEST_CELL } from '../../../tile-maps/cells.js';
import { codeOf } from '../../../tile-maps/map-tile.js';
import { type Cell, ORIENTATIONS, TileGrid } from '../../../tile-maps/tile-grid.js';
import { Fields } from '../../fields.js';
import type { Content } from '../../recognize.js';
import { aCellCount, aTileSide, CellBudget, partOf } from '../map-files.js';
import { openTiled } from './as-json.js';
import { readIds } from './tile-ids.js';

export interface LayerDraft {
  readonly fields: Fields;
  /** Among all the map's layers. */
  readonly index: number;
  readonly type: 'tilelayer' | 'objectgroup' | 'imagelayer' | 'group';
  /** Each of these is empty in a layer of another type. */
  readonly layers: LayerDraft[];
  readonly objects: Fields[];
  readonly cells: Cells;
  /** Each value that a cell has, with the first cell that has it. */
  readonly used: Map<number, Cell>;
  filled: number;
}

export interface MapDraft {
  readonly fields: Fields;
  readonly grid: TileGrid;
  readonly columns: number;
  readonly rows: number;
  readonly isInfinite: boolean;
  readonly range: CellRange;
  readonly layers: readonly LayerDraft[];
  /** With those in groups. */
  readonly allLayers: readonly LayerDraft[];
}

const aCellPlace = aWholeNumber(-FURTHEST_CELL, FURTHEST_CELL);

/** One of a few words, the first unless `isRequired`. */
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
    cellWidth: fields.number('tilewidth', aTileSide),
    cellHeight: fields.number('tileheight', aTileSide),
    rows,
    staggersColumns: readChoice(fields, 'staggeraxis', ['y', 'x']) === 'x',
    staggersEven: readChoice(fields, 'staggerindex', ['odd', 'even']) === 'even',
    sideLength: fields.number('hexsidelength', aWholeNumber(-65536, 65536), 0),
  });
}

function listLayers(owner: Fields, all: LayerDraft[], fallback?: []): LayerDraft[] {
  return owner.list('layers', fallback).map((value) => {
    const fields = partOf('', 'layer', value, 'name');
    const type = readChoice(fields, 'type', ['tilelayer', 'objectgroup', 'imagelayer', 'group'], true);
    const listed = type === 'objectgroup' ? fields.list('objects', []) : [];
    const objects = listed.map((object) => partOf(fields.place, 'object', object, 'id'));
    const layer: LayerDraft = {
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

/** A layer's chunks, or the whole of it as one. */
function areasOf({ fields }: LayerDraft, map: Pick<MapDraft, 'columns' | 'rows' | 'isInfinite'>) {
  const data = fields.get('data');
  const isBlank = typeof data === 'string' ? !/\S/.test(data) : !(data as unknown[] | undefined)?.length;
  if (fields.has('chunks') || (map.isInfinite && isBlank)) {
    return fields.list('chunks', []).map((value) => {
      const chunk = new Fields(`${fields.place}: a chunk`, value);
      const [x, y] = [chunk.number('x', aCellPlace), chunk.number('y', aCellPlace)];
      const [columns, rows] = [chunk.number('width', aCellCount), chunk.number('height', aCellCount)];
      return { place: `${fields.place}: the chunk at (${x}, ${y})`, x, y, columns, rows, data: chunk.get('data') };
    });
  }
  const [columns, rows] = [
    fields.number('width', aCellCount, map.columns),
    fields.number('height', aCellCount, map.rows),
  ];
  return [{ place: fields.place, x: 0, y: 0, columns, rows, data }];
}

function fill(layer: LayerDraft, ids: Uint32Array, { x, y, columns }: { x: number; y: number; columns: number }): void {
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

/** Round all the tiles, in whole blocks, as Tiled measures an infinite map. */
function rangeOf(layers: readonly LayerDraft[]): CellRange | undefined {
  const box = new Box();
  for (const { cells } of layers.filter(({ filled }) => filled > 0)) {
    box.addPoint(cells.firstColumn & -BLOCK, cells.firstRow & -BLOCK);
    box.addPoint(cells.lastColumn | (BLOCK - 1), cells.lastRow | (BLOCK - 1));
  }
  return box.isEmpty ? undefined : { firstColumn: box.x, firstRow: box.y, lastColumn: box.right, lastRow: box.bottom };
}

export async function readDraft(content: Content): Promise<MapDraft> {
  const fields = openTiled(content, 'map');
  const isInfinite = fields.flag('infinite');
  const [columns, rows] = ['width', 'height'].map((side) => fields.number(side, aWholeNumber(0)));
  if (!isInfinite) new CellBudget().spend('it', columns, rows);
  const grid = readGrid(fields, rows);
  const allLayers: LayerDraft[] = [];
  const layers = listLayers(fields, allLayers);
  const tiled = allLayers.filter(({ type }) => type === 'tilelayer');
  const areas = tiled.flatMap((layer) =>
    areasOf(layer, { columns, rows, isInfinite }).map((area) => ({ ...area, layer })),
  );
  // All are counted before any is unpacked.
  const budget = new CellBudget();
  for (const area of areas)
    budget.spend(area.place, area.columns + (area.x & (BLOCK - 1)), area.rows + (area.y & (BLOCK - 1)));
  for (const area of areas) fill(area.layer, await readIds(area.layer.fields, area.data, area), area);
  const range = (isInfinite && rangeOf(tiled)) || {
    firstColumn: 0,
    firstRow: 0,
    lastColumn: columns - 1,
    lastRow: rows - 1,
  };
  return { fields, grid, columns, rows, isInfinite, range, layers, allLayers };
}
