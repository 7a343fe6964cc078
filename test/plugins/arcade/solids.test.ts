import { Body, ease, Touching, Transform, tween, Velocity } from 'kinora';
import { describe, expect, test } from 'vitest';
import { FALLING, near, startBodies } from '../../support/bodies.js';

test('a fast body stops with its front edge at a thin wall, with one hit', async () => {
  const { game, mover, wall, positionOf, velocityOf, eventsOf } = await startBodies();
  const body = mover(0, 0, { width: 4, height: 4 }, { x: 6000 });
  const thin = wall(50, -50, 2, 100);
  const events = eventsOf(body);
  game.step(5);
  expect([positionOf(body), velocityOf(body), events]).toEqual([[48, 0], [0, 0], [['begin', thin]]]);
});

describe.each([
  ['box', { width: 12, height: 12 }],
  ['circle', { radius: 6 }],
])('a %s', (_, shape) => {
  test.each([0, 100_000.3])('slides along ten tiles at %d with one contact and its speed unchanged', async (x) => {
    const { game, world, mover, tiles, positionOf, velocityOf, eventsOf } = await startBodies();
    const floor = tiles(['##########'], { x, y: x });
    const body = mover(x + 6, x - 6, shape, { x: 60, ...FALLING });
    const events = eventsOf(body);
    for (let step = 0; step < 148; step++) {
      game.step();
      expect(velocityOf(body)).toEqual([60, 0]);
      expect(world.get(body, Touching)).toEqual({ left: false, right: false, up: false, down: true, ground: floor });
    }
    expect([positionOf(body), events]).toEqual([[x + 154, x - 6].map(Math.fround), [['begin', floor]]]);
  });

  test.each([
    ['sideways', 90, 0],
    ['up', 0, -300],
    ['down', 0, 300],
  ])('is carried %s by a tweened platform', async (_, x, y) => {
    const { game, world, mover, wall, positionOf, eventsOf } = await startBodies();
    const lift = wall(-20, 0, 40, 8, { type: 'kinematic', oneWay: true });
    const body = mover(0, -6, shape, FALLING);
    const events = eventsOf(body);
    tween(world, lift, Transform).to({ x, y: y + 4 }, 0.5);
    game.step(32);
    expect([positionOf(body), events, world.get(body, Touching).ground]).toEqual([
      near(x, y - 6),
      [['begin', lift]],
      lift,
    ]);
  });

  test('falls down a wall of tiles that it is pressed against as fast as in the open', async () => {
    const { game, world, mover, tiles, positionOf } = await startBodies();
    tiles(Array(40).fill('#'));
    const [pressed, free] = [mover(-6, 16, shape, { gravityX: 9000, ...FALLING }), mover(-99, 16, shape, FALLING)];
    game.step(40);
    expect(positionOf(pressed)).toEqual(near(-6, positionOf(free)[1]));
    expect(world.get(pressed, Touching)).toMatchObject({ right: true, down: false });
  });

  test('crosses the seams of static bodies, and is stopped by half a tile', async () => {
    const { game, mover, wall, tiles, positionOf } = await startBodies();
    for (let x = 0; x < 100; x += 10) wall(x, 16, 10, 10);
    tiles(['....._']);
    const body = mover(6, 10, shape, { x: 120, ...FALLING });
    game.step(60);
    expect(positionOf(body)).toEqual(near(74, 10));
  });

  test.each(['tiles', 'a body'])('jumps up through one-way %s, lands, and drops through at a seam', async (kind) => {
    const { game, world, mover, wall, tiles, positionOf, eventsOf } = await startBodies();
    const ledge = kind === 'tiles' ? tiles(['--']) : wall(0, 0, 32, 16, { oneWay: true });
    const body = mover(15, 40, shape, { y: -600, ...FALLING });
    const events = eventsOf(body);
    game.step(20);
    expect([positionOf(body)[1] < -20, events]).toEqual([true, []]);
    game.step(30);
    expect([positionOf(body), events]).toEqual([near(15, -6), [['begin', ledge]]]);
    world.set(body, Body, { dropThrough: true });
    game.step();
    world.set(body, Body, { dropThrough: false });
    game.step(9);
    // Ten steps of gravity are 0.5 + 1 + ... + 5 pixels.
    expect([positionOf(body), events.at(-1)]).toEqual([near(15, -6 + 27.5), ['end', ledge]]);
  });

  test('goes sideways through one-way platforms', async () => {
    const { game, mover, tiles, positionOf } = await startBodies();
    tiles(['---']);
    const body = mover(-20, -4, shape, { x: 120 });
    game.step(60);
    expect(positionOf(body)).toEqual(near(100, -4));
  });

  test('bounces within the step, and loses no distance', async () => {
    const { game, mover, wall, positionOf, velocityOf } = await startBodies();
    wall(36, -500, 1, 1000);
    const body = mover(0, 0, { ...shape, bounce: 0.5 }, { x: 6000, y: 600 });
    game.step();
    // 30 of its 100 pixels take it there, and half of the other 70 take it back.
    expect([positionOf(body), velocityOf(body)]).toEqual([near(-5, 10), near(-3000, 600)]);
  });

  test('comes to rest though it bounces', async () => {
    const { game, mover, wall, positionOf, velocityOf } = await startBodies();
    wall(-50, 0, 100, 10);
    const body = mover(0, -100, { ...shape, bounce: 0.7 }, FALLING);
    game.step(200);
    expect([positionOf(body), velocityOf(body)]).toEqual([near(0, -6), [0, 0]]);
  });

  test('is lifted out of tiles that it was put into', async () => {
    const { game, mover, tiles, positionOf } = await startBodies();
    tiles(Array(8).fill('########'));
    const [sunk, buried] = [mover(37, -3, shape), mover(69, 24, shape)];
    game.step();
    expect([positionOf(sunk), positionOf(buried)]).toEqual([near(37, -6), near(69, -6)]);
  });

  test.each([60, 6000])('is not pressed through a thin floor by a crusher at %d px a second', async (speed) => {
    const { game, world, mover, wall, positionOf } = await startBodies();
    wall(-500, 0, 1000, 1);
    world.add(wall(-100, -60, 200, 40, { type: 'kinematic' }), Velocity({ y: speed }));
    const body = mover(0, -6, shape, FALLING);
    let wasCrushed = false;
    for (let step = 0; step < 90; step++) {
      game.step();
      expect(positionOf(body)[1]).toBeLessThan(-5.99);
      wasCrushed ||= world.get(body, Touching).up && world.get(body, Touching).down;
    }
    expect(wasCrushed).toBe(true);
  });
});

