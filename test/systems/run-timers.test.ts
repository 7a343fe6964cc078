import { after, every } from 'kinora';
import { expect, test, vi } from 'vitest';
import { start } from '../support/headless.js';

test('a timer of one second fires in the sixtieth step, once', async () => {
  const { game, world } = await start();
  const callback = vi.fn();
  const timer = after(world, 1, callback);
  game.step(59);
  expect([callback.mock.calls.length, timer.active]).toEqual([0, true]);
  game.step(1);
  expect([callback.mock.calls.length, timer.active]).toEqual([1, false]);
  game.step(100);
  expect(callback).toHaveBeenCalledTimes(1);
});

test('an interval that is not a whole number of steps does not drift', async () => {
  const { game, world } = await start();
  const [endless, counted] = [vi.fn(), vi.fn()];
  every(world, 0.04, endless);
  every(world, 0.04, counted, { times: 3 });
  game.step(600);
  expect([endless.mock.calls.length, counted.mock.calls.length]).toEqual([250, 3]);
});

test('a timer ends when it is stopped, and with its owner, which its callback is given', async () => {
  const { game, world } = await start();
  const owner = world.spawn();
  const calls = [];
  every(world, 0, (_, entity) => calls.push(entity), { owner });
  const stopped = every(world, 0, () => calls.push('stopped'));
  stopped.stop();
  game.step(2);
  world.despawn(owner);
  game.step(2);
  stopped.stop();
  expect([calls, world.query().length]).toEqual([[owner, owner], 0]);
});

test('a timer that starts another of zero length does not hang the step', async () => {
  const { game, world } = await start();
  const ticks = [];
  const again = () => ticks.push(world.tick) && after(world, 0, again);
  after(world, 0, again);
  game.step(3);
  expect(ticks).toEqual([0, 1, 2]);
});

test('an invalid time, callback or world gives a clear error', async () => {
  const { world } = await start();
  expect(() => after(world, -1, () => {})).toThrow('after: the time in seconds is -1');
  expect(() => every(world, 1)).toThrow('every: the callback is undefined');
  expect(() => after(1, () => {})).toThrow('the first argument must be the world');
});
