import type { Entity } from './fields.js';

/** A block that reaches twice this size is split. */
const BLOCK_SIZE = 256;

/** One parent's children as an unrolled list, which converts between a child and its index without visiting them all. */
export class SiblingIndex {
  count = 0;
  /** The number of changes since the index was last asked for. */
  idleChanges = 0;
  readonly #blocks: Entity[][] = [[]];
  readonly #blockOf = new Map<Entity, Entity[]>();

  /** Puts a child before `sibling`, or last if that is 0. */
  insert(child: Entity, sibling: Entity): void {
    const blocks = this.#blocks;
    const block = (sibling ? this.#blockOf.get(sibling) : blocks.at(-1)) as Entity[];
    if (sibling) block.splice(block.indexOf(sibling), 0, child);
    else block.push(child);
    this.#blockOf.set(child, block);
    this.count++;
    if (block.length < 2 * BLOCK_SIZE) return;
    const half = block.splice(BLOCK_SIZE);
    blocks.splice(blocks.indexOf(block) + 1, 0, half);
    for (const moved of half) this.#blockOf.set(moved, half);
  }

  remove(child: Entity): void {
    const block = this.#blockOf.get(child) as Entity[];
    block.splice(block.indexOf(child), 1);
    if (--this.count > 0 && block.length === 0) this.#blocks.splice(this.#blocks.indexOf(block), 1);
  }

  indexOf(child: Entity): number {
    const block = this.#blockOf.get(child) as Entity[];
    let index = block.indexOf(child);
    for (let at = 0; this.#blocks[at] !== block; at++) index += this.#blocks[at].length;
    return index;
  }

  /** Returns 0 if the index is past the last child. */
  at(index: number): Entity {
    let rest = index;
    for (const block of this.#blocks) {
      if (rest < block.length) return block[rest];
      rest -= block.length;
    }
    return 0;
  }
}
