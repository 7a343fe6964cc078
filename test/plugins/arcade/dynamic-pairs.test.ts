import { Touching, Velocity } from 'kinora';
import { describe, expect, test } from 'vitest';
import { FALLING, near, startBodies } from '../../support/bodies.js';

describe.each([
  ['boxes', {}],
  ['circles', { radius: 8 }],
])('dynamic %s', (_, shape) => {
  test('separate in proportion to their masses', async () => {
    const { game, mover, positionOf } = await startBodies();
    const [light, heavy] = [mover(0, 0, shape), mover(8, 0, { ...shape, mass: 3 })];
    game.step();
    expect([positionOf(light), positionOf(heavy)]).toEqual([near(-6, 0), near(10, 0)]);
  });

  test.each([
    [120, 1, -0.5, 0.5],
    [120, 0, 0.25, 0.25],
    [60_000, 1, -0.5, 0.5],
    [60_000, 0, 0.25, 0.25],
  ])('keep their momentum at %d px a second with a bounce of %d', async (x, bounce, back, on) => {
    const { game, mover, velocityOf, positionOf } = await startBodies();
    const [light, heavy] = [mover(0, 0, { ...shape, bounce }, { x }), mover(31, 0, { ...shape, mass: 3 })];
    game.step(20);
    expect([velocityOf(light)[0] / x, velocityOf(heavy)[0] / x]).toEqual(near(back, on));
    expect(positionOf(heavy)[0] - positionOf(light)[0]).toBeGreaterThan(15.9);
  });

  test('stop at the first of a row, and never reach the wall or the sensor behind it', async () => {
    const { game, mover, wall, positionOf, eventsOf } = await startBodies();
    wall(700, -50, 10, 100);
    wall(450, -50, 10, 100, { sensor: true });
    const row = [500, 300, 400].map((x) => mover(x, 0, shape));
    const bullet = mover(0, 0, shape, { x: 60_000 });
    const events = eventsOf(bullet);
    game.step();
    expect([positionOf(bullet)[0], events]).toEqual([expect.closeTo(284, 1), [['begin', row[1]]]]);
  });

  test('do not meet through a wall', async () => {
    const { game, mover, wall, eventsOf, positionOf } = await startBodies();
    wall(100, -50, 1, 100);
    const behind = mover(200, 0, shape);
    const events = eventsOf(behind);
    mover(0, 0, shape, { x: 60_000 });
    game.step();
    expect([positionOf(behind), events]).toEqual([[200, 0], []]);
  });

  test('collide where their paths cross, only if they are there together', async () => {
    const { game, mover, eventsOf } = await startBodies();
    const events = eventsOf(mover(-500, 0, shape, { x: 60_000 }));
    mover(-300, -800, shape, { y: 60_000 });
    const punctual = mover(0, -500, shape, { y: 60_000 });
    game.step();
    expect(events).toEqual([['begin', punctual]]);
  });

  test.each([0, 300])('stay still in a stack of eight, dropped from %d px', async (height) => {
    const { game, world, mover, wall, positionOf, velocityOf } = await startBodies();
    wall(-50, 0, 100, 1);
    const floors = [3, 7, 0, 5, 1, 6, 2, 4];
    const stack = floors.map((floor) => mover(0, -8 - 16 * floor - height, shape, FALLING));
    game.step(90);
    expect(stack.map(positionOf)).toEqual(floors.map((floor) => near(0, -8 - 16 * floor)));
    expect([velocityOf(stack[1]), world.get(stack[1], Touching).ground]).toEqual([near(0, 0), stack[5]]);
  });

  test('push each other up to a thin wall, and no further', async () => {
    const push = (world) => world.set(pusher, Velocity, { x: 300 });
    const { game, mover, wall, positionOf } = await startBodies({ systems: [push] });
    wall(100, -50, 1, 100);
    const [pusher, ...crates] = [0, 20, 50].map((x) => mover(x, 0, { ...shape, mass: x ? 1 : 100 }));
    game.step(60);
    expect([pusher, ...crates].map(positionOf)).toEqual([near(60, 0), near(76, 0), near(92, 0)]);
  });

  test.each([120, 6000])('bounce at %d px a second off a body that rests on the floor', async (y) => {
    const { game, mover, wall, velocityOf } = await startBodies();
    wall(-50, 0, 100, 10);
    mover(0, -8, shape);
    const ball = mover(0, -35, { ...shape, bounce: 1 }, { y });
    game.step(10);
    expect(velocityOf(ball)).toEqual(near(0, -y));
  });
});

test.each([
  ['boxes', {}, [-17, 14], { x: 240, y: 240 }],
  ['circles', { radius: 8 }, [-2, 15.9], { x: 235 }],
])('slow %s that only graze each other within a step have a contact', async (_, shape, position, velocity) => {
  const { game, mover, eventsOf } = await startBodies();
  const events = eventsOf(mover(0, 0, shape));
  const passing = mover(...position, shape, velocity);
  game.step();
  expect(events).toEqual([['begin', passing]]);
});

test('a box that lands on the very edge of another stays on top', async () => {
  const { game, mover, wall, positionOf } = await startBodies();
  wall(-50, 0, 100, 10);
  mover(0, -8, {}, FALLING);
  const upper = mover(15, -40, {}, FALLING);
  game.step(30);
  expect(positionOf(upper)).toEqual(near(15, -24));
});

test('a box runs over a row of others without catching', async () => {
  const { game, mover, wall, positionOf } = await startBodies();
  wall(-50, 0, 500, 10);
  const row = Array.from({ length: 10 }, (_, index) => mover(16 * index, -8, {}, FALLING));
  const runner = mover(0, -24, {}, { x: 200, ...FALLING });
  game.step(42);
  expect([positionOf(runner), positionOf(row[5])]).toEqual([near(140, -24), near(80, -8)]);
});

test('circles that are spawned on one spot spread in all directions', async () => {
  const { game, mover, positionOf } = await startBodies();
  const heap = Array.from({ length: 40 }, () => mover(0, 0, { radius: 8 }));
  game.step(120);
  const places = heap.map(positionOf);
  const gaps = places.flatMap(([x, y], index) => places.slice(0, index).map(([u, v]) => Math.hypot(x - u, y - v)));
  expect(Math.min(...gaps)).toBeGreaterThan(15.5);
  expect(Math.max(...gaps)).toBeLessThan(200);
});
