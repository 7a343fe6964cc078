import fc from 'fast-check';
import {
  after,
  defineComponent,
  defineScene,
  entity,
  every,
  f64,
  not,
  playSound,
  Sprite,
  string,
  Transform,
  tween,
} from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';
import { runs } from '../support/properties.js';

const Note = defineComponent('Note', { text: string(), other: entity(), value: f64() });
const overlay = defineScene({ name: 'overlay', setup: (world) => after(world, 0.05, () => world.scenes.pop()) });

/** Does one thing at random in each step, so that a long run touches every kind of state. */
function meddle(world) {
  const { image, beep } = world.assets(world.scenes.current);
  const pick = (list) => list[Math.floor(world.random(0, list.length))];
  const spawn = () => world.spawn(Transform({ x: world.random() }), Sprite({ texture: image }));
  const [one, other] = [pick(world.query(Transform)) ?? spawn(), pick(world.query(Transform, not(Note))) ?? spawn()];
  pick([
    spawn,
    spawn,
    spawn,
    () => world.despawn(one),
    () => world.add(one, Note({ text: `tick ${world.tick}`, other })),
    () => world.remove(one, Note),
    () => world.children(one).length === 0 && one !== other && world.setParent(one, other),
    () =>
      tween(world, one, Transform, { loop: world.random() < 0.5 })
        .to({ y: world.random() }, 0.2)
        .wait(0.1),
    () => every(world, 0.1, () => world.single(Note).value++, { owner: one, times: 4 }),
    () => playSound(world, beep),
    () => world.random() < 0.2 && world.scenes.push(overlay),
  ])();
}

function hashesOver(game, steps) {
  return Array.from({ length: steps }, () => game.step() && game.world.hash());
}

test('a restored world repeats the same steps, from any point and any number of times', async () => {
  const lengths = fc.integer({ min: 0, max: 80 });
  const replays = fc.asyncProperty(fc.integer(), lengths, lengths, async (seed, before, detour) => {
    const { game, world } = await start({ seed, capacity: 500, systems: [meddle] });
    game.step(before);
    const [early, hash] = [world.snapshot(), world.hash()];
    const course = hashesOver(game, 40);
    const late = world.snapshot();
    world.random();
    game.step(detour);
    for (let time = 0; time < 2; time++) {
      world.restore(early);
      expect(world.hash()).toBe(hash);
      expect(hashesOver(game, 20 + 20 * time)).toEqual(course.slice(0, 20 + 20 * time));
    }
    const onward = hashesOver(game, 20);
    world.restore(early);
    world.restore(late);
    expect(hashesOver(game, 20)).toEqual(onward);
  });
  await fc.assert(replays, runs(60));
});

test('the same seed gives the same world, and another seed another', async () => {
  const hashes = [];
  for (const seed of [5, 5, 6]) {
    const { game, world } = await start({ seed, systems: [meddle] });
    game.step(300);
    hashes.push(world.hash());
  }
  expect(hashes[0]).toMatch(/^[\da-f]{16}$/);
  expect([hashes[1] === hashes[0], hashes[2] === hashes[0]]).toEqual([true, false]);
});

test.each([
  ['a number', ({ world }) => world.set(1, Transform, { skewY: 1e-9 })],
  ['a string', ({ world }) => world.set(1, Note, { text: 'b' })],
  ['an asset', ({ world, image }) => world.set(1, Sprite, { texture: image })],
  ['a component', ({ world }) => world.remove(1, Note)],
  ['an entity', ({ world }) => world.spawn()],
  ['the free list', ({ world }) => world.despawn(world.spawn())],
  ['a parent', ({ world }) => world.setParent(1, 2)],
  ['the order of siblings', ({ world }) => world.setParent(1, 0)],
  ['a single record', ({ world }) => world.single(Note).value++],
  ['the random source', ({ world }) => world.random()],
  ['the tick', ({ game }) => game.step()],
])('a change of %s changes the hash, and a restore undoes it', async (_, change) => {
  const started = await start();
  const { world } = started;
  world.spawn(Transform(), Sprite(), Note({ text: 'a' }));
  world.spawn();
  const [snapshot, before] = [world.snapshot(), world.hash()];
  change(started);
  expect(world.hash()).not.toBe(before);
  world.restore(snapshot);
  expect(world.hash()).toBe(before);
});

test('the hash ignores the order in which components were first used, reads, and the bits of a NaN', async () => {
  const [one, other] = [(await start()).world, (await start()).world];
  one.spawn(Transform(), Note({ value: Number.NaN }));
  other.spawn(Note(), Transform());
  new BigInt64Array(other.columns(Note).value.buffer)[1] = -2n;
  other.single(Note);
  other.query(Sprite);
  expect(other.hash()).toBe(one.hash());
});

test('a handle follows a restore', async () => {
  const { game, world } = await start();
  const early = world.handle(world.spawn());
  const snapshot = world.snapshot();
  const late = world.handle(world.spawn());
  world.despawn(early.entity);
  game.step();
  world.restore(snapshot);
  world.spawn();
  expect([early.entity, late.entity]).toEqual([1, 0]);
});

test("restore refuses another world's snapshot, and either is refused inside a step", async () => {
  const { game, world } = await start({ systems: [(own) => own.snapshot()] });
  expect(() => world.restore({ tick: 0 })).toThrow('was given an object');
  const foreign = (await start()).world.snapshot();
  expect(() => world.restore(foreign)).toThrow("another world's snapshot");
  expect(() => game.step()).toThrow('cannot be called during a step');
});
