import type { Entities } from '../../engine/ecs/entities.js';

/** Below this size, insertion sort is faster than radix sort. */
const MIN_RADIX_SORT_SIZE = 48;

/**
 * A stable sort of a range of entities by a float key: insertion sort for short ranges, and LSD radix sort for long
 * ones. The built-in sort is not used because it allocates.
 */
export class SiblingSort {
  /** The sort keys, indexed by entity. A key must not be NaN or -0. Sorting may overwrite the keys. */
  readonly keys: Float32Array;
  readonly #bits: Int32Array;
  readonly #scratch: Uint32Array;
  readonly #starts = new Uint32Array(257);

  constructor(entities: Entities) {
    this.keys = entities.createArray(Float32Array);
    this.#bits = new Int32Array(this.keys.buffer);
    this.#scratch = entities.createArray(Uint32Array);
  }

  sort(entities: Uint32Array, from: number, to: number): void {
    const { keys } = this;
    let at = from + 1;
    while (at < to && keys[entities[at]] >= keys[entities[at - 1]]) at++;
    if (at < to && to - from >= MIN_RADIX_SORT_SIZE) this.#radixSort(entities, from, to);
    else {
      for (; at < to; at++) {
        const entity = entities[at];
        let slot = at;
        for (; slot > from && keys[entities[slot - 1]] > keys[entity]; slot--) entities[slot] = entities[slot - 1];
        entities[slot] = entity;
      }
    }
  }

  #radixSort(entities: Uint32Array, from: number, to: number): void {
    const bits = this.#bits;
    // A float sorts as an unsigned integer once its sign bit is flipped, and its other bits too if it is negative.
    for (let at = from; at < to; at++) bits[entities[at]] ^= (bits[entities[at]] >> 31) | (1 << 31);
    for (let shift = 0; shift < 32; shift += 16) {
      this.#countingSort(entities, this.#scratch, from, to, shift);
      this.#countingSort(this.#scratch, entities, from, to, shift + 8);
    }
  }

  /** One pass of the radix sort: a counting sort by one byte of the keys. */
  #countingSort(source: Uint32Array, target: Uint32Array, from: number, to: number, shift: number): void {
    const bits = this.#bits;
    const starts = this.#starts.fill(0);
    starts[0] = from;
    for (let at = from; at < to; at++) starts[((bits[source[at]] >> shift) & 255) + 1]++;
    for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
    for (let at = from; at < to; at++) target[starts[(bits[source[at]] >> shift) & 255]++] = source[at];
  }
}
