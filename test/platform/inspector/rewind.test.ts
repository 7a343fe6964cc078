import fc from 'fast-check';
import * as K from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { describe, expect, test } from 'vitest';
import { Cells } from '../../../assets/tile-maps/cells.js';
import { title as paddle } from '../../../games/paddle/scenes/title.js';
import { title as foxglow } from '../../../games/platformer/scenes/title.js';
import { title as swarm } from '../../../games/swarm/scenes/title.js';
import { estimateBytes } from '../../../platform/browser/inspector/time/estimate-bytes.js';
import { MAX_REWIND_BYTES } from '../../../platform/browser/inspector/time/rewind-buffer.js';
import { Rewinder } from '../../../platform/browser/inspector/time/rewinder.js';
import { fromRoot } from '../../support/files.js';
import { start } from '../../support/headless.js';
import { runs } from '../../support/properties.js';

const Score = K.defineComponent('Score', { points: K.i32(0) });
const controls = K.defineControls({ actions: { fire: ['Space'] } });

const busy = K.defineScene({
  name: 'busy',
  setup(world) {
    world.spawn(K.Transform(), K.Text({ text: 'score' }), K.Input({ controls }));
  },
  systems: [
    (world) => {
      // The singleton is first used here, so some edits come before its first use.
      if (world.tick < 15) return;
      if (K.readInput(world, controls).held('fire')) world.single(Score).points++;
      world.set(1, K.Text, { text: `${world.single(Score).points}` });
      if (world.tick % 7) return;
      const x = world.random() + world.get(1, K.Transform).x + K.measureText(world, 1).width;
      const spark = world.spawn(K.Transform({ x }));
      K.tween(world, spark, K.Transform)
        .to({ y: 9 }, 0.3)
        .call((own, entity) => own.despawn(entity));
    },
  ],
});

/** The only warning that is expected: an edit of a singleton waits for the singleton's first use. */
const expectDeferredEdit = (message) => expect(message).toContain('is waiting');

async function startRewound(options) {
  const started = await start({ record: { hashEvery: 1 }, ...options });
  started.game.on('warning', expectDeferredEdit);
  return { ...started, rewinder: new Rewinder(started.game) };
}

async function replayed(game, scene, options = {}) {
  const recording = game.recording();
  const again = await start({ scene, replay: JSON.stringify(recording), ...options });
  again.game.on('warning', expectDeferredEdit);
  again.game.step(recording.ticks);
  return again;
}

test.each([
  ['paddle', paddle],
  ['platformer', foxglow],
  ['swarm', swarm],
])('%s has its original hash after a seek to any tick', async (name, scene) => {
  const { game, world, rewinder } = await startRewound({ scene, assetBase: fromRoot('games', name), record: true });
  const hashes = [world.hash()];
  while (world.tick < 400) {
    if (world.tick % 45 === 20) game.input.press(world.tick === 20 && name !== 'paddle' ? 'Enter' : 'Space');
    if (world.tick === 150) game.input.hold('ArrowRight');
    game.step();
    await game.ready();
    hashes.push(world.hash());
  }
  expect(world.scenes.current).not.toBe(scene);
  expect(rewinder.range).toEqual([0, 400]);
  for (let turn = 0; turn <= 25; turn++) {
    const tick = (turn * 137 + 400) % 401;
    rewinder.seek(tick);
    expect([world.tick, world.hash()]).toEqual([tick, hashes[tick]]);
  }
});

test('after any play, edits and rewinds, the recording replays to the same hash', async () => {
  const move = fc.tuple(fc.constantFrom('step', 'step', 'hold', 'release', 'edit', 'score', 'seek', 'end'), fc.nat(50));
  const run = async (moves) => {
    const { game, world, rewinder } = await startRewound({ scene: busy, capacity: 64 });
    for (const [kind, amount] of moves) {
      if (kind === 'step') game.step(amount);
      else if (kind === 'edit') game.edit({ type: 'set', component: 'Transform', entity: 1, values: { x: amount } });
      else if (kind === 'score') game.edit({ type: 'set', component: 'Score', values: { points: amount } });
      else if (kind === 'seek') rewinder.seek(world.tick - amount + 15);
      else if (kind === 'end') rewinder.seek(Infinity);
      else game.input[kind]('Space');
    }
    game.step();
    const hash = world.hash();
    expect((await replayed(game, busy, { capacity: 64 })).world.hash()).toBe(hash);
    rewinder.seek(0);
    rewinder.seek(Infinity);
    expect(world.hash()).toBe(hash);
  };
  await fc.assert(fc.asyncProperty(fc.array(move, { minLength: 10, maxLength: 25 }), run), runs(40));
});

