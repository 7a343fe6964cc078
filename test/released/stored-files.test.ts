import { readAtlas, readSave } from 'kinora';
import { createLoader } from 'kinora/node';
import { expect, test } from 'vitest';
import { describeAtlas } from '../../scripts/released/describe-atlas.mjs';
import { start } from '../support/headless.js';
import { Records } from './0.1.0/games/platformer/components.ts';
import { Progress } from './0.1.0/scenes/every-subject.ts';
import { frozen, parseFrozen, readFrozen } from './frozen.js';

test('saves of format 1 open whole, with no warning, and are left as they are', async () => {
  const storage = new Map(Object.entries(parseFrozen('saves.json')));
  const { game, world } = await start({ storage });
  const warnings = [];
  game.on('warning', (warning) => warnings.push(warning));
  expect(readSave(world, Records)).toEqual({ muted: true, bestTime: 3901 / 60, mostFireflies: 29 });
  expect(readSave(world, Progress)).toEqual({
    ...{ clicks: 3, offset: -7, level: 255, volume: 0.25, best: 0.1, limit: -Infinity },
    ...{ seen: true, tint: 0x336699, name: 'Zoë "狐"\n' },
  });
  game.step();
  expect(warnings).toEqual([]);
  expect(Object.fromEntries(storage)).toEqual(parseFrozen('saves.json'));
});

test('a saved atlas of format 1 opens whole with readAtlas', async () => {
  const pages = await createLoader({ base: frozen('atlas') }).loadAll(['cast.png', 'meadow.png']);
  expect(describeAtlas(readAtlas(readFrozen('atlas/saved.json'), pages))).toMatchObject(
    parseFrozen('atlas/expected.json'),
  );
});

test('a saved atlas of format 1 opens whole as an asset, whose key is its URL', async () => {
  const atlas = await createLoader({ base: frozen('atlas') }).load('saved.json');
  expect(describeAtlas(atlas)).toMatchObject({ ...parseFrozen('atlas/expected.json'), key: 'saved.json' });
});
