import { announce, defineComponent, defineSave, f32, i32, playSound, readSave, ref, writeSave } from 'kinora';
import { definePlugin, getPlugin, startPlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

/** A careless plugin: its system changes its state and draws random numbers, whether or not any entity has its component. */
function defineCounter(hash = (count) => count) {
  const plugin = definePlugin({
    name: 'acme.counter',
    install(context) {
      const state = { count: 0 };
      context.addState({
        save: () => state.count,
        load: (count) => Object.assign(state, { count }),
        hash: (hasher) => hash(state.count, hasher),
      });
      context.addSystem((world) => {
        state.count += 1 + Math.floor(world.random());
      });
      return state;
    },
  });
  return { plugin, Counted: defineComponent('acme.Counted', { size: f32() }, { plugin }) };
}

test.each([
  ['a number', (count) => count],
  ['a string', (count) => `count ${count}`],
  ['bytes', (count) => Uint8Array.of(7, count)],
  ['floats', (count) => Float64Array.of(count, NaN)],
  ['words in the hasher', (count, hasher) => void (count && hasher.word(count))],
])('state that hashes as %s counts in the hash, except in its initial state', async (_, hash) => {
  const { plugin } = defineCounter(hash);
  const [bare, { world }] = [await start(), await start({ plugins: [plugin] })];
  const hashAt = (count) => Object.assign(getPlugin(world, plugin), { count }) && world.hash();
  expect(new Set([0, 1, 2].map(hashAt)).size).toBe(3);
  expect(hashAt(0)).toBe(bare.world.hash());
});

test('a snapshot restores the state, any number of times', async () => {
  const { plugin } = defineCounter();
  const { game, world } = await start({ plugins: [plugin] });
  game.step(3);
  const [snapshot, hash] = [world.snapshot(), world.hash()];
  for (const steps of [1, 5]) {
    game.step(steps);
    world.restore(snapshot);
    expect([getPlugin(world, plugin).count, world.hash()]).toEqual([3, hash]);
  }
});

test('reading a component, in a step or between steps, does not start its plugin', async () => {
  const { plugin, Counted } = defineCounter();
  const read = (world) => [
    world.query(Counted),
    world.columns(Counted),
    world.single(Counted).size,
    world.has(1, Counted),
  ];
  const [bare, reading] = [await start(), await start({ systems: [read] })];
  read(reading.world);
  for (const { game } of [bare, reading]) game.step(5);
  expect([getPlugin(reading.world, plugin).count, reading.world.hash()]).toEqual([0, bare.world.hash()]);
});

test.each([
  ['a spawn', (world, { Counted }) => world.spawn(Counted())],
  ['an add', (world, { Counted }) => world.add(world.spawn(), Counted())],
  ['a write to the singleton', (world, { Counted }) => Object.assign(world.single(Counted), { size: 1 })],
  ['startPlugin', (world, { plugin }) => startPlugin(world, plugin)],
])('%s starts a plugin, and a restore from before that stops it and resets its state', async (_, write) => {
  const counter = defineCounter();
  const { game, world } = await start();
  const before = world.snapshot();
  const play = () => {
    game.step(2);
    write(world, counter);
    game.step(3);
    return [getPlugin(world, counter.plugin).count, world.hash()];
  };
  const first = play();
  const after = world.snapshot();
  world.restore(before);
  expect([first[0], play()]).toEqual([3, first]);
  world.restore(before);
  world.restore(after);
  game.step();
  expect(getPlugin(world, counter.plugin).count).toBe(4);
});

test('two games of one plugin share no state', async () => {
  const { plugin } = defineCounter();
  const [one, other] = [await start({ plugins: [plugin] }), await start({ plugins: [plugin] })];
  one.game.step(4);
  expect([one, other].map(({ world }) => getPlugin(world, plugin).count)).toEqual([4, 0]);
});

test('a ref field with a hash function counts by that, on an entity and in a singleton', async () => {
  const Route = defineComponent('Route', { stops: ref([], { hash: (stops) => stops.join() }), note: ref(null) });
  const hashesOf = (write) =>
    Promise.all(
      [{ stops: [1, 2] }, { stops: [1, 2], note: {} }, { stops: [2, 1] }].map(async (values) => {
        const { world } = await start();
        write(world, values);
        return world.hash();
      }),
    );
  for (const write of [
    (world, values) => world.spawn(Route(values)),
    (world, values) => Object.assign(world.single(Route), values),
  ]) {
    const [one, equal, other] = await hashesOf(write);
    expect([equal === one, other === one]).toEqual([true, false]);
  }
});

test('a hash function that returns something else is named', async () => {
  const { world } = await start();
  world.spawn(defineComponent('Route', { stops: ref([], { hash: (stops) => stops }) })());
  expect(() => world.hash()).toThrow(
    'the hash of Route.stops is an array, but it must be a number, a string or a typed array',
  );
});

test('resimulated steps have no side effects, but change the world as before', async () => {
  const Best = defineSave('test', 'best', { tick: i32() });
  const [effects, storage] = [[], new Map()];
  const plugin = definePlugin({
    name: 'acme.rollback',
    install(context) {
      context.addSystem((world) => context.sideEffect(() => effects.push(`effect ${world.tick}`)));
      return context;
    },
  });
  const act = (world) => {
    announce(world, `said ${world.tick}`);
    writeSave(world, Best, { tick: world.tick });
  };
  const { game, world, beep } = await start({ plugins: [plugin], systems: [act], storage });
  game.on('announce', (message) => effects.push(message));
  world.hooks.soundStart.push(() => effects.push('sound'));
  playSound(world, beep);
  const snapshot = world.snapshot();
  game.step(2);
  const [hash, stored] = [world.hash(), [...storage]];
  const context = getPlugin(world, plugin);
  context.resimulate(() => {
    world.restore(snapshot);
    game.step();
    expect([context.resimulating, readSave(world, Best).tick, [...storage]]).toEqual([true, 0, stored]);
    game.step();
  });
  expect([context.resimulating, world.hash()]).toEqual([false, hash]);
  game.step();
  expect(effects).toEqual(['said 0', 'effect 0', 'sound', 'said 1', 'effect 1', 'said 2', 'effect 2']);
});

test("a set input that waits for a plugin's singleton counts in the hash, and starts the plugin once a step uses it", async () => {
  const { plugin, Counted } = defineCounter();
  const play = async (size) => {
    const { game, world } = await start({ systems: [(world) => world.tick === 2 && world.single(Counted)] });
    world.single(Counted);
    game.input.send({ type: 'set', component: 'acme.Counted', values: { size } });
    game.step();
    const hash = world.hash();
    game.step(4);
    return [hash, world.single(Counted).size, getPlugin(world, plugin).count];
  };
  const [five, six] = [await play(5), await play(6)];
  expect([five[0] === six[0], five.slice(1)]).toEqual([false, [5, 3]]);
});
