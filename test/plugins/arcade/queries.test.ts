import { bodiesInBox, bodiesInCircle, defineScene, raycast, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { startBodies } from '../../support/bodies.js';

const ACROSS = { x: 0, y: 0, toX: 1000, toY: 0 };

test('a ray gives the position, normal and distance of its first hit, in the object that it is given', async () => {
  const { world, mover, wall } = await startBodies();
  wall(900, -5, 10, 10);
  const ball = mover(500, 30, { radius: 50 });
  const into = {};
  expect(raycast(world, ACROSS, into)).toBe(into);
  const expected = { x: 460, y: 0, normalX: -0.8, normalY: -0.6, distance: 460 };
  for (const [name, value] of Object.entries({ entity: ball, ...expected })) expect(into[name]).toBeCloseTo(value, 6);
  expect(raycast(world, { ...ACROSS, toX: 459 })).toBeUndefined();
  expect(raycast(world, { ...ACROSS, x: 500 })).toEqual({ ...into, x: 500, normalX: 0, normalY: 0, distance: 0 });
});

test('a ray cannot slip between tiles, and hits one-way tiles only from above', async () => {
  const { world, tiles } = await startBodies();
  const entity = tiles(['--', '..', '##']);
  expect(raycast(world, { x: 16, y: 20, toX: 16, toY: 1e9 })).toMatchObject({ entity, y: 32, normalY: -1 });
  expect(raycast(world, { x: 16, y: -50, toX: 16, toY: 99 })).toMatchObject({ entity, y: 0, normalY: -1 });
  expect(raycast(world, { x: 16, y: 20, toX: 16, toY: -50 })).toBeUndefined();
});

test('a mask, an entity to ignore and sensors choose what is found', async () => {
  const { world, wall, tiles } = await startBodies();
  const [zone, low, high] = [{ sensor: true }, {}, { layers: 0x80000000 }].map((body, index) =>
    wall(10 + 20 * index, -5, 10, 10, body),
  );
  const grid = tiles(['##'], { x: 100, y: -8, layers: 2 });
  const filters = [{}, { sensors: true }, { ignore: low }, { mask: ~1 }, { mask: 2 }, { mask: 4 }];
  expect(filters.map((filter) => raycast(world, { ...ACROSS, ...filter })?.entity)).toEqual([
    low,
    zone,
    high,
    high,
    grid,
    undefined,
  ]);
  const into = [9, 9, 9, 9, 9, 9];
  expect(bodiesInBox(world, { x: 0, y: 0, width: 200, height: 1 }, into)).toBe(into);
  expect(into.sort()).toEqual([zone, low, high, grid]);
  expect(bodiesInCircle(world, { x: 0, y: 0, radius: 200, sensors: false, mask: 1 })).toEqual([low]);
});

test.each([3, 200])('a system finds %d bodies at once as it spawns, teleports and despawns them', async (count) => {
  const found = [];
  const look = (x) => found.push(bodiesInCircle(world, { x, y: 0, radius: 5 }).length);
  const change = () => {
    look(0);
    const bodies = Array.from({ length: count }, () => mover(0, 0, { sensor: true }));
    look(0);
    world.teleport(bodies[0], 100, 0);
    world.despawn(bodies[1]);
    look(0);
    look(100);
    world.columns(Transform).x[bodies[2]] = 100;
  };
  const { game, world, mover } = await startBodies({ systems: [change, () => look(100)] });
  game.step();
  expect(found).toEqual([0, count, count - 2, 1, 2]);
});

test('nothing is found in a paused scene', async () => {
  const { game, world, wall } = await startBodies();
  wall(10, -5, 10, 10);
  world.scenes.push(defineScene({}));
  game.step();
  expect(raycast(world, ACROSS)).toBeUndefined();
});

test('a bad query is refused by name', async () => {
  const { world } = await startBodies();
  expect(() => raycast(world, { x: 0, y: 0, toX: 1 })).toThrow('raycast: "toY" is undefined');
  expect(() => raycast(world)).toThrow('raycast: the options is undefined');
  expect(() => raycast(world, { ...ACROSS, layers: 1 })).toThrow('there is no option "layers"');
  expect(() => bodiesInCircle(world, { x: 0, y: 0, radius: -1 })).toThrow('"radius" is -1');
  expect(() => bodiesInBox(world, { x: Number.NaN, y: 0, width: 1, height: 1 })).toThrow('"x" is NaN');
  expect(() => bodiesInBox(world, { x: 0, y: 0, width: 1, height: 1 }, new Set())).toThrow('it must be an array');
});
