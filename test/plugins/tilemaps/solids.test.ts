import { defineScene, setTile, Transform } from 'kinora';
import { expect, test, vi } from 'vitest';
import { layer, properties, solidGridsOf, startMap, tag, tileset, tmx } from '../../support/maps.js';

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
const row = (ids, ...inner) => tmx({ width: ids.length, height: 1 }, LAND, layer('L', [ids], {}, ...inner));

/** One letter for each cell: # if it is wholly solid, b if a part is, and - if it is one-way. */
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
  expect(sketch(solidGridsOf(world)[0], 8)).toBe(wanted);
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
])('a collision box follows the flip flags %d', async (flags, [x, y, width, height]) => {
  const { world } = await startMap(row([flags * 2 ** 28 + 3]));
  expect(solidGridsOf(world)[0].boxesAt(0, 0)).toEqual([{ x, y, width, height, oneWay: false }]);
});

test("a tall tile's box is split among the cells that it covers, and any other shape counts as its bounding box", async () => {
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
  const [grid] = solidGridsOf(world);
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
  expect(solidGridsOf(world)).toMatchObject([
    { entity: named('L'), x: 10, y: 7, cellWidth: 32, cellHeight: 16, layers: 6, lastColumn: 1 },
  ]);
  expect(sketch(solidGridsOf(world)[0], 2)).toBe('#-');
  const warn = vi.spyOn(world.host, 'warn').mockImplementation(() => {});
  world.set(root, Transform, { rotation: 1 });
  expect([...solidGridsOf(world), ...solidGridsOf(world)]).toEqual([]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('are not solid while their layer is rotated')]]);
  world.set(root, Transform, { rotation: 0 });
  world.scenes.push(defineScene({}));
  game.step(1);
  expect(solidGridsOf(world)).toEqual([]);
});

test('a decorative layer is not given to collision until a solid tile is put in it', async () => {
  const { world, map, named } = await startMap(row([7, 0]));
  expect(solidGridsOf(world)).toEqual([]);
  setTile(world, named('L'), 1, 0, map.tile(1));
  expect(sketch(solidGridsOf(world)[0], 2)).toBe('.#');
});

test('only orthogonal tiles can be made solid', async () => {
  const file = row([1]).replace('orthogonal', 'isometric');
  expect(solidGridsOf((await startMap(file)).world)).toEqual([]);
  await expect(startMap(file, { solid: ['L'] })).rejects.toThrow('is isometric, but only orthogonal');
});

test("the Colliders overlay outlines the solid tiles in view, and only a one-way tile's top", async () => {
  const { world, named } = await startMap(row([1, 2, 3, 7, 1]), { x: 5, y: 7 });
  const [overlay] = world.inspector.overlays;
  const outline = (included, limit = Infinity) => {
    const drawn = [];
    overlay.draw({
      view: { x: 0, y: 0, width: 60, height: 60 },
      includes: (entity) => entity === included,
      rectangle: (...values) => drawn.push(values) < limit,
    });
    return drawn;
  };
  expect(overlay.label).toBe('Colliders');
  expect(outline(named('L'))).toEqual([
    [5, 7, 16, 16, '#4fd8ff'],
    [21, 7, 16, 0, '#4fd8ff'],
    [37, 7, 8, 4, '#4fd8ff'],
  ]);
  expect(outline(named('L'), 2)).toHaveLength(2);
  expect(outline(0)).toEqual([]);
});
