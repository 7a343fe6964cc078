import { defineScene, MotionPaused, Sprite, stopTweens, Transform, Tween, tween } from 'kinora';
import { expect, test, vi } from 'vitest';
import { startDrawn } from '../../support/headless.js';
import { startWithOne } from '../../support/motion.js';

test.each([
  [{ repeat: 1 }, [10, 20, 30, 10, 20, 30, 30]],
  [{ yoyo: true }, [10, 20, 30, 20, 10, 0, 0]],
  [{ yoyo: true, repeat: 2 }, [10, 20, 30, 20, 10, 0, 10, 20, 30, 30]],
  [{ yoyo: true, loop: true }, [10, 20, 30, 20, 10, 0, 10, 20, 30, 20]],
  [{ reversed: true }, [20, 10, 0, 0]],
  [{ reversed: true, loop: true }, [20, 10, 0, 20, 10, 0, 20]],
  [{ timeScale: 0.5 }, [5, 10, 15, 20, 25, 30, 30]],
  [{ timeScale: 2, loop: true }, [20, 10, 30, 20]],
  [{ delay: 0.15, repeat: 1 }, [0, 5, 15, 25, 5, 15, 25, 30]],
  [{ paused: true }, [0, 0]],
])('with %o it goes %j', async (options, wanted) => {
  const { world, one, trace } = await startWithOne();
  tween(world, one, Transform, options).to({ x: 30 }, 0.3);
  expect(trace(wanted.length)).toEqual(wanted);
});

test('a pause is not counted, and a second resume changes nothing', async () => {
  const { world, one, after } = await startWithOne();
  const chain = tween(world, one, Transform).to({ x: 100 }, 1);
  after(3);
  chain.pause();
  after(50);
  chain.resume().resume();
  expect(after(1).x).toBe(40);
});

test('a reversed tween goes back through its segments and calls, and ends where it began', async () => {
  const { world, one, trace } = await startWithOne({}, { x: 5 });
  const heard = [];
  const chain = tween(world, one, Transform, { onEnd: () => heard.push('end') })
    .to({ x: 25 }, 0.2)
    .call(() => heard.push('call'))
    .set({ x: 100 })
    .to({ x: 130 }, 0.3);
  expect(trace(4)).toEqual([15, 100, 110, 120]);
  chain.reverse();
  expect([trace(5), heard, chain.active]).toEqual([[110, 25, 15, 5, 5], ['call', 'call', 'end'], false]);
});

test("a call at a yoyo's turn is made once", async () => {
  const { world, one, after } = await startWithOne();
  const callback = vi.fn();
  tween(world, one, Transform, { yoyo: true }).wait(0.2).call(callback);
  after(9);
  expect(callback).toHaveBeenCalledOnce();
});

test('a seek sets the fields at once, makes no calls, and playing goes on from there', async () => {
  const { world, one, trace, after } = await startWithOne();
  const callback = vi.fn();
  const chain = tween(world, one, Transform, { repeat: 1 }).by({ x: 20 }, 0.2).call(callback).by({ x: 40 }, 0.2);
  expect([chain.duration, chain.seek(0.7).position, after(0).x]).toEqual([0.8, 0.7, 40]);
  chain.seek(0.05);
  expect([after(0).x, callback.mock.calls.length]).toEqual([5, 0]);
  expect([trace(2), callback.mock.calls.length]).toEqual([[15, 30], 1]);
});

test('a tween with keep can be played back after its end', async () => {
  const { world, one, trace } = await startWithOne();
  const chain = tween(world, one, Transform, { keep: true }).to({ x: 20 }, 0.2);
  expect([trace(3), chain.active, chain.paused]).toEqual([[10, 20, 20], true, true]);
  chain.reverse();
  expect(trace(3)).toEqual([10, 0, 0]);
});

test("a tween's time scale can itself be tweened", async () => {
  const { world, one, trace } = await startWithOne();
  const chain = tween(world, one, Transform).to({ x: 100 }, 1);
  tween(world, chain.entity, Tween).to({ timeScale: 0 }, 0.2);
  expect([trace(4), chain.timeScale]).toEqual([[10, 15, 15, 15], 0]);
});

