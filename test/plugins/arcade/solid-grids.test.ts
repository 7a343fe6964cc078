import { bodiesInBox, defineComponent, provideSolidGrids, raycast, Touching } from 'kinora';
import { definePlugin, getPlugin, startPlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { FALLING, startBodies } from '../../support/bodies.js';

const FULL_CELL = [{ x: 0, y: 0, width: 1, height: 1, oneWay: false }];
const AREA = { x: 0, y: 0, width: 200, height: 200 };

/** One solid cell of 16 px, whose top left corner is at (`x`, 100). */
function cellAt(entity, x = 0) {
  const range = { firstColumn: 0, firstRow: 0, lastColumn: 0, lastRow: 0 };
  return { entity, x, y: 100, cellWidth: 16, cellHeight: 16, ...range, layers: 1, boxesAt: () => FULL_CELL };
}

const provider = (name, grids, pluginName = name) =>
  definePlugin({ name: pluginName, install: (context) => provideSolidGrids(context, name, () => grids) });

test('the grids of every provider stop bodies and rays', async () => {
  const { game, world, mover } = await startBodies();
  const floors = [world.spawn(), world.spawn()];
  startPlugin(world, provider('one', [cellAt(floors[0], 0)]));
  startPlugin(world, provider('two', [cellAt(floors[1], 100)]));
  const bodies = [8, 108].map((x) => mover(x, 0, {}, FALLING));
  game.step(60);
  expect(bodies.map((body) => world.get(body, Touching).ground)).toEqual(floors);
  expect([8, 108].map((x) => raycast(world, { x, y: 200, toX: x, toY: 0 }).entity)).toEqual(floors);
});

test.each(['abc', 'cba', 'bca'])('providers that are installed in the order %s are asked by name', async (order) => {
  const { world } = await startBodies();
  const entities = { c: world.spawn(), a: world.spawn(), b: world.spawn() };
  for (const [index, name] of [...order].entries())
    startPlugin(world, provider(name, [cellAt(entities[name])], `plugin${index}`));
  expect(bodiesInBox(world, AREA)).toEqual([entities.a, entities.b, entities.c]);
});

test('a provider counts only while its plugin is started', async () => {
  const { world } = await startBodies();
  const floor = world.spawn();
  const Floor = defineComponent('test.Floor', {}, { plugin: provider('floors', [cellAt(floor)]) });
  const snapshot = world.snapshot();
  world.query(Floor);
  expect(bodiesInBox(world, AREA)).toEqual([]);
  world.add(floor, Floor());
  expect(bodiesInBox(world, AREA)).toEqual([floor]);
  world.restore(snapshot);
  expect(bodiesInBox(world, AREA)).toEqual([]);
});

test('a provider whose install failed is forgotten, so its name is free', async () => {
  const { world } = await startBodies();
  const [lost, kept] = [world.spawn(), world.spawn()];
  const broken = definePlugin({
    name: 'broken',
    install(context) {
      provideSolidGrids(context, 'floors', () => [cellAt(lost)]);
      throw new Error('no floor');
    },
  });
  expect(() => startPlugin(world, broken)).toThrow('no floor');
  startPlugin(world, provider('floors', [cellAt(kept)]));
  expect(bodiesInBox(world, AREA)).toEqual([kept]);
});

test('a second provider of one name is refused, and the first stays', async () => {
  const { world } = await startBodies();
  const floor = world.spawn();
  startPlugin(world, provider('floors', [cellAt(floor)]));
  expect(() => startPlugin(world, provider('floors', [], 'other'))).toThrow('the name "floors" is in use');
  expect(bodiesInBox(world, AREA)).toEqual([floor]);
});

test('bad arguments and a call after install are refused', async () => {
  const { world } = await startBodies();
  const context = getPlugin(world, definePlugin({ name: 'late', install: (context) => context }));
  expect(() => provideSolidGrids(context, 7, () => [])).toThrow('provideSolidGrids: the name is 7');
  expect(() => provideSolidGrids(context, 'late', [])).toThrow('but it must be a function');
  expect(() => provideSolidGrids(context, 'late', () => [])).toThrow('Call it inside "install"');
});
