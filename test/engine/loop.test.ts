import { defineScene, Transform, tween } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FramePacer } from '../../engine/game/frame-pacer.js';
import { start } from '../support/headless.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

test('systems run in order, with a fixed dt', async () => {
  const calls = [];
  const note = (name) => (world, dt) => calls.push([name, world.tick, dt]);
  const { game } = await start({ stepRate: 20, systems: [note('first'), note('second')] });
  expect(game.step(2)).toBe(2);
  expect(calls).toEqual([
    ['first', 0, 0.05],
    ['second', 0, 0.05],
    ['first', 1, 0.05],
    ['second', 1, 0.05],
  ]);
});

test('after a stall of two minutes only maxCatchUp steps run', async () => {
  const { game } = await start({ maxCatchUp: 7 });
  expect([game.advance(120), game.advance(1 / 60)]).toEqual([7, 1]);
});

test.each([30, 60, 144])('a second of frames at %i Hz runs 60 steps with the same result', async (rate) => {
  const chase = (world) => world.set(1, Transform, { x: world.get(1, Transform).x * 0.5 + 8 });
  const { game, world } = await start({ setup: (own) => own.spawn(Transform()), systems: [chase] });
  for (let frame = 0; frame < rate; frame++) game.advance(1 / rate);
  expect([world.tick, world.get(1, Transform).x]).toEqual([60, 16]);
});

test('time scale changes the steps per second, and never dt', async () => {
  const lengths = new Set();
  const { game, world } = await start({ systems: [(_, dt) => lengths.add(dt)] });
  const ticks = [0.5, 0, 10].map((scale) => {
    game.timeScale = scale;
    for (let frame = 0; frame < 60; frame++) game.advance(1 / 60);
    return world.tick;
  });
  expect([ticks, [...lengths]]).toEqual([[30, 30, 630], [1 / 60]]);
  expect(() => Object.assign(game, { timeScale: -1 })).toThrow('game.timeScale is -1');
});

test('a pause is not counted, and a second resume does not speed things up', async () => {
  const { game, world } = await start({ stepRate: 100 });
  tween(world, world.spawn(Transform()), Transform).to({ x: 100 }, 1);
  // The first frame after a start only sets the clock.
  const runFor = (milliseconds) => vi.advanceTimersByTime(10 + milliseconds);
  game.start();
  runFor(300);
  game.pause();
  vi.advanceTimersByTime(5000);
  game.start();
  game.start();
  runFor(100);
  expect(world.get(1, Transform).x).toBe(40);
});

test('the frame rate is measured, and follows a cap that does not affect the steps', async () => {
  const { game, world } = await start({ stepRate: 100, autoStart: true });
  vi.advanceTimersByTime(1010);
  expect(game.stats.fps).toBeCloseTo(100);
  game.maxFps = 25;
  vi.advanceTimersByTime(2010);
  expect([Math.round(game.stats.fps), world.tick]).toEqual([25, 301]);
  game.pause();
  expect(game.stats.fps).toBe(0);
});

test("a cap that does not divide the screen's rate is met on average", () => {
  const pacer = new FramePacer();
  pacer.setCap(50);
  const used = Array.from({ length: 1440 }, (_, frame) => pacer.admit(frame / 144)).filter(
    (time) => time !== undefined,
  );
  expect(used).toHaveLength(500);
});

function explode(world) {
  if (world.tick === 3) throw new Error('boom');
}

test('a system that throws pauses a running game, and is reported once by name', async () => {
  const { game, world } = await start({ systems: [explode], autoStart: true });
  const errors = [];
  game.on('error', (error) => errors.push(error));
  vi.advanceTimersByTime(1000);
  expect(errors.map(({ message, cause }) => [message, cause.message])).toEqual([
    ['system "explode" threw at tick 3: boom', 'boom'],
  ]);
  expect([game.running, world.tick]).toEqual([false, 3]);
});

test('under step, the error reaches the caller and no listener', async () => {
  const { game } = await start({ systems: [explode] });
  const listener = vi.fn();
  game.on('error', listener);
  expect(() => game.step(10)).toThrow('boom');
  expect(listener).not.toHaveBeenCalled();
});

test('destroy tears the scene down once, leaves no timer, and refuses further use', async () => {
  const teardown = vi.fn();
  const { game, world } = await start({ setup: (own) => own.spawn(), teardown, autoStart: true });
  game.destroy();
  game.destroy();
  expect([teardown.mock.calls.length, vi.getTimerCount(), world.query().length]).toEqual([1, 0, 0]);
  expect(() => game.step()).toThrow('has been destroyed');
  expect(() => game.start()).toThrow('has been destroyed');
});

test('a game that a system destroys finishes that step and runs no other', async () => {
  const calls = [];
  const { game } = await start({
    systems: [() => game.destroy(), () => calls.push('system')],
    teardown: () => calls.push('teardown'),
  });
  expect([game.step(5), calls]).toEqual([1, ['system', 'teardown']]);
});

test.each([
  [{ scene: undefined }, 'the option "scene" is undefined'],
  [{ scene: { systems: [] } }, 'a scene made by defineScene'],
  [{ widht: 5 }, 'there is no option "widht"'],
  [{ width: -1 }, 'the option "width" is -1'],
  [{ stepRate: 0 }, 'the option "stepRate" is 0'],
  [{ capacity: 1.5 }, 'the option "capacity" is 1.5'],
  [{ seed: Number.NaN }, 'the option "seed" is NaN'],
  [{ background: '#12' }, 'the option "background" is "#12"'],
  [{ renderer: 'vulkan' }, 'the option "renderer" is "vulkan"'],
])('the invalid option %o is named in the error', async (options, message) => {
  await expect(createHeadlessGame({ scene: defineScene({}), ...options })).rejects.toThrow(message);
});

test('a headless game needs no DOM, and makes none', async () => {
  const { game } = await start({ setup: (world) => world.spawn(Transform()) });
  expect([game.step(), typeof document, typeof window]).toEqual([1, 'undefined', 'undefined']);
});