test('staggered targets start in turn, and one chain controls them all', async () => {
  const { game, world } = await startWithOne();
  const all = [0, 1, 2].map(() => world.spawn(Transform()));
  const ended = [];
  const chain = tween(world, all, Transform, { stagger: 0.1, onEnd: (_, entity) => ended.push(entity) });
  chain.to({ x: 40 }, 0.4);
  const places = () => all.map((entity) => world.get(entity, Transform).x);
  game.step(2);
  expect([places(), chain.duration.toFixed(3)]).toEqual([[20, 10, 0], '0.600']);
  chain.seek(0.3);
  expect(places()).toEqual([30, 20, 10]);
  game.step(3);
  expect([ended, chain.active]).toEqual([all, false]);
});

test('a tween on no targets does nothing', async () => {
  const { world } = await startWithOne();
  expect(await tween(world, [], Transform).to({ x: 1 }, 1).finished).toBe(true);
});

test.each([
  [undefined, [true, true, true]],
  ['component', [false, true, true]],
  [true, [false, false, true]],
])('with replace: %s, the older tweens that are left are %j', async (replace, wanted) => {
  const { world, one } = await startWithOne();
  const older = [tween(world, one, Transform), tween(world, one, Sprite), tween(world, world.spawn(Sprite()), Sprite)];
  tween(world, one, Transform, { replace });
  expect(older.map(({ active }) => active)).toEqual(wanted);
});

test('stopTweens stops those of a component, of a target, or all', async () => {
  const { world, one } = await startWithOne();
  const object = { x: 0 };
  const all = [tween(world, one, Transform), tween(world, one, Sprite), tween(world, object), tween(world, { x: 0 })];
  const left = (...given) => {
    stopTweens(world, ...given);
    return all.filter(({ active }) => active).length;
  };
  expect([left(one, Sprite), left(one), left(object), left()]).toEqual([3, 2, 1, 0]);
});

test('stopTweens takes a list, and a component with no target', async () => {
  const { world, one } = await startWithOne();
  const [two, three, gone] = [1, 2, 3].map(() => world.spawn(Transform(), Sprite()));
  const all = [one, two, three].flatMap((entity) => [tween(world, entity, Transform), tween(world, entity, Sprite)]);
  const left = () => all.map(({ active }) => Number(active)).join('');
  world.despawn(gone);
  stopTweens(world, []);
  expect(left()).toBe('111111');
  stopTweens(world, [one, gone, two, one], Sprite);
  expect(left()).toBe('101011');
  stopTweens(world, undefined, Transform);
  expect(left()).toBe('000001');
});

test('of two tweens on one field the newer wins, whatever slots they have', async () => {
  const { game, world, one, after } = await startWithOne();
  const low = world.spawn();
  tween(world, one, Transform).to({ x: 100 }, 1);
  world.despawn(low);
  game.step();
  tween(world, one, Transform).to({ x: 0 }, 1);
  expect(after(5).x).toBe(5);
});

test('a tween starts from what an older one sets as they both begin', async () => {
  const { world, one, trace } = await startWithOne();
  tween(world, one, Transform).set({ x: 50 });
  tween(world, one, Transform).by({ x: 20 }, 0.2);
  expect(trace(2)).toEqual([60, 70]);
});

test('finished says whether the end was reached, however the tween ended', async () => {
  const { game, world, one } = await startWithOne();
  const begin = (entity = one) => tween(world, entity, Transform).wait(0.2);
  const doomed = world.spawn(Transform());
  const snapshot = world.snapshot();
  const rewound = begin().finished;
  world.restore(snapshot);
  const [whole, late, stopped] = [begin(), begin(), begin()];
  const promises = [whole.finished, stopped.finished, begin(doomed).finished, rewound];
  stopped.stop();
  world.despawn(doomed);
  game.step(2);
  const left = begin().finished;
  world.scenes.switch(defineScene({}));
  game.step();
  expect(await Promise.all([late.finished, ...promises, left])).toEqual([true, true, false, false, false, false]);
});

test('onChange is called in each step that plays, and onEnd after the last', async () => {
  const { game, world, one } = await startWithOne();
  const heard = [];
  const onChange = (_, entity) => heard.push(world.get(entity, Transform).x);
  tween(world, one, Transform, { delay: 0.15, onChange, onEnd: () => heard.push('end') }).to({ x: 20 }, 0.2);
  game.step(9);
  expect(heard).toEqual([5, 15, 20, 'end']);
});

