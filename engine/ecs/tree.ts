import type { Entities } from './entities.js';
import type { Entity } from './fields.js';
import { type Block, SiblingIndex } from './sibling-index.js';

/** A tree stored as linked lists of siblings in typed arrays. Entity 0 is the root, and a link of 0 means none. */
export class Tree {
  readonly parent: Uint32Array;
  readonly first: Uint32Array;
  readonly next: Uint32Array;
  /** Increases with every change of a link. */
  version = 0;
  /** All the arrays, for snapshots. An entity that is not alive has no links. */
  readonly links: readonly Uint32Array[];
  readonly #last: Uint32Array;
  readonly #previous: Uint32Array;
  readonly #indexes = new Map<Entity, SiblingIndex>();
  readonly #blockOf: Block[] = [];

  constructor(entities: Entities) {
    this.links = Array.from({ length: 5 }, () => entities.createArray(Uint32Array));
    [this.parent, this.first, this.next, this.#last, this.#previous] = this.links;
  }

  /** Puts a detached entity among a parent's children: before `sibling`, or last if that is 0. */
  insert(child: Entity, parent: Entity, sibling: Entity = 0): void {
    const before = sibling ? this.#previous[sibling] : this.#last[parent];
    this.parent[child] = parent;
    this.#link(parent, before, child);
    this.#link(parent, child, sibling);
    this.#indexToUpdate(parent)?.insert(child, sibling);
  }

  has(entity: Entity): boolean {
    return this.#previous[entity] !== 0 || this.first[this.parent[entity]] === entity;
  }

  /** Removes an entity and its subtree from the tree. It does nothing if the entity is not in the tree. */
  detach(child: Entity): void {
    const parent = this.parent[child];
    if (!this.has(child)) return;
    this.#link(parent, this.#previous[child], this.next[child]);
    this.parent[child] = this.next[child] = this.#previous[child] = 0;
    this.#indexToUpdate(parent)?.remove(child);
  }

  /** A parent's children by index. The result is valid until the tree changes. */
  siblingsUnder(parent: Entity): SiblingIndex {
    let index = this.#indexes.get(parent);
    if (!index) {
      index = new SiblingIndex(this.#blockOf);
      for (const child of this.children(parent)) index.insert(child, 0);
      this.#indexes.set(parent, index);
    }
    index.idleChanges = 0;
    return index;
  }

  /** Appends a parent's children to a list, in order. */
  children(parent: Entity, list: Entity[] = []): Entity[] {
    for (let child = this.first[parent]; child; child = this.next[child]) list.push(child);
    return list;
  }

  /** Returns the next entity in a pre-order traversal of the subtree of `root`, or 0 at the end. */
  nextInSubtree(entity: Entity, root: Entity, entersChildren = true): Entity {
    if (entersChildren && this.first[entity]) return this.first[entity];
    for (let link = entity; link !== root; link = this.parent[link]) if (this.next[link]) return this.next[link];
    return 0;
  }

  /** Whether `entity` is `ancestor` or one of its descendants. */
  contains(ancestor: Entity, entity: Entity): boolean {
    if (this.first[ancestor] === 0) return entity === ancestor;
    for (let current = entity; current; current = this.parent[current]) if (current === ancestor) return true;
    return false;
  }

  /** Call this after writing to `links`. */
  invalidate(): void {
    this.#indexes.clear();
    this.version++;
  }

  /** An index is dropped once keeping it up to date has cost more than building it again would. */
  #indexToUpdate(parent: Entity): SiblingIndex | undefined {
    const index = this.#indexes.get(parent);
    if (!index || ++index.idleChanges < index.count) return index;
    this.#indexes.delete(parent);
    return undefined;
  }

  #link(parent: Entity, left: Entity, right: Entity): void {
    if (left) this.next[left] = right;
    else this.first[parent] = right;
    if (right) this.#previous[right] = left;
    else this.#last[parent] = left;
    this.version++;
  }
}
