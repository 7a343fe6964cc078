import { Button, defineScene, on, path, Shape, Transform } from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { describe, expect, test } from 'vitest';
import { start } from '../support/headless.js';

/** The places from which a game's code runs during a scene change. Each is given a function to call from there. */
const PLACES = {
  'a teardown': (act) => ({ teardown: act }),
  'a "removed" listener': (act) => ({ setup: (world) => on(world, world.spawn(Transform()), 'removed', act) }),
  'a "pointerout" listener': (act) => ({
    setup(world) {
      const button = world.spawn(Transform(), Shape({ path: path().circle(0, 0, 9).fill('red') }), Button());
      on(world, button, 'pointerout', act);
    },
  }),
  "a plugin's onSceneEnd": (act) => ({ install: (context) => context.onSceneEnd(act) }),
  "a plugin's onRemove": (act) => ({ install: (context) => context.onRemove(Transform, act) }),
};

describe.each(Object.entries(PLACES))('during a switch, %s', (_, placeOf) => {
  /** A scene with one pushed over it, about to switch. `act` runs once, as the pushed one ends. */
  async function startSwitch(act) {
    const log = [];
    let isArmed = false;
    const place = placeOf(() => {
      if (!isArmed) return;
      isArmed = false;
      act(started.game);
    });
    const sceneOf = (name, { setup, teardown } = {}) =>
      defineScene({
        name,
        setup(world) {
          log.push(`setup ${name}`);
          setup?.(world);
          on(world, world.spawn(Transform()), 'removed', () => log.push(`removed ${name}`));
        },
        teardown(world) {
          log.push(`teardown ${name}`);
          teardown?.(world);
        },
      });
    const plugins = [definePlugin({ name: 'a', install: place.install ?? (() => {}) })];
    const started = await start({ scene: sceneOf('bottom'), plugins });
    started.world.scenes.push(sceneOf('top', place));
    started.game.step();
    started.game.input.point(1, 1);
    started.game.step();
    started.world.scenes.switch(sceneOf('next'));
    log.length = 0;
    isArmed = true;
    return { ...started, log };
  }
  const ENDINGS = ['teardown top', 'removed top', 'teardown bottom', 'removed bottom'];

  test('that throws does not stop the change, and its error is reported', async () => {
    const { game, world, log } = await startSwitch(() => {
      throw new Error('boom');
    });
    expect(() => game.step()).toThrow('boom');
    game.step(3);
    expect([log, world.scenes.depth, world.query(Transform).length]).toEqual([[...ENDINGS, 'setup next'], 1, 1]);
  });

  test('that destroys the game ends each scene once, and starts no other', async () => {
    const { game, log } = await startSwitch((game) => game.destroy());
    game.step(3);
    expect(log).toEqual(ENDINGS);
    expect(() => game.step()).toThrow('destroyed');
  });
});

test('destroying the game in a setup lets that setup finish before its teardown', async () => {
  const log = [];
  const { game, world } = await start();
  const setup = () => log.push('begin', game.destroy() ?? 'end');
  world.scenes.switch(defineScene({ setup, teardown: () => log.push('teardown') }));
  game.step();
  expect(log).toEqual(['begin', 'end', 'teardown']);
});

test('when a teardown throws in destroy, the scenes under it are still torn down', async () => {
  const log = [];
  const { game, world } = await start({ teardown: () => log.push('bottom') });
  const teardown = () => {
    throw new Error('boom');
  };
  world.scenes.push(defineScene({ teardown }));
  game.step();
  expect(() => game.destroy()).toThrow('boom');
  expect(log).toEqual(['bottom']);
});

test('a change that was queued behind one that threw is applied before the next step', async () => {
  const log = [];
  const { game, world } = await start();
  const setup = () => {
    throw new Error('boom');
  };
  world.scenes.switch(defineScene({ setup, systems: [() => log.push('broken')] }));
  world.scenes.push(defineScene({ systems: [() => log.push('menu')] }));
  expect(() => game.step()).toThrow('boom');
  game.step();
  expect(log).toEqual(['menu']);
});
