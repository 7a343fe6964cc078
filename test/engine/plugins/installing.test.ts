import { createAtlasBuilder, defineComponent, defineScene, f32, ref, Transform } from 'kinora';
import { definePlugin, getPlugin } from 'kinora/plugin';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/files.js';
import { start } from '../../support/headless.js';

const fail = () => {
  throw new Error('no wind');
};
const idle = (name, options) => definePlugin({ name, install() {}, ...options });

test('a dependency is installed first and once, starts with its dependant, and gives it its API', async () => {
  const log = [];
  const base = definePlugin({
    name: 'z.base',
    install(context) {
      context.addSystem(() => log.push('base runs'));
      return log.push('base');
    },
  });
  const top = (name) =>
    definePlugin({ name, dependencies: [base], install: (context) => log.push(`${name} ${context.use(base)}`) });
  const { game, world } = await start();
  world.spawn(...['a', 'b'].map((name) => defineComponent(name, {}, { plugin: top(name) })()));
  game.step();
  expect(log).toEqual(['base', 'a 1', 'b 1', 'base runs']);
});

test("load finishes before install and the first scene, after its dependencies' loads, once for each game", async () => {
  const log = [];
  const loading = (name, wait, dependencies = []) =>
    definePlugin({
      name,
      dependencies,
      async load() {
        await new Promise((resolve) => setTimeout(resolve, wait));
        log.push(`load ${name}`);
        return name.toUpperCase();
      },
      install: (_, loaded) => log.push(`install ${loaded}`),
    });
  const base = loading('b', 20);
  const top = loading('a', 0, [base]);
  for (let game = 0; game < 2; game++) {
    await start({ plugins: [top, base, top], setup: () => log.push('setup') });
    expect(log.splice(0)).toEqual(['load b', 'load a', 'install B', 'install A', 'setup']);
  }
});

