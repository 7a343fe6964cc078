import {
  Animation,
  clone,
  defineAtlas,
  defineScene,
  MotionPaused,
  on,
  playAnimation,
  Sprite,
  stopAnimation,
  Transform,
  tween,
} from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

/** One step is one frame. `trace(n)` gives the atlas's frame that the sprite shows after each step. */
async function startAnimated(animations, settings = { name: 'a' }) {
  const { game, world, image } = await start({ stepRate: 10 });
  const atlas = defineAtlas({ name: 'sheet', pages: image, grid: { width: 8, height: 8 }, rate: 10, animations });
  const one = world.spawn(Transform(), Animation({ atlas, ...settings }));
  const showing = (entity = one) => atlas.frames.indexOf(world.get(entity, Sprite).texture);
  const trace = (steps) => Array.from({ length: steps }, () => game.step() && showing());
  const heard = [];
  const listen = () => {
    on(world, one, 'animationframe', (_, { detail }) => heard.push(detail.frame));
    on(world, 0, 'animationend', (_, { detail }) => heard.push(`${detail.name} to ${detail.next}`));
  };
  return { game, world, atlas, one, showing, trace, heard, listen };
}

test.each([
  [{ from: 4, to: 6 }, [4, 5, 6, 4, 5]],
  [{ to: 2, loop: false }, [0, 1, 2, 2, 2]],
  [{ to: 2, rate: 5 }, [0, 0, 1, 1, 2, 2, 0]],
  [{ to: 4, speed: 2 }, [0, 2, 4, 1]],
  [{ to: 2, durations: [0.1, 0.3, 0.2] }, [0, 1, 1, 1, 2, 2, 0]],
  [{ to: 2, yoyo: true }, [0, 1, 2, 1, 0, 1]],
  [{ to: 1, next: 'b' }, [0, 1, 8, 9, 8]],
  [{ to: 1, durations: [0.1, 0.05], next: 'b' }, [0, 1, 8, 9, 8]],
])('the animation %j shows %j', async (a, wanted) => {
  const { showing, trace } = await startAnimated({ a, b: { from: 8, to: 9 } });
  expect([showing(), ...trace(wanted.length - 1)]).toEqual(wanted);
});

test('with no name it plays the whole atlas, and does not drift', async () => {
  const { game, showing } = await startAnimated({}, { speed: 0.25 });
  game.step(4 * 16 * 100 + 11);
  expect(showing()).toBe(2);
});

test('it plays and stops at a name or a frame, at once', async () => {
  const { world, one, showing, trace } = await startAnimated({ a: { to: 4 }, b: { from: 8, to: 11 } });
  const then = (command, ...where) => {
    command(world, one, ...where);
    return [showing(), ...trace(1)];
  };
  expect(then(stopAnimation, 3)).toEqual([3, 3]);
  expect(then(playAnimation)).toEqual([3, 4]);
  expect(then(playAnimation, 'b', 1)).toEqual([9, 10]);
  expect(then(playAnimation, 'b')).toEqual([8, 9]);
  expect(then(stopAnimation)).toEqual([9, 9]);
  expect(then(stopAnimation, 'a')).toEqual([0, 0]);
});

test('setting the name that it has does not restart it, and a name written into the column is followed', async () => {
  const { world, one, trace } = await startAnimated({ a: { to: 4 }, b: { from: 8, to: 11 } });
  trace(2);
  world.set(one, Animation, { name: 'a' });
  expect(trace(1)).toEqual([3]);
  world.columns(Animation).name[one] = 'b';
  expect(trace(2)).toEqual([9, 10]);
});

test('a restart sends the frame events again, in order and from the first', async () => {
  const { world, one, trace, heard, listen } = await startAnimated({ a: { to: 4, loop: false } });
  listen();
  trace(9);
  expect(world.get(one, Animation).finished).toBe(true);
  playAnimation(world, one);
  trace(9);
  expect(heard).toEqual([0, 1, 2, 3, 4, 'a to undefined', 0, 1, 2, 3, 4, 'a to undefined']);
});

