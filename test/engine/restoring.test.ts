import {
  Button,
  defineComponent,
  defineControls,
  defineScene,
  f32,
  Input,
  on,
  path,
  readInput,
  ref,
  Shape,
  Transform,
} from 'kinora';
import { describe, expect, test } from 'vitest';
import { assets, start } from '../support/headless.js';

describe('input', () => {
  const controls = defineControls({ actions: { fire: ['Space'] } });
  async function startCounting() {
    const ticks = [];
    const started = await start({
      setup: (world) => world.spawn(Input({ controls })),
      systems: [(world) => readInput(world, controls).pressed('fire') && ticks.push(world.tick)],
    });
    const pressTwice = () => ['Space', 'Space'].map((name) => started.game.input.press(name));
    return { ...started, ticks, pressTwice };
  }

  test.each(['before', 'after'])(
    'a restore drops a press that the abandoned run held back, sent %s the snapshot',
    async (when) => {
      const { game, world, ticks, pressTwice } = await startCounting();
      if (when === 'before') pressTwice();
      const snapshot = world.snapshot();
      if (when === 'after') pressTwice();
      game.step();
      world.restore(snapshot);
      game.step(3);
      expect(ticks).toEqual([0]);
    },
  );

  test('a restore brings back a press that was being held back at the snapshot', async () => {
    const { game, world, ticks, pressTwice } = await startCounting();
    pressTwice();
    game.step();
    const snapshot = world.snapshot();
    game.step(2);
    world.restore(snapshot);
    game.step(2);
    expect(ticks).toEqual([0, 1, 1]);
  });

  test('waiting input stays if it is older than the snapshot or is a resize, and is otherwise dropped', async () => {
    const { game, world, ticks } = await startCounting();
    game.input.press('Space');
    const snapshot = world.snapshot();
    game.input.press('Space');
    game.resize(320, 200);
    world.restore(snapshot);
    game.step(3);
    expect([ticks, world.viewport]).toEqual([[0], { width: 320, height: 200 }]);
  });
});

describe('a snapshot of a scene that was unloaded since', () => {
  async function leaveAndUnload(next) {
    const started = await start();
    const snapshot = started.world.snapshot();
    started.world.scenes.switch(next);
    started.game.step();
    await started.game.ready();
    started.game.unload(started.scene);
    return { ...started, snapshot };
  }

  test.each([false, true])('is refused with nothing changed (loaded again: %s)', async (reloads) => {
    const { game, world, scene, snapshot } = await leaveAndUnload(defineScene({ name: 'next' }));
    if (reloads) await game.preload(scene);
    const hash = world.hash();
    expect(() => world.restore(snapshot)).toThrow('the assets of scene "test" have been unloaded since the snapshot');
    expect([world.hash(), game.step()]).toEqual([hash, 1]);
  });

  test('is restored if another scene has kept the same assets', async () => {
    const { world, scene, snapshot, image } = await leaveAndUnload(defineScene({ name: 'next', assets }));
    world.restore(snapshot);
    expect(world.assets(scene).image).toBe(image);
  });
});

test('a run repeats after a restore from before the first Button', async () => {
  const log = [];
  const addButton = (world) => {
    const button = world.spawn(Transform(), Shape({ path: path().circle(0, 0, 9).fill('red') }), Button());
    on(world, button, 'pointerover', () => log.push(world.tick));
  };
  const { game, world } = await start({ systems: [(world) => world.tick === 3 && addButton(world)] });
  const snapshot = world.snapshot();
  const play = () => {
    world.restore(snapshot);
    game.input.point(1, 1);
    game.step(6);
    game.input.point(2, 2);
    game.step();
    return [world.hash(), log.splice(0)];
  };
  const first = play();
  expect([first[1], play()]).toEqual([[6], first]);
});

