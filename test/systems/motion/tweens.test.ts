import {
  defineComponent,
  ease,
  entity,
  f64,
  i32,
  path,
  Sprite,
  shortWay,
  Text,
  Transform,
  Tween,
  tween,
  u8,
} from 'kinora';
import { expect, test, vi } from 'vitest';
import { rounded, startWithOne } from '../../support/motion.js';

test('a chain moves, waits, calls and moves on from where it is', async () => {
  const { world, one, after } = await startWithOne();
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

test('time left over from one segment carries over to the next', async () => {
  const { world, one, after } = await startWithOne();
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
  const { world, one, after } = await startWithOne({ stepRate: 60 }, { x: 10 });
  tween(world, one, Transform, { loop: true }).to({ x: 70 }, 1);
  expect([after(60).x, after(1).x, after(6029).x]).toEqual([70, 11, 40]);
});

test('a loop of zero length plays once per step', async () => {
  const { world, one, after } = await startWithOne({ stepRate: 60 });
  const callback = vi.fn();
  tween(world, one, Transform, { loop: true }).call(callback);
  after(3);
  expect(callback).toHaveBeenCalledTimes(3);
});

test('a tween can be paused, resumed and stopped where it is', async () => {
  const { world, one, after } = await startWithOne({ stepRate: 60 });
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
  const { world, one, after } = await startWithOne();
  world.add(one, Sprite({ tint: 0xc80000 }), Level());
  tween(world, one, Sprite).to({ tint: '#0000c8' }, 1);
  tween(world, one, Level).to({ value: 250 }, 1, ease.backOut);
  after(5);
  expect([world.get(one, Sprite).tint, world.get(one, Level).value]).toEqual([0x640064, 255]);
});

test('a callback may stop tweens and start others', async () => {
  const { world, one, after } = await startWithOne({ stepRate: 60 });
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

test("a despawned target's tween does not affect the entity that reuses its index", async () => {
  const { game, world, one, after } = await startWithOne({ stepRate: 60 });
  const callback = vi.fn();
  const chain = tween(world, one, Transform).to({ x: 100 }, 1).call(callback);
  after(30);
  world.despawn(one);
  game.step();
  const newcomers = [world.spawn(Transform()), world.spawn(Transform())];
  chain.stop();
  expect([newcomers[0], after(60).x, world.isAlive(newcomers[1]), callback.mock.calls]).toEqual([one, 0, true, []]);
});

test('from starts at once from its values, and by adds to whatever is there', async () => {
  const { world, one, trace } = await startWithOne({}, { x: 40 });
  tween(world, one, Transform, { delay: 0.1 }).from({ x: 0 }, 0.2).by({ x: -10 }, 0.2).from({ x: 50 }, 0.2);
  expect(world.get(one, Transform).x).toBe(0);
  expect(trace(7)).toEqual([0, 20, 40, 35, 30, 40, 30]);
});

test('set changes fields of every type between segments', async () => {
  const Goal = defineComponent('Goal', { target: entity() });
  const { game, world, one } = await startWithOne();
  const doomed = world.spawn();
  world.add(one, Text({ text: 'ready' }), Goal({ target: one }));
  tween(world, one, Text).wait(0.2).set({ text: 'go' });
  tween(world, one, Transform).wait(0.2).set({ visible: false });
  tween(world, one, Goal).wait(0.2).set({ target: doomed });
  const state = () => [world.get(one, Text).text, world.get(one, Transform).visible, world.get(one, Goal).target];
  game.step();
  expect(state()).toEqual(['ready', true, one]);
  world.despawn(doomed);
  game.step();
  expect(state()).toEqual(['go', false, 0]);
});

test("a game's own fields keep their precision and their sign", async () => {
  const Bank = defineComponent('Bank', { gold: f64(1e12), debt: i32(5) });
  const { game, world, one } = await startWithOne();
  world.add(one, Bank());
  tween(world, one, Bank).by({ gold: 1, debt: -12 }, 0.4);
  game.step();
  expect(world.get(one, Bank)).toEqual({ gold: 1e12 + 0.25, debt: 2 });
  game.step(3);
  expect(world.get(one, Bank)).toEqual({ gold: 1e12 + 1, debt: -7 });
});

test('a fade from transparent keeps the colour that it fades to', async () => {
  const { game, world, one } = await startWithOne();
  world.add(one, Text({ color: 'transparent' }));
  tween(world, one, Text).to({ color: 'red' }, 0.5);
  game.step(3);
  const other = world.spawn(Text({ color: 'rgb(255 0 0 / 0.6)' }));
  expect(world.get(one, Text).color).toBe(world.get(other, Text).color);
});

test('an angle takes the short way only when asked', async () => {
  const { world, one, after } = await startWithOne({}, { rotation: 6 });
  const other = world.spawn(Transform({ rotation: 6 }));
  tween(world, one, Transform).to({ rotation: shortWay(0.5) }, 1);
  tween(world, other, Transform).to({ rotation: 0.5 }, 1);
  expect(after(5).rotation).toBeCloseTo((6 - 2 * Math.PI + 0.5) / 2);
  expect(world.get(other, Transform).rotation).toBe(3.25);
  expect(after(5).rotation).toBe(0.5);
});

test('a path is followed at an even speed, facing along it', async () => {
  const { world, one, after } = await startWithOne();
  tween(world, one, Transform).along(path().moveTo(0, 0).lineTo(30, 0).lineTo(30, 70), 1, ease.linear, { face: true });
  const pose = ({ x, y, rotation }) => [x, y, rotation].map(rounded);
  expect([after(2), after(3), after(5)].map(pose)).toEqual([
    [20, 0, 0],
    [30, 20, 1.571],
    [30, 70, 1.571],
  ]);
});

test('round a circle, the heading never jumps by a turn', async () => {
  const { world, one, after } = await startWithOne();
  tween(world, one, Transform).along(path().circle(0, 0, 100), 2, ease.linear, { face: 1 });
  for (let step = 1; step <= 20; step++) {
    const [{ x, y, rotation }, angle] = [after(1), (step * Math.PI) / 10];
    expect(Math.hypot(x - 100 * Math.cos(angle), y - 100 * Math.sin(angle))).toBeLessThan(0.2);
    expect(rotation).toBeCloseTo(angle + Math.PI / 2 + 1, 2);
  }
});

test('a part of a path can be travelled backwards, facing that way', async () => {
  const { world, one, trace, after } = await startWithOne();
  tween(world, one, Transform).along(path().moveTo(0, 5).lineTo(100, 5), 0.2, undefined, {
    from: 0.8,
    to: 0.2,
    face: true,
  });
  expect([after(0).x, ...trace(2), rounded(after(0).rotation)]).toEqual([80, 50, 20, rounded(Math.PI)]);
});

test('a tween ends with its component', async () => {
  const { game, world, one } = await startWithOne();
  const chain = tween(world, one, Transform).to({ x: 100 }, 1);
  game.step(3);
  world.remove(one, Transform);
  game.step();
  world.add(one, Transform());
  game.step();
  expect([chain.active, world.get(one, Transform).x]).toEqual([false, 0]);
});

test('an ease or a callback that throws fails one step, and ends only its own tween', async () => {
  const { game, world, one, after } = await startWithOne();
  tween(world, one, Transform).to({ y: 10 }, 1, (progress) => (progress < 0.25 ? progress : Number.NaN));
  tween(world, one, Transform, { loop: true }).call(() => JSON.parse('{'));
  tween(world, one, Transform).to({ x: 10 }, 0.5);
  expect(() => game.step()).toThrow('JSON');
  expect(() => game.step(9)).toThrow('an ease returned NaN');
  expect(after(9)).toMatchObject({ x: 10, y: 2 });
});

test.each([
  [(chain) => chain.to({ X: 1 }, 1), /Transform has no field "X".*x, y, rotation/],
  [(chain) => chain.to({ x: 1 }, -1), 'the time in seconds is -1'],
  [(chain) => chain.wait(Number.NaN), 'the time in seconds is NaN'],
  [(chain) => chain.wait(Infinity), 'the time in seconds is Infinity'],
  [(chain) => chain.call('go'), 'the callback is "go"'],
  [(chain) => chain.along([0, 0, 1, 1], 1), 'the path is'],
  [(chain) => chain.along(path().moveTo(1, 1), 1), 'the path has no length'],
  [(chain) => chain.to({ visible: 0 }, 1), 'Transform.visible cannot be tweened'],
  [(chain) => chain.to({ x: Number.NaN }, 1), 'Transform.x is NaN'],
  [(chain) => chain.to({ x: 1 }), 'the time in seconds is undefined'],
  [(chain) => chain.to({ x: 1 }, 1, 'quadOut'), 'the ease is "quadOut"'],
])('an invalid segment gives a clear error, and leaves no tween behind (%#)', async (misuse, message) => {
  const { world, one } = await startWithOne({ stepRate: 60 });
  expect(() => misuse(tween(world, one, Transform))).toThrow(message);
  expect(world.query(Tween)).toHaveLength(0);
});
