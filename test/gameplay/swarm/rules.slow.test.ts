import { build } from 'esbuild';
import { Audio, busOf, SoundBus, Text, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { Foe, Gear, Records, Run, Sub, subOf } from '../../../games/swarm/components.js';
import { spawnFoe } from '../../../games/swarm/foes.js';
import { fromRoot } from '../../support/files.js';
import { optionsOf } from '../../support/games.js';
import { start } from '../../support/headless.js';
import { playSwarm } from './player.js';

async function visit(options) {
  const { game, world } = await start({ ...optionsOf('swarm'), ...options });
  return {
    game,
    world,
    read: (component) => world.get(subOf(world), component),
    texts: () => world.query(Text).map((text) => world.get(text, Text).text),
    /** Waits until a menu accepts input, and presses a button. */
    press(button) {
      game.step(30);
      game.input.press(button);
      game.step();
    },
  };
}

async function dive(options) {
  const visitor = await visit(options);
  visitor.game.step(30);
  visitor.game.input.press('Enter');
  visitor.game.step();
  await visitor.game.ready();
  expect(visitor.world.scenes.current.name).toBe('play');
  return visitor;
}

test('a whole run on a gamepad wins against thousands, and the next visit shows its score', {
  timeout: 120_000,
}, async () => {
  const storage = new Map();
  // The game runs twice as fast when bundled as it does through Vitest's modules.
  const outfile = fromRoot('dist/swarm-run.mjs');
  const alias = { kinora: fromRoot('index.ts'), 'kinora/node': fromRoot('platform/node/index.ts') };
  const entryPoints = [fromRoot('test/gameplay/swarm/run.ts')];
  await build({ entryPoints, outfile, alias, bundle: true, platform: 'node', format: 'esm', packages: 'external' });
  const run = await (await import(outfile)).playRun({ storage, assetBase: fromRoot('games/swarm') });
  expect([run.outcome, run.crowd > 3000]).toEqual(['won', true]);
  expect(run.texts).toEqual(expect.arrayContaining(['The deep is quiet', 'A new best score']));
  expect((await visit({ storage })).texts()).toContain(`Best score ${run.score.toLocaleString('en')}`);
});

test('a sub that stays still is lost, which leaves a better score alone, and it can dive again', async () => {
  const stored = '{"format":1,"values":{"best":90000}}';
  const storage = new Map([[Records.key, stored]]);
  const { game, read, texts, press } = await dive({ storage });
  await playSwarm(game, { steers: false });
  expect([read(Run).outcome, read(Sub).hull, storage.get(Records.key)]).toEqual(['lost', 0, stored]);
  expect(texts()).toEqual(expect.arrayContaining(['Swallowed', 'Best 90,000']));
  press('Enter');
  expect([read(Run).score, read(Run).outcome, read(Sub).hull]).toEqual([0, '', 5]);
});

test('a crowd costs one heart at a time, and none during a dash', async () => {
  for (const [key, hull] of [
    ['KeyX', 4],
    ['Space', 5],
  ]) {
    const { game, world, read } = await dive();
    for (let count = 0; count < 20; count++) spawnFoe(world, 'crab', count, 0);
    game.input.press(key);
    game.step(60);
    expect(read(Sub).hull).toBe(hull);
  }
});

test('the keys steer at 140 px a second, also on a slant, and a pause holds everything', async () => {
  const { game, world, read, press } = await dive();
  for (const key of ['KeyD', 'ArrowUp']) game.input.hold(key);
  game.step(60);
  const from = read(Transform);
  game.step(30);
  expect([read(Transform).x - from.x, from.y - read(Transform).y]).toEqual(
    Array(2).fill(expect.closeTo(70 / Math.SQRT2, 1)),
  );
  press('KeyP');
  const positions = () => [subOf(world), ...world.query(Foe)].map((entity) => world.get(entity, Transform));
  const held = positions();
  game.step(100);
  expect([world.scenes.current.name, positions()]).toEqual(['paused', held]);
  press('Escape');
  expect(world.scenes.current.name).toBe('play');
});

test('a level offers three upgrades, and a number key takes one', async () => {
  const { game, world, read, press } = await dive();
  world.set(subOf(world), Run, { pearls: 10 });
  game.step();
  await game.ready();
  expect(world.scenes.current.name).toBe('level up');
  press('Digit3');
  expect([world.scenes.current.name, read(Run).level]).toEqual(['play', 2]);
  expect(Object.values(read(Gear)).filter(Boolean)).toEqual([1]);
});

test('a Queen that is left far behind comes round in front', async () => {
  const { game, world } = await dive();
  const queen = spawnFoe(world, 'queen', -2000, 0);
  game.step();
  expect(world.get(queen, Transform).x).toBeGreaterThan(0);
});

test('music plays, and muting outlasts the visit', async () => {
  const storage = new Map();
  const isMuted = ({ world }) => world.get(busOf(world, 'master'), SoundBus).muted;
  const first = await dive({ storage });
  expect([
    isMuted(first),
    first.world.query(Audio).filter((voice) => first.world.get(voice, Audio).loop).length,
  ]).toEqual([false, 1]);
  first.press('KeyM');
  expect([isMuted(first), isMuted(await visit({ storage }))]).toEqual([true, true]);
});
