import { Audio, playSound, Transform, tween } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

test.each([
  [1, 60],
  [2, 30],
  [0.5, 120],
])('a sound of one second at rate %d ends in step %i', async (rate, steps) => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, { rate });
  game.step(steps - 1);
  expect(world.isAlive(voice)).toBe(true);
  game.step();
  expect(world.isAlive(voice)).toBe(false);
});

test('a loop wraps, a pause holds the playhead, and volume can be tweened', async () => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, { loop: true });
  tween(world, voice, Audio).to({ volume: 0 }, 2);
  game.step(75);
  world.set(voice, Audio, { paused: true });
  game.step(15);
  expect(world.get(voice, Audio)).toMatchObject({ position: expect.closeTo(0.25), volume: 0.25 });
});

test('an effect outlives its scene, but a loop does not, and an owned sound ends with its owner', async () => {
  const { game, world, beep } = await start();
  const owner = world.spawn();
  const voices = [{}, { loop: true }, { owner }].map((options) => world.handle(playSound(world, beep, options)));
  const living = () => voices.map(({ entity }) => entity > 0);
  world.despawn(owner);
  expect(living()).toEqual([true, true, false]);
  world.scenes.restart();
  game.step();
  expect(living()).toEqual([true, false, false]);
});

test("Audio on an entity of the game's own comes off at the end", async () => {
  const { game, world, beep } = await start();
  const speaker = world.spawn(Transform(), Audio({ sound: beep }));
  game.step(60);
  expect([world.has(speaker, Audio), world.has(speaker, Transform)]).toEqual([false, true]);
});

test('something that is no sound is named', async () => {
  const { world, image } = await start();
  expect(() => playSound(world, image)).toThrow('playSound: the sound is an object');
});
