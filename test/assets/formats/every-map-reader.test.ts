import { spawnMap } from 'kinora';
import { describe, expect, test, vi } from 'vitest';
import { startDrawn } from '../../support/headless.js';
import { jsonMap, ldtk, ldtkLevel, tsx, tx, xmlMap } from '../../support/map-samples.js';
import { loadMap } from '../../support/maps.js';
import { mutantsOf, RAW, savedForms, swapsOf } from '../../support/mutants.js';
import { asFile } from '../../support/samples.js';

const XML = { 'a.tmx': xmlMap, 'set.tsx': tsx, 'thing.tx': tx };
const SPLIT = {
  'a.ldtk': { ...ldtk, levels: [{ ...ldtkLevel, layerInstances: null, externalRelPath: 'b.ldtkl' }] },
  'b.ldtkl': ldtkLevel,
};

/** Returns a function that summarises everything a map contains and draws. */
async function startSummaries() {
  const { game, world, render } = await startDrawn({ width: 160, height: 120, capacity: 64 });
  // Node draws no text, and warns about it.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  return (map) => {
    const root = spawnMap(world, map, { x: 40 });
    game.step(1);
    const quads = render();
    world.despawn(root);
    const isPlumbing = (name) => /^(source|palette|content|lastListIndex)$/.test(name);
    return JSON.stringify([map, quads], (name, value) =>
      isPlumbing(name) ? undefined : Number.isNaN(value) ? 'NaN' : value,
    );
  };
}

describe.each([
  ['a.tmx', XML],
  ['set.tsx', XML],
  ['thing.tx', XML],
  ['a.tmj', { 'a.tmj': jsonMap }],
  ['a.ldtk', { 'a.ldtk': ldtk }],
  ['b.ldtkl', SPLIT],
])('%s', (name, files) => {
  const [text, isJson] = [asFile(files[name]), typeof files[name] !== 'string'];
  const load = (form, options) => loadMap({ ...files, [name]: form }, options);

  test('gives the same result however it was saved', async () => {
    const summaryOf = await startSummaries();
    const wanted = summaryOf(await load(text));
    for (const form of savedForms(text, isJson)) expect(summaryOf(await load(form))).toBe(wanted);
    if (!isJson) {
      const declared = text.replace(/^(<\?xml.*>)?/, '<?xml version="1.0" encoding="ISO-8859-1"?>');
      expect(summaryOf(await load(Buffer.from(declared, 'latin1')))).toBe(wanted);
    }
    await expect(load(Buffer.from(text, 'latin1'))).rejects.toThrow(/line \d+, column \d+: .* not valid UTF-8/);
  });

  // An external level file has the same values as a level inside the project.
  test('a damaged file loads and draws with finite numbers, or fails with a Kinora error', async () => {
    const summaryOf = await startSummaries();
    const swaps =
      isJson && name !== 'b.ldtkl' ? [...swapsOf(files[name])].map((swap) => JSON.stringify(swap) ?? '') : [];
    const values = isJson ? [] : [...text.matchAll(/(?<==")[^"]*/g)];
    const changed = values.flatMap(({ 0: { length }, index }) =>
      ['', '-1', '1e300', 'x'].map((swap) => text.slice(0, index) + swap + text.slice(index + length)),
    );
    let failures = 0;
    for (const mutant of [...mutantsOf(text, 100), ...swaps, ...changed]) {
      const outcome = await load(mutant).then(summaryOf, (error) => ++failures && error.message);
      expect(outcome, `${mutant}`).not.toMatch(RAW);
    }
    expect(failures).toBeGreaterThan(50);
  });
});

test.each([
  ['a.json', { layers: [], width: 3 }],
  ['a.json', { levels: [1], defs: {} }],
])("a game's own %s with %j loads as plain data", async (name, value) => {
  expect(await loadMap({ [name]: value })).toEqual(value);
});

test('a map is rejected as another type, and another file is rejected as a map', async () => {
  await expect(loadMap(XML, { type: 'atlas' })).rejects.toThrow('it is a tile map, and not an atlas');
  await expect(loadMap({ 'a.xml': '<map><road/></map>' })).resolves.toMatchObject({ name: 'map' });
  await expect(loadMap({ 'a.tmx': '<level/>' })).rejects.toThrow('it is not a Tiled map: its root element is "level"');
});