test('a long step drops no event, and does not run past a stop', async () => {
  const { world, one, trace, heard, listen } = await startAnimated({ a: { to: 9 } }, { name: 'a', speed: 5 });
  listen();
  on(world, one, 'animationframe', (_, { detail }) => detail.frame === 2 && stopAnimation(world, one));
  expect([trace(2), heard]).toEqual([
    [2, 2],
    [0, 1, 2],
  ]);
});

test('the end event says what follows, and its listener may choose otherwise or despawn', async () => {
  const { game, world, one, trace, heard, listen } = await startAnimated({
    a: { to: 0, next: 'b' },
    b: { frames: [5] },
    c: { frames: [7] },
  });
  listen();
  on(world, one, 'animationend', (_, { detail }) => {
    if (detail.name === 'b') playAnimation(world, one, 'c');
    if (detail.name === 'c') world.despawn(one);
  });
  expect(trace(2)).toEqual([5, 7]);
  game.step(2);
  expect([heard.slice(0, 5), world.isAlive(one)]).toEqual([[0, 'a to b', 0, 'b to b', 0], false]);
});

test('an animation pauses below a MotionPaused and under another scene', async () => {
  const { game, world, one, trace } = await startAnimated({ a: {} });
  const parent = world.spawn(Transform(), MotionPaused());
  world.setParent(one, parent);
  expect(trace(2)).toEqual([0, 0]);
  world.remove(parent, MotionPaused);
  world.scenes.push(defineScene({}));
  await game.ready();
  const [held] = trace(1);
  expect(trace(2)).toEqual([held, held]);
  world.scenes.pop();
  expect(trace(3).at(-1)).toBeGreaterThan(held);
});

test('its frame can be tweened, and a clone goes on from the same place', async () => {
  const { game, world, one, showing, trace } = await startAnimated({ a: {} }, { name: 'a', paused: true });
  tween(world, one, Animation).to({ frame: 12 }, 0.3).set({ paused: false, speed: 0.5 });
  expect(trace(3)).toEqual([4, 8, 12]);
  const copy = clone(world, one);
  game.step();
  expect([showing(), showing(copy)]).toEqual([13, 13]);
});

test.each([
  ['a loop of no length', { a: { to: 1, durations: [0, 0] } }, 1],
  ['a tiny loop', { a: { to: 1, rate: 1e6 } }, 1],
  ['a tiny ring', { a: { to: 0, rate: 1e6, next: 'b' }, b: { to: 0, durations: [0], next: 'a' } }, 1],
  ['a huge speed', { a: { to: 1 } }, 1e30],
])('%s cannot hang a step', async (_, animations, speed) => {
  const { trace, heard, listen } = await startAnimated(animations, { name: 'a', speed });
  listen();
  trace(2);
  expect(heard.length).toBeGreaterThan(0);
  expect(heard.length).toBeLessThan(4000);
});

test('a listener that always goes back cannot hang a step', async () => {
  const { world, one, trace } = await startAnimated({ a: {} });
  on(world, one, 'animationframe', () => playAnimation(world, one, 3));
  expect(trace(2)).toEqual([3, 3]);
});

test('an unknown animation or frame is an error that lists the known ones, and changes nothing', async () => {
  const { world, atlas, one, trace } = await startAnimated({ a: { to: 2 }, b: {} });
  const known = /atlas "sheet" has no animation "c".*"a", "b"/;
  expect(() => playAnimation(world, one, 'c')).toThrow(known);
  expect(() => Animation({ atlas, name: 'c' })).toThrow(known);
  expect(() => stopAnimation(world, one, 3)).toThrow('the frames of the animation "a" are 0 to 2');
  expect(() => world.set(one, Animation, { speed: -1 })).toThrow('Animation.speed is -1');
  expect(trace(2)).toEqual([1, 2]);
});