describe('names', () => {
  const OwnButton = defineComponent('Button', { size: f32() });

  test('neither a read nor an abandoned run claims a name', async () => {
    const { world } = await start();
    const snapshot = world.snapshot();
    world.query(Button);
    world.spawn(Button());
    world.restore(snapshot);
    expect(world.get(world.spawn(OwnButton({ size: 2 })), OwnButton)).toEqual({ size: 2 });
    expect(() => world.query(Button)).toThrow('two different components are named "Button"');
  });

  test.each([
    ['nothing', () => {}],
    ['a read', (world, Wind) => world.single(Wind)],
    [
      'an abandoned run',
      (world, _, game) => {
        const snapshot = world.snapshot();
        game.step(5);
        world.restore(snapshot);
      },
    ],
  ])('a set input for a singleton that no step has used yet gives one result after %s', async (_, before) => {
    const Wind = defineComponent('Wind', { speed: f32(1) });
    const seen = [];
    const systems = [(world) => world.tick >= 3 && seen.push(world.single(Wind).speed)];
    const { game, world, scene } = await start({ systems, record: { hashEvery: 1 } });
    game.on('warning', () => {});
    before(world, Wind, game);
    seen.length = 0;
    game.input.send({ type: 'set', component: 'Wind', values: { speed: 4 } });
    game.step(5);
    const replay = await start({ scene, replay: game.recording() });
    replay.game.on('warning', () => {});
    replay.game.step(5);
    expect([seen, replay.world.hash()]).toEqual([[4, 4, 4, 4], world.hash()]);
  });
});

test('each world has its own deep copy of a plain default, and shares a class instance', async () => {
  const shared = new (class Table {})();
  const initial = { items: [], counts: new Map([['a', [1]]]), bytes: new Uint8Array(1), shared };
  initial.self = initial;
  const Bag = defineComponent('Bag', { bag: ref(initial) });
  const readers = [(world) => world.single(Bag).bag, (world) => world.get(world.spawn(Bag()), Bag).bag];
  for (const read of [...readers, ...readers]) {
    const bag = read((await start()).world);
    expect([bag.items, bag.counts.get('a'), bag.bytes[0], bag.shared === shared, bag.self === bag]).toEqual([
      [],
      [1],
      0,
      true,
      true,
    ]);
    bag.items.push('sword');
    bag.counts.get('a').push(2);
    bag.bytes[0] = 1;
  }
});

test('a ref keeps the identity of a frozen default, and of an object that it is given', async () => {
  const [idle, settings] = [Object.freeze({ next: Object.freeze([1]) }), { speed: 1 }];
  const Mind = defineComponent('Mind', { state: ref(idle), settings: ref(settings) });
  const { world } = await start();
  const [omitted, given] = [Mind(), Mind({ settings })].map((value) => world.get(world.spawn(value), Mind));
  world.single(Mind).settings = settings;
  expect([omitted.state === idle, omitted.settings === settings]).toEqual([true, false]);
  expect([given.settings === settings, world.single(Mind).settings === settings]).toEqual([true, true]);
});

test('a file that an abandoned run failed to load does not cancel a later scene change', async () => {
  const { game, world } = await start();
  const snapshot = world.snapshot();
  world.scenes.switch(defineScene({ assets: { gone: 'no-such-file.png' } }));
  game.step();
  world.restore(snapshot);
  world.scenes.switch(defineScene({ name: 'good', assets: { words: { src: 'data:text/plain,hi', type: 'text' } } }));
  game.step();
  await game.ready();
  expect(world.scenes.current.name).toBe('good');
});

test('a restore from a teardown is refused, and the scene under it goes on', async () => {
  const { game, world } = await start();
  const snapshot = world.snapshot();
  world.scenes.push(defineScene({ teardown: () => world.restore(snapshot) }));
  world.scenes.pop();
  expect(() => game.step()).toThrow('cannot be called while a scene ends');
  expect([game.step(), world.scenes.depth]).toEqual([1, 1]);
});