test('a circle glances off a corner along the line from it', async () => {
  const { game, mover, wall, velocityOf } = await startBodies();
  wall(0, 0, 50, 50);
  const ball = mover(-30, -100, { radius: 50, bounce: 1 }, { y: 6000 });
  game.step();
  // The body hits the corner from (-30, -40), so the normal is (-0.6, -0.8).
  const [x, y] = velocityOf(ball);
  expect([x / 6000, y / 6000]).toEqual(near(-0.96, -0.28));
});

test('a body that is wedged against a wall by a moving circle does not creep into it', async () => {
  const { game, mover, wall, positionOf } = await startBodies();
  wall(-100, 0, 200, 1);
  mover(-60, -51, { type: 'kinematic', radius: 50 }, { x: 60 });
  wall(1, -20, 1, 20);
  const body = mover(0, -1, { width: 2, height: 2 });
  for (let step = 0; step < 90; step++) {
    game.step();
    expect(Math.max(positionOf(body)[0], positionOf(body)[1] + 1)).toBeLessThan(0.01);
  }
});

test('a body under very weak gravity rests without jitter', async () => {
  const { game, mover, wall, positionOf, velocityOf } = await startBodies();
  wall(-50, 8, 100, 10);
  const body = mover(0, 0, {}, { gravityY: 1 });
  for (let step = 0; step < 20; step++) {
    game.step();
    expect([positionOf(body), velocityOf(body)]).toEqual([near(0, 0), [0, 0]]);
  }
});

test('the ground is what holds a body against its own gravity', async () => {
  const { game, world, mover, wall } = await startBodies();
  const [ceiling] = [wall(-50, -18, 100, 10), wall(-50, 8, 100, 10)];
  const body = mover(0, 0, {}, { gravityY: -900 });
  game.step();
  expect(world.get(body, Touching)).toEqual({ left: false, right: false, up: true, down: true, ground: ceiling });
});

test('layers and masks must both agree, for bodies and for tiles', async () => {
  const { game, mover, wall, tiles, positionOf } = await startBodies();
  wall(-50, 50, 100, 10, { layers: 2, mask: 0x80000001 });
  tiles(['########'], { x: -64, y: 100, layers: 4 });
  const bodies = [{ layers: 0x80000000 }, { layers: 8 }, { mask: 4 }, { mask: 1 }].map((body, index) =>
    mover(20 * index - 30, 0, body, { y: 12000 }),
  );
  game.step();
  expect(bodies.map((body) => positionOf(body)[1])).toEqual([42, 92, 92, 200]);
});

