// Child indices and names in hierarchies that are large enough for their indexes.
import { childIndex, defineScene, findByName, Name, swapChildren, tween } from 'kinora';
import { expect, test, vi } from 'vitest';
import { start } from '../support/headless.js';
import { createDice } from '../support/random-numbers.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([false, true])(
  'child indices agree with an array as it is reordered, grown and emptied (under a parent: %s)',
  async (hasParent) => {
    const { world, game } = await start({ capacity: 8192 });
    const roll = createDice();
    const parent = hasParent ? world.spawn() : 0;
    const children = [];
    function place(child, index) {
      world.setParent(child, parent, index);
      children.splice(index, 0, child);
    }
    for (let count = 0; count < 1500; count++) place(world.spawn(), roll(count + 1));
    const [snapshot, saved] = [world.snapshot(), [...children]];
    while (children.length > 1) {
      const [at, other, action] = [roll(children.length), roll(children.length), roll(4)];
      if (action === 0) place(children.splice(at, 1)[0], other);
      else if (action === 1) {
        swapChildren(world, children[at], children[other]);
        [children[at], children[other]] = [children[other], children[at]];
      } else world.despawn(children.splice(action === 2 ? at : 0, 1)[0]);
      const index = roll(children.length);
      expect(childIndex(world, children[index])).toBe(index);
      if (children.length % 100 > 0) continue;
      expect(world.children(parent)).toEqual(children);
      expect(() => world.setParent(children[0], parent, children.length)).toThrow(`0 to ${children.length - 1}`);
      game.step();
    }
    world.restore(snapshot);
    expect(saved.map((child) => childIndex(world, child))).toEqual(times(1500, (index) => index));
  },
);

test('findByName agrees with a depth-first search through renames, moves, despawns, scenes and restores', async () => {
  const { world, game } = await start();
  const roll = createDice();
  const spawnNamed = () => world.spawn(Name({ name: `name ${roll(150)}` }));
  const below = (root) => world.children(root).flatMap((child) => [child, ...below(child)]);
  function search(name, root) {
    const named = below(root).filter((one) => world.has(one, Name) && world.get(one, Name).name === name);
    return named.find((one) => world.isActive(one)) ?? named[0] ?? 0;
  }
  times(300, spawnNamed);
  const snapshot = world.snapshot();
  for (let turn = 1; turn <= 700; turn++) {
    const all = world.query();
    const [one, other, action] = [all[roll(all.length)], all[roll(4)], roll(8)];
    if (action === 0) world.add(one, Name({ name: `name ${roll(150)}` }));
    else if (action === 1) world.remove(one, Name);
    else if (action === 2 && world.children(one).length < 3) world.despawn(one);
    else if (action === 3) spawnNamed();
    else if (one !== other && !below(one).includes(other)) world.setParent(one, other, 0);
    if (turn === 400) world.restore(snapshot);
    if (turn === 500) {
      world.scenes.push(defineScene({ setup: () => times(100, spawnNamed) }));
      game.step();
    }
    const [name, root] = [`name ${roll(150)}`, roll(2) && world.query()[roll(4)]];
    expect(findByName(world, name, root)).toBe(search(name, root));
  }
  expect(world.scenes.depth).toBe(2);
});

test('findByName sees a name that a tween has set, or that was written into the column', async () => {
  const { world, game } = await start();
  const all = times(100, (index) => world.spawn(Name({ name: `name ${index}` })));
  expect(findByName(world, 'name 99')).toBe(all[99]);
  tween(world, all[98], Name).set({ name: 'tweened' });
  game.step();
  expect(findByName(world, 'tweened')).toBe(all[98]);
  world.columns(Name).name[all[97]] = 'written';
  expect([findByName(world, 'written'), findByName(world, 'name 97')]).toEqual([all[97], 0]);
});

test('finding each of 1,000 names visits a few entities for each', async () => {
  const { world } = await start();
  const all = times(1000, (index) => world.spawn(Name({ name: `name ${index}` })));
  const visit = vi.spyOn(world.entities.hierarchy, 'nextInSubtree');
  expect(times(1000, (index) => findByName(world, `name ${index}`))).toEqual(all);
  // A search from the start would visit 500 on average.
  expect(visit.mock.calls.length).toBeLessThan(20 * 1000);
});