describe('an asset type', () => {
  const read = async (file) => ({ speed: Number(await file.text()) });
  const plugin = definePlugin({
    name: 'acme.wind',
    install: (context) => context.addAssetType({ name: 'acme.wind', extensions: ['WIND'], read }),
  });
  const Weather = defineComponent('Weather', { wind: ref(null) });
  const sceneOf = (wind) => defineScene({ assets: { wind }, setup: (world, assets) => world.spawn(Weather(assets)) });
  const typed = (speed) => ({ src: `data:text/plain,${speed}`, type: 'acme.wind' });

  test('is chosen by its name or by extension, and is hashed by its source wherever that is loaded from', async () => {
    const hashOf = async (entry, speed) => {
      const assetBase = `${folderWith({ 'a.wind': '7', 'b.Wind': '7' })}/`;
      const { world, wind } = await start({ plugins: [plugin], scene: sceneOf(entry), assetBase });
      expect(wind).toEqual({ speed });
      return world.hash();
    };
    const hashes = [await hashOf('a.wind', 7), await hashOf('b.Wind', 7), await hashOf(typed(3), 3)];
    expect([new Set(hashes).size, await hashOf('a.wind', 7)]).toEqual([3, hashes[0]]);
  });

  test('needs its plugin to be listed', async () => {
    await expect(start({ scene: sceneOf(typed(3)) })).rejects.toThrow(/no plugin in .*"plugins".* "acme.wind"/);
    const { world } = await start();
    expect(() => getPlugin(world, plugin)).toThrow(/"acme.wind" .*must be listed in the game's "plugins"/);
  });

  test("cannot take another plugin's extension", async () => {
    const install = (context) => context.addAssetType({ name: 'other.gale', extensions: ['wind'], read });
    await expect(start({ plugins: [plugin, definePlugin({ name: 'other', install })] })).rejects.toThrow(
      /"other" .*already uses ".wind"/,
    );
  });
});

/** Each is the options of a plugin that fails after it has registered a little of everything, and its error. */
const FAILURES = [
  ['an install that throws', { install: fail }, /plugin "acme.bad" could not be installed: no wind/],
  [
    'an unknown phase',
    { install: (context) => context.addSystem(() => {}, { phase: 'render' }) },
    /"acme.bad".*"phase" is "render".*"physics"/,
  ],
  [
    'an ordering cycle',
    {
      install({ addSystem }) {
        addSystem(() => {}, { name: 'hen', after: 'egg' });
        addSystem(() => {}, { name: 'egg', after: 'hen' });
      },
    },
    /cycle: "hen" of the plugin "acme.bad", "egg" of the plugin "acme.bad"/,
  ],
  [
    'a cycle through another plugin',
    { install: ({ addSystem }) => addSystem(() => {}, { name: 'hen', after: 'acme.good', before: 'acme.good' }) },
    /cycle: .*"acme.bad".*"acme.good"|cycle: .*"acme.good".*"acme.bad"/,
  ],
  ['a name that is taken', { name: 'acme.good' }, /two different plugins are named "acme.good"/],
  ['an install that spawns', { install: ({ world }) => world.spawn() }, /"acme.bad".*must not change the world/],
  ['an install that draws a random number', { install: ({ world }) => world.random() }, /"acme.bad".*world.random/],
  [
    'an install that changes the scene',
    { install: ({ world }) => world.scenes.restart() },
    /"acme.bad".*must not change the world/,
  ],
  [
    'a clean-up that throws too',
    { install: ({ onDestroy }) => onDestroy(() => null.free()) ?? fail() },
    /"acme.bad" could not be installed: no wind/,
  ],
  ['an async install', { install: async () => {} }, /"acme.bad".*must be synchronous.*"load"/],
  [
    'a save that throws',
    { install: ({ addState }) => addState({ save: fail, load() {} }) },
    /"acme.bad".*"save".*no wind/,
  ],
  ['state with no load', { install: ({ addState }) => addState({ save() {} }) }, /"acme.bad".*"load" is undefined/],
  [
    'a hash that always writes',
    { install: ({ addState }) => addState({ save() {}, load() {}, hash: (hasher) => hasher.word(0) }) },
    /"acme.bad".*initial state/,
  ],
  [
    'an undeclared dependency',
    { install: ({ use }) => use(idle('acme.base')) },
    /"acme.base" is not in the "dependencies" of "acme.bad"/,
  ],
  [
    'a dependency that throws',
    { dependencies: [idle('acme.base', { install: fail })] },
    /"acme.base" could not be installed/,
  ],
];

describe.each(FAILURES)('%s', (_, { install = () => {}, ...options }, message) => {
  function define() {
    const calls = [];
    const good = definePlugin({ name: 'acme.good', install: ({ addSystem }) => addSystem(() => {}) });
    const bad = definePlugin({
      name: 'acme.bad',
      ...options,
      install(context) {
        let steps = 0;
        context.addSystem(() => calls.push(`step ${steps++}`));
        context.addState({ save: () => steps, load() {}, hash: () => steps });
        context.onAdd(Transform, () => calls.push('add'));
        context.addPainter(Transform, { paint: () => calls.push('paint') });
        return install(context);
      },
    });
    return { calls, good, bad };
  }

  test('rejects the game when the plugin is listed, before any scene is set up', async () => {
    const { calls, good, bad } = define();
    await expect(start({ plugins: [good, bad], setup: () => calls.push('setup') })).rejects.toThrow(message);
    expect(calls).toEqual([]);
  });

  test('fails every spawn of its component, and leaves the world as if none had been tried', async () => {
    const { calls, good, bad } = define();
    const Bad = defineComponent('Bad', { size: f32() }, { plugin: bad });
    const options = { plugins: [good], renderer: { name: 'none', draw() {} } };
    const [tried, untouched] = [await start(options), await start(options)];
    for (let attempt = 0; attempt < 2; attempt++) expect(() => tried.world.spawn(Transform(), Bad())).toThrow(message);
    for (const { game, world } of [tried, untouched]) {
      world.spawn(Transform());
      game.step(2);
      world.restore(world.snapshot());
      game.render();
    }
    expect([calls, tried.world.hash()]).toEqual([[], untouched.world.hash()]);
  });
});

test('a load that fails rejects the game, naming the plugin and keeping the cause', async () => {
  const error = await start({ plugins: [idle('acme.wind', { load: async () => fail() })] }).catch((thrown) => thrown);
  expect([error.message, error.cause.message]).toEqual([
    'the plugin "acme.wind" could not be loaded: no wind',
    'no wind',
  ]);
});

test('a plugin with a load must be listed, also when it is only a dependency', async () => {
  const heavy = idle('acme.heavy', { load: async () => {} });
  for (const plugin of [heavy, idle('acme.light', { dependencies: [heavy] })]) {
    const Part = defineComponent('Part', {}, { plugin });
    const { world } = await start();
    expect(() => world.spawn(Part())).toThrow(/"acme.heavy" .*must be listed up front, in the game's "plugins" option/);
    expect((await start({ plugins: [heavy] })).world.spawn(Part())).toBe(1);
  }
});

test('when one plugin fails, it and those before it are given the chance to free what they hold', async () => {
  const freed = [];
  const holding = (name, then) =>
    definePlugin({
      name,
      install(context) {
        context.onDestroy(() => freed.push(name));
        then?.();
      },
    });
  await expect(start({ plugins: [holding('a'), holding('b', fail)] })).rejects.toThrow('"b"');
  expect(freed).toEqual(['b', 'a']);
});

test('nothing can be registered once install has returned', async () => {
  const plugin = definePlugin({ name: 'acme.late', install: (context) => context });
  const { world } = await start({ plugins: [plugin] });
  expect(() => getPlugin(world, plugin).addSystem(() => {})).toThrow(/"acme.late" is installed already/);
});

test.each([
  [() => definePlugin({ install() {} }), /"name" is undefined/],
  [() => definePlugin({ name: 'a' }), /"install" of "a" is undefined/],
  [() => definePlugin({ name: 'a', install() {}, setup() {} }), /no option "setup"/],
  [() => idle('a', { dependencies: ['b'] }), /dependencies\[0\] of "a" is "b"/],
  [
    () => defineComponent('A', {}, { plugin: { name: 'a', install() {} } }),
    /"plugin" is an object, but it must be a plugin made by definePlugin/,
  ],
])('a mistake in a definition is named: %#', (define, message) => {
  expect(define).toThrow(message);
});

test('the plugins option takes only plugins', async () => {
  await expect(start({ plugins: [() => idle('a')] })).rejects.toThrow(
    /plugins\[0\] is a function, but it must be a plugin/,
  );
});

test("the atlas builder can draw an entity whose plugin has a load, and releases its own world's installation", async () => {
  let installed = 0;
  const plugin = definePlugin({
    name: 'acme.badge',
    load: async () => 3,
    install(context, scale) {
      installed++;
      context.onDestroy(() => installed--);
      context.addPainter(Badge, { paint: (_, quads) => Object.assign(quads, { scaleX: scale }).sprite(image) });
    },
  });
  const Badge = defineComponent('acme.Badge', {}, { plugin });
  const { world, image } = await start({ plugins: [plugin] });
  const builder = createAtlasBuilder();
  builder.addFrame({ world, entity: world.spawn(Badge()) });
  const { width, height } = builder.build().frames[0];
  expect([width - height, installed]).toEqual([2 * 32, 1]);
});
