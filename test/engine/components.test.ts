import { bool, color, defineComponent, entity, f32, f64, i32, ref, Sprite, string, Transform, u8, u32 } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

const Everything = defineComponent('Everything', {
  single: f32(1.5),
  double: f64(0.1),
  signed: i32(-3),
  unsigned: u32(4e9),
  byte: u8(200),
  flag: bool(true),
  shade: color('#f80'),
  other: entity(),
  name: string('none'),
  thing: ref(null),
});

test('each kind of field reads back its default from a column of its own type', async () => {
  const { world } = await start();
  expect(world.get(world.spawn(Everything()), Everything)).toEqual({
    single: 1.5,
    double: 0.1,
    signed: -3,
    unsigned: 4e9,
    byte: 200,
    flag: true,
    shade: 0xff8800,
    other: 0,
    name: 'none',
    thing: null,
  });
  expect(Object.values(world.columns(Everything)).map((column) => column.constructor.name)).toEqual(
    ['Float32', 'Float64', 'Int32', 'Uint32', 'Uint8', 'Uint8', 'Uint32', 'Uint32', '', ''].map(
      (kind) => `${kind}Array`,
    ),
  );
});

test('get returns a copy, set keeps the other fields, and add resets them', async () => {
  const { world } = await start();
  const one = world.spawn(Transform({ x: 1, y: 2 }));
  world.get(one, Transform).x = 9;
  world.set(one, Transform, { y: 5 });
  expect(world.get(one, Transform)).toMatchObject({ x: 1, y: 5 });
  world.add(one, Transform({ x: 3 }));
  expect(world.get(one, Transform)).toMatchObject({ x: 3, y: 0 });
  world.remove(one, Transform);
  expect(world.has(one, Transform)).toBe(false);
});

test('a column can be held across thousands of spawns', async () => {
  const { world } = await start({ capacity: 65536 });
  const { x } = world.columns(Transform);
  const spawned = Array.from({ length: 5000 }, (_, index) => world.spawn(Transform({ x: index })));
  expect(x[spawned[4999]]).toBe(4999);
});

test('two worlds keep their own values for one component', async () => {
  const [one, other] = [(await start()).world, (await start()).world];
  const entities = [one.spawn(Transform({ x: 1 })), other.spawn(Transform({ x: 2 }))];
  expect(entities).toEqual([1, 1]);
  expect([one.get(1, Transform).x, other.get(1, Transform).x]).toEqual([1, 2]);
});

test('a singleton is live, validated, and separate from the entities', async () => {
  const { world } = await start();
  const holder = world.spawn(Everything());
  world.single(Everything).byte -= 50;
  world.single(Everything).other = holder;
  expect([world.single(Everything).byte, world.get(holder, Everything).byte]).toEqual([150, 200]);
  expect(() => Object.assign(world.single(Everything), { byte: 300 })).toThrow('Everything.byte is 300');
  world.despawn(holder);
  expect(world.single(Everything).other).toBe(0);
});

test('a world can hold more components than fit in one bit mask', async () => {
  const { world } = await start();
  const tags = Array.from({ length: 100 }, (_, index) => defineComponent(`Tag${index}`));
  const all = world.spawn(...tags.map((tag) => tag()));
  world.spawn(tags[99]());
  expect([...world.query(tags[0], tags[50], tags[99])]).toEqual([all]);
});

test.each([
  [
    'an unknown field',
    (world, one) => world.set(one, Transform, { x: 5, z0: 1 }),
    'Transform has no field "z0". Its fields are x, y,',
  ],
  [
    'a value of the wrong type',
    (world, one) => world.set(one, Transform, { x: 5, y: '2' }),
    'Transform.y is "2", but it must be a number',
  ],
  ['a byte out of range', (world) => world.spawn(Everything({ byte: 256 })), 'from 0 to 255'],
  ['a colour that is none', (world) => world.spawn(Sprite({ tint: 'blurple' })), 'Sprite.tint is "blurple"'],
  ['a misspelt asset', (world) => world.spawn(Sprite({ texture: undefined })), 'Sprite.texture is undefined'],
  ['an uncalled component', (world) => world.spawn(Transform(), Sprite), 'write Sprite(), not Sprite'],
  ['a called component', (world) => world.query(Transform()), 'write Transform, not Transform()'],
  [
    'a second component of one name',
    (world) => world.spawn(Sprite(), defineComponent('Transform')()),
    'two different components are named "Transform"',
  ],
  ['a component that the entity lacks', (world, one) => world.get(one, Sprite), 'the Sprite of entity 1: it has none'],
  ['reading a dead entity', (world, _, dead) => world.get(dead, Transform), 'entity 2: it is dead'],
  ['changing a dead entity', (world, _, dead) => world.set(dead, Transform, { x: 1 }), 'entity 2: it is dead'],
  ['adding to a dead entity', (world, _, dead) => world.add(dead, Sprite()), 'entity 2: it is dead'],
  ['removing from a dead entity', (world, _, dead) => world.remove(dead, Sprite), 'entity 2: it is dead'],
  ['a dead parent', (world, one, dead) => world.setParent(one, dead), 'entity 2: it is dead'],
  ['something that is no entity', (world) => world.get(undefined, Transform), 'undefined: that is not an entity'],
  ['an entity as text', (world) => world.set('1', Transform, { x: 3 }), '"1": that is not an entity'],
  [
    'a handle in place of an entity',
    (world, one) => world.despawn(world.handle(one)),
    'an object: that is not an entity',
  ],
])('%s is an error that names the cause and leaves the world as it was', async (_, misuse, message) => {
  const { world } = await start();
  const [one, dead] = [world.spawn(Transform()), world.spawn(Transform())];
  world.despawn(dead);
  const before = world.hash();
  expect(() => misuse(world, one, dead)).toThrow(message);
  expect(world.hash()).toBe(before);
});

test.each([
  [() => defineComponent(''), 'the name is ""'],
  [() => defineComponent('Bad', { speed: 2 }), 'Bad.speed is 2, but it must be a field type'],
  [() => defineComponent('Bad', { speed: f32 }), 'Bad.speed is the function f32'],
  [() => defineComponent('Bad', { count: u8(-1) }), 'the default of Bad.count is -1'],
])('a bad definition is refused at once (%#)', (define, message) => {
  expect(define).toThrow(message);
});
