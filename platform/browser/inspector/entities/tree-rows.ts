import type { Entity } from '../../../../engine/ecs/fields.js';
import type { InternalWorld } from '../../../../engine/internal-world.js';
import { displayNameOf, type Item, readNames } from './items.js';

/** The rows of the entity tree, without any DOM. Tweens, timers and voices are listed under their owners. */
export class TreeRows {
  readonly items: Item[] = [];
  readonly depths: number[] = [];
  readonly #world: InternalWorld;
  readonly #open = new Set<Entity>();
  #words: string[] = [];
  #version = -1;

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  get isSearching(): boolean {
    return this.#words.length > 0;
  }

  /** Filters the rows. Each word must be part of the entity's name, be part of a component's name, or be the entity's index. */
  search(text: string): void {
    this.#words = text.toLowerCase().split(/\s+/).filter(Boolean);
    this.#version = -1;
  }

  parentOf(entity: Entity): Entity {
    const { hierarchy, ownership } = this.#world.entities;
    return hierarchy.parent[entity] || ownership.parent[entity] || 0;
  }

  /** Undefined for a row that cannot be expanded. */
  isOpen(item: Item): boolean | undefined {
    const { hierarchy, ownership } = this.#world.entities;
    if (this.isSearching || !(hierarchy.first[item] || ownership.first[item])) return undefined;
    return this.#open.has(item);
  }

  setOpen(entity: Entity, isOpen: boolean): void {
    if (isOpen) this.#open.add(entity);
    else this.#open.delete(entity);
    this.#version = -1;
  }

  update(): void {
    const { entities, registry } = this.#world;
    const version = entities.version + entities.hierarchy.version + entities.ownership.version + registry.singles.size;
    // No version tracks a change of name, so a search runs again on every update.
    if (version === this.#version && !this.isSearching) return;
    this.#version = version;
    this.items.length = this.depths.length = 0;
    for (const [index, { name }] of [...registry.singles.keys()].entries())
      if (this.#words.every((word) => displayNameOf(name).toLowerCase().includes(word))) this.#add(-1 - index, 0);
    if (this.isSearching) this.#addMatches();
    else this.#addTree();
  }

  #add(item: Item, depth: number): void {
    this.items.push(item);
    this.depths.push(depth);
  }

  #addTree(): void {
    const { hierarchy, ownership, alive, end } = this.#world.entities;
    for (let root = hierarchy.first[0]; root; root = hierarchy.next[root]) this.#addBranch(root);
    for (let row = 1; row < end; row++)
      if (alive[row] && !ownership.parent[row] && !hierarchy.has(row)) this.#addBranch(row);
  }

  #addBranch(root: Entity): void {
    const { hierarchy, ownership } = this.#world.entities;
    for (let entity = root, depth = 0; ; ) {
      this.#add(entity, depth);
      let next = this.#open.has(entity) ? hierarchy.first[entity] || ownership.first[entity] : 0;
      if (next) depth++;
      while (!next) {
        if (entity === root) return;
        const parent = hierarchy.parent[entity];
        next = parent ? hierarchy.next[entity] || ownership.first[parent] : ownership.next[entity];
        if (next) break;
        entity = this.parentOf(entity);
        depth--;
      }
      entity = next;
    }
  }

  #addMatches(): void {
    const { entities, registry } = this.#world;
    const nameOf = readNames(this.#world);
    const tests = this.#words.map((word) => {
      const index = /^#?\d+$/.test(word) ? Number(word.replace('#', '')) : 0;
      const stores = [...registry.stores].filter(([{ name }]) => displayNameOf(name).toLowerCase().includes(word));
      return (entity: Entity): boolean => {
        for (let at = 0; at < stores.length; at++) if (stores[at][1].present[entity]) return true;
        return entity === index || nameOf(entity).toLowerCase().includes(word);
      };
    });
    for (let entity = 1; entity < entities.end; entity++) {
      let isMatch = entities.alive[entity] === 1;
      for (let at = 0; isMatch && at < tests.length; at++) isMatch = tests[at](entity);
      if (isMatch) this.#add(entity, 0);
    }
  }
}
