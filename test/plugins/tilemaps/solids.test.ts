import { defineScene, setTile, Transform } from 'kinora';
import { expect, test, vi } from 'vitest';
import { createSolidGrids } from '../../../plugins/arcade/solid-grid.js';
import { layer, properties, startMap, tag, tileset, tmx } from '../../support/maps.js';

const shapes = (...all) =>
  tag(
    'objectgroup',
    {},
    ...all.map(([x, y, width, height, ...inner]) => tag('object', { x, y, width, height }, ...inner)),
  );
const LAND = tileset(
  {},
  tag('tile', { id: 0 }, properties({ solid: true })),
  tag('tile', { id: 1 }, properties({ oneWay: true })),
  tag('tile', { id: 2 }, shapes([0, 0, 8, 4])),
  tag('tile', { id: 3 }, properties({ solid: false }), shapes([0, 0, 8, 4])),
  tag('tile', { id: 4, type: 'Ice' }),
  tag('tile', { id: 5 }, properties({ collides: true })),
);
const gridsOf = (world) => world.service(createSolidGrids).list();
const row = (ids, ...inner) => tmx({ width: ids.length, height: 1 }, LAND, layer('L', [ids], {}, ...inner));

/** A letter a cell: # for all of it, b for a part, and - for one way. */
function sketch(grid, count) {
  const letterOf = ([box] = []) => (!box ? '.' : box.oneWay ? '-' : box.width * box.height === 1 ? '#' : 'b');
  return Array.from({ length: count }, (_, column) => letterOf(grid?.boxesAt(column, 0))).join('');
}

test.each([
  [{}, {}, '#-b.....'],
  [{ solid: true }, {}, '#-b.###.'],
  [{ oneWay: true }, {}, '---.---.'],
  [{ solid: false }, {}, '........'],
  [{}, { solid: ['L'] }, '#-b.###.'],
  [{}, { solid: ['collides'], oneWay: ['Ice'] }, '#-b.-#..'],
  [{}, { layers: 0 }, '........'],
])('a layer with %j and the options %j is %s', async (own, options, wanted) => {
  const { world } = await startMap(row([1, 2, 3, 4, 5, 6, 7, 0], properties(own)), options);
  expect(sketch(gridsOf(world)[0], 8)).toBe(wanted);
});

test.each([
  [0x0, [0, 0, 0.5, 0.25]],
  [0x8, [0.5, 0, 0.5, 0.25]],
  [0x4, [0, 0.75, 0.5, 0.25]],
  [0xc, [0.5, 0.75, 0.5, 0.25]],
  [0x2, [0, 0, 0.25, 0.5]],
  [0xa, [0.75, 0, 0.25, 0.5]],
  [0x6, [0, 0.5, 0.25, 0.5]],
  [0xe, [0.75, 0.5, 0.25, 0.5]],
])('a collision box goes with the flips %d', async (flags, [x, y, width, height]) => {
  const { world } = await startMap(row([flags * 2 ** 28 + 3]));
  expect(gridsOf(world)[0].boxesAt(0, 0)).toEqual([{ x, y, width, height, oneWay: false }]);
});

test("a tall tile's box is shared among the cells that it covers, and any other shape counts as its box", async () => {
  const polygon = tag('polygon', { points: '0,0 8,-12 8,0' });
  const tree = tag(
    'tile',
    { id: 0 },
    tag('image', { source: '16x32.png' }),
    shapes([4, 20, 0, 0, polygon], [1, 1, 0, 0, '<point/>']),
  );
  const { world } = await startMap(
    tmx({ width: 1 }, LAND, tag('tileset', { firstgid: 9 }, tree), layer('L', [[3], [9]])),
  );
  const [grid] = gridsOf(world);
  const boxes = (row) => grid.boxesAt(0, row).map(({ x, y, width, height }) => [x, y, width, height]);
  expect(boxes(1)).toEqual([[0.25, 0, 0.5, 0.25]]);
  expect(boxes(0)).toEqual([
    [0.25, 0.5, 0.5, 0.5],
    [0, 0, 0.5, 0.25],
  ]);
  expect(grid.boxesAt(0, 0)).toBe(grid.boxesAt(0, 0));
});

test('a grid follows its entity, its changes and its scene', async () => {
  const { game, world, map, root, named } = await startMap(row([1, 0]), { x: 5, layers: 6 });
  world.set(root, Transform, { y: 7, scaleX: 2 });
  setTile(world, named('L'), 1, 0, map.tile(2));
  expect(gridsOf(world)).toMatchObject([
    { entity: named('L'), x: 10, y: 7, cellWidth: 32, cellHeight: 16, layers: 6, lastColumn: 1 },
  ]);
  expect(sketch(gridsOf(world)[0], 2)).toBe('#-');
  const warn = vi.spyOn(world.host, 'warn').mockImplementation(() => {});
  world.set(root, Transform, { rotation: 1 });
  expect([...gridsOf(world), ...gridsOf(world)]).toEqual([]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('stop nothing while they are turned')]]);
  world.set(root, Transform, { rotation: 0 });
  world.scenes.push(defineScene({}));
  game.step(1);
  expect(gridsOf(world)).toEqual([]);
});

test('a layer of scenery costs collision nothing until a solid tile is put in it', async () => {
  const { world, map, named } = await startMap(row([7, 0]));
  expect(gridsOf(world)).toEqual([]);
  setTile(world, named('L'), 1, 0, map.tile(1));
  expect(sketch(gridsOf(world)[0], 2)).toBe('.#');
});

test('only orthogonal tiles can be asked to be solid', async () => {
  const file = row([1]).replace('orthogonal', 'isometric');
  expect(gridsOf((await startMap(file)).world)).toEqual([]);
  await expect(startMap(file, { solid: ['L'] })).rejects.toThrow('is isometric, but only orthogonal');
});
