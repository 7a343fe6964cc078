// For a long run: RANDOM_SEEDS=50 RANDOM_STEPS=10000 npx vitest run test/gameplay/random-play.test.ts
import { existsSync, readdirSync } from 'node:fs';
import { openHeadlessGame, withGame } from 'kinora/testing';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES, optionsOf } from '../support/games.js';

const seeds = Array.from({ length: Number(process.env.RANDOM_SEEDS ?? 1) }, (_, index) => index + 1);
const steps = Number(process.env.RANDOM_STEPS ?? 600);

test('no game of the gallery is left out', () => {
  const folders = readdirSync(fromRoot('games')).filter((name) => existsSync(fromRoot('games', name, 'main.ts')));
  expect([...GAMES, 'classic'].sort()).toEqual(folders);
});

test.each(seeds.flatMap((seed) => GAMES.map((name) => [name, seed])))(
  '%s outlasts the random player with seed %i, and replays to the same hash',
  (name, seed) =>
    withGame(openHeadlessGame({ ...optionsOf(name), seed }), async (game) => {
      const crash = await game.playRandomly({ seed, steps });
      if (crash) throw crash.error;
      const { hash, tick } = await game.state();
      await game.replay(await game.recording());
      expect([tick, (await game.state()).hash]).toEqual([steps, hash]);
    }),
);
