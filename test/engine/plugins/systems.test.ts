import { after, defineComponent, f32, Transform, Velocity } from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

/** A plugin whose systems log their names. Each entry of `systems` is a name and the options of `addSystem`. */
const logging = (name, log, systems) =>
  definePlugin({
    name,
    install({ addSystem }) {
      for (const [own, options] of Object.entries(systems)) addSystem(() => log.push(own), { name: own, ...options });
    },
  });

async function orderOf(plugins) {
  const log = [];
  const { game } = await start({
    plugins: Object.entries(plugins).map(([name, systems]) => logging(name, log, systems)),
    systems: [() => log.push('scene')],
  });
  game.step();
  return log.join(' ');
}

test('the phases run in their fixed order, with the scene first in update', async () => {
  const phases = ['late', 'physics', 'animate', 'update', 'early', 'input'];
  const systems = Object.fromEntries(phases.map((phase) => [phase, { phase }]));
  expect(await orderOf({ a: systems })).toBe('input early scene update animate physics late');
});

test('ties go by plugin name and then by order within a plugin, never by order of installation', async () => {
  const [a, b] = [{ a2: {}, a1: {} }, { b1: {} }];
  expect([await orderOf({ a, b }), await orderOf({ b, a })]).toEqual(['scene a2 a1 b1', 'scene a2 a1 b1']);
});

test.each([
  ['a system by name', { a: { one: {} }, b: { two: { before: 'one' } } }, 'scene two one'],
  ['all the systems of a plugin', { a: { one: { after: 'b' } }, b: { two: {}, three: {} } }, 'scene two three one'],
  ["the scene's systems", { z: { one: { before: ['kinora.scene'] } } }, 'one scene'],
  ['an absent system, which is ignored', { a: { one: { after: 'absent' } }, b: { two: {} } }, 'scene one two'],
])('before and after can name %s', async (_, plugins, order) => {
  expect(await orderOf(plugins)).toBe(order);
});

test('before and after can give the function, or the name that the function has', async () => {
  const log = [];
  const first = () => log.push(1);
  const second = () => log.push(2);
  const plugin = definePlugin({
    name: 'a',
    install({ addSystem }) {
      addSystem(() => log.push(3), { after: 'second' });
      addSystem(second, { after: first });
      addSystem(first);
    },
  });
  (await start({ plugins: [plugin] })).game.step();
  expect(log).toEqual([1, 2, 3]);
});

test('a constraint moves only the system that states it', async () => {
  const others = { b: { b: {} }, c: { c: {} } };
  expect(await orderOf({ ...others, a: { a: { after: 'c' } } })).toBe('scene b c a');
  expect(await orderOf({ ...others, z: { z: { before: 'b' } } })).toBe('scene z b c');
});

test('a system can run before or after a built-in one, and is given dt', async () => {
  const seen = [];
  const note = (world, dt) => seen.push([world.get(1, Transform).x, dt]);
  const plugin = definePlugin({
    name: 'zed',
    install({ addSystem }) {
      addSystem((world, dt) => note(world, dt), { phase: 'physics', before: 'kinora.velocity' });
      addSystem((world, dt) => note(world, dt), { phase: 'physics', after: 'kinora.velocity' });
    },
  });
  const { game, world } = await start({ plugins: [plugin], stepRate: 10 });
  world.spawn(Transform(), Velocity({ x: 20 }));
  game.step();
  expect(seen).toEqual([
    [0, 0.1],
    [2, 0.1],
  ]);
});

test('a plugin that starts during a step runs its later phases in that step, and each system once', async () => {
  const log = [];
  const plugin = logging('a', log, { input: { phase: 'input' }, update: {}, late: { phase: 'late' } });
  const Part = defineComponent('Part', { size: f32() }, { plugin });
  const { game } = await start({
    setup: (world) => after(world, 0, () => world.spawn(Part())),
    systems: [() => log.push('scene')],
  });
  game.step(2);
  expect(log.join(' ')).toBe('scene update late input scene update late');
});

test('onStepStart runs before every phase, and systemRun differs for each system and is 0 between steps', async () => {
  const [log, runs] = [[], []];
  let context;
  const plugin = definePlugin({
    name: 'z',
    install(given) {
      context = given;
      context.onStepStart(() => log.push('start') && runs.push(context.systemRun));
      context.addSystem(() => runs.push(context.systemRun));
    },
  });
  (await start({ plugins: [plugin, logging('a', log, { input: { phase: 'input' } })] })).game.step(2);
  expect(log.join(' ')).toBe('start input start input');
  expect([new Set([0, ...runs]).size, context.systemRun]).toEqual([5, 0]);
});