test('it keeps ten seconds, and keeps the later history until the game continues', async () => {
  const { game, world, rewinder } = await startRewound({ scene: busy, record: true });
  game.step(900);
  game.edit({ type: 'set', component: 'Score', values: { points: 77 } });
  rewinder.seek(0);
  expect([world.tick, rewinder.range, world.single(Score).points]).toEqual([300, [300, 900], 0]);
  rewinder.seek(900);
  expect(world.single(Score).points).toBe(77);
  rewinder.seek(500);
  game.step();
  expect(rewinder.range).toEqual([300, 501]);
});

test('resimulated steps store nothing, announce nothing and emit no input', async () => {
  const save = K.defineSave('test', 'best', { tick: K.i32(0) });
  const storage = new Map();
  const keep = (world) => {
    K.writeSave(world, save, { tick: world.tick });
    K.announce(world, 'saved');
  };
  const { game, world, rewinder } = await startRewound({ systems: [keep], storage });
  game.step(5);
  game.input.press('Space');
  game.step(15);
  const [stored, events] = [[...storage], []];
  for (const name of ['announce', 'input']) game.on(name, (event) => events.push(event));
  rewinder.seek(10);
  expect([K.readSave(world, save).tick, [...storage], events]).toEqual([9, stored, []]);
});

test('a game that has thrown can rewind to before the error, and continue with another value', async () => {
  const fail = (world) => {
    if (++world.single(Score).points === 40) throw new Error('forty');
  };
  const { game, world, scene, rewinder } = await startRewound({ systems: [fail] });
  expect(() => game.step(50)).toThrow('forty');
  rewinder.seek(Infinity);
  expect([world.tick, world.single(Score).points]).toEqual([39, 39]);
  game.edit({ type: 'set', component: 'Score', values: { points: 100 } });
  game.step(5);
  expect((await replayed(game, scene)).world.single(Score).points).toBe(105);
});

test("the history is cleared after the game's own restore", async () => {
  const { game, world, rewinder } = await startRewound({ scene: busy });
  game.step(10);
  const snapshot = world.snapshot();
  game.step(50);
  world.restore(snapshot);
  game.step(5);
  expect(rewinder.range).toEqual([11, 15]);
});

test('it does not go back into a scene that has been unloaded', async () => {
  const { game, world, scene, rewinder } = await startRewound({
    systems: [(own) => own.tick === 40 && own.scenes.switch(K.defineScene({}))],
  });
  game.step(100);
  await game.ready();
  game.step(100 - world.tick);
  game.unload(scene);
  expect(rewinder.range).toEqual([60, 100]);
});

test('a singleton can be edited at a tick before the game first uses it, and a replay agrees', async () => {
  const score = (world) => world.tick >= 20 && world.single(Score).points++;
  const { game, world, scene, rewinder } = await startRewound({ systems: [score] });
  game.step(30);
  rewinder.seek(5);
  game.edit({ type: 'set', component: 'Score', values: { points: 100 } });
  expect(world.single(Score).points).toBe(100);
  game.step(25);
  const hash = world.hash();
  const replay = await replayed(game, scene);
  expect([replay.world.single(Score).points, replay.world.hash()]).toEqual([110, hash]);
  const pointsAt = (tick) => {
    rewinder.seek(tick);
    return world.single(Score).points;
  };
  expect([5, 6, 21, 0, 30].map(pointsAt)).toEqual([0, 100, 101, 0, 110]);
  expect(world.hash()).toBe(hash);
});

