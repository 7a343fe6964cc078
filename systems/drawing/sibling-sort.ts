/** Below this many, counting costs more than it saves. */
const MIN_RADIX_SORT_SIZE = 48;

/** Sorts stretches of an array of entities by a key, keeping equals in order. The built-in sort allocates. */
export class SiblingSort {
  /** By entity. None may be NaN or -0, and sorting spoils them. */
  readonly keys: Float32Array;
  readonly #bits: Int32Array;
  readonly #scratch: Uint32Array;
  readonly #starts = new Uint32Array(257);

  constructor(length: number) {
    this.keys = new Float32Array(length);
    this.#bits = new Int32Array(this.keys.buffer);
    this.#scratch = new Uint32Array(length);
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
    // With its sign flipped, and the rest too if it is negative, a float sorts as an unsigned integer.
    for (let at = from; at < to; at++) bits[entities[at]] ^= (bits[entities[at]] >> 31) | (1 << 31);
    for (let shift = 0; shift < 32; shift += 16) {
      this.#countingSort(entities, this.#scratch, from, to, shift);
      this.#countingSort(this.#scratch, entities, from, to, shift + 8);
    }
  }

  /** Copies entities over in the order of one byte of their keys. */
  #countingSort(source: Uint32Array, target: Uint32Array, from: number, to: number, shift: number): void {
    const bits = this.#bits;
    const starts = this.#starts.fill(0);
    starts[0] = from;
    for (let at = from; at < to; at++) starts[((bits[source[at]] >> shift) & 255) + 1]++;
    for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
    for (let at = from; at < to; at++) target[starts[(bits[source[at]] >> shift) & 255]++] = source[at];
  }
}
