import fc from 'fast-check';
import { Blend, defineScene, localToWorld, Sprite, Transform, worldToLocal } from 'kinora';
import { expect, test } from 'vitest';
import { start, startDrawn } from '../support/headless.js';
import { runs } from '../support/properties.js';

const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 3)));

async function startWithSprites(options) {
  const started = await startDrawn(options);
  const sprite = (place, parent = 0) => {
    const one = started.world.spawn(Transform(place), Sprite({ texture: started.image }));
    started.world.setParent(one, parent);
    return one;
  };
  return { ...started, sprite };
}

test('a frame between steps shows interpolated positions', async () => {
  const { game, middles, sprite } = await startWithSprites({
    systems: [(world) => world.set(1, Transform, { x: 200, y: 60 })],
  });
  sprite({ x: 100, y: 20 });
  game.advance(1.25 / 60);
  expect(middles()).toEqual(near([[125, 30]]));
  game.render();
  expect(middles()).toEqual([[200, 60]]);
});

test('with the view locked on a moving parent, it and its child stay still on screen', async () => {
  const follow = (world) => {
    world.columns(Transform).x[2] += 7;
    world.columns(Transform).x[1] = 300 - world.columns(Transform).x[2];
  };
  const { game, world, middles, sprite } = await startWithSprites({ stepRate: 20, systems: [follow] });
  sprite({ x: 40 }, sprite({ y: 50 }, world.spawn(Transform({ x: 300 }))));
  for (let frame = 0; frame < 12; frame++) {
    game.advance(1 / 60);
    expect(middles()).toEqual(
      near([
        [300, 50],
        [340, 50],
      ]),
    );
  }
});

test('a teleported sprite is not interpolated, and nor is a new entity at a reused index', async () => {
  const jump = (world) => {
    if (world.tick === 0) return world.despawn(2);
    world.teleport(1, 1000);
    sprite({ x: 500 });
  };
  const { game, middles, sprite } = await startWithSprites({ width: 1100, systems: [jump] });
  sprite({});
  sprite({});
  game.advance(2.5 / 60);
  expect(middles()).toEqual([
    [1000, 0],
    [500, 0],
  ]);
});

test('an angle that wraps rotates along the shorter arc, and a flip does not shrink', async () => {
  const change = (world) => world.set(1, Transform, { rotation: -3, scaleY: -1 });
  const { game, frames, sprite } = await startWithSprites({ systems: [change] });
  sprite({ rotation: 3 });
  game.advance(1.5 / 60);
  expect(frames.at(-1)[0]).toMatchObject({ a: expect.closeTo(-32), d: expect.closeTo(32) });
});

test('z orders siblings, ties keep their order, and a write to the column is detected', async () => {
  const { world, render, middles, sprite } = await startWithSprites();
  const parent = sprite({ x: 1, z: 1 });
  sprite({ x: 1, z: -9 }, parent);
  for (const x of [3, 4, 5]) sprite({ x });
  const order = () => render() && middles().map(([x]) => x);
  expect(order()).toEqual([3, 4, 5, 1, 2]);
  world.columns(Transform).z[4] = 2;
  expect(order()).toEqual([3, 5, 1, 2, 4]);
});

test('any number of siblings with any z are in the order of a stable sort', async () => {
  const { world, render, middles, sprite } = await startWithSprites();
  const anyZ = fc.oneof(fc.float(), fc.integer({ min: -2, max: 2 }), fc.constantFrom(-0, 3e38, -Infinity));
  const isSorted = fc.property(fc.array(anyZ, { maxLength: 150, size: 'max' }), (given) => {
    const all = given.map((_, x) => sprite({ x }));
    for (const [x, entity] of all.entries()) world.columns(Transform).z[entity] = given[x];
    const keyOf = (x) => Math.min(Math.fround(given[x]) || 0, 3.4028234663852886e38);
    const wanted = [...given.keys()].sort((one, other) => keyOf(one) - keyOf(other) || 0);
    render();
    expect(middles().map(([x]) => x)).toEqual(wanted);
    for (const entity of all) world.despawn(entity);
  });
  fc.assert(isSorted, runs(60));
});

