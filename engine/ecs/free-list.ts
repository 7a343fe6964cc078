import type { Entity } from './fields.js';
import type { Hasher } from './hasher.js';

const CHUNK_SIZE = 512;

/** A node of an immutable linked list. Its entities are in the order of their reuse. */
interface Chunk {
  readonly entities: Uint32Array;
  readonly next: Chunk | undefined;
}

/**
 * The stack of free indices. It can be far longer than the list of live entities, so it is a persistent structure: a
 * copy shares all but the top of the stack with the original.
 */
export class FreeList {
  length = 0;
  #top: Entity[] = [];
  #chunks: Chunk | undefined;

  push(entity: Entity): void {
    this.#top.push(entity);
    this.length++;
  }

  /** The list must not be empty. */
  pop(): Entity {
    if (this.#top.length === 0 && this.#chunks) {
      this.#top = [...this.#chunks.entities].reverse();
      this.#chunks = this.#chunks.next;
    }
    this.length--;
    return this.#top.pop() as Entity;
  }

  copy(): FreeList {
    // Chunks are made only here, so a game that takes no snapshot and no hash allocates none.
    let at = 0;
    for (; at + CHUNK_SIZE <= this.#top.length; at += CHUNK_SIZE)
      this.#chunks = { entities: new Uint32Array(this.#top.slice(at, at + CHUNK_SIZE).reverse()), next: this.#chunks };
    const copy = new FreeList();
    copy.#top = this.#top.slice(at);
    this.#top.splice(0, at);
    copy.#chunks = this.#chunks;
    copy.length = this.length;
    return copy;
  }

  /** Adds every index, in the order of reuse. */
  hash(hasher: Hasher): void {
    for (const entity of this.copy().#top.reverse()) hasher.word(entity);
    for (let chunk = this.#chunks; chunk; chunk = chunk.next) hasher.numbers(chunk.entities, CHUNK_SIZE);
  }
}
