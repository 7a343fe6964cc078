// Entity fields in worlds that are large enough for the reverse index.
import { Body, clone, defineComponent, entity, f32, Touching, Transform, tween, Velocity } from 'kinora';
import { definePlugin, getPlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';
import { createDice } from '../support/random-numbers.js';

const Homing = defineComponent('Homing', { speed: f32(1), target: entity(), spare: entity() });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A world with 100 missiles that point at one mark. One despawn has built the index. */
async function startCrowd(options) {
  const started = await start(options);
  const { world } = started;
  const mark = world.spawn();
  const missiles = times(100, () => world.spawn(Homing({ target: mark })));
  world.despawn(world.spawn());
  return { ...started, mark, missiles };
}

test('references agree with a map through sets, removals, despawns, reused indices and restores', async () => {
  const { world, game } = await start();
  const roll = createDice();
  const all = times(200, () => world.spawn(Homing()));
  let targets = new Map(all.map((one) => [one, 0]));
  let saved = { snapshot: world.snapshot(), all: [...all], targets: new Map(targets) };
  for (let turn = 0; turn < 3000; turn++) {
    const [at, target, action] = [roll(200), all[roll(200)], roll(100)];
    const one = all[at];
    if (action < 60) {
      world.add(one, Homing({ target }));
      targets.set(one, target);
    } else if (action < 70) {
      world.remove(one, Homing);
      targets.delete(one);
    } else if (action < 94) {
      world.despawn(one);
      targets.delete(one);
      for (const [holder, held] of targets) if (held === one) targets.set(holder, 0);
      const found = [...targets.keys()].map((holder) => world.get(holder, Homing).target);
      expect(found.join()).toBe([...targets.values()].join());
      all[at] = world.spawn();
    } else if (action < 98) game.step();
    else if (action < 99) saved = { snapshot: world.snapshot(), all: [...all], targets: new Map(targets) };
    else {
      world.restore(saved.snapshot);
      all.splice(0, 200, ...saved.all);
      targets = new Map(saved.targets);
    }
  }
});

test('a reference that is written into a column is 0 as soon as its entity is despawned', async () => {
  const { world, missiles } = await startCrowd();
  const { target } = world.columns(Homing);
  for (const missile of missiles) {
    const foe = world.spawn();
    target[missile] = foe;
    world.despawn(foe);
    expect(target[missile]).toBe(0);
  }
});

test('the reference of an entity that has just been despawned is zeroed too', async () => {
  const { world, mark, missiles } = await startCrowd();
  const { target } = world.columns(Homing);
  for (const missile of missiles) world.despawn(missile);
  world.spawn(Homing());
  world.despawn(mark);
  expect(missiles.map((missile) => target[missile])).toEqual(times(100, () => 0));
});

test('references that a clone or a tween has written are zeroed', async () => {
  const { world, game, missiles } = await startCrowd();
  const [foe, part] = [world.spawn(), world.spawn()];
  world.setParent(part, missiles[0]);
  world.set(missiles[0], Homing, { spare: part });
  const copy = clone(world, missiles[0]);
  tween(world, missiles[1], Homing).set({ target: foe });
  game.step(2);
  expect([world.get(copy, Homing).spare, world.get(missiles[1], Homing).target]).toEqual([
    world.children(copy)[0],
    foe,
  ]);
  world.despawn(world.children(copy)[0]);
  world.despawn(foe);
  expect([world.get(copy, Homing).spare, world.get(missiles[1], Homing).target]).toEqual([0, 0]);
});

test('despawning the floor zeroes the ground of every body on it', async () => {
  const { world, game } = await start();
  const floor = world.spawn(Transform({ y: 16 }), Body({ type: 'static', width: 10000 }));
  const bodies = times(100, (index) =>
    world.spawn(Transform({ x: 24 * index }), Body(), Velocity({ y: 60 }), Touching()),
  );
  const grounds = () => [...new Set(bodies.map((body) => world.get(body, Touching).ground))];
  world.despawn(world.spawn());
  game.step();
  expect(grounds()).toEqual([floor]);
  world.despawn(floor);
  expect(grounds()).toEqual([0]);
});

test('a plugin reads and writes an entity field through its context, and a field of another type is refused', async () => {
  const plugin = definePlugin({ name: 'test.aim', install: (context) => context });
  const { world, mark, missiles } = await startCrowd({ plugins: [plugin] });
  const context = getPlugin(world, plugin);
  const { column, set } = context.entityField(Homing, 'target');
  const foe = world.spawn();
  set(missiles[0], foe);
  expect(world.get(missiles[0], Homing).target).toBe(foe);
  world.despawn(foe);
  expect([column[missiles[0]], column[missiles[1]]]).toEqual([0, mark]);
  expect(() => context.entityField(Homing, 'speed')).toThrow('Homing.speed is not an entity field');
});

test('despawning 1,000 entities reads a few flags for each, although the game uses their other columns', async () => {
  const { world } = await start();
  const all = times(1000, () => world.spawn(Homing()));
  for (const [index, one] of all.entries()) world.set(one, Homing, { target: all[(index + 1) % 1000] });
  expect(world.columns(Homing).speed[all[0]]).toBe(1);
  let reads = 0;
  const count = (alive, key) => {
    reads++;
    return alive[key];
  };
  world.entities.alive = new Proxy(world.entities.alive, { get: count });
  for (const one of all) world.despawn(one);
  // A scan for each despawn would read at least 1,000 * 1,000 / 2 of them.
  expect(reads).toBeGreaterThan(1000);
  expect(reads).toBeLessThan(10 * 1000);
});
