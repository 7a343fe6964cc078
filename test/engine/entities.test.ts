import { defineComponent, entity, not, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

const Tag = defineComponent('Tag');
const Follow = defineComponent('Follow', { target: entity() });

test('an entity that reuses an index gets defaults, and none of the old components', async () => {
  const { game, world } = await start();
  const first = world.spawn(Transform({ x: 7 }), Tag());
  world.despawn(first);
  game.step();
  const second = world.spawn();
  world.add(second, Transform());
  expect([second, world.get(second, Transform).x, world.has(second, Tag)]).toEqual([first, 0, false]);
});

test('a handle reads 0 once its entity is despawned, and cannot affect the next entity at that index', async () => {
  const { game, world } = await start();
  const first = world.spawn();
  const handle = world.handle(first);
  expect(handle.entity).toBe(first);
  world.despawn(handle.entity);
  game.step();
  const second = world.spawn(Transform({ x: 4 }));
  world.despawn(handle.entity);
  expect([second, handle.entity, world.get(second, Transform).x]).toEqual([first, 0, 4]);
});

test('an index is not used again in the step that freed it', async () => {
  const spawned = [];
  const { game } = await start({
    systems: [
      (world) => {
        spawned.push(world.spawn(), world.despawn(spawned[0] ?? 1) ?? world.spawn());
      },
    ],
  });
  game.step(2);
  expect(spawned).toEqual([1, 2, 1, 3]);
});

test('spawning beyond the capacity names the option, and loses nothing', async () => {
  const { world } = await start({ capacity: 8 });
  const spawned = Array.from({ length: 8 }, (_, x) => world.spawn(Transform({ x })));
  const before = world.hash();
  expect(() => world.spawn(Transform())).toThrow(/holds 8 entities.*"capacity"/);
  expect(world.hash()).toBe(before);
  expect(spawned.map((one) => world.get(one, Transform).x)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  world.despawn(spawned[3]);
  expect(world.spawn()).toBe(spawned[3]);
});

test('despawning removes the children, and zeroes the fields that point at any of them', async () => {
  const { world } = await start();
  const [parent, child, grandchild] = [world.spawn(), world.spawn(), world.spawn()];
  world.setParent(child, parent);
  world.setParent(grandchild, child);
  const follower = world.spawn(Follow({ target: grandchild }));
  world.despawn(parent);
  world.despawn(parent);
  expect([...world.query()]).toEqual([follower]);
  expect(world.get(follower, Follow).target).toBe(0);
});

test('children keep their order, and a detached one is no longer listed', async () => {
  const { world } = await start();
  const [parent, one, two, three] = [world.spawn(), world.spawn(), world.spawn(), world.spawn()];
  world.setParent(two, parent);
  world.setParent(one, parent);
  world.setParent(three, parent, 1);
  expect(world.children(parent)).toEqual([two, three, one]);
  world.setParent(three, 0);
  expect([world.children(parent), world.parent(three), world.parent(one)]).toEqual([[two, one], 0, parent]);
  expect(() => world.setParent(three, parent, 3)).toThrow('the index is 3');
});

test('a parent cycle is refused and changes nothing', async () => {
  const { world } = await start();
  const [top, middle, bottom] = [world.spawn(), world.spawn(), world.spawn()];
  world.setParent(middle, top);
  world.setParent(bottom, middle);
  const before = world.hash();
  expect(() => world.setParent(top, bottom)).toThrow('parent cycle');
  expect(() => world.setParent(top, top)).toThrow('parent cycle');
  expect(world.hash()).toBe(before);
});

test('a chain of 50,000 parents is despawned without running out of stack', async () => {
  const { world } = await start({ capacity: 65536 });
  for (let link = world.spawn(); link < 50000; link++) world.setParent(world.spawn(), link);
  world.despawn(1);
  expect(world.query()).toHaveLength(0);
});

test('a query lists its matches in ascending order, whatever the order of changes', async () => {
  const { world } = await start();
  for (let count = 0; count < 12; count++) world.spawn(Transform());
  world.query(Tag);
  for (const tagged of [11, 2, 10, 5]) world.add(tagged, Tag());
  world.remove(2, Tag);
  expect([...world.query(Transform, Tag)]).toEqual([5, 10, 11]);
  expect([...world.query(Transform, not(Tag))]).toEqual([1, 2, 3, 4, 6, 7, 8, 9, 12]);
  expect(world.query(not(Transform))).toHaveLength(0);
});

test('a query is cached until its own components change', async () => {
  const { world } = await start();
  world.spawn(Tag());
  const list = world.query(Tag);
  world.spawn(Transform());
  expect(world.query(Tag)).toBe(list);
  world.spawn(Tag());
  expect([[...list], [...world.query(Tag)]]).toEqual([[1], [1, 3]]);
});

test('iteration does not visit a new entity that reuses a later index in a full world', async () => {
  const { world } = await start({ capacity: 2 });
  const [first, second] = [world.spawn(Tag()), world.spawn(Tag())];
  const visited = [];
  for (const one of world.query(Tag)) {
    world.despawn(second);
    visited.push([one, world.spawn(Tag())]);
  }
  expect(visited).toEqual([[first, second]]);
});

test('iteration skips entities that stop matching, and does not visit new ones', async () => {
  const { world } = await start();
  for (let count = 0; count < 5; count++) world.spawn(Tag());
  const visited = [];
  for (const one of world.query(Tag)) {
    visited.push(one);
    world.spawn(Tag());
    world.despawn(3);
    if (one === 2) world.remove(4, Tag);
  }
  expect(visited).toEqual([1, 2, 5]);
});
