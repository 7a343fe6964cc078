import {
  Body,
  cellToWorld,
  clone,
  getTile,
  ImageLayer,
  Name,
  setTile,
  spawnMap,
  Text,
  TileLayer,
  TileSprite,
  Transform,
  Velocity,
  worldToCell,
} from 'kinora';
import { expect, test } from 'vitest';
import { layer, loadMap, properties, startMap, tag, tileset, tmx } from '../../support/maps.js';

const LAND = tileset({}, tag('tile', { id: 2, type: 'Brick' }, properties({ worth: 1, hard: true })));
const FILE = tmx(
  {},
  LAND,
  layer('Ground', [
    [1, 0],
    [0x80000003, 4],
  ]),
);
const withObjects = (values, ...objects) =>
  tmx({}, LAND, tag('objectgroup', { name: 'Things', ...values }, ...objects));

test("each object is passed to its class's function in world coordinates, and the returned entity joins its layer", async () => {
  const calls = [];
  const note = (name) => (world, object, parent) => {
    calls.push([name, object.id, object.x, object.y, parent]);
    return name === 'rest' ? undefined : world.spawn(Name({ name }));
  };
  const objects = [
    { id: 1, type: 'Hero', x: 1, y: 2 },
    { id: 2, gid: 3, x: 5, y: 30 },
    { id: 3, class: 'constructor', y: 40 },
  ];
  const file = withObjects({ offsetx: 10 }, ...objects.map((values) => tag('object', values)));
  const table = { Hero: note('hero'), Brick: note('brick'), '*': note('rest') };
  const { world, root, named } = await startMap(file, { objects: table, y: 100 });
  const things = named('Things');
  expect(calls).toEqual([
    ['hero', 1, 11, 102, things],
    ['brick', 2, 15, 114, things],
    ['rest', 3, 10, 140, things],
  ]);
  expect(world.children(things)).toEqual([named('hero'), named('brick')]);
  world.despawn(root);
  expect(named('hero')).toBe(0);
});

test('without a function, tile and text objects are drawn from the top down, and shapes are not drawn', async () => {
  const text = tag(
    'object',
    { x: 10, y: 99, width: 80, height: 20 },
    '<text halign="right" wrap="1" bold="1" color="#ff0000">Hi</text>',
  );
  const tiles = [
    tag('object', { gid: 1, y: 64, width: 32, height: 32 }),
    tag('object', { gid: 2, y: 20, x: 8, rotation: 90 }),
  ];
  const { world, shown } = await startMap(withObjects({}, ...tiles, tag('object', { width: 9, height: 9 })));
  expect(shown()).toEqual([
    [1, 8, 20, 16, 16],
    [0, 0, 32, 32, 32],
  ]);
  expect(world.query(TileSprite)).toHaveLength(2);
  spawnMap(world, await loadMap(withObjects({}, text)));
  const [label] = world.query(Text);
  expect(world.get(label, Text)).toMatchObject({
    text: 'Hi',
    font: 'bold 16px sans-serif',
    color: 0xff0000,
    align: 'right',
    wrapWidth: 80,
  });
  const { x, y, pivotX, pivotY } = world.get(label, Transform);
  expect([x - pivotX, y - pivotY]).toEqual([90, 99]);
});

test('tiles are read and changed, in the world and not in the map', async () => {
  const { world, map, named, shown } = await startMap(FILE);
  const ground = named('Ground');
  expect(getTile(world, ground, 0, 1)).toBe(map.tile('Brick', { flipX: true }));
  expect(getTile(world, ground, 0, 1)).toMatchObject({
    id: 3,
    index: 2,
    tileset: 'land',
    flipX: true,
    properties: { worth: 1 },
  });
  expect([getTile(world, ground, 1, 0), getTile(world, ground, -1, 0), getTile(world, ground, 2 ** 32, 0)]).toEqual([
    null,
    null,
    null,
  ]);
  setTile(world, ground, 0, 0, null);
  setTile(world, ground, 1, 0, map.tile(8));
  expect(shown().map(([index]) => index)).toEqual([7, 2, 3]);
  const [second] = world.children(spawnMap(world, map));
  expect(getTile(world, second, 0, 0)).toBe(map.tile(1));
});

test('an infinite map accepts tiles anywhere', async () => {
  const { world, map, named, shown } = await startMap(FILE.replace('<map', '<map infinite="1"'), { x: 80000 });
  setTile(world, named('Ground'), -5000, 3, map.tile(2));
  expect(shown()).toEqual([[1, 0, 48, 16, 16]]);
});

