import { bool, defineComponent, defineScene, entity, f32, f64, ref, string, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { FreeList } from '../../engine/ecs/free-list.js';
import { Hasher } from '../../engine/ecs/hasher.js';
import { Random } from '../../engine/maths/random.js';
import { start } from '../support/headless.js';

const Cargo = defineComponent('Cargo', {
  weight: f32(),
  price: f64(),
  isLost: bool(),
  label: string(),
  owner: entity(),
  list: ref([]),
});

/** The elements of all the arrays that a snapshot's entities and stores hold. */
function countElements(value) {
  if (ArrayBuffer.isView(value)) return value.length;
  if (typeof value !== 'object' || value === null) return 1;
  return [...(value instanceof Map ? value.values() : Object.values(value))].reduce(
    (sum, part) => sum + countElements(part),
    0,
  );
}
const sizeOf = ({ entities, stores }) => countElements([entities, stores]);

test.each([
  ['the first', (index) => index < 20],
  ['the last', (index) => index >= 7980],
  ['scattered', (index) => index % 400 === 399],
])('a snapshot is small when %s 20 of 8,000 entities are left', async (_, isKept) => {
  const sizes = [];
  for (const count of [20, 8000]) {
    const { game, world } = await start({ capacity: 8000 });
    const all = Array.from({ length: count }, () => world.spawn(Transform(), Cargo()));
    for (const [index, spawned] of all.entries()) if (count > 20 && !isKept(index)) world.despawn(spawned);
    game.step();
    sizes.push(sizeOf(world.snapshot()));
  }
  expect(sizes[1]).toBeLessThan(1.5 * sizes[0]);
});

test('a free list and its copies each behave as a stack of their own', () => {
  const random = new Random(3);
  const below = (limit) => Math.floor(random.next() * limit);
  const pairs = [[new FreeList(), []]];
  for (let round = 0; round < 300; round++) {
    const [list, model] = pairs[below(pairs.length)];
    for (let count = below(1500); count > 0; count--) list.push(model[model.push(1 + below(1e6)) - 1]);
    if (round % 5 === 0) pairs.push([list.copy(), [...model]]);
    const expected = model.splice(Math.max(0, model.length - below(1500))).reverse();
    expect(expected.map(() => list.pop()).join()).toBe(expected.join());
    const [actual, wanted] = [new Hasher(), new Hasher()];
    list.hash(actual);
    for (const index of [...model].reverse()) wanted.word(index);
    expect([list.length, actual.digest()]).toEqual([model.length, wanted.digest()]);
  }
});

/** Grows to thousands of entities and shrinks to a few, with survivors at any index. */
function surge(world) {
  const pick = (list) => list[Math.floor(world.random() * list.length)];
  const isGrowing = world.tick % 6 === 0;
  for (let count = isGrowing ? 1500 : 5; count > 0; count--) world.spawn(Transform({ x: world.random() }));
  if (world.tick % 6 === 2) for (const one of world.query(Transform)) if (world.random() < 0.98) world.despawn(one);
  const all = world.query(Transform);
  for (let count = 0; count < 4; count++) {
    const [one, other, value] = [pick(all), pick(all), world.random()];
    world.add(one, Cargo({ weight: value, price: value, isLost: true, label: `${value}`, owner: other, list: [one] }));
    if (one !== other && !world.parent(other) && world.children(one).length === 0) world.setParent(one, other);
  }
  world.remove(pick(world.query(Cargo)), Cargo);
}

const describeWorld = (world) =>
  JSON.stringify([
    world.hash(),
    world.children(0),
    world.query(Transform).map((one) => [one, world.get(one, Transform).x, world.parent(one), world.children(one)]),
    world.query(Cargo).map((one) => [one, world.get(one, Cargo)]),
  ]);

test('any snapshot of a world that grows and shrinks can be restored over any other', async () => {
  const { game, world } = await start({ scene: defineScene({ systems: [surge] }) });
  const states = [];
  for (let tick = 0; tick < 12; tick++) {
    states.push({ snapshot: world.snapshot(), text: describeWorld(world) });
    game.step();
  }
  for (let from = 0; from < 12; from++) {
    for (let to = from % 2; to < 11; to += 2) {
      world.restore(states[from].snapshot);
      world.restore(states[to].snapshot);
      expect(describeWorld(world)).toBe(states[to].text);
      game.step();
      expect(describeWorld(world)).toBe(states[to + 1].text);
    }
  }
});

test('such a world has the hashes that version 0.1.0 gave it', async () => {
  const { game, world } = await start({ scene: defineScene({ systems: [surge] }) });
  const hashes = [];
  for (let count = 0; count < 4; count++) {
    game.step(5);
    hashes.push(world.hash());
  }
  expect(hashes).toEqual(['abec526b4aeac83a', '96f819dd2931e574', 'd9e846b231e03127', '4d4bd9767c70ff68']);
});

test("a field's own hash function sees the values of the live rows, in order", async () => {
  const seen = [];
  const Note = defineComponent('Note', { value: ref(0, { hash: (value) => seen.push(value) }) });
  const { world } = await start();
  for (let value = 1; value <= 1000; value++) world.spawn(Note({ value }));
  for (const one of world.query(Note)) if (one % 300 !== 0) world.despawn(one);
  world.hash();
  expect(seen).toEqual([300, 600, 900]);
});
