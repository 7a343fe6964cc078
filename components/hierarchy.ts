// Functions that search, reorder and copy the entity hierarchy. As a parent, entity 0 is the stage.

import { completeDespiteErrors } from '../engine/complete-despite-errors.js';
import type { Entity } from '../engine/ecs/fields.js';
import { byComponentName } from '../engine/ecs/store.js';
import { type InternalWorld, toInternal } from '../engine/internal-world.js';
import { aFunction, aString, check } from '../engine/rules.js';
import type { World } from '../engine/world.js';
import { createNameFinder } from './name-finder.js';

/** Lists an entity and its descendants, with parents before their children. */
export function listSubtree({ entities }: InternalWorld, root: Entity, action: string): Entity[] {
  entities.checkAlive(root, action);
  const subtree = [root];
  for (
    let entity = entities.hierarchy.nextInSubtree(root, root);
    entity;
    entity = entities.hierarchy.nextInSubtree(entity, root)
  ) {
    subtree.push(entity);
  }
  return subtree;
}

/**
 * Returns the first descendant of `root` with this `Name`, or 0. A match in the top scene is preferred. The search is
 * depth first: parents before children, and siblings from back to front.
 */
export function findByName(world: World, name: string, root: Entity = 0): Entity {
  const internal = toInternal(world);
  check('findByName: the name', name, aString);
  if (root !== 0) internal.entities.checkAlive(root, 'search below');
  return internal.service(createNameFinder).find(name, root);
}

/** Whether `entity` is `ancestor` or one of its descendants. */
export function contains(world: World, ancestor: Entity, entity: Entity): boolean {
  const { entities } = toInternal(world);
  return (
    entities.isAlive(entity) &&
    (ancestor === 0 || (entities.isAlive(ancestor) && entities.hierarchy.contains(ancestor, entity)))
  );
}

/** Returns an entity's index among its siblings, where 0 is at the back. To change it, use `world.setParent`. */
export function childIndex(world: World, child: Entity): number {
  const parent = world.parent(child);
  const { hierarchy } = toInternal(world).entities;
  return hierarchy.has(child) ? hierarchy.siblingsUnder(parent).indexOf(child) : -1;
}

/** Swaps the indices of two siblings. Throws if they have different parents. */
export function swapChildren(world: World, one: Entity, other: Entity): void {
  const parent = world.parent(one);
  if (world.parent(other) !== parent)
    throw new Error(`cannot swap entities ${one} and ${other}: they have different parents`);
  const [first, second] = [childIndex(world, one), childIndex(world, other)];
  world.setParent(one, parent, second);
  world.setParent(other, parent, first);
}

/** Sorts an entity's children from back to front, like `Array.prototype.sort`. The sort is stable. */
export function sortChildren(world: World, parent: Entity, compare: (one: Entity, other: Entity) => number): void {
  check('sortChildren: the comparison', compare, aFunction);
  for (const child of world.children(parent).sort(compare)) world.setParent(child, parent);
}

/** Despawns all descendants of an entity, but not the entity itself. */
export function despawnChildren(world: World, parent: Entity): void {
  toInternal(world).despawnAll(world.children(parent));
}

/**
 * Copies an entity and its descendants, and adds the copy as the last child of the same parent. An `entity` field that
 * points into the original subtree is remapped to the copy. Listeners, tweens and timers are not copied.
 */
export function clone(world: World, original: Entity): Entity {
  const internal = toInternal(world);
  const subtree = listSubtree(internal, original, 'clone');
  internal.reserve(subtree.length);
  const copyOf = new Map(subtree.map((entity) => [entity, world.spawn()]));
  for (const [entity, copy] of copyOf) {
    for (const store of internal.registry.stores.values()) {
      if (!store.present[entity]) continue;
      store.put(copy, store.table.row(entity));
      for (const column of store.table.entityColumns) column[copy] = copyOf.get(column[copy]) ?? column[copy];
      store.reindex(copy);
    }
  }
  for (const [entity, copy] of copyOf)
    if (entity !== original) world.setParent(copy, copyOf.get(world.parent(entity)) as Entity);
  const copy = copyOf.get(original) as Entity;
  world.setParent(copy, world.parent(original));
  const watched = internal.registry.all.filter(({ onAdd }) => onAdd.length > 0).sort(byComponentName);
  const added = [...copyOf.values()].map(
    (entity) => [entity, watched.filter(({ present }) => present[entity])] as const,
  );
  completeDespiteErrors((attempt) => {
    for (const [entity, stores] of added) for (const store of stores) store.notifyAdded(entity, attempt);
  });
  return copy;
}
