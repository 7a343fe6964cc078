// The loops in which each call must visit what the world holds. docs/performance.md gives the reason for each.
import { Body, bodiesInCircle, burstParticles, countParticles, entityAt, findByName, Name, Sprite } from 'kinora';
import { checking, despawning, Item, type Operations, placeOf } from './operation.js';
import { sparks } from './subject-operations.js';
import { Homing } from './world-operations.js';

export const EXPLAINED_OPERATIONS: Operations = {
  'despawn, once the game has taken an entity column': (setting) => {
    const items = setting.spawnAll(() => [Homing()]);
    setting.world.columns(Homing).target.set(items);
    return despawning(setting, items);
  },
  'findByName, once the game has taken the column of names': ({ world, count, spawnAll }) => {
    const items = spawnAll(() => [Name()]);
    for (const [index, item] of items.entries()) world.columns(Name).name[item] = `item ${index}`;
    return checking(count, (index) => findByName(world, `item ${index}`) === items[index]);
  },
  'spawn, and read the whole of a query': ({ world, count, spawn }) =>
    checking(count, (index) => {
      const item = spawn(index);
      return world.query(Item).includes(item);
    }),
  'children of one parent': ({ world, count, parent, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => world.children(parent)[index] === items[index]);
  },
  entityAt: ({ world, count, assets, spawnAll }) => {
    spawnAll(() => [Sprite({ texture: assets.image })]);
    return checking(count, () => entityAt(world, -99, -99) === 0);
  },
  'bodiesInCircle, and spawn a body': ({ world, count, spawn }) =>
    checking(count, (index) => {
      const { x, y } = placeOf(index);
      spawn(index, Body({ type: 'static' }));
      return bodiesInCircle(world, { x, y, radius: 4 }).length === 1;
    }),
  'burstParticles, and countParticles': ({ world, count, assets }) =>
    checking(count, (index) => {
      burstParticles(world, sparks, { texture: assets.image, x: index, y: 0 });
      return countParticles(world) > 0;
    }),
};
