import { join } from 'node:path';
import { getTile } from 'kinora';
import { createLoader } from 'kinora/node';
import { expect, test, vi } from 'vitest';
import { kinora } from '../../cli/command-line.js';
import { folderWith, png } from '../../support/files.js';
import { layer, loadMap, properties, solidGridsOf, startMap, tag, tileset, tmx } from '../../support/maps.js';
import { mutantsOf, RAW, savedForms, swapsOf } from '../../support/mutants.js';

const room = (id, ...tiles) =>
  tmx(
    { width: 2, height: 1 },
    tileset({}, ...tiles),
    layer('Ground', [[id, 0]]),
    tag('objectgroup', {}, tag('object', { type: 'Coin', x: 3, y: 4 })),
  );
const ROOMS = { 'a.tmx': room(1), 'b.tmx': room(2, tag('tile', { id: 1, type: 'Rock' })) };
const LIST = {
  maps: [
    { fileName: 'a.tmx', x: 0, y: -16, width: 32, height: 16 },
    { fileName: 'b.tmx', x: 64, y: 32, width: 32, height: 16 },
  ],
  properties: [{ name: 'gravity', type: 'int', value: 9 }],
  onlyShowAdjacentMaps: false,
  type: 'world',
};
const PATTERN = { regexp: 'r(-?\\d+)_(-?\\d+)\\.tmx', multiplierX: 32, multiplierY: -16, offsetX: 5 };
const GRID = { 'r0_0.tmx': room(1), 'r-1_02.tmx': room(2) };
const positionsOf = ({ levels }) => levels.map(({ name, worldX, worldY }) => [name, worldX, worldY]);

test('a world has its maps as levels, and is a map that holds them all', async () => {
  const map = await loadMap({ 'land.world': LIST, ...ROOMS });
  expect(map).toMatchObject({ x: 0, y: -16, width: 96, height: 64, columns: 6, properties: { gravity: 9 } });
  expect(map.level('b', 'land')).toMatchObject({ worldX: 64, worldY: 32, width: 32, objects: [{ x: 3, y: 4 }] });
  expect(map.objects.map(({ x, y }) => `${x} ${y}`)).toEqual(['3 -12', '67 36']);
  expect((await startMap(map, { y: 16 })).shown()).toEqual([
    [0, 0, 0, 16, 16],
    [1, 64, 48, 16, 16],
  ]);
  const { world, named } = await startMap(map.level('b'));
  expect(getTile(world, named('Ground'), 0, 0)).toBe(map.level('b').tile('Rock'));
});

test("each map's own tilesets decide which of its tiles are solid", async () => {
  const solid = room(1, tag('tile', { id: 0 }, properties({ solid: true })));
  const map = await loadMap({ 'land.world': LIST, ...ROOMS, 'a.tmx': solid });
  const cornersOf = async (options) => solidGridsOf((await startMap(map, options)).world).map(({ x }) => x);
  expect([await cornersOf({}), await cornersOf({ solid: ['Rock'] })]).toEqual([[0], [0, 64]]);
  await expect(cornersOf({ solid: ['Rok'] })).rejects.toThrow('named "Rok"');
});

test.each(['old.world', 'old.json'])('%s needs no sizes', async (name) => {
  const world = { maps: [{ fileName: 'b.tmx', x: 7, y: 8 }], ...(name === 'old.json' && { type: 'world' }) };
  expect(positionsOf(await loadMap({ [name]: world, ...ROOMS }))).toEqual([['b', 7, 8]]);
});

test("a game's own JSON with a list of maps stays plain data, and an empty world has no levels", async () => {
  for (const own of [{ maps: [{ fileName: 'a.tmx' }] }, { type: 'world', maps: ['a.tmx'] }])
    expect(await loadMap({ 'own.json': own })).toEqual(own);
  expect(await loadMap({ 'a.world': { type: 'world' } })).toMatchObject({ levels: [], width: 0 });
});

test('maps of the same name are told apart by their folders', async () => {
  const empty = tmx({});
  const maps = ['up/a.tmx', 'down/a.tmx', 'down/b.tmx'].map((fileName) => ({ fileName }));
  const map = await loadMap({ 'w.world': { maps }, 'up/a.tmx': empty, 'down/a.tmx': empty, 'down/b.tmx': empty });
  expect(map.levels.map(({ name }) => name)).toEqual(['up/a', 'down/a', 'b']);
});

test('patterns place the files that the option "maps" names, and a listed map keeps its listed position', async () => {
  const maps = ['r0_0.tmx', 'r-1_02.tmx', 'r0_0.tmx.bak', 'a.tmx'];
  const load = (world) => loadMap({ 'w.world': { patterns: [PATTERN, PATTERN], ...world }, ...GRID }, { maps });
  expect(positionsOf(await load({}))).toEqual([
    ['r-1_02', -27, -32],
    ['r0_0', 5, 0],
  ]);
  expect(positionsOf(await load({ maps: [{ fileName: 'r0_0.tmx', x: 1, y: 2 }] }))).toEqual([
    ['r0_0', 1, 2],
    ['r-1_02', -27, -32],
  ]);
});