test('rewinding across the start of a plugin stops it, and restores its state, tab and overlay on the way back', async () => {
  const plugin = definePlugin({
    name: 'acme.wind',
    install(context) {
      const state = { gusts: 0 };
      context.addSystem((world) => {
        state.gusts += world.random();
      });
      context.addState({
        save: () => state.gusts,
        load: (gusts) => Object.assign(state, { gusts }),
        hash: (hasher) => state.gusts && hasher.number(state.gusts),
      });
      context.addInspectorTab({ title: 'Wind', mount() {} });
      context.addInspectorOverlay({ label: 'Gusts', draw() {} });
    },
  });
  const Sail = K.defineComponent('acme.Sail', {}, { plugin });
  const hoist = (world) => world.tick === 40 && world.single(Score).points === 0 && world.spawn(Sail());
  const { game, world, scene, rewinder } = await startRewound({ systems: [hoist] });
  const hashes = [world.hash()];
  while (world.tick < 100 && game.step()) hashes.push(world.hash());
  for (const tick of [40, 41, 10, 100, 0, 59, 35, 60]) {
    rewinder.seek(tick);
    const { tabs, overlays } = world.inspector;
    const count = Number(tick > 40);
    expect([tick, world.hash(), tabs.length, overlays.length]).toEqual([tick, hashes[tick], count, count]);
  }
  // In this new timeline the plugin never starts, so its system must not draw random numbers.
  rewinder.seek(20);
  game.edit({ type: 'set', component: 'Score', values: { points: 1 } });
  game.step(80);
  expect([world.hash(), world.inspector.tabs]).toEqual([(await replayed(game, scene)).world.hash(), []]);
});

describe('the memory limit', () => {
  const Load = K.defineComponent('Load', { data: K.ref(null), text: K.string('') });
  const MEGABYTES = 8;
  const replacing = (make) => ({
    setup: (world) => world.spawn(Load()),
    systems: [(world) => world.tick % 30 === 0 && world.set(1, Load, make(world.tick))],
    record: true,
  });

  test.each([
    ['objects', () => ({ data: { deep: [new Uint8Array(MEGABYTES * 1e6)] } })],
    ['texts', (tick) => ({ text: 'ж'.repeat((MEGABYTES * 1e6) / 2) + tick })],
  ])('counts the %s that only snapshots keep alive', async (_, make) => {
    const { game, rewinder } = await startRewound({ ...replacing(make), record: false });
    game.step(900);
    const [first, last] = rewinder.range;
    const { size } = new Set(
      Array.from({ length: last - first + 1 }, (_, at) => rewinder.buffer.segmentAt(first + at)),
    );
    expect(size * MEGABYTES * 1e6).toBeLessThan(MAX_REWIND_BYTES);
    expect(size).toBeGreaterThanOrEqual(4);
  });

  test('does not count an object that the world still holds', async () => {
    const shared = new Uint8Array(2 * MAX_REWIND_BYTES);
    const { game, rewinder } = await startRewound(replacing((tick) => ({ data: { tick, shared } })));
    game.step(900);
    expect(rewinder.range).toEqual([300, 900]);
  });

  test('counts the lines of a path and the cells of a map, which are private', () => {
    const points = Array.from({ length: 2000 }, (_, at) => at + 0.5);
    expect(estimateBytes([K.path().polygon(points).fill('red')])).toBeGreaterThan(8 * points.length);
    const cells = new Cells();
    for (let block = -50; block < 50; block++) cells.put(0, 16 * block, 1);
    expect(estimateBytes([cells])).toBeGreaterThan(100 * 16 * 16 * 4);
  });

  test('keeps nothing of a world that is too large, and begins again when it has shrunk', async () => {
    const setup = (world) => world.spawn(Load({ text: 'x'.repeat(MAX_REWIND_BYTES / 2) }));
    const { game, world, rewinder } = await startRewound({ setup, record: false });
    game.step(10);
    rewinder.seek(0);
    expect([rewinder.buffer.isTooLarge, rewinder.buffer.bytes, world.tick]).toEqual([true, 0, 10]);
    world.despawn(1);
    game.step(620);
    expect([rewinder.buffer.isTooLarge, rewinder.range]).toEqual([false, [600, 630]]);
  });
});
