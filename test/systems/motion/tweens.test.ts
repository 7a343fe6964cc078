import { defineComponent, ease, Sprite, Transform, Tween, tween, u8 } from 'kinora';
import { expect, test, vi } from 'vitest';
import { start } from '../../support/headless.js';

async function startWithOne(options = {}, place = {}) {
  const started = await start(options);
  const one = started.world.spawn(Transform(place), Sprite());
  const after = (steps) => started.game.step(steps) && started.world.get(one, Transform);
  return { ...started, one, after };
}

test('a chain moves, waits, calls and moves on from where it is', async () => {
  const { world, one, after } = await startWithOne({ stepRate: 10 });
  const callback = vi.fn();
  const chain = tween(world, one, Transform)
    .to({ x: 100, alpha: 0 }, 1, ease.quadIn)
    .wait(0.5)
    .call(callback)
    .to({ x: 0 }, 0.4);
  expect(after(5)).toMatchObject({ x: 25, alpha: 0.75 });
  expect([after(9).x, callback.mock.calls.length, world.query(Tween).length]).toEqual([100, 0, 1]);
  expect([after(1).x, callback.mock.calls]).toEqual([100, [[world, one]]]);
  expect([after(1).x, after(3).x, chain.active, world.query(Tween).length]).toEqual([75, 0, false, 0]);
});

test('time left over from one link goes to the next', async () => {
  const { world, one, after } = await startWithOne({ stepRate: 10 });
  tween(world, one, Transform).wait(0.15).to({ x: 100 }, 1);
  expect(after(2).x).toBeCloseTo(5);
});

test.each([
  ...Object.entries(ease).map(([name, curve]) => [name, curve, 400]),
  ['there and back', (time) => 4 * time * (1 - time), 100],
])('with the ease %s, the end callback sees exactly the last value', async (_, curve, wanted) => {
  const { world, one, after } = await startWithOne({ stepRate: 62.5 }, { x: 100 });
  const seen = [];
  tween(world, one, Transform)
    .to({ x: 400 }, 0.1, curve)
    .call(() => seen.push(world.get(one, Transform).x));
  after(7);
  expect(seen).toEqual([wanted]);
});

test('a loop starts again from the first values, and does not drift', async () => {
  const { world, one, after } = await startWithOne({}, { x: 10 });
  tween(world, one, Transform, { loop: true }).to({ x: 70 }, 1);
  expect([after(60).x, after(1).x, after(6029).x]).toEqual([70, 11, 40]);
});

test('a loop of no length goes round once a step', async () => {
  const { world, one, after } = await startWithOne();
  const callback = vi.fn();
  tween(world, one, Transform, { loop: true }).call(callback);
  after(3);
  expect(callback).toHaveBeenCalledTimes(3);
});

test('a tween can be paused, resumed and stopped where it is', async () => {
  const { world, one, after } = await startWithOne();
  const chain = tween(world, one, Transform).to({ x: 60 }, 1);
  after(10);
  chain.pause();
  expect(after(10).x).toBe(10);
  chain.resume();
  expect(after(10).x).toBe(20);
  chain.stop();
  expect(after(10).x).toBe(20);
});

test('colours blend by channel, and whole numbers round and stay in range', async () => {
  const Level = defineComponent('Level', { value: u8() });
  const { world, one, after } = await startWithOne({ stepRate: 10 });
  world.add(one, Sprite({ tint: 0xc80000 }), Level());
  tween(world, one, Sprite).to({ tint: '#0000c8' }, 1);
  tween(world, one, Level).to({ value: 250 }, 1, ease.backOut);
  after(5);
  expect([world.get(one, Sprite).tint, world.get(one, Level).value]).toEqual([0x640064, 255]);
});

test('a callback may stop tweens and start others', async () => {
  const { world, one, after } = await startWithOne();
  const done = [];
  const begin = (name, then) =>
    tween(world, one, Transform)
      .wait(0.1)
      .call(() => done.push(name) && then?.());
  const first = begin('A', () => {
    first.stop();
    second.stop();
    begin('D');
  });
  const second = begin('B');
  begin('C');
  after(60);
  expect(done).toEqual(['A', 'C', 'D']);
});

test("a despawned target's tween leaves the next in its slot alone", async () => {
  const { game, world, one, after } = await startWithOne();
  const callback = vi.fn();
  const chain = tween(world, one, Transform).to({ x: 100 }, 1).call(callback);
  after(30);
  world.despawn(one);
  game.step();
  const newcomers = [world.spawn(Transform()), world.spawn(Transform())];
  chain.stop();
  expect([newcomers[0], after(60).x, world.isAlive(newcomers[1]), callback.mock.calls]).toEqual([one, 0, true, []]);
});

test.each([
  [(chain) => chain.to({ X: 1 }, 1), 'Transform has no field "X"'],
  [(chain) => chain.to({ visible: 0 }, 1), 'Transform.visible cannot be tweened'],
  [(chain) => chain.to({ x: Number.NaN }, 1), 'Transform.x is NaN'],
  [(chain) => chain.to({ x: 1 }), 'the time in seconds is undefined'],
  [(chain) => chain.to({ x: 1 }, 1, 'quadOut'), 'the ease is "quadOut"'],
])('a bad link is named, and leaves no tween behind (%#)', async (misuse, message) => {
  const { world, one } = await startWithOne();
  expect(() => misuse(tween(world, one, Transform))).toThrow(message);
  expect(world.query(Tween)).toHaveLength(0);
});
