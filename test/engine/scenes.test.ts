import { writeFileSync } from 'node:fs';
import { after, defineScene, Transform, tween } from 'kinora';
import { expect, test } from 'vitest';
import { folderWith, png } from '../support/files.js';
import { start } from '../support/headless.js';

function logged(name, log, options = {}) {
  return defineScene({
    name,
    setup(world) {
      log.push(`setup ${name}`);
      world.spawn(Transform());
    },
    systems: [() => log.push(`step ${name}`)],
    teardown: (world) => log.push(`teardown ${name} with ${world.query(Transform).length}`),
    ...options,
  });
}

test('a switch waits for the end of the step, then replaces the scene and its entities', async () => {
  const log = [];
  const { game, world } = await start({ scene: logged('one', log) });
  const old = world.handle(1);
  world.scenes.switch(logged('two', log));
  game.step(2);
  expect(log).toEqual(['setup one', 'step one', 'teardown one with 1', 'setup two', 'step two']);
  expect([old.entity, world.query(Transform).length, world.scenes.current.name]).toEqual([0, 1, 'two']);
});

test('a restart sets the scene up again', async () => {
  const log = [];
  const { game, world } = await start({ scene: logged('one', log) });
  world.set(1, Transform, { x: 7 });
  world.scenes.restart();
  game.step();
  expect(log.slice(2)).toEqual(['teardown one with 1', 'setup one']);
  expect(world.query(Transform).map((one) => world.get(one, Transform).x)).toEqual([0]);
});

test("a pushed scene pauses the lower one's systems, tweens and timers until it is popped", async () => {
  const log = [];
  const { game, world } = await start({ scene: logged('game', log) });
  tween(world, 1, Transform).to({ x: 60 }, 1);
  after(world, 3 / 60, () => log.push('timer'));
  world.scenes.push(logged('menu', log, { systems: [] }));
  game.step(100);
  expect(world.get(1, Transform).x).toBe(1);
  world.scenes.pop();
  game.step(3);
  expect(log.slice(1)).toEqual(['step game', 'setup menu', 'teardown menu with 2', 'step game', 'timer', 'step game']);
  expect([world.get(1, Transform).x, world.query(Transform).length]).toEqual([3, 1]);
});

test('a switch from a pushed scene ends the whole stack', async () => {
  const log = [];
  const { game, world } = await start({ scene: logged('game', log) });
  world.scenes.push(logged('menu', log));
  world.scenes.switch(logged('title', log));
  game.step();
  expect(log.slice(3)).toEqual(['teardown menu with 2', 'teardown game with 1', 'setup title']);
  expect(() => world.scenes.pop()).toThrow('there is no scene under this one');
});

test.each([
  ['pop', 'game'],
  ['switch', 'title'],
])('a pushed scene that has asked for a %s may ask for a pop in the same step', async (first, next) => {
  const { game, world } = await start({ scene: logged('game', []) });
  world.scenes.push(logged('menu', []));
  game.step();
  world.scenes[first](logged('title', []));
  world.scenes.pop();
  game.step();
  expect(world.scenes.current.name).toBe(next);
});

test('no tick passes while a scene loads', async () => {
  const { game, world } = await start({ assetBase: folderWith({ 'ship.png': png(5, 7) }) });
  const next = defineScene({ assets: { ship: 'ship.png' } });
  expect(() => world.assets(next)).toThrow('has not been loaded');
  world.scenes.switch(next);
  expect([game.step(10), game.step(10), game.advance(1)]).toEqual([1, 0, 0]);
  await game.ready();
  expect([world.tick, game.step(10)]).toEqual([1, 10]);
  expect(world.assets(next).ship).toMatchObject({ width: 5, height: 7 });
});

test('a missing file is named, leaves the old scene running, and can be tried again', async () => {
  const assetBase = folderWith();
  const log = [];
  const { game, world } = await start({ scene: logged('one', log), assetBase });
  const next = defineScene({ name: 'two', assets: { ship: 'ship.png' } });
  world.scenes.switch(next);
  game.step();
  await expect(game.ready()).rejects.toThrow(/the asset "ship" \("ship.png"\).*there is no such file/);
  expect([log, world.isAlive(1), game.step()]).toEqual([['setup one', 'step one', 'step one'], true, 1]);
  writeFileSync(`${assetBase}/ship.png`, png(1, 1));
  world.scenes.switch(next);
  game.step();
  await game.ready();
  expect(world.scenes.current.name).toBe('two');
});

test('scenes that keep switching from their setup are stopped', async () => {
  const restless = defineScene({ setup: (world) => world.scenes.restart() });
  await expect(start({ scene: restless })).rejects.toThrow('scenes keep changing');
});

test.each([
  [{ update() {} }, 'there is no option "update"'],
  [{ systems: [undefined] }, 'systems[0] is undefined'],
  [{ assets: { ship: '' } }, 'the asset "ship" is ""'],
  [{ assets: { ship: { url: 'a.png' } } }, 'there is no option "url"'],
])('the bad scene %o is refused', (options, message) => {
  expect(() => defineScene(options)).toThrow(message);
});
