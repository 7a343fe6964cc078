import { after, clone, defineComponent, defineScene, entity, f32, on, Transform, tween } from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

const Sail = defineComponent('Sail', { area: f32(1), mast: entity() });
const Flag = defineComponent('Flag');

async function startWith(install, options = {}) {
  const log = [];
  const plugin = definePlugin({ name: 'a', install: (context) => install(context, log) });
  return { log, ...(await start({ plugins: [plugin], ...options })) };
}

test("every hook calls all its listeners, in the order of the plugins' names", async () => {
  const log = [];
  const listening = (name) =>
    definePlugin({
      name,
      install(context) {
        for (const hook of ['onAdd', 'onSet', 'onRemove']) context[hook](Sail, () => log.push(`${hook} ${name}`));
        for (const hook of ['onReparent', 'onTeleport', 'onRestore', 'onSceneStart', 'onSceneEnd'])
          context[hook](() => log.push(`${hook} ${name}`));
      },
    });
  const { game, world } = await start({ plugins: [listening('b'), listening('a')] });
  const boat = world.spawn(Transform(), Sail());
  world.setParent(boat, world.spawn());
  world.teleport(boat);
  world.restore(world.snapshot());
  game.destroy();
  const hooks = 'onSceneStart onSet onAdd onReparent onTeleport onRestore onSceneEnd onRemove'.split(' ');
  expect(log).toEqual(hooks.flatMap((hook) => [`${hook} a`, `${hook} b`]));
});

test('onAdd runs once for each gain, sees the whole entity, and may give it a parent', async () => {
  const { world, log } = await startWith((context, log) =>
    context.onAdd(Sail, (world, boat) => {
      log.push([boat, world.get(boat, Sail).area, world.has(boat, Flag)]);
      world.setParent(boat, 1);
    }),
  );
  world.spawn();
  const boat = world.spawn(Sail({ area: 5 }), Flag());
  world.add(boat, Sail({ area: 6 }));
  const copy = clone(world, boat);
  expect(log).toEqual([
    [boat, 5, true],
    [copy, 6, true],
  ]);
  expect(world.children(1)).toEqual([boat, copy]);
});

test('onSet reports spawn, add and set, but not columns or tweens', async () => {
  const { game, world, log } = await startWith((context, log) =>
    context.onSet(Sail, (world, boat) => log.push(world.get(boat, Sail).area)),
  );
  const boat = world.spawn(Sail({ area: 2 }));
  world.add(boat, Sail({ area: 3 }));
  world.set(boat, Sail, { area: 4 });
  world.columns(Sail).area[boat] = 5;
  tween(world, boat, Sail).to({ area: 9 }, 0.1);
  game.step(10);
  expect(log).toEqual([2, 3, 4]);
});

test('onRemove runs for a removal, a despawn, a descendant and the end of a scene, while all is still readable', async () => {
  const { game, world, log } = await startWith((context, log) =>
    context.onRemove(Sail, (world, boat) => {
      const { area, mast } = world.get(boat, Sail);
      log.push([area, mast, world.isAlive(world.parent(boat))]);
    }),
  );
  const [one, two] = [1, 2].map((area) => world.spawn(Sail({ area })));
  world.setParent(world.spawn(Sail({ area: 3, mast: two })), two);
  world.spawn(Sail({ area: 4 }));
  world.remove(one, Sail);
  world.remove(one, Sail);
  world.despawn(two);
  world.scenes.restart();
  game.step();
  expect(log).toEqual([
    [1, 0, false],
    [2, 0, false],
    [3, two, true],
    [4, 0, false],
  ]);
});

test.each([
  ['despawns its entity', (world, boat) => world.despawn(boat)],
  ['removes its component', (world, boat) => world.remove(boat, Sail)],
])('a listener of onRemove that %s is not called again', async (_, act) => {
  const { world, log } = await startWith((context, log) =>
    context.onRemove(Sail, (world, boat) => log.push(boat) && act(world, boat)),
  );
  world.remove(world.spawn(Sail()), Sail);
  world.despawn(world.spawn(Sail()));
  expect([log, world.query(Sail).length]).toEqual([[1, 2], 0]);
});

test('a child that a listener adds to a despawning entity is notified too', async () => {
  const { world, log } = await startWith((context, log) => {
    context.onRemove(Sail, (world, boat) => world.setParent(world.spawn(Flag()), boat));
    context.onRemove(Flag, (_, flag) => log.push(flag));
  });
  world.despawn(world.spawn(Sail()));
  expect([log, world.isAlive(2)]).toEqual([[2], false]);
});

