import {
  Blur,
  Camera,
  cellToWorld,
  defineScene,
  entityAt,
  Pickable,
  Sprite,
  TileLayer,
  TileSprite,
  Transform,
  worldToCell,
} from 'kinora';
import { describe, expect, test } from 'vitest';
import { layer, startMap, tag, tileset, tmx } from '../../support/maps.js';

const filled = (columns, rows, id = 1) => Array.from({ length: rows }, () => Array(columns).fill(id));
const collection = (image, values = {}, ...inner) =>
  tag(
    'tileset',
    { firstgid: 1, name: 'props', ...values },
    ...inner,
    tag('tile', { id: 0 }, tag('image', { source: image })),
  );
const COUNTING = [
  [1, 2],
  [3, 4],
];

test('layers are drawn back to front, with the offset, opacity and tint of their groups', async () => {
  const inner = layer(
    'In',
    [
      [0, 0],
      [0, 6],
    ],
    { offsetx: 1, opacity: 0.5, tintcolor: '#80ff00' },
  );
  const group = tag('group', { offsetx: 10, offsety: 20, opacity: 0.5, tintcolor: '#8080ff' }, inner);
  const hidden = layer('Hidden', COUNTING, { visible: 0 });
  const { shown, render } = await startMap(
    tmx(
      {},
      tileset(),
      layer('Back', [
        [2, 0],
        [0, 0],
      ]),
      hidden,
      group,
    ),
    { x: 100 },
  );
  expect(shown()).toEqual([
    [1, 100, 0, 16, 16],
    [5, 127, 36, 16, 16],
  ]);
  expect(render()[1]).toMatchObject({ tint: 0x408000, alpha: 64 / 255 });
});

test.each([
  [0x00000001, 'AB/CD'],
  [0x80000001, 'BA/DC'],
  [0x40000001, 'CD/AB'],
  [0xc0000001, 'DC/BA'],
  [0x20000001, 'AC/BD'],
  [0xa0000001, 'CA/DB'],
  [0x60000001, 'BD/AC'],
  [0xe0000001, 'DB/CA'],
])('a tile of AB/CD with the id %d is drawn as %s', async (id, wanted) => {
  const { render } = await startMap(tmx({ width: 1, height: 1 }, tileset(), layer('L', [[id]])));
  const [{ a, b, c, d, x, y }] = render();
  const image = [[], []];
  for (const [index, letter] of [...'ABCD'].entries()) {
    const [u, v] = [0.25 + (index & 1) / 2, 0.25 + (index >> 1) / 2];
    image[Math.floor((y + b * u + d * v) / 8)][Math.floor((x + a * u + c * v) / 8)] = letter;
  }
  expect(image.map((row) => row.join('')).join('/')).toBe(wanted);
});

test('a tall tile is aligned to the bottom of its cell, and is drawn while only its top is in view', async () => {
  const size = { width: 1, height: 5, tilewidth: 32, tileheight: 32 };
  const { shown } = await startMap(
    tmx(size, collection('32x64.png'), layer('L', [[0], [0], [0], [0], [1]])),
    {},
    { height: 100 },
  );
  expect(shown()).toEqual([[0, 0, 96, 32, 64]]);
});

test("a tileset's offset moves its tiles, and a tile that is fitted to the grid may keep its aspect ratio", async () => {
  const drawn = async (...set) =>
    (await startMap(tmx({ width: 1, height: 1 }, collection('32x64.png', ...set), layer('L', [[1]])))).shown()[0];
  expect(await drawn({}, tag('tileoffset', { x: 3, y: 5 }))).toEqual([0, 3, 16 - 64 + 5, 32, 64]);
  expect(await drawn({ tilerendersize: 'grid' })).toEqual([0, 0, 0, 16, 16]);
  expect(await drawn({ tilerendersize: 'grid', fillmode: 'preserve-aspect-fit' })).toEqual([0, 4, 0, 8, 16]);
});

