// The public interface that a third party's renderer or pathfinder reads a map through.
import { expect, test } from 'vitest';
import { layer, loadMap, properties, tag, tileset, tmx } from '../../support/maps.js';

const EVERYWHERE = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
const frame = (tileid: number, duration: number) => tag('frame', { tileid, duration });
const LAND = tileset(
  {},
  tag(
    'tile',
    { id: 1, type: 'Ledge' },
    tag('objectgroup', {}, tag('object', { x: 2, width: 4, height: 6 }, properties({ icy: true }))),
  ),
  tag('tile', { id: 2 }, tag('animation', {}, frame(4, 100), frame(5, 50))),
);

async function load(
  rows = [
    [1, 0],
    [2, 1],
  ],
) {
  const map = await loadMap(tmx({ width: rows[0].length, height: rows.length }, LAND, layer('L', rows)));
  const { tiles } = map.layer('L');
  return { map, tiles, cells: tiles.cells };
}

function list(cells, area = EVERYWHERE) {
  const found: number[][] = [];
  cells.forEachTile(area, ({ tile, x, y, alpha }) => found.push([tile.id, x, y, alpha]));
  return found;
}

test('a layer gives its tiles by cell, and in draw order with the bottom left corners of their cells', async () => {
  const { map, tiles, cells } = await load();
  expect([cells.tileAt(0, 1), cells.tileAt(1, 0), cells.tileAt(2 ** 32, 0)]).toEqual([map.tile(2), null, null]);
  expect(list(cells)).toEqual([
    [1, 0, 16, 1],
    [2, 0, 32, 1],
    [1, 16, 32, 1],
  ]);
  expect(list(cells, { left: 100, top: 0, right: 200, bottom: 50 })).toEqual([]);
  expect(cells.range).toMatchObject({ firstColumn: 0, firstRow: 0, lastColumn: 1, lastRow: 1 });
  expect(cells.bounds()).toEqual({ x: 0, y: 0, width: 32, height: 32 });
  expect(tiles.usedTiles().map(({ id }) => id)).toEqual([1, 2]);
  expect(map.annotatedTiles().map(({ id }) => id)).toEqual([2, 3]);
  expect([tiles.grid.cellAt(17, -1), tiles.grid.centerOf(1, 2)]).toEqual([
    { column: 1, row: -1 },
    { x: 24, y: 40 },
  ]);
});

test('a visitor may walk the same layer again, or throw', async () => {
  const { cells } = await load();
  const wanted = list(cells);
  const outer: number[][] = [];
  cells.forEachTile(EVERYWHERE, (placed) => {
    expect(list(cells.withTile(0, 0, null))).toEqual(wanted.slice(1));
    outer.push([placed.tile.id, placed.x, placed.y, placed.alpha]);
  });
  expect(outer).toEqual(wanted);
  expect(() => cells.forEachTile(EVERYWHERE, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(list(cells)).toEqual(wanted);
});

test("withTile changes a copy, or in place only the caller's own cells", async () => {
  const { map, tiles, cells } = await load();
  const topRow = (one) => [0, 1].map((column) => one.tileAt(column, 0)?.id ?? 0);
  const first = cells.withTile(1, 0, map.tile(5), true);
  const second = first.withTile(0, 0, null);
  expect(first.withTile(1, 0, map.tile(6), true)).toBe(first);
  expect([cells, first, second].map(topRow)).toEqual([
    [1, 0],
    [1, 6],
    [0, 5],
  ]);
  expect(second.source).toBe(tiles);
  expect(cells.withTile(0, 0, map.tile(1))).toBe(cells);
  expect(() => cells.withTile(0.5, 0, null)).toThrow('is 0.5, but it must be a whole number from 0 to 1');
});

test('the checksum depends on the cells and not on the order of the changes', async () => {
  const { map, cells } = await load();
  const one = cells.withTile(0, 0, null).withTile(1, 0, map.tile(3));
  const other = cells.withTile(1, 0, map.tile(4)).withTile(1, 0, map.tile(3)).withTile(0, 0, null);
  expect(one.checksum).toEqual(other.checksum);
  expect(one.checksum).not.toEqual(cells.checksum);
});

test('a tile gives its matrix, its collision boxes and its frames', async () => {
  const { map } = await load();
  const flipped = map.tile('Ledge', { flipX: true });
  const numbers = (matrix) => [...matrix].map((value) => value + 0);
  expect(numbers(flipped.matrix)).toEqual([-16, 0, 0, 16, 16, -16]);
  expect(flipped.collisionBoxes).toEqual([{ left: 10, top: -16, right: 14, bottom: -10, properties: { icy: true } }]);
  expect(map.tile(1).collisionBoxes).toBeNull();
  const centered = new Float64Array(6);
  flipped.readCenteredMatrix({ width: 40, height: 10 }, centered);
  expect(numbers(centered)).toEqual([-40, 0, 0, 10, 20, -5]);
  const ids = [5, 6, 5].map((id) => map.tile(id).texture);
  expect([9, 10, 15].map((ticks) => map.tile(3).textureAt(ticks, 100))).toEqual(ids);
});