test('a listener of onRemove that throws stops neither the despawn nor the other listeners', async () => {
  const { world, log } = await startWith((context, log) => {
    context.onRemove(Sail, () => {
      throw new Error('torn');
    });
    context.onRemove(Sail, (_, boat) => log.push(boat));
  });
  const boat = world.spawn(Sail());
  expect(() => world.despawn(boat)).toThrow('torn');
  expect([log, world.isAlive(boat)]).toEqual([[boat], false]);
});

test('a restore calls neither onAdd nor onRemove', async () => {
  const { world, log } = await startWith((context, log) => {
    context.onAdd(Sail, () => log.push('add'));
    context.onRemove(Sail, () => log.push('remove'));
  });
  const empty = world.snapshot();
  world.spawn(Sail());
  const full = world.snapshot();
  world.restore(empty);
  world.restore(full);
  expect(log).toEqual(['add']);
});

test('the scene hooks are given the scene, after its setup and before its entities go', async () => {
  const menu = defineScene({ name: 'menu', setup: (world) => world.spawn(Flag()) });
  const { game, world, log } = await startWith((context, log) => {
    context.onSceneStart((world, { name }) => log.push(`start ${name} ${world.query(Flag).length}`));
    context.onSceneEnd((world, { name }) => log.push(`end ${name} ${world.query(Flag).length}`));
  });
  world.scenes.push(menu);
  game.step();
  world.scenes.pop();
  game.step();
  expect(log).toEqual(['start test 0', 'start menu 1', 'end menu 1']);
});

test('onDestroy runs once, for a plugin before its dependency, even if another throws', async () => {
  const log = [];
  const base = definePlugin({ name: 'a', install: ({ onDestroy }) => onDestroy(() => log.push('base')) });
  const install = ({ onDestroy }) =>
    onDestroy(() => {
      log.push('top');
      throw new Error('stuck');
    });
  const { game } = await start({ plugins: [definePlugin({ name: 'b', dependencies: [base], install })] });
  expect(() => game.destroy()).toThrow('stuck');
  game.destroy();
  expect(log).toEqual(['top', 'base']);
});

test('isActive is false under a pushed scene and for a dead entity', async () => {
  const { game, world } = await start();
  const [below, dead] = [world.spawn(), world.spawn()];
  world.despawn(dead);
  expect([below, dead, 0].map((one) => world.isActive(one))).toEqual([true, false, false]);
  after(world, 0, () => world.scenes.push(defineScene({})));
  game.step();
  expect([below, world.spawn()].map((one) => world.isActive(one))).toEqual([false, true]);
});

test.each(['despawn', 'remove'])(
  'during a %s, later listeners can read an entity that an earlier one despawns',
  async (method) => {
    const { world, log } = await startWith((context, log) => {
      context.onRemove(Sail, (world, boat) => world.despawn(boat));
      context.onRemove(Sail, (world, boat) => log.push(world.get(boat, Sail).area));
    });
    world[method](world.spawn(Sail({ area: 7 })), Sail);
    expect([log, world.isAlive(1)]).toEqual([[7], false]);
  },
);

test('a child whose onRemove despawns its parent gets one "removed" event', async () => {
  const { world, log } = await startWith((context) =>
    context.onRemove(Sail, (world, boat) => world.despawn(world.parent(boat))),
  );
  const [fleet, boat] = [world.spawn(), world.spawn(Sail())];
  world.setParent(boat, fleet);
  for (const one of [fleet, boat]) on(world, one, 'removed', () => log.push(one));
  world.despawn(boat);
  expect(log).toEqual([boat, fleet]);
});

test('a child that escapes a despawn in its onRemove still loses the component', async () => {
  const { world } = await startWith((context) => context.onRemove(Sail, (world, boat) => world.setParent(boat, 0)));
  const [fleet, boat] = [world.spawn(), world.spawn(Sail(), Flag())];
  world.setParent(boat, fleet);
  world.despawn(fleet);
  expect([world.has(boat, Sail), world.has(boat, Flag)]).toEqual([false, true]);
});

test.each([
  ['onAdd', [Sail], (world) => world.spawn(Sail())],
  ['onRestore', [], (world) => world.restore(world.snapshot())],
])('a listener of %s that throws does not stop the others', async (hook, components, act) => {
  const { world, log } = await startWith((context, log) => {
    context[hook](...components, () => {
      throw new Error('torn');
    });
    context[hook](...components, () => log.push('second'));
  });
  expect(() => act(world)).toThrow('torn');
  expect(log).toEqual(['second']);
});

test('a listener of onAdd that throws for a clone does not stop the others', async () => {
  const { world, log } = await startWith((context, log) => {
    context.onAdd(Sail, (_, boat) => {
      if (boat > 1) throw new Error('torn');
    });
    context.onAdd(Sail, (_, boat) => log.push(boat));
  });
  const boat = world.spawn(Sail());
  expect(() => clone(world, boat)).toThrow('torn');
  expect(log).toEqual([1, 2]);
});