test.each([
  [{ renderorder: 'right-down' }, [0, 1, 2, 3]],
  [{ renderorder: 'right-up' }, [2, 3, 0, 1]],
  [{ renderorder: 'left-down' }, [1, 0, 3, 2]],
  [{ renderorder: 'left-up' }, [3, 2, 1, 0]],
  [{ orientation: 'isometric' }, [0, 2, 1, 3]],
  [{ orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' }, [1, 0, 3, 2]],
])('with %j the cells are drawn in the order %j', async (values, order) => {
  const { shown } = await startMap(tmx(values, tileset(), layer('L', COUNTING)));
  expect(shown().map(([index]) => index)).toEqual(order);
});

test('an animated tile shows each frame for its time, in a layer and as an object, and pauses under another scene', async () => {
  const frames = tag(
    'animation',
    {},
    tag('frame', { tileid: 4, duration: 100 }),
    tag('frame', { tileid: 5, duration: 50 }),
  );
  const objects = tag('objectgroup', {}, tag('object', { gid: 1, x: 50, y: 50 }));
  const file = tmx({ width: 1, height: 1 }, tileset({}, tag('tile', { id: 0 }, frames)), layer('L', [[1]]), objects);
  const { game, world, shown } = await startMap(file);
  const seen = [];
  for (let step = 0; step < 10; step++, game.step(1))
    seen.push(
      shown()
        .map(([index]) => index)
        .join(''),
    );
  expect(seen.join(' ')).toBe('44 44 44 44 44 44 55 55 55 44');
  world.scenes.push(defineScene({}));
  game.step(6);
  expect(shown()[0][0]).toBe(4);
});

test('an image layer repeats across the view, and scrolls by its parallax from the origin', async () => {
  const sky = tag('imagelayer', { repeatx: 1, parallaxx: 0.25, offsety: 7 }, tag('image', { source: '200x50.png' }));
  const { world, shown } = await startMap(tmx({ parallaxoriginx: 160 }, sky));
  world.spawn(Transform({ x: 160 + 1400, y: 120 }), Camera());
  // It has moved 350 px to the left.
  expect(shown()).toEqual([-150, 50, 250].map((x) => [0, x, 7, 200, 50]));
});

const GRIDS = [
  ['orthogonal', {}, [112, 40]],
  ['isometric', {}, [40 * 16 + 16, 48]],
  ['staggered', { staggeraxis: 'y', staggerindex: 'odd' }, [112, 24]],
  ['staggered', { staggeraxis: 'x', staggerindex: 'odd' }, [64, 48]],
  ['hexagonal', { staggeraxis: 'y', staggerindex: 'even', hexsidelength: 8 }, [128, 32]],
  ['hexagonal', { staggeraxis: 'x', staggerindex: 'even', hexsidelength: 16 }, [88, 40]],
];

describe.each(GRIDS)('%s %j', (orientation, values, middle) => {
  const size = { width: 40, height: 40, tilewidth: 32, tileheight: 16 };
  const file = tmx({ orientation, ...size, ...values }, collection('40x30.png'), layer('L', filled(40, 40)));

  test('a point is in the cell whose outline contains it', async () => {
    const { world, named } = await startMap(file, { x: 5 });
    expect(cellToWorld(world, named('L'), 3, 2)).toEqual({ x: middle[0] + 5, y: middle[1] });
    const half = (values.hexsidelength ?? 0) / 2;
    const [wide, tall] = orientation === 'orthogonal' ? [16, 8] : values.staggeraxis === 'x' ? [half, 0] : [0, half];
    const corners = [
      [16, tall],
      [wide, 8],
    ].flatMap(([x, y]) => [
      [x, y],
      [-x, y],
      [x, -y],
      [-x, -y],
    ]);
    for (let index = 0; index < 25; index++) {
      const cell = { column: (index % 5) - 2, row: Math.floor(index / 5) - 2 };
      const { x, y } = cellToWorld(world, named('L'), cell.column, cell.row);
      for (const [across, down] of corners) {
        expect(worldToCell(world, named('L'), x + 0.98 * across, y + 0.98 * down)).toEqual(cell);
        expect(worldToCell(world, named('L'), x + 1.02 * across, y + 1.02 * down)).not.toEqual(cell);
      }
    }
  });

  test('culling leaves out no tile that is in view', async () => {
    const { world, shown } = await startMap(file, {}, { width: 100, height: 80 });
    const whole = (await startMap(file, { x: 100, y: 100 }, { width: 3000, height: 3000 })).shown();
    expect(whole).toHaveLength(1600);
    const camera = world.spawn(Camera());
    for (const [left, top] of [
      [-60, -50],
      [301, 203],
      [555, 290],
      [610, 590],
    ]) {
      world.set(camera, Transform, { x: left + 50, y: top + 40 });
      const moved = whole.map(([index, x, y, ...rest]) => [index, x - 100 - left, y - 100 - top, ...rest]);
      expect(shown()).toEqual(moved.filter(([, x, y]) => x < 100 && x > -40 && y < 80 && y > -30));
    }
  });
});

test('neighbours share their edges exactly, far from the origin and at any zoom', async () => {
  const { world, render } = await startMap(tmx({ width: 3000, height: 1 }, tileset(), layer('L', filled(3000, 1))));
  const camera = world.spawn(Camera());
  for (let trial = 0; trial < 200; trial++) {
    world.set(camera, Transform, { x: world.random(40000, 45000) });
    world.set(camera, Camera, { zoom: world.random(0.5, 3) });
    const quads = render();
    expect(quads.slice(1).map(({ x }) => x)).toEqual(quads.slice(0, -1).map(({ x, a }) => Math.fround(x + a)));
  }
});

test('only the cells near the view are read, even inside a filter', async () => {
  const { world, map, root, named } = await startMap(
    tmx({ width: 400, height: 400 }, tileset(), layer('L', filled(400, 400))),
  );
  const { DrawList } = await import('../../../engine/drawing/draw-list.js');
  const list = new DrawList({ width: 320, height: 240, scaleX: 1, scaleY: 1 });
  const find = map.palette.find.bind(map.palette);
  let reads = 0;
  map.palette.find = (code) => ++reads && find(code);
  world.set(root, Transform, { x: -3000, y: -3000 });
  world.drawing.stage.draw(list, 1);
  expect(list.count).toBe(21 * 16);
  expect(reads).toBeLessThan(25 * 20);
  world.add(named('L'), Blur());
  world.add(root, Blur());
  list.begin(list.surface);
  world.drawing.stage.draw(list, 1);
  expect(list.count).toBeGreaterThan(21 * 16);
  expect(list.count).toBeLessThan(42 * 36);
  const lefts = Array.from({ length: list.count - 2 }, (_, quad) => list.floats[8 * (quad + 2) + 4]);
  expect(Math.min(...lefts) < 3000 && Math.max(...lefts) > 3320).toBe(true);
});

test('a layer is picked where it has a tile', async () => {
  const { world, named } = await startMap(
    tmx(
      {},
      tileset(),
      layer('L', [
        [1, 0],
        [0, 1],
      ]),
    ),
  );
  world.add(named('L'), Pickable());
  expect([entityAt(world, 20, 20), entityAt(world, 20, 4)]).toEqual([named('L'), 0]);
  world.set(named('L'), TileLayer, { tiles: null });
  expect(entityAt(world, 20, 20)).toBe(0);
});

test('a TileSprite is drawn in front of a Sprite on the same entity', async () => {
  const { world, map, shown } = await startMap(tmx({}, tileset()));
  world.spawn(Transform({ x: 50, y: 50 }), TileSprite({ tile: map.tile(2) }), Sprite({ texture: map.tile(4).texture }));
  expect(shown().map(([index]) => index)).toEqual([3, 1]);
});
