// Queries that one system reads many times, with changes in between.
import { types } from 'node:util';
import { defineComponent, not } from 'kinora';
import { expect, test, vi } from 'vitest';
import { start } from '../support/headless.js';
import { createDice } from '../support/random-numbers.js';

const Foe = defineComponent('Foe');
const Frozen = defineComponent('Frozen');
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** A world with the foes 1 to 400, whose query has been read after each spawn. */
async function startChanging() {
  const started = await start();
  for (let count = 1; count <= 400; count++) {
    started.world.spawn(Foe());
    expect(started.world.query(Foe).length).toBe(count);
  }
  return started;
}

test('each result is the sorted matches of its own moment, whenever it is read', async () => {
  const { world, game } = await start();
  const roll = createDice();
  const alive = range(1, 400).map(() => world.spawn(Foe()));
  const matches = new Set(alive);
  const kept = [];
  for (let turn = 1; turn <= 3000; turn++) {
    const [at, action] = [roll(alive.length), roll(4)];
    const one = alive[at];
    if (action === 0) matches.add(alive[alive.push(world.spawn(Foe())) - 1]);
    else if (action === 1) world.despawn(alive.splice(at, 1)[0]);
    else if (action === 2) world.add(one, Frozen());
    else world.remove(one, Frozen);
    if (action === 3) matches.add(one);
    else if (action > 0) matches.delete(one);
    const [list, expected] = [world.query(Foe, not(Frozen)), [...matches].sort((a, b) => a - b)];
    const index = roll(expected.length);
    expect([list.length, list[index], list.at(-1), world.query().length]).toEqual([
      expected.length,
      expected[index],
      expected.at(-1),
      alive.length,
    ]);
    if (turn % 37 === 0) kept.push([list, expected]);
    if (turn % 700 === 0) game.step();
  }
  expect(kept.filter(([list]) => types.isProxy(list)).length).toBeGreaterThan(40);
  for (const [list, expected] of kept) expect(list.slice()).toEqual(expected);
});

test.each([
  ['spreading', (list) => [...list]],
  ['map', (list) => list.map((one) => one)],
  ['concat', (list) => [].concat(list)],
  ['Object.values', (list) => Object.values(list).filter(Number.isInteger)],
  ['JSON', (list) => JSON.parse(JSON.stringify(list))],
  ['freezing', (list) => Array.from(Object.freeze(list).values())],
])('a lazy result is an array to %s', async (_, read) => {
  const list = (await startChanging()).world.query(Foe);
  expect([types.isProxy(list), Array.isArray(list), list[400], list[-1], list[0.5]]).toEqual([
    true,
    true,
    undefined,
    undefined,
    undefined,
  ]);
  expect(read(list)).toEqual(range(1, 400));
});

test('a loop over a lazy result skips what stops matching, and does not visit new entities', async () => {
  const { world } = await startChanging();
  const visited = [];
  for (const foe of world.query(Foe)) {
    visited.push(foe);
    world.despawn(foe + 1);
    world.spawn(Foe());
    expect(world.query(Foe).length).toBe(400);
  }
  expect(visited).toEqual(range(1, 200).map((half) => 2 * half - 1));
});

test('a result is a plain array again after a bulk read, in the next system, and after a restore', async () => {
  const systems = [() => {}];
  for (const action of [
    ({ world }) => [...world.query(Foe)],
    ({ game }) => game.step(),
    ({ world }) => world.restore(world.snapshot()),
  ]) {
    const started = await start({ systems });
    const { world } = started;
    for (let count = 0; count < 400; count++) [world.spawn(Foe()), world.query(Foe)];
    expect(types.isProxy(world.query(Foe))).toBe(true);
    action(started);
    expect([...structuredClone(world.query(Foe))]).toEqual(range(1, 400));
  }
});

test('a query is right after more changes than the world remembers', async () => {
  const { world } = await startChanging();
  world.despawn(1);
  for (let count = 0; count < 3000; count++) [world.add(2, Frozen()), world.remove(2, Frozen)];
  expect([...world.query(Foe)]).toEqual(range(2, 400));
});

test('despawning the first of 2,000 matches until none is left tests each entity a bounded number of times', async () => {
  const { world } = await start();
  for (let count = 0; count < 2000; count++) world.spawn(Foe());
  const matches = vi.spyOn(Object.getPrototypeOf(world.registry.query([Foe])), 'matches');
  const order = [];
  while (world.query(Foe).length > 0) world.despawn(order[order.push(world.query(Foe)[0]) - 1]);
  const tests = matches.mock.calls.length;
  matches.mockRestore();
  expect(order).toEqual(range(1, 2000));
  // A rebuild for each despawn would make 2,000 * 2,000 tests.
  expect(tests).toBeLessThan(40 * 2000);
});
