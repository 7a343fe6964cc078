import {
  Bounds,
  boundsOf,
  childIndex,
  clone,
  contains,
  defineComponent,
  defineScene,
  despawnChildren,
  entity,
  findByName,
  localToLocal,
  localToWorld,
  Mask,
  Matrix,
  Name,
  path,
  Shape,
  Sprite,
  sortChildren,
  swapChildren,
  Transform,
  tween,
} from 'kinora';
import { expect, test } from 'vitest';
import { start, startDrawn } from '../support/headless.js';

async function startFamily(options) {
  const started = await start(options);
  const { world } = started;
  const add = (parent, ...values) => {
    const child = world.spawn(...values);
    world.setParent(child, parent);
    return child;
  };
  const root = add(0, Transform());
  return {
    ...started,
    add,
    root,
    children: ['a', 'b', 'c', 'd'].map((name, x) => add(root, Name({ name }), Transform({ x }))),
  };
}

test('children can be swapped, sorted, asked for their index and despawned', async () => {
  const {
    world,
    root,
    children: [a, b, c, d],
  } = await startFamily();
  swapChildren(world, a, c);
  swapChildren(world, d, b);
  expect([world.children(root), childIndex(world, a)]).toEqual([[c, d, a, b], 2]);
  const parity = (child) => world.get(child, Transform).x % 2;
  sortChildren(world, root, (one, other) => parity(other) - parity(one));
  expect(world.children(root)).toEqual([d, b, c, a]);
  expect(() => swapChildren(world, a, root)).toThrow('they have different parents');
  despawnChildren(world, root);
  expect([...world.query()]).toEqual([root]);
});

test('a name is found at any depth, but only below the root given', async () => {
  const {
    world,
    add,
    root,
    children: [a, b, c],
  } = await startFamily();
  const deep = add(add(a), Name({ name: 'c' }));
  expect([
    findByName(world, 'c'),
    findByName(world, 'b', root),
    findByName(world, 'b', a),
    findByName(world, ''),
  ]).toEqual([deep, b, 0, 0]);
  expect([
    contains(world, root, deep),
    contains(world, c, deep),
    contains(world, c, c),
    contains(world, 0, 99),
  ]).toEqual([true, false, true, false]);
});

test('a name in the top scene is found before the same name under it', async () => {
  const { game, world, children } = await startFamily();
  world.scenes.push(defineScene({ setup: (own) => own.spawn(Name({ name: 'a' })) }));
  game.step();
  expect([findByName(world, 'a'), findByName(world, 'b')]).toEqual([6, children[1]]);
});

test('a clone copies the subtree, and its entity fields point into the copy', async () => {
  const Link = defineComponent('Link', { inside: entity(), outside: entity() });
  const {
    world,
    add,
    root,
    children: [a, b],
  } = await startFamily();
  world.add(a, Link({ inside: add(a, Name({ name: 'arm' })), outside: b }));
  tween(world, a, Transform).wait(1);
  const copy = clone(world, a);
  world.set(a, Transform, { x: 9 });
  expect([world.children(root).at(-1), world.get(copy, Transform).x, world.query().length]).toEqual([copy, 0, 9]);
  expect(world.get(copy, Link)).toEqual({ inside: findByName(world, 'arm', copy), outside: b });
});

test('a clone that will not fit leaves the world as it was', async () => {
  const { world, root } = await startFamily({ capacity: 9 });
  const before = world.hash();
  expect(() => clone(world, root)).toThrow('the world is full');
  expect(world.hash()).toBe(before);
});

test('bounds contain everything visible, in any space, unless a Bounds component sets them', async () => {
  const { world, add, image } = await startFamily();
  const group = add(0, Transform({ x: 100, scaleX: 2 }), Sprite({ texture: image }));
  const bar = add(
    group,
    Transform({ x: 50, rotation: Math.PI / 2 }),
    Shape({ path: path().rect(0, 0, 40, 10).fill(0) }),
  );
  add(add(group, Transform({ x: 999, visible: false })), Sprite({ texture: image }));
  add(group, Transform({ y: 999 }), Sprite({ texture: image }), Mask());
  const rounded = (...given) => Object.values(boundsOf(world, ...given)).map((size) => Math.round(size) + 0);
  expect([rounded(bar), rounded(bar, group), rounded(group), rounded(group, 0)]).toEqual([
    [0, 0, 40, 10],
    [40, 0, 10, 40],
    [-16, -16, 66, 56],
    [68, -16, 132, 56],
  ]);
  world.add(bar, Bounds({ width: 100, height: 1 }));
  expect([rounded(group), rounded(add(0))]).toEqual([
    [-16, -16, 66, 116],
    [0, 0, 0, 0],
  ]);
});

test('a Matrix overrides a Transform in conversions, and is interpolated like one', async () => {
  const { game, world, middles, image } = await startDrawn({ systems: [(own) => own.set(1, Matrix, { x: 30 })] });
  const [one, other] = [
    world.spawn(Transform({ x: 500 }), Matrix({ a: 2, x: 10 }), Sprite({ texture: image })),
    world.spawn(Transform({ y: 5 })),
  ];
  expect([localToWorld(world, one, 1, 1), localToLocal(world, other, one)]).toEqual([
    { x: 12, y: 1 },
    { x: -5, y: 5 },
  ]);
  game.advance(1.5 / 60);
  expect(middles()).toEqual([[20, 0]]);
});
