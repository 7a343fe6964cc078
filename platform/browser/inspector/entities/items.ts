// Components are looked up by name and read from their tables. Importing a built-in one would bundle and install its plugin.
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { Store } from '../../../../engine/ecs/store.js';
import type { Table } from '../../../../engine/ecs/table.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';

/** An item of the tree: an entity if positive, or a singleton if negative. Singletons count down from -1 in order of creation. */
export type Item = number;

/** Marks the engine's internal components, so that their names stay free for games. */
const INTERNAL_PREFIX = 'kinora.';

/** The name under which the panel shows a component. */
export function displayNameOf(name: string): string {
  return name.startsWith(INTERNAL_PREFIX) ? name.slice(INTERNAL_PREFIX.length) : name;
}

export function findStoreByName(world: InternalWorld, name: string): Store | undefined {
  const component = world.registry.byName.get(name);
  return component && world.registry.find(component);
}

/** The tables that hold an item's values. A singleton is row 0 of its own table. */
export function tablesOf(world: InternalWorld, item: Item): Table[] {
  const { stores, singles } = world.registry;
  if (item < 0) return [[...singles.values()][-1 - item].table];
  return [...stores.values()].filter(({ present }) => present[item]).map(({ table }) => table);
}

/** Returns a function that gives an entity's `Name`, or ''. */
export function readNames(world: InternalWorld): (entity: Entity) => string {
  const store = findStoreByName(world, 'Name');
  const names = store?.table.byName.name;
  return (entity) => (names && store.present[entity] ? String(names[entity]) : '');
}

/** An item's display name, and its other components. An unnamed entity is named after its most specific component. */
export function labelOf(world: InternalWorld, item: Item): { name: string; parts: string[] } {
  const rank = (name: string): number => {
    if (name === 'Transform') return 3;
    if (name.startsWith(INTERNAL_PREFIX)) return 2;
    return world.registry.byName.get(name)?.plugins.length ? 1 : 0;
  };
  const parts = tablesOf(world, item)
    .map(({ schema }) => schema.name)
    .filter((name) => item < 0 || name !== 'Name')
    .sort((one, other) => rank(one) - rank(other))
    .map(displayNameOf);
  return { name: (item > 0 && readNames(world)(item)) || (parts.shift() ?? 'Entity'), parts };
}
