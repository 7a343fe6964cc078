import { bodiesInCircle, contactsOf, raycast, Touching, Transform, tween } from 'kinora';
import { describe, expect, test } from 'vitest';
import { startBodies } from '../../support/bodies.js';

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 3));
const FALLING = { gravityY: 1800 };

test('a fast body stops with its front edge at a thin wall, with one hit', async () => {
  const { game, mover, wall, placeOf, speedOf, eventsOf } = await startBodies();
  const body = mover(0, 0, { width: 4, height: 4 }, { x: 6000 });
  const thin = wall(50, -50, 2, 100);
  const events = eventsOf(body);
  game.step(5);
  expect([placeOf(body), speedOf(body), events]).toEqual([[48, 0], [0, 0], [['begin', thin]]]);
});

describe.each([
  ['box', { width: 12, height: 12 }],
  ['circle', { radius: 6 }],
])('a %s', (_, shape) => {
  test.each([0, 100_000.3])('slides along ten tiles at %d with one contact and its speed unchanged', async (x) => {
    const { game, world, mover, tiles, placeOf, speedOf, eventsOf } = await startBodies();
    const floor = tiles(['##########'], { x, y: x });
    const body = mover(x + 6, x - 6, shape, { x: 60, ...FALLING });
    const events = eventsOf(body);
    for (let step = 0; step < 148; step++) {
      game.step();
      expect(speedOf(body)).toEqual([60, 0]);
      expect(world.get(body, Touching)).toEqual({ left: false, right: false, up: false, down: true, ground: floor });
    }
    expect([placeOf(body), events]).toEqual([[x + 154, x - 6].map(Math.fround), [['begin', floor]]]);
  });

  test.each([
    ['sideways', 90, 0],
    ['up', 0, -300],
    ['down', 0, 300],
  ])('is carried %s by a tweened platform', async (_, x, y) => {
    const { game, world, mover, wall, placeOf, eventsOf } = await startBodies();
    const lift = wall(-20, 0, 40, 8, { type: 'kinematic', oneWay: true });
    const body = mover(0, -6, shape, FALLING);
    const events = eventsOf(body);
    tween(world, lift, Transform).to({ x, y: y + 4 }, 0.5);
    game.step(32);
    expect([placeOf(body), events, world.get(body, Touching).ground]).toEqual([
      near(x, y - 6),
      [['begin', lift]],
      lift,
    ]);
  });
});

test('smoke', async () => {
  const { game, world, mover, wall, placeOf } = await startBodies();
  wall(-50, 0, 100, 10);
  const stack = [0, 1, 2, 3].map((i) => mover(i, -10 - 20 * i, {}, FALLING));
  const bullet = mover(-100, -8, { sensor: true, radius: 1 }, { x: 12000 });
  game.step();
  expect([...contactsOf(world, bullet)].length).toBe(1);
  game.step(100);
  expect(stack.map(placeOf)).toEqual([near(0, -8), near(1, -24), near(2, -40), near(3, -56)]);
  expect(raycast(world, { x: 0, y: -500, toX: 0, toY: 500 })).toMatchObject({ entity: stack[3], normalY: -1 });
  expect(bodiesInCircle(world, { x: 0, y: -8, radius: 2 })).toEqual([stack[0]]);
});
