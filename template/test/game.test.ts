import { openHeadlessGame, withGame } from 'kinora/testing';
import { expect, test } from 'vitest';
import { drop, play, Round } from '../src/game.js';

// The game runs in Node, paused, and steps only when a test says so. The seed fixes its random numbers.
const open = () => openHeadlessGame({ scene: play, seed: 1, assetBase: 'public' });

test('the right arrow moves the player 480 pixels a second', () =>
  withGame(open(), async (game) => {
    await game.hold('ArrowRight');
    await game.step(30);
    expect((await game.get('player', 'Transform')).x).toBeCloseTo(400 + 480 / 2);
  }));

test('a star that is caught scores a point, with a sound', () =>
  withGame(open(), async (game) => {
    await game.evaluate(({ world }) => drop(world, 'star', 400));
    await game.stepUntil(async () => (await game.sounds()).length > 0);
    expect(await game.single(Round)).toEqual({ score: 1, lives: 3 });
    expect(await game.sounds()).toMatchObject([{ key: 'catch.wav' }]);
  }));

test('three rocks end the round, and Space starts another', () =>
  withGame(open(), async (game) => {
    for (const x of [365, 400, 435]) await game.evaluate(({ world }) => drop(world, 'rock', x));
    await game.stepUntil(async () => (await game.state()).scene === 'over');
    await game.press('Space');
    await game.step(1);
    expect((await game.state()).scene).toBe('play');
    expect(await game.single(Round)).toEqual({ score: 0, lives: 3 });
  }));
