import { Body, on, raycast, setTile, Touching, Transform, Velocity } from 'kinora';
import { expect, test } from 'vitest';
import { layer, properties, startMap, tag, tileset, tmx } from '../../support/maps.js';

const LAND = tileset(
  {},
  tag('tile', { id: 0 }, properties({ solid: true })),
  tag('tile', { id: 1 }, properties({ oneWay: true })),
  tag('tile', { id: 2 }, tag('objectgroup', {}, tag('object', { width: 16, height: 4 }))),
);
/** One row of tiles, whose top is at y = 100. */
const startFloor = (ids) => startMap(tmx({ width: ids.length, height: 1 }, LAND, layer('Floor', [ids])), { y: 100 });
const drop = (world, position, velocity = {}) =>
  world.spawn(
    Transform(position),
    Body({ width: 8, height: 8 }),
    Velocity({ gravityY: 1000, ...velocity }),
    Touching(),
  );

test("a body slides along a map's floor in one contact, and falls when the tile under it is removed", async () => {
  const { game, world, named } = await startFloor(Array(12).fill(1));
  const body = drop(world, { x: 8, y: 96 }, { x: 160 });
  const events = [];
  for (const type of ['contactbegin', 'contactend']) on(world, body, type, () => events.push(type));
  game.step(60);
  expect([events, world.get(body, Velocity).x, world.get(body, Touching).ground]).toEqual([
    ['contactbegin'],
    160,
    named('Floor'),
  ]);
  world.set(body, Velocity, { x: 0 });
  setTile(world, named('Floor'), 10, 0, null);
  game.step(30);
  expect(world.get(body, Transform).y).toBeGreaterThan(116);
});

test('bodies land on a flipped box where it is drawn, and jump up through a one-way tile', async () => {
  const { game, world } = await startFloor([3, 0x40000003, 2]);
  const bodies = [
    drop(world, { x: 8, y: 50 }),
    drop(world, { x: 24, y: 50 }),
    drop(world, { x: 40, y: 130 }, { y: -400 }),
  ];
  game.step(90);
  expect(bodies.map((body) => Math.round(world.get(body, Transform).y))).toEqual([96, 108, 96]);
  expect(raycast(world, { x: 17, y: 200, toX: 17, toY: 0 }).y).toBeCloseTo(116);
});