test('layers and masks may be written with ~ and <<, which make negative numbers', async () => {
  const { game, mover, wall, tiles, positionOf } = await startBodies();
  wall(-50, 50, 100, 10, { layers: 2 });
  tiles(['########'], { x: -64, y: 100, layers: 1 << 31 });
  const bodies = [~4, ~2, ~(2 | (1 << 31))].map((mask, index) => mover(20 * index - 30, 0, { mask }, { y: 12000 }));
  game.step();
  expect(bodies.map((body) => positionOf(body)[1])).toEqual([42, 92, 200]);
});

describe('a kinematic body', () => {
  test.each([
    ['its velocity', (world, lift) => world.add(lift, Velocity({ x: 120 }))],
    ['its parent', (world, lift) => world.setParent(lift, world.spawn(Transform(), Velocity({ x: 120 })))],
    ['a system', (world, lift, jobs) => jobs.push(() => (world.columns(Transform).x[lift] += 2))],
  ])('carries a stack when it is moved by %s', async (_, drive) => {
    const jobs = [];
    const { game, world, mover, wall, positionOf } = await startBodies({ systems: [() => jobs[0]?.()] });
    const lift = wall(-20, 0, 40, 8, { type: 'kinematic' });
    const stack = [-40, -8, -24].map((y) => mover(0, y, {}, FALLING));
    game.step();
    drive(world, lift, jobs);
    game.step(30);
    expect(stack.map(positionOf)).toEqual([near(60, -40), near(60, -8), near(60, -24)]);
  });

  test('carries a stack through sudden changes of direction, and does not throw it', async () => {
    const { game, world, mover, wall, positionOf } = await startBodies();
    const lift = wall(-20, 0, 40, 8, { type: 'kinematic' });
    const [top, bottom] = [-24, -8].map((y) => mover(0, y, {}, FALLING));
    game.step();
    tween(world, lift, Transform, { loop: true, yoyo: true }).to({ x: 77, y: -200 }, 0.3, ease.quadIn);
    for (let step = 0; step < 80; step++) {
      game.step();
      const [x, y] = positionOf(lift);
      expect([positionOf(bottom), positionOf(top)]).toEqual([near(x, y - 12), near(x, y - 28)]);
      expect([bottom, top].map((body) => world.get(body, Touching).ground)).toEqual([lift, bottom]);
    }
  });

  test('leaves its rider at a wall, and carries nothing that has no gravity', async () => {
    const { game, world, mover, wall, positionOf } = await startBodies();
    world.add(wall(-200, 0, 400, 8, { type: 'kinematic' }), Velocity({ x: 60 }));
    wall(18, -50, 5, 49);
    const [rider, floater] = [mover(0, -8, {}, FALLING), mover(-50, -8)];
    game.step(30);
    expect([positionOf(rider), positionOf(floater)]).toEqual([near(10, -8), near(-50, -8)]);
  });

  test.each([
    ['pushes a body in its path', (world, pusher) => world.set(pusher, Transform, { x: 500 }), 509],
    ['does not push a body when it is teleported', (world, pusher) => world.teleport(pusher, 500, 0), 100],
    [
      'does not push a body when its parent is teleported',
      (world, pusher) => world.teleport(world.parent(pusher), 500, 0),
      100,
    ],
    [
      'does not push a body when it gets a new parent',
      (world, pusher) => world.setParent(pusher, world.spawn(Transform({ x: 500 }))),
      100,
    ],
  ])('%s', async (_, move, x) => {
    const jobs = [];
    const { game, world, mover, wall, positionOf } = await startBodies({ systems: [() => jobs.pop()?.()] });
    const [pusher, body] = [wall(-1, -20, 2, 40, { type: 'kinematic' }), mover(100, 0)];
    world.setParent(pusher, world.spawn(Transform()));
    jobs.push(() => move(world, pusher));
    game.step();
    expect(positionOf(body)).toEqual(near(x, 0));
  });

  test('gives its speed to a ball that bounces off it', async () => {
    const { game, world, mover, wall, velocityOf } = await startBodies();
    world.add(wall(-30, -20, 2, 40, { type: 'kinematic' }), Velocity({ x: 300 }));
    const ball = mover(0, 0, { radius: 4, bounce: 1 }, { x: -100 });
    game.step(10);
    expect(velocityOf(ball)).toEqual(near(700, 0));
  });
});

test('a body under a rotated and scaled parent collides in world pixels', async () => {
  const { game, world, mover, wall, positionOf } = await startBodies();
  wall(0, 208, 400, 10);
  const body = mover(0, 0, { offsetY: 20 }, { y: 600 });
  world.setParent(body, world.spawn(Transform({ x: 100, y: 100, rotation: Math.PI / 2, scaleX: 2, scaleY: 2 })));
  game.step(30);
  expect(positionOf(body)).toEqual(near(40, 0));
});
