// What the mixer asks of an audio clip, step by step. The signal itself is tested in a browser.
import { Audio, playSound } from 'kinora';
import { expect, test } from 'vitest';
import { Sound } from '../../engine/sound.js';
import { start } from '../support/headless.js';

async function startMixer(duration = 1) {
  const { game, world } = await start();
  const [calls, playbacks] = [[], []];
  const note = (...parts) => calls.push(parts.map((part) => (part.toFixed ? Number(part.toFixed(3)) : part)).join(' '));
  const clip = {
    isReady: true,
    play({ position, repeats, rate }, onEnd) {
      if (!clip.isReady) return undefined;
      note('play', position, repeats, rate);
      const playback = {
        state: 'playing',
        adjust: (levels) => note('adjust', levels.gain, levels.rate),
        rescheduleEnd: (left) => note('rescheduleEnd', left) > 0,
        stop: () => note('stop') && onEnd(playback),
      };
      playbacks.push(playback);
      return playback;
    },
  };
  /** Returns what was asked for in these steps. */
  const run = (steps) => {
    for (let count = 0; count < steps; count++) game.step() && world.audioOutput.sync(game);
    return calls.splice(0);
  };
  return { game, world, clip, playbacks, run, sound: new Sound('a', { start: 0, duration }, {}, clip) };
}

test.each([
  [1, {}, 'play 0 0 1'],
  [1, { repeat: 2, rate: 3 }, 'play 0 2 3'],
  [1, { loop: true, offset: 0.5 }, 'play 0.5 Infinity 1'],
  [0.002, { loop: true }, 'play 0 Infinity 1'],
  [1 / 60, { loop: true }, 'play 0 Infinity 1'],
  [0.007, { repeat: 40 }, 'play 0 40 1'],
])('a sound of %d s with %j is started once, with no further calls', async (duration, options, call) => {
  const { world, sound, run } = await startMixer(duration);
  playSound(world, sound, options);
  expect(run(200)).toEqual([call]);
});

test('a seek, a pause and a restore each restart the playback at the position in the world', async () => {
  const { world, sound, run } = await startMixer();
  const voice = playSound(world, sound);
  run(6);
  const snapshot = world.snapshot();
  world.set(voice, Audio, { position: 0.15 });
  expect(run(3)).toEqual(['stop', 'play 0.15 0 1']);
  world.set(voice, Audio, { paused: true });
  expect(run(9)).toEqual(['stop']);
  world.set(voice, Audio, { paused: false });
  expect(run(1)).toEqual(['play 0.2 0 1']);
  world.restore(snapshot);
  expect(run(1)).toEqual(['stop', 'play 0.1 0 1']);
});

test("turning a loop off schedules its end, and the game's time scale is part of its rate", async () => {
  const { game, world, sound, run } = await startMixer();
  const voice = playSound(world, sound, { loop: true });
  run(74);
  world.set(voice, Audio, { loop: false });
  expect(run(1)).toEqual(['rescheduleEnd 0.75']);
  game.timeScale = 0.5;
  expect(run(2)).toEqual(['adjust 1 0.5']);
  game.timeScale = 0;
  expect(run(1)).toEqual(['stop']);
});

test('a one-shot continues without a gap when its entity is despawned, and a pause also stops its tail', async () => {
  const { game, world, sound, run } = await startMixer();
  const ship = world.spawn(Audio({ sound }));
  run(10);
  world.despawn(ship);
  expect(run(60)).toEqual([]);
  game.pause();
  expect(run(0)).toEqual(['stop']);
});

test.each([
  ['an effect that is a little late begins at its start', 1, 6, ['play 0 0 1']],
  ['an effect that is very late is dropped', 1, 30, []],
  ['late music joins at its current position', 10, 30, ['play 0.5 0 1']],
])('%s', async (_, duration, steps, calls) => {
  const { world, sound, run, clip } = await startMixer(duration);
  clip.isReady = false;
  playSound(world, sound);
  run(steps);
  clip.isReady = true;
  expect(run(5)).toEqual(calls);
});

test.each([
  ['an effect that is interrupted stays silent', 1, 'interrupted', []],
  ['music that is interrupted resumes', 10, 'interrupted', ['play 0.5 0 1']],
  ['music that ends ahead of a lagging world does not restart', 10, 'ended', []],
])('%s', async (_, duration, state, calls) => {
  const { world, sound, run, playbacks } = await startMixer(duration);
  playSound(world, sound);
  run(30);
  playbacks[0].state = state;
  expect(run(5)).toEqual(calls);
});