const onDisk = (world, files) => folderWith({ 'w.world': JSON.stringify(world), 'land.png': png(64, 32), ...files });

test('on disk, patterns search the folder, with a warning that a page cannot', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const map = await createLoader({ base: onDisk({ patterns: [PATTERN] }, GRID) }).load('w.world');
  expect(map.levels.map(({ name }) => name)).toEqual(['r-1_02', 'r0_0']);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('a page cannot list a folder'));
});

test('kinora inspect lists the maps of a world, and those that are missing', async () => {
  const folder = onDisk({ maps: [{ fileName: 'gone.tmx', x: 1, y: 2 }], patterns: [PATTERN] }, GRID);
  expect(JSON.parse((await kinora('inspect', join(folder, 'w.world'), '--json')).out)).toMatchObject({
    ...{ kind: 'tiled-world', levelCount: 3, patternCount: 1, missing: ['gone.tmx'] },
    levels: [{ name: 'gone', x: 1, y: 2 }, { name: 'r-1_02', x: -27, y: -32 }, { name: 'r0_0' }],
  });
});

const withPattern = (changes) => ({ patterns: [{ ...PATTERN, ...changes }] });
const listOf = (...names) => ({ maps: names.map((fileName) => ({ fileName })) });

test.each([
  [{ maps: [{ x: 1 }] }, 'map 1: "fileName" is missing'],
  [{ maps: [LIST.maps[0], { fileName: 'b.tmx', y: 'up' }] }, 'map 2 ("b.tmx"): "y" is "up"'],
  [listOf('gone.tmx'), 'map 1 ("gone.tmx"): "gone.tmx": there is no such file'],
  [listOf('a.tmx', 'bad.tmx'), /map 2 \("bad.tmx"\): layer "Ground" \(line \d+\): cell \(0, 0\) has the tile id 99/],
  [listOf('w.world'), 'it is a world, but a world can hold only maps'],
  [listOf(...Array(4097).fill('a.tmx')), 'it has 4097 maps, but the limit for a world is 4096'],
  [{ patterns: Array(65).fill(PATTERN) }, 'it has 65 patterns'],
  [listOf('a.tmx', 'huge.tmx'), /map 2 \("huge.tmx"\): .* past its limit of 16777216 cells/],
  [withPattern({ regexp: '(' }), 'pattern 1: "regexp" is "(", but it must be a regular expression'],
  [withPattern({ regexp: 'r(\\d+)' }), 'with two groups'],
  [withPattern({ regexp: '(\\d+)+_(\\d)' }), 'nested repeats'],
  [withPattern({ regexp: 'x'.repeat(257) }), 'at most 256 characters'],
  [withPattern({ regexp: '(r)(0)' }), 'pattern 1 ("r0_0.tmx"): group 1 matches "r"'],
  [withPattern({ regexp: 'z(1)(2)' }), 'match the name of no map'],
  [withPattern({ multiplierY: 0 }), 'pattern 1: "multiplierY" is 0'],
])('an invalid world is refused with its place: %#', async (world, message) => {
  const huge = tmx({ width: 4096, height: 4096 }, layer('All', [[0]], { width: 4096, height: 4096 }));
  const files = { 'w.world': world, ...ROOMS, 'bad.tmx': room(99), 'huge.tmx': huge };
  await expect(loadMap(files, { maps: ['r0_0.tmx'] })).rejects.toThrow(message);
});

test('where a folder cannot be listed, patterns need the option "maps"', async () => {
  await expect(loadMap({ 'w.world': withPattern({}) })).rejects.toThrow("{ src, maps: ['a.tmx', 'b.tmx'] }");
});

test('a world gives the same levels however it was saved, and a Kinora error or finite numbers if damaged', async () => {
  const world = { ...LIST, patterns: [PATTERN] };
  const text = JSON.stringify(world, null, 1);
  const load = (form) => loadMap({ 'w.world': form, ...ROOMS, ...GRID }, { maps: Object.keys(GRID) });
  const wanted = positionsOf(await load(text));
  for (const form of savedForms(text, true)) expect(positionsOf(await load(form))).toEqual(wanted);
  let failures = 0;
  for (const mutant of [...mutantsOf(text, 300), ...[...swapsOf(world)].map((swap) => JSON.stringify(swap) ?? '')]) {
    const summaryOf = (map) => `${[positionsOf(map), map.x, map.y, map.width, map.height]}`;
    expect(await load(mutant).then(summaryOf, (error) => ++failures && error.message), `${mutant}`).not.toMatch(RAW);
  }
  expect(failures).toBeGreaterThan(200);
});
