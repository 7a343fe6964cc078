import { existsSync, readdirSync } from 'node:fs';
import { launchBrowser } from 'kinora/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES } from '../support/games.js';
import { expectReplays } from './expect-replays.js';

let chromium;

beforeAll(async () => {
  chromium = await launchBrowser();
  expect(await chromium.version()).toMatch(/chrom/i);
});
afterAll(() => chromium?.close());

test('this file knows every game in the gallery', () => {
  expect([...GAMES, 'classic'].sort()).toEqual(
    readdirSync(fromRoot('games')).filter((name) => existsSync(fromRoot('games', name, 'main.ts'))),
  );
});

test.each(GAMES)(
  '%s, recorded in Chromium, replays in Node, and in a browser at another size and frame rate',
  { timeout: 240_000 },
  (name) =>
    expectReplays(name, {
      recorder: chromium,
      replayer: chromium,
      viewport: { width: 360, height: 300 },
      turns: 6,
      steps: 25,
    }),
);
