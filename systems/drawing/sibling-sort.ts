/** Sorts stretches of an array of entities by a key, keeping equals in order. The built-in sort allocates. */
export class SiblingSort {
  /** By entity. */
  readonly keys: Float64Array;
  readonly #spare: Uint32Array;

  constructor(length: number) {
    this.keys = new Float64Array(length);
    this.#spare = new Uint32Array(length);
  }

  sort(entities: Uint32Array, from: number, to: number): void {
    if (this.#isSorted(entities, from, to)) return;
    for (let width = 1; width < to - from; width *= 2) {
      for (let start = from; start + width < to; start += 2 * width) {
        this.#merge(entities, start, start + width, Math.min(start + 2 * width, to));
      }
    }
  }

  #isSorted(entities: Uint32Array, from: number, to: number): boolean {
    const { keys } = this;
    for (let at = from + 1; at < to; at++) if (keys[entities[at]] < keys[entities[at - 1]]) return false;
    return true;
  }

  #merge(entities: Uint32Array, start: number, middle: number, end: number): void {
    const { keys } = this;
    const spare = this.#spare;
    if (keys[entities[middle - 1]] <= keys[entities[middle]]) return;
    for (let at = start; at < middle; at++) spare[at] = entities[at];
    for (let left = start, right = middle, at = start; left < middle; at++) {
      entities[at] = right < end && keys[entities[right]] < keys[spare[left]] ? entities[right++] : spare[left++];
    }
  }
}
