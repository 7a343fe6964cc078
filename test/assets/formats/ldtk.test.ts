import { Camera, getTile, setTile, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { ldtk, ldtkLevel } from '../../support/map-samples.js';
import { loadMap, solidGridsOf, startMap } from '../../support/maps.js';

/** The sample project, with changes applied. */
function project(change = () => {}) {
  const own = structuredClone(ldtk);
  change(own, own.levels[0].layerInstances[1]);
  return { 'a.ldtk': own };
}
const firstLevel = async (files) => (await loadMap(files)).level('Café');
const NO_OBJECTS = { objects: { '*': () => {} } };

test('tiles are drawn in the order of the file, stacked, shifted, flipped and faded', async () => {
  const { shown, render, world, named } = await startMap(await firstLevel(project()), NO_OBJECTS);
  expect(shown()).toEqual([
    [1, 16, 16, 16, 16],
    [2, 0, 16, 16, 16],
    [5, 13, 15, 16, 16],
  ]);
  expect(render()).toMatchObject([{ a: -16, alpha: 1 }, { a: 16 }, { alpha: 128 / 255 }]);
  const tiles = named('Walls tiles');
  expect(getTile(world, tiles, 1, 1).index).toBe(5);
  expect(getTile(world, tiles, 0, 1)).toMatchObject({ type: 'Wet', properties: { Wet: true, data: 'deep' } });
  setTile(world, tiles, 1, 1, null);
  expect(shown()).toEqual([[2, 0, 16, 16, 16]]);
});

test('an IntGrid is a layer of tiles without textures, which are solid by name, group or layer', async () => {
  const level = await firstLevel(project());
  const { world, named } = await startMap(level);
  expect([0, 1].map((column) => getTile(world, named('Walls'), column, 1))).toMatchObject([
    { index: 1, type: 'dirt', texture: null },
    { index: 2, type: '2' },
  ]);
  for (const [name, wanted] of [
    ['dirt', [true, false]],
    ['hard', [true, false]],
    ['2', [false, true]],
    ['Walls', [true, true]],
  ]) {
    const grids = solidGridsOf((await startMap(level, { solid: [name] })).world);
    expect(grids.map((grid) => [0, 1].map((column) => Boolean(grid.boxesAt(column, 1))))).toEqual([wanted]);
  }
});

test('an entity is an object, placed by its pivot, with its fields and tags', async () => {
  const map = await loadMap({
    'in/a.ldtk': project((own) => Object.assign(own.defs.tilesets[0], { relPath: '../land.png' }))['a.ldtk'],
  });
  const level = map.level('Café');
  expect(level).toMatchObject({
    width: 32,
    columns: 2,
    worldX: 64,
    background: 0x102030,
    properties: { music: 'in/sounds/a.ogg' },
  });
  expect(level.objects).toMatchObject([
    {
      id: 'a1',
      type: 'Door',
      x: 6,
      y: 16,
      centerX: 10,
      properties: { keys: [1, 2], to: 'b2', note: null, exit: true },
    },
  ]);
  expect(map.objects).toMatchObject([{ x: 70, y: 24 }]);
  expect((await startMap(map)).shown().at(-1)).toEqual([1, 70, 24, 8, 16]);
});

test('levels may be in files of their own, and in several worlds, of which the project shows the first', async () => {
  const stub = (identifier) => ({ ...ldtkLevel, identifier, layerInstances: null, externalRelPath: 'a/level.ldtkl' });
  const worlds = [
    { identifier: 'Over', worldLayout: 'LinearHorizontal', levels: [stub('One'), stub('Two')] },
    { identifier: 'Under', worldLayout: 'GridVania', levels: [stub('One')] },
  ];
  const map = await loadMap({ 'a.json': { ...ldtk, levels: [], worlds }, 'a/level.ldtkl': ldtkLevel });
  expect(map.levels.map(({ world, name, worldX }) => [world, name, worldX])).toEqual([
    ['Over', 'One', 0],
    ['Over', 'Two', 32],
    ['Under', 'One', 64],
  ]);
  expect([map.width, map.objects.length, map.level('One', 'Under')]).toEqual([64, 2, map.levels[2]]);
  expect(new Set(map.levels.map((level) => level.layer('Walls').tiles.key)).size).toBe(3);
  expect(() => map.level('Three')).toThrow('Its levels are "One", "Two"');
  expect(() => map.level('One', 'Sky')).toThrow('Its worlds are "Over", "Under"');
});

test.each([
  [false, [180, 120, 16, 16]],
  [true, [180, 120, 8, 8]],
])("parallax is relative to the level's centre, with scaling %s", async (parallaxScaling, wanted) => {
  const files = project((own) => Object.assign(own.defs.layers[1], { parallaxFactorX: 0.5, parallaxScaling }));
  const { world, shown } = await startMap(files, NO_OBJECTS);
  // The first tile starts at that centre, which is 40 px to the right of the camera.
  world.spawn(Transform({ x: 64 + 16 - 40, y: 8 + 16 }), Camera());
  expect(shown()[0].slice(1)).toEqual(wanted);
});

test("a level's background is cropped and scaled", async () => {
  const __bgPos = { topLeftPx: [1, 2], scale: [2, 0.5], cropRect: [16, 0, 16, 32] };
  const level = await firstLevel(project((own) => Object.assign(own.levels[0], { bgRelPath: 'land.png', __bgPos })));
  expect((await startMap(level)).shown()[0]).toEqual([1, 1, 2, 32, 16]);
});

test.each([
  [
    (_, walls) => walls.intGridCsv.pop(),
    /level "Café": layer "Walls": its "intGridCsv" has 3 values, but 2x2 cells need 4/,
  ],
  [
    (_, walls) => walls.intGridCsv.fill(7),
    /layer "Walls": cell \(0, 0\) has the value 7, which the layer does not define/,
  ],
  [
    (_, walls) => walls.autoLayerTiles.push({ px: [0, 0], t: 9 }),
    /layer "Walls": tile 4 has the id 9, but "Land" has no such tile/,
  ],
  [
    (own) => own.defs.tilesets.pop(),
    /layer "Walls": "__tilesetDefUid" is 1, but it must be one of the project's tilesets/,
  ],
  [
    (own) => Object.assign(own.defs.tilesets[0], { relPath: 'gone.png' }),
    /tileset "Land", which .*layer "\w+" uses: it needs "gone.png"/,
  ],
  [(own) => Object.assign(own.defs.tilesets[0], { relPath: 'a.aseprite' }), /it needs "a.aseprite"/],
  [(own) => Object.assign(own.defs.tilesets[0], { relPath: null }), /layer "Walls": its tileset "Land" has no image/],
  [
    (own) => Object.assign(own.levels[0], { layerInstances: null, externalRelPath: 'gone.ldtkl' }),
    /level "Café" in "gone.ldtkl": .*no such file/,
  ],
  [(_, walls) => Object.assign(walls, { __cWid: 5000, __cHei: 5000 }), /layer "Walls" is 5000x5000 cells.*limit/],
  [(own) => Object.assign(own, ldtkLevel), /it is one level of an LDtk project/],
])('a bad project is rejected with the file and the location of the error (%#)', async (change, wanted) => {
  const error = await loadMap(project(change)).catch((thrown) => thrown);
  expect(error.message).toContain('"a.ldtk"');
  expect(error.message).toMatch(wanted);
});
