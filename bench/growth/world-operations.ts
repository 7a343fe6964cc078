// Entities, components, queries, the hierarchy and names.
import {
  boundsOf,
  childIndex,
  clone,
  contains,
  defineComponent,
  despawnChildren,
  entity,
  findByName,
  localToWorld,
  Name,
  not,
  Sprite,
  swapChildren,
  Transform,
} from 'kinora';
import { checking, despawning, Item, type Operations } from './operation.js';

export const Homing = defineComponent('Homing', { target: entity() });
const Tag = defineComponent('Tag');

export const WORLD_OPERATIONS: Operations = {
  spawn: ({ world, count, spawn }) => ({ call: spawn, isDone: () => world.query(Item).length === count }),
  despawn: (setting) => despawning(setting, setting.spawnAll()),
  'despawn, with an entity field that points at the next': (setting) => {
    const items = setting.spawnAll();
    for (const [index, item] of items.entries()) setting.world.add(item, Homing({ target: items[index + 1] ?? 0 }));
    return despawning(setting, items);
  },
  'set an entity field, and despawn its target': ({ world, count, spawnAll }) => {
    const [missiles, targets] = [spawnAll(() => [Homing()]), spawnAll()];
    return checking(count, (index) => {
      world.set(missiles[index], Homing, { target: targets[index] });
      world.despawn(targets[index]);
      return world.get(missiles[index], Homing).target === 0;
    });
  },
  'despawn the first match of a query': ({ world, spawnAll }) => {
    spawnAll();
    const call = (): void => {
      const [first] = world.query(Item);
      world.despawn(first);
    };
    return { call, isDone: () => world.query(Item).length === 0 };
  },
  'despawn, and spawn another': ({ world, count, spawn, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => {
      world.despawn(items[index]);
      return spawn(index) !== items[index];
    });
  },
  add: ({ world, count, spawnAll }) => {
    const items = spawnAll();
    return { call: (index) => world.add(items[index], Tag()), isDone: () => world.query(Tag).length === count };
  },
  'add, and count those without': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    let left = count;
    return checking(count, (index) => {
      world.add(items[index], Tag());
      return world.query(Item, not(Tag)).length === --left;
    });
  },
  remove: ({ world, spawnAll }) => {
    const items = spawnAll();
    return { call: (index) => world.remove(items[index], Item), isDone: () => world.query(Item).length === 0 };
  },
  'set, teleport, get and handle': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => {
      world.set(items[index], Transform, { alpha: 0.5 });
      world.teleport(items[index], 7, 8);
      return world.get(world.handle(items[index]).entity, Transform).x === 7;
    });
  },
  clone: ({ world, count, spawnAll }) => {
    const items = spawnAll(() => [Homing()]);
    return { call: (index) => clone(world, items[index]), isDone: () => world.query(Item).length === 2 * count };
  },
  'setParent, to another parent': ({ world, count, spawnAll }) => {
    const [items, other] = [spawnAll(), world.spawn()];
    return {
      call: (index) => world.setParent(items[index], other),
      isDone: () => world.children(other).length === count,
    };
  },
  'setParent, to an index': ({ world, count, parent, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => {
      world.setParent(items[index], parent, count - 1 - index);
      return childIndex(world, items[index]) === count - 1 - index;
    });
  },
  'spawn at the back': ({ world, count, parent, spawn }) =>
    checking(count, (index) => {
      const item = spawn(index);
      world.setParent(item, parent, 0);
      return childIndex(world, item) === 0;
    }),
  'childIndex, parent and contains': ({ world, count, parent, spawnAll }) => {
    const items = spawnAll();
    return checking(
      count,
      (index) =>
        childIndex(world, items[index]) === index &&
        world.parent(items[index]) === parent &&
        contains(world, parent, items[index]),
    );
  },
  swapChildren: ({ world, count, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => {
      const [one, other] = [items[index], items[(7 * index + 1) % count]];
      const before = childIndex(world, other);
      swapChildren(world, one, other);
      return childIndex(world, one) === before;
    });
  },
  'children and despawnChildren, of each item': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    for (const item of items) world.setParent(world.spawn(Homing({ target: item })), item);
    return checking(count, (index) => {
      const [child] = world.children(items[index]);
      despawnChildren(world, items[index]);
      return !world.isAlive(child);
    });
  },
  'localToWorld and boundsOf': ({ world, count, assets, spawnAll }) => {
    const items = spawnAll(() => [Sprite({ texture: assets.image })]);
    return checking(
      count,
      (index) => localToWorld(world, items[index], 1, 1).x > 0 && boundsOf(world, items[index]).width > 0,
    );
  },
  findByName: ({ world, count, parent, spawnAll }) => {
    const items = spawnAll((index) => [Name({ name: `item ${index}` })]);
    return checking(count, (index) => findByName(world, `item ${index}`, parent) === items[index]);
  },
  'findByName, and spawn if it is missing': ({ world, count, spawn }) => ({
    call: (index) => findByName(world, `item ${index}`) || spawn(index, Name({ name: `item ${index}` })),
    isDone: () => world.query(Name).length === count,
  }),
  'findByName, and despawn': ({ world, spawnAll }) => {
    spawnAll((index) => [Name({ name: `item ${index >> 1}` })]);
    return {
      call: (index) => world.despawn(findByName(world, `item ${index >> 1}`)),
      isDone: () => world.query(Item).length === 0,
    };
  },
  'findByName, of the same part of each item': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    for (const item of items) world.setParent(world.spawn(Name({ name: 'gun' })), item);
    return checking(count, (index) => world.parent(findByName(world, 'gun', items[index])) === items[index]);
  },
};