test('each of a row of sprites has its own blend mode, or else its parent’s', async () => {
  const { world, render, sprite } = await startWithSprites();
  const parent = sprite();
  world.add(parent, Blend({ mode: 'screen' }));
  for (const mode of ['add', 'add', 'multiply', undefined, 'add']) {
    const child = sprite({}, parent);
    if (mode) world.add(child, Blend({ mode }));
  }
  sprite();
  const modes = () => render().map(({ blend }) => blend);
  expect(modes()).toEqual(['screen', 'add', 'add', 'multiply', 'screen', 'add', 'normal']);
  world.columns(Blend).mode[3] = 'erase';
  expect(modes()).toEqual(['screen', 'add', 'erase', 'multiply', 'screen', 'add', 'normal']);
});

test('a pushed scene is drawn over the one below, whatever their z', async () => {
  const { game, world, render, middles, sprite } = await startWithSprites();
  sprite({ x: 1, z: 99 });
  world.scenes.push(defineScene({ setup: () => sprite({ x: 2, z: -99 }) }));
  game.step();
  expect(render() && middles().map(([x]) => x)).toEqual([1, 2]);
});

test('alpha multiplies down the tree, and hiding a parent hides its children', async () => {
  const { world, render, sprite } = await startWithSprites();
  const parent = sprite({ alpha: 0.4 });
  sprite({ alpha: 0.5 }, parent);
  expect(render().map(({ alpha }) => alpha)).toEqual([0.4, 0.2]);
  world.set(parent, Transform, { visible: false });
  expect(render()).toEqual([]);
});

test('what is out of view, degenerate or not finite never reaches a renderer', async () => {
  const { render, middles, sprite } = await startWithSprites();
  for (const place of [
    { x: -17 },
    { y: 617 },
    { scaleX: 0 },
    { x: Number.NaN },
    { y: Infinity },
    { rotation: Infinity },
    { x: -15 },
  ])
    sprite(place);
  expect(render() && middles()).toEqual([[-15, 0]]);
});

test('nothing is drawn again until something changes', async () => {
  const { game, world, frames, sprite } = await startWithSprites();
  sprite({});
  const drawnIn = (count) => {
    const before = frames.length;
    for (let frame = 0; frame < count; frame++) game.advance(1 / 60);
    return frames.length - before;
  };
  expect([drawnIn(1), drawnIn(10)]).toEqual([1, 0]);
  world.columns(Sprite).tint[1] = 0xff0000;
  expect([drawnIn(10), game.stats.framesDrawn]).toEqual([1, frames.length]);
});

test('a point goes through pivot, scale, rotation and position, in that order', async () => {
  const { world } = await start();
  const one = world.spawn(Transform({ x: 100, y: 50, rotation: Math.PI / 2, scaleX: 2, pivotX: 10 }));
  expect(localToWorld(world, one, 15, 3)).toEqual({ x: expect.closeTo(97), y: expect.closeTo(60) });
  expect(worldToLocal(world, one, 97, 60)).toEqual({ x: expect.closeTo(15), y: expect.closeTo(3) });
});

test('any hierarchy of transforms is drawn where coordinate conversion puts it', async () => {
  const number = (most) => fc.integer({ min: -100 * most, max: 100 * most }).map((value) => value / 100);
  const scale = fc.constantFrom(-1.5, 0.5, 1, 2);
  const [shift, lean] = [number(30), number(0.6)];
  const fields = {
    x: shift,
    y: shift,
    rotation: number(20),
    scaleX: scale,
    scaleY: scale,
    skewX: lean,
    skewY: lean,
    pivotX: shift,
    pivotY: shift,
  };
  const nest = fc.array(fc.record(fields, { requiredKeys: [] }), { minLength: 1, maxLength: 3 });
  const agree = fc.asyncProperty(nest, async (places) => {
    const { world, render, sprite } = await startWithSprites({ width: 4000, height: 4000, capacity: 8 });
    const leaf = places.reduce((parent, place) => sprite(place, parent), sprite({ x: 2000, y: 2000 }));
    const { a, b, c, d, x, y } = render().at(-1);
    const corners = [
      [-16, -16],
      [16, -16],
      [-16, 16],
    ].map((corner) => Object.values(localToWorld(world, leaf, ...corner)));
    expect([x, y, x + a, y + b, x + c, y + d]).toEqual(corners.flat().map((value) => expect.closeTo(value, 2)));
  });
  await fc.assert(agree, runs(100));
});

test('a frame outside its image is named in the error', async () => {
  const { image } = await start();
  expect(() => image.frame({ x: 30, y: 0, width: 4, height: 4 })).toThrow(
    'ends at (34, 4), outside its 32x32 px image',
  );
});