test('MotionPaused pauses the tweens of a subtree, and no others', async () => {
  const { game, world, one } = await startWithOne();
  const [child, other] = [world.spawn(Transform()), world.spawn(Transform())];
  world.setParent(child, one);
  tween(world, [one, child, other], Transform).to({ x: 100 }, 1);
  const placesAfter = (change) => {
    change();
    game.step();
    return [one, child, other].map((entity) => world.get(entity, Transform).x);
  };
  expect(placesAfter(() => world.add(one, MotionPaused()))).toEqual([0, 0, 10]);
  expect(placesAfter(() => world.setParent(child, other))).toEqual([0, 10, 20]);
  expect(placesAfter(() => world.remove(one, MotionPaused))).toEqual([10, 20, 30]);
});

test('a tween pauses under a pushed scene, and resumes when that scene is popped', async () => {
  const { game, world, one, trace } = await startWithOne();
  tween(world, one, Transform).to({ x: 100 }, 1);
  game.step(2);
  world.scenes.push(defineScene({}));
  await game.ready();
  const [held] = trace(1);
  expect(trace(2)).toEqual([held, held]);
  world.scenes.pop();
  expect(trace(3).at(-1)).toBeGreaterThan(held);
});

test('a restore undoes a MotionPaused', async () => {
  const { world, one, after } = await startWithOne();
  const other = world.spawn(Transform(), MotionPaused());
  tween(world, one, Transform).to({ x: 100 }, 1);
  const snapshot = world.snapshot();
  world.add(one, MotionPaused());
  world.remove(other, MotionPaused);
  expect(after(1).x).toBe(0);
  world.restore(snapshot);
  expect(after(1).x).toBe(10);
});

test.each([
  ['a tiny loop', (chain) => chain.to({ x: 1 }, 1e-9), { loop: true }],
  ['a tiny yoyo', (chain) => chain.to({ x: 1 }, 1e-7), { loop: true, yoyo: true }],
  ['a huge count of no length', (chain) => chain.set({ x: 1 }), { repeat: 2 ** 50 }],
  ['a huge time scale', (chain) => chain.to({ x: 1 }, 1), { loop: true, timeScale: 1e300 }],
  ['a call that seeks back', (chain) => chain.wait(0.01).call(() => chain.seek(0)), {}],
  ['calls that turn it', (chain) => chain.call(() => chain.reverse()).call(() => chain.reverse()), { loop: true }],
  [
    'a call that lengthens it',
    (chain) =>
      chain.call(function again() {
        chain.call(again);
      }),
    {},
  ],
])('%s cannot hang a step', async (_, build, options) => {
  const { world, one, after } = await startWithOne();
  const callback = vi.fn();
  build(tween(world, one, Transform, options).call(callback));
  expect(after(3).x).not.toBeNaN();
  expect(callback.mock.calls.length).toBeGreaterThan(0);
  expect(callback.mock.calls.length).toBeLessThan(1000);
});

test('a tween that starts another at its end, without end, does so once a step', async () => {
  const { game, world, one } = await startWithOne();
  const again = vi.fn(() => tween(world, one, Transform).call(again));
  again();
  game.step(3);
  expect(again).toHaveBeenCalledTimes(4);
});

test('drawing does not interpolate across the restart of a loop, but does across the turn of a yoyo', async () => {
  const { game, world, image, middles } = await startDrawn({ stepRate: 10 });
  for (const yoyo of [false, true])
    tween(world, world.spawn(Transform(), Sprite({ texture: image })), Transform, { loop: true, yoyo }).to(
      { x: 300 },
      0.3,
    );
  game.advance(0.15);
  game.advance(0.3);
  expect(middles().map(([x]) => Math.round(x))).toEqual([100, 250]);
});

test.each([
  [{ repeat: -1 }, '"repeat" is -1'],
  [{ timeScale: Number.NaN }, '"timeScale" is NaN'],
  [{ delay: -1 }, '"delay" is -1'],
  [{ yo: true }, /"yo".*yoyo/],
])('the options %o are refused', async (options, message) => {
  const { world, one } = await startWithOne();
  expect(() => tween(world, one, Transform, options)).toThrow(message);
  expect(world.query(Tween)).toHaveLength(0);
});
