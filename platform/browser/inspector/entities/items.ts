// Components are found by name and read from their tables. To hand one to the world would meet it, and install its feature.
import type { Entity } from '../../../../engine/ecs/fields.js';
import type { Store } from '../../../../engine/ecs/store.js';
import type { Table } from '../../../../engine/ecs/table.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';

/** An entity, or below 0 one of the world's single records, formatCount from -1 in the order that it met them. */
export type Item = number;

export function findStoreByName(world: InternalWorld, name: string): Store | undefined {
  const component = world.registry.byName.get(name);
  return component && world.registry.find(component);
}

/** The tables that hold its values. A single record is row 0 of its own. */
export function tablesOf(world: InternalWorld, subject: Item): Table[] {
  const { stores, singles } = world.registry;
  if (subject < 0) return [[...singles.values()][-1 - subject].table];
  return [...stores.values()].filter(({ present }) => present[subject]).map(({ table }) => table);
}

/** Returns a function that gives an entity's `Name`, or ''. */
export function readNames(world: InternalWorld): (entity: Entity) => string {
  const store = findStoreByName(world, 'Name');
  const names = store?.table.byName.name;
  return (entity) => (names && store.present[entity] ? String(names[entity]) : '');
}

/** What to call it, and the components that this leaves unsaid. One with no name goes by its most telling component. */
export function labelOf(world: InternalWorld, subject: Item): { name: string; parts: string[] } {
  const rank = (name: string): number =>
    name === 'Transform' ? 2 : world.registry.byName.get(name)?.plugins.length ? 1 : 0;
  const parts = tablesOf(world, subject)
    .map(({ schema }) => schema.name)
    .filter((name) => subject < 0 || name !== 'Name')
    .sort((one, other) => rank(one) - rank(other));
  return { name: (subject > 0 && readNames(world)(subject)) || (parts.shift() ?? 'Entity'), parts };
}
