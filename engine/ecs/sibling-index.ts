import type { Entity } from './fields.js';

/** A block that reaches twice this size is split. */
const BLOCK_SIZE = 128;

/** A run of siblings. */
export interface Block {
  readonly children: Entity[];
  /** Its place among the blocks, from 1. */
  number: number;
}

/**
 * Converts between one parent's children and their indices. The children are an unrolled list, and a Fenwick tree sums
 * the lengths of its blocks.
 */
export class SiblingIndex {
  count = 0;
  /** The number of changes since the index was last asked for. */
  idleChanges = 0;
  #blocks: Block[] = [{ children: [], number: 1 }];
  #sums = [0, 0];
  readonly #blockOf: Block[];

  /** `blockOf` gives each child's block. A child has one parent, so the indexes of one tree can share it. */
  constructor(blockOf: Block[]) {
    this.#blockOf = blockOf;
  }

  /** Puts a child before `sibling`, or last if that is 0. */
  insert(child: Entity, sibling: Entity): void {
    const blockOf = this.#blockOf;
    const block = sibling ? blockOf[sibling] : this.#blocks[this.#blocks.length - 1];
    const { children } = block;
    if (sibling) children.splice(children.indexOf(sibling), 0, child);
    else children.push(child);
    // V8 turns an array into a slow dictionary if it is written far past its end.
    while (blockOf.length < child) blockOf.push(block);
    blockOf[child] = block;
    this.count++;
    this.#addToLength(block, 1);
    if (children.length === 2 * BLOCK_SIZE) this.#split(block);
  }

  remove(child: Entity): void {
    const block = this.#blockOf[child];
    block.children.splice(block.children.indexOf(child), 1);
    this.count--;
    this.#addToLength(block, -1);
  }

  indexOf(child: Entity): number {
    const { children, number } = this.#blockOf[child];
    let index = children.indexOf(child);
    for (let node = number - 1; node > 0; node -= node & -node) index += this.#sums[node];
    return index;
  }

  /** Returns 0 if the index is past the last child. */
  at(index: number): Entity {
    let [skipped, rest] = [0, index];
    for (let step = 1 << (31 - Math.clz32(this.#blocks.length)); step > 0; step >>= 1) {
      if (skipped + step > this.#blocks.length || this.#sums[skipped + step] > rest) continue;
      skipped += step;
      rest -= this.#sums[skipped];
    }
    return index < this.count ? this.#blocks[skipped].children[rest] : 0;
  }

  #addToLength({ number }: Block, change: number): void {
    for (let node = number; node < this.#sums.length; node += node & -node) this.#sums[node] += change;
  }

  /** The blocks are numbered again, so this is also the time to drop the empty ones. */
  #split(block: Block): void {
    const half = { children: block.children.splice(BLOCK_SIZE), number: 0 };
    for (const child of half.children) this.#blockOf[child] = half;
    this.#blocks.splice(block.number, 0, half);
    this.#blocks = this.#blocks.filter(({ children }) => children.length > 0);
    this.#sums = new Array(this.#blocks.length + 1).fill(0);
    this.#blocks.forEach((each, index) => {
      each.number = index + 1;
      this.#addToLength(each, each.children.length);
    });
  }
}
