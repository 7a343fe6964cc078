// Ways to search, order and copy the tree of entities. Wherever a parent is asked for, 0 is the stage.
import type { Entity } from '../engine/ecs/fields.js';
import { type InternalWorld, toInternal } from '../engine/internal-world.js';
import { aFunction, aString, check } from '../engine/rules.js';
import type { World } from '../engine/world.js';
import { Name } from './name.js';

/** An entity and all below it, parents first. */
export function listSubtree({ entities }: InternalWorld, root: Entity, action: string): Entity[] {
  entities.checkAlive(root, action);
  const family = [root];
  for (
    let entity = entities.hierarchy.nextInSubtree(root, root);
    entity;
    entity = entities.hierarchy.nextInSubtree(entity, root)
  ) {
    family.push(entity);
  }
  return family;
}

/** The first entity below `root` with this `Name`, or 0. The top scene comes first, and then parents and the hindmost. */
export function findByName(world: World, name: string, root: Entity = 0): Entity {
  const own = toInternal(world);
  const { hierarchy } = own.entities;
  check('findByName: the name', name, aString);
  if (root !== 0) own.entities.checkAlive(root, 'search below');
  const names = world.columns(Name).name;
  let underneath = 0;
  for (let entity = hierarchy.nextInSubtree(root, root); entity; entity = hierarchy.nextInSubtree(entity, root)) {
    if (names[entity] !== name || !world.has(entity, Name)) continue;
    if (own.isActive(entity)) return entity;
    underneath ||= entity;
  }
  return underneath;
}

/** Whether `entity` is `ancestor` or lies below it. */
export function contains(world: World, ancestor: Entity, entity: Entity): boolean {
  const { entities } = toInternal(world);
  return (
    entities.isAlive(entity) &&
    (ancestor === 0 || (entities.isAlive(ancestor) && entities.hierarchy.contains(ancestor, entity)))
  );
}

/** Its place among its parent's children, from 0 at the back. To change it, use `world.setParent`. */
export function childIndex(world: World, child: Entity): number {
  return world.children(world.parent(child)).indexOf(child);
}

/** Exchanges two siblings' places in their parent's order. */
export function swapChildren(world: World, one: Entity, other: Entity): void {
  const parent = world.parent(one);
  if (world.parent(other) !== parent)
    throw new Error(`cannot swap entities ${one} and ${other}: they have different parents`);
  const [first, second] = [childIndex(world, one), childIndex(world, other)];
  world.setParent(one, parent, second);
  world.setParent(other, parent, first);
}

/** Puts children in order from back to front, as `Array`'s `sort` would. Equals keep their order. */
export function sortChildren(world: World, parent: Entity, compare: (one: Entity, other: Entity) => number): void {
  check('sortChildren: the comparison', compare, aFunction);
  for (const child of world.children(parent).sort(compare)) world.setParent(child, parent);
}

/** Despawns all below an entity, and leaves the entity itself. */
export function despawnChildren(world: World, parent: Entity): void {
  toInternal(world).despawnAll(world.children(parent));
}

/**
 * Copies an entity and all below it, and makes the copy its parent's last child. An `entity` field that points within
 * the original points within the copy. Listeners, tweens and timers are not copied.
 */
export function clone(world: World, original: Entity): Entity {
  const own = toInternal(world);
  const family = listSubtree(own, original, 'clone');
  own.reserve(family.length);
  const copyOf = new Map(family.map((entity) => [entity, world.spawn()]));
  for (const [entity, copy] of copyOf) {
    for (const store of own.registry.stores.values()) {
      if (!store.present[entity]) continue;
      store.put(copy, store.table.row(entity));
      for (const column of store.table.entityColumns) column[copy] = copyOf.get(column[copy]) ?? column[copy];
    }
  }
  for (const [entity, copy] of copyOf)
    if (entity !== original) world.setParent(copy, copyOf.get(world.parent(entity)) as Entity);
  const copy = copyOf.get(original) as Entity;
  world.setParent(copy, world.parent(original));
  return copy;
}
