import * as K from 'kinora';
import { expect, test } from 'vitest';
import { evenLight, mapOf, rangeIn, spawnLitCamera, withLitGame } from './lit-game.js';

const [DARK, BRIGHT] = [
  [0, 0],
  [255, 255],
];
const WALL = '..#.. ..#.. ..#.. ..#.. ..#..';

test.each([1, 2, 4])('no light leaves a room of tiles that touch only at corners, with texels of %i px', (texelSize) =>
  withLitGame({ map: mapOf('..#.. .#.#. #...# .#.#. ..#..') }, async ({ world, assets, look }) => {
    spawnLitCamera(world, { texelSize });
    K.spawnMap(world, assets.map);
    const light = world.spawn(K.Transform(), evenLight());
    // The first positions are in line with the corners, and the last is on a wall's face.
    for (const [x, y] of [
      [50, 50],
      [50.5, 50.5],
      [40, 50],
      [43.3, 57.1],
      [60, 55],
      [20, 50],
    ]) {
      world.set(light, K.Transform, { x, y });
      const red = await look();
      for (const [left, top] of [
        [0, 0],
        [80, 0],
        [0, 80],
        [80, 80],
      ])
        expect(rangeIn(red, left, top, left + 20, top + 20), `${x}, ${y}`).toEqual(DARK);
      // These cells lie just beyond the corners where two tiles meet.
      for (const [left, top] of [
        [20, 0],
        [64, 0],
        [0, 20],
        [84, 64],
      ])
        expect(rangeIn(red, left, top, left + 16, top + 16), `${x}, ${y}`).toEqual(DARK);
      expect(red(50, 50)).toBe(255);
    }
  }),
);

test('shadows follow setTile, and a restore', () =>
  withLitGame({ map: mapOf(WALL) }, async ({ world, assets, look }) => {
    spawnLitCamera(world);
    K.spawnMap(world, assets.map);
    world.spawn(K.Transform({ x: 10, y: 50 }), evenLight());
    const [layer] = world.query(K.TileLayer);
    const closed = await look();
    expect(rangeIn(closed, 60, 0, 100, 100)).toEqual(DARK);
    const snapshot = world.snapshot();
    K.setTile(world, layer, 2, 2, K.getTile(world, layer, 0, 0));
    const open = await look();
    // The gap's far corners are 10 px to each side at 50 px, so the beam is 16 px to each side at x = 90.
    expect([rangeIn(open, 60, 46, 100, 54), rangeIn(open, 60, 0, 92, 24)]).toEqual([BRIGHT, DARK]);
    world.restore(snapshot);
    expect((await look()).data).toEqual(closed.data);
  }));

test.each([
  ['a hidden layer casts', mapOf(WALL, { visible: false }), {}, 0],
  ['one-way tiles do not cast', mapOf(WALL.replaceAll('#', '-')), {}, 255],
  ['a layer outside tileLayers does not cast', mapOf(WALL), { tileLayers: 2 }, 255],
])('%s a shadow', (_, map, lighting, level) =>
  withLitGame({ map }, async ({ world, assets, look }) => {
    spawnLitCamera(world, lighting);
    K.spawnMap(world, assets.map);
    world.spawn(K.Transform({ x: 10, y: 50 }), evenLight());
    expect(rangeIn(await look(), 60, 0, 100, 100)).toEqual([level, level]);
  }),
);

test('a tile casts the shadow of its collision box, also under a pushed scene', () =>
  withLitGame({ map: mapOf('..... ..... _____ ..... .....') }, async ({ game, world, assets, look }) => {
    spawnLitCamera(world, { depth: 0, texelSize: 1 });
    K.spawnMap(world, assets.map);
    world.spawn(K.Transform({ x: 50, y: 10 }), evenLight());
    world.scenes.push(K.defineScene({ setup() {} }));
    await game.step(1);
    const red = await look();
    expect([rangeIn(red, 10, 0, 90, 48), rangeIn(red, 10, 51, 90, 100)]).toEqual([BRIGHT, DARK]);
  }));

test.each([
  ['a box', { width: 10, height: 20 }, {}],
  ['a rotated box', { width: 20, height: 10 }, { rotation: Math.PI / 2 }],
  ['a mirrored and scaled box', { width: 5, height: 20 }, { scaleX: -2 }],
  ['an offset circle', { radius: 10, offsetY: 30 }, { y: 20 }],
  ['a clockwise polygon', { points: [-10, 0, 0, -10, 0, 10] }, {}],
  ['an anticlockwise polygon', { points: [-10, 0, 0, 10, 0, -10] }, {}],
])('%s, 20 px across, shades the view from a light far outside it', (_, shape, transform) =>
  withLitGame({}, async ({ world, look }) => {
    spawnLitCamera(world, { texelSize: 1 });
    world.spawn(K.Transform({ x: -300, y: 50 }), evenLight());
    // The occluder is outside the view too. Its shadow is 11 px to each side at x = 0, and 14.5 px at x = 100.
    world.spawn(K.Transform({ x: -20, y: 50, ...transform }), K.Occluder(shape));
    const red = await look();
    expect([rangeIn(red, 0, 42, 100, 58), rangeIn(red, 0, 0, 100, 33)]).toEqual([DARK, BRIGHT]);
  }),
);

test('a light shines out of its own occluder, and through others if it has no shadows', () =>
  withLitGame({}, async ({ world, look }) => {
    spawnLitCamera(world);
    const light = world.spawn(K.Transform({ x: 20, y: 50 }), evenLight(), K.Occluder({ radius: 10 }));
    world.spawn(K.Transform({ x: 60, y: 50 }), K.Occluder({ width: 20, height: 200 }));
    const red = await look();
    expect([rangeIn(red, 0, 20, 44, 80), rangeIn(red, 70, 0, 100, 100)]).toEqual([BRIGHT, DARK]);
    world.set(light, K.Light, { shadows: false });
    expect(rangeIn(await look(), 0, 0, 100, 100)).toEqual(BRIGHT);
  }));