test('snapshots and clones keep their own tiles, and the hash depends on the cells and not on their history', async () => {
  const { world, map, named } = await startMap(FILE);
  const ground = named('Ground');
  const put = (column, id, entity = ground) => setTile(world, entity, column, 0, id ? map.tile(id) : null);
  const states = [0, 5, 6].map((id) => {
    put(1, id);
    return { id, hash: world.hash(), snapshot: world.snapshot() };
  });
  expect(new Set(states.map(({ hash }) => hash)).size).toBe(3);
  for (const { id, hash, snapshot } of [...states, ...states]) {
    world.restore(snapshot);
    expect([getTile(world, ground, 1, 0)?.id ?? 0, world.hash()]).toEqual([id, hash]);
    put(1, 7);
  }
  put(1, 0);
  expect(world.hash()).toBe(states[0].hash);
  put(0, 0);
  put(1, 1);
  expect(world.hash()).not.toBe(states[0].hash);
  const copy = clone(world, ground);
  put(1, 2, copy);
  put(0, 3);
  expect([ground, copy].flatMap((entity) => [0, 1].map((column) => getTile(world, entity, column, 0)?.id))).toEqual([
    3,
    1,
    undefined,
    2,
  ]);
});

test('a restore from before the map gives the old hash', async () => {
  const { world } = await startMap(tmx({}));
  const [snapshot, hash, map] = [world.snapshot(), world.hash(), await loadMap(FILE)];
  setTile(world, world.children(spawnMap(world, map))[0], 0, 0, null);
  world.restore(snapshot);
  expect(world.hash()).toBe(hash);
});

test('errors name the mistake, and leave no partly spawned map', async () => {
  const { world, map, root, named } = await startMap(FILE);
  const [ground, other] = [named('Ground'), await loadMap(withObjects({}, tag('object', { type: 'A' })))];
  expect(() => setTile(world, ground, 2, 0, null)).toThrow(
    /the column in .*Ground" is 2, but it must be a whole number from 0 to 1/,
  );
  expect(() => setTile(world, ground, 0, 0, 3)).toThrow('the tile is 3, but');
  expect(() => setTile(world, ground, 0, 0, other.tile(1))).toThrow("another map's");
  expect(() => getTile(world, ground, 0.5, 0)).toThrow('column is 0.5, but it must be a whole number. worldToCell');
  expect(() => getTile(world, root, 0, 0)).toThrow('cannot read the TileLayer');
  expect(() => setTile(world, root, 0, 0, null)).toThrow('cannot change the TileLayer');
  expect(() => world.set(ground, TileLayer, { tiles: map })).toThrow("must be the tiles of a map's layer, or null");
  expect(() => TileSprite({ tile: map })).toThrow("must be a map's tile, or null");
  expect(() => spawnMap(world, map.tile(1))).toThrow('it must be a map');
  expect(() => map.tile('Brik')).toThrow('has no tile "Brik". Its classes of tile are "Brick"');
  expect(() => map.tile(9)).toThrow('has no tile 9');
  expect(() => map.layer('Sky')).toThrow('Its layers are "Ground"');
  expect(() => spawnMap(world, 'map.tmx')).toThrow('the map is "map.tmx"');
  expect(() => spawnMap(world, map, { objects: { A: 1 } })).toThrow('the function for "A" is 1');
  expect(() => spawnMap(world, map, { solid: ['Grund'] })).toThrow('named "Grund"');
  expect(() => spawnMap(world, other, { objects: { A: () => map.tile(0) } })).toThrow('no tile 0');
  expect(world.children(0)).toEqual([root]);
});

test('reads of tiles change no later step', async () => {
  const run = async (read) => {
    const { game, world, map, named } = await startMap(FILE, { solid: ['Brick'] });
    const ground = named('Ground');
    const body = world.spawn(Transform({ x: 8, y: -20 }), Body({ width: 4, height: 4 }), Velocity({ gravityY: 900 }));
    const hashes = Array.from({ length: 40 }, (_, step) => {
      if (step === 5) setTile(world, ground, 0, 0, map.tile(2));
      read(world, ground, step);
      game.step(1);
      return world.hash();
    });
    // The brick's top is at y = 16.
    expect(world.get(body, Transform).y).toBeCloseTo(14, 1);
    return hashes;
  };
  const read = (world, layer, step) => {
    getTile(world, layer, step % 3, step % 2);
    worldToCell(world, layer, step, step);
    cellToWorld(world, layer, step, 0);
    world.query(TileSprite, ImageLayer);
  };
  expect(await run(read)).toEqual(await run(() => {}));
});
