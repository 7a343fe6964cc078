import { RECENT_CHANGES } from './entities.js';
import type { Matcher } from './entity-list.js';
import type { Entity } from './fields.js';

/**
 * Keeps a query's matches up to date one change at a time. A Fenwick tree finds the match at any position, and a log of
 * the changes recovers the matches of any earlier moment.
 */
export class MatchTracker {
  count = 0;
  /** Each entity that started or stopped matching, in order. Its length identifies a moment. */
  readonly log: Entity[] = [];
  /** Set when the current matches have been read in bulk, for which a plain array is faster. */
  wasReadInBulk = false;
  readonly matcher: Matcher;
  readonly #isMatch: Uint8Array;
  readonly #tree: Int32Array;
  #version: number;

  constructor(matcher: Matcher, matches: readonly Entity[]) {
    // A power of two, with room for the world to double.
    const length = 4 << (31 - Math.clz32(matcher.entities.end));
    this.matcher = matcher;
    this.#isMatch = new Uint8Array(length);
    this.#tree = new Int32Array(length);
    this.#version = matcher.entities.version;
    for (const entity of matches) this.#toggle(entity);
  }

  /** Applies the world's changes since the last call. Returns false if it cannot, and the tracker must be replaced. */
  update(): boolean {
    const { version, recent, end } = this.matcher.entities;
    if (version - this.#version > RECENT_CHANGES || Math.max(end, this.log.length) > this.#tree.length) return false;
    while (this.#version < version) {
      const entity = recent[this.#version++ & (RECENT_CHANGES - 1)];
      if (+this.matcher.matches(entity) === this.#isMatch[entity]) continue;
      this.#toggle(entity);
      this.log.push(entity);
    }
    return true;
  }

  /** The current match at a position, in ascending order. */
  at(index: number): Entity {
    const tree = this.#tree;
    let entity = 0;
    for (let step = tree.length >> 1, rest = index; step > 0; step >>= 1) {
      if (tree[entity + step] > rest) continue;
      entity += step;
      rest -= tree[entity];
    }
    return entity + 1;
  }

  /** Appends the matches of a moment to a list. */
  listAt(moment: number, list: Entity[]): void {
    const isMatch = this.#isMatch.slice();
    for (const entity of this.log.slice(moment)) isMatch[entity] ^= 1;
    for (let entity = 1; entity < isMatch.length; entity++) if (isMatch[entity]) list.push(entity);
    this.wasReadInBulk ||= moment === this.log.length;
  }

  #toggle(entity: Entity): void {
    const change = this.#isMatch[entity] ? -1 : 1;
    this.#isMatch[entity] += change;
    this.count += change;
    for (let node = entity; node < this.#tree.length; node += node & -node) this.#tree[node] += change;
  }
}
