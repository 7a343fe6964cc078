import { getEventListeners } from 'node:events';
import { defineScene } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { definePlugin } from 'kinora/plugin';
import { expect, onTestFinished, test, vi } from 'vitest';
import { assets, start } from '../support/headless.js';

function prepare(sceneOptions = {}) {
  const controller = new AbortController();
  const log = [];
  const scene = defineScene({ setup: () => log.push('setup'), teardown: () => log.push('teardown'), ...sceneOptions });
  const renderer = { name: 'logger', draw() {}, close: () => log.push('close') };
  const create = (more) => createHeadlessGame({ scene, renderer, capacity: 64, signal: controller.signal, ...more });
  return { controller, log, create };
}
const nextTask = () => new Promise((resolve) => setImmediate(resolve));

test('a signal that is already aborted rejects with its reason, and nothing starts', async () => {
  const { controller, log, create } = prepare();
  controller.abort('too late');
  await expect(create()).rejects.toBe('too late');
  expect(log).toEqual([]);
});

test.each([
  ['with no files', {}, {}, ['close']],
  ['while its files load', { assets }, {}, ['close']],
  ['while the recorder loads', {}, { record: true }, []],
])('a game that is aborted %s is never set up', async (_, sceneOptions, options, expected) => {
  const { controller, log, create } = prepare(sceneOptions);
  const starting = create({ ...options, autoStart: true });
  controller.abort();
  expect(log).toEqual(expected);
  await expect(starting).rejects.toMatchObject({ name: 'AbortError' });
  await vi.dynamicImportSettled();
  await nextTask();
  expect(log).toEqual(expected);
});

test("aborting does not wait for a plugin's load, and the plugin is not installed afterwards", async () => {
  const { controller, log, create } = prepare();
  let finish;
  const loading = new Promise((resolve) => (finish = resolve));
  const plugin = definePlugin({ name: 'test.slow', load: () => loading, install: () => void log.push('install') });
  const starting = create({ plugins: [plugin] });
  controller.abort();
  await expect(starting).rejects.toMatchObject({ name: 'AbortError' });
  finish();
  await nextTask();
  expect(log).toEqual(['close']);
});

test("aborting from the scene's setup tears the scene down once", async () => {
  const { controller, log, create } = prepare({ setup: () => controller.abort() });
  await expect(create()).rejects.toMatchObject({ name: 'AbortError' });
  await nextTask();
  expect(log).toEqual(['teardown', 'close']);
});

test('aborting destroys a running game', async () => {
  const { controller, log, create } = prepare();
  const game = await create({ autoStart: true });
  controller.abort();
  expect([game.running, log]).toEqual([false, ['setup', 'teardown', 'close']]);
  expect(() => game.step()).toThrow('has been destroyed');
});

test("a teardown's error is reported by the host, and the game is still freed", async () => {
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const { controller, log, create } = prepare({ teardown: () => expect.unreachable('boom') });
  await create();
  controller.abort();
  expect([reported.mock.calls.join(), log]).toEqual([expect.stringContaining('boom'), ['setup', 'close']]);
});

test('a signal that outlives its games keeps no listener for them', async () => {
  const { controller, create } = prepare();
  (await create()).destroy();
  await expect(create({ scene: defineScene({ assets: { ship: 'absent.png' } }) })).rejects.toThrow('absent.png');
  await nextTask();
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('a controller in place of its signal is an error that says so', async () => {
  await expect(start({ signal: new AbortController() })).rejects.toThrow(/"signal".*an AbortSignal/);
});
