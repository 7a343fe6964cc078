// Frozen files are imported as .ts, because vitest.config.mjs follows .js imports and Foxglow's imports form a cycle.
import { createHeadlessGame } from 'kinora/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Counts } from './0.1.0/scenes/every-subject.ts';
import { Seen } from './0.1.0/scenes/late-button.ts';
import { SESSIONS } from './0.1.0/scenes/sessions.ts';
import { frozen, parseFrozen } from './frozen.js';

const readRecording = (name) => parseFrozen(`recordings/${name}.json`);

async function start(name, options) {
  const game = await createHeadlessGame({
    ...SESSIONS[name].options,
    assetBase: frozen('games/platformer'),
    ...options,
  });
  onTestFinished(() => game.destroy());
  const problems = [];
  for (const kind of ['warning', 'error']) game.on(kind, (problem) => problems.push(problem));
  return { game, world: game.world, problems };
}

async function replay(name) {
  const recording = readRecording(name);
  const { game, world, problems } = await start(name, { replay: recording });
  game.step(recording.ticks);
  expect(problems).toEqual([]);
  expect([world.tick, world.hash()]).toEqual(recording.hashes.at(-1));
  return world;
}

describe('a recording of 0.1.0 replays with no warning, to the same final hash', () => {
  test('Foxglow, from its title to its ending', async () => {
    expect((await replay('foxglow')).scenes.current.name).toBe('ending');
  });

  test('a scene of every subject, in which everything that it counts has happened', async () => {
    const counts = (await replay('every-subject')).single(Counts);
    expect(Object.keys(Counts.fields).filter((name) => counts[name] === 0)).toEqual([]);
  });

  test('a scene that queries for buttons before it has one', async () => {
    expect((await replay('late-button')).single(Seen).clicks).toBe(1);
  });
});

test.each(Object.keys(SESSIONS))('the hash checks are on: a wrong hash in "%s" stops the replay', async (name) => {
  const recording = readRecording(name);
  const [tick] = recording.hashes[20];
  recording.hashes[20] = [tick, '0123456789abcdef'];
  const { game } = await start(name, { replay: recording });
  expect(() => game.step(tick + 1)).toThrow(new RegExp(`tick ${tick}\\b.*0123456789abcdef`));
});

test('played live, the released games reach their ends and write the same saves', async () => {
  const storage = new Map();
  for (const [name, { play }] of Object.entries(SESSIONS)) {
    const { game, world, problems } = await start(name, { storage });
    play(game);
    expect([name, world.tick, problems]).toEqual([name, readRecording(name).ticks, []]);
  }
  const parseAll = (entries) => Object.fromEntries(entries.map(([key, text]) => [key, JSON.parse(text)]));
  const released = parseFrozen('saves.json');
  expect(parseAll([...storage])).toEqual(parseAll(Object.entries(released)));
});
