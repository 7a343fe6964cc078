import { ensureCapacity } from '../ensure-capacity.js';
import type { PairFilter } from './pair-filter.js';

/** A range has at most this many lists. The last one also takes every further category, and is never ruled out. */
const MAX_LISTS = 64;
const NONE = 0x7fffffff;

// The layout of a list: its first and last slots, its length, and the group that all its bodies share or else 0.
const FIRST = 0;
const LAST = 1;
const LENGTH = 2;
const GROUP = 3;

/**
 * Splits long ranges of the broad phase's slots into one linked list for each category of body, with its bounds. A
 * search can then rule out a whole list with one test. A range is split when it is first searched, and the ranges of
 * one index must not overlap.
 */
export class CategoryIndex {
  /** The number of slots in the lists that `select` chose. */
  selectedSlots = 0;
  selectedLists = 0;
  readonly #filter: PairFilter;
  #boxes: Float32Array = new Float32Array(0);
  #ids: Uint32Array = new Uint32Array(0);
  #slotCount = 0;
  #isStale = true;
  /** Two for the first slot of each range: where its lists start and end. They end at 0 until it is split. */
  #ranges = new Int32Array(0);
  #next = new Int32Array(0);
  #lists = new Int32Array(4 * MAX_LISTS);
  #bounds = new Float32Array(4 * MAX_LISTS);
  #listCount = 0;
  readonly #cursors = new Int32Array(MAX_LISTS);

  constructor(filter: PairFilter) {
    this.#filter = filter;
  }

  reset(boxes: Float32Array, ids: Uint32Array, slotCount: number): void {
    this.#boxes = boxes;
    this.#ids = ids;
    this.#slotCount = slotCount;
    this.#isStale = true;
  }

  /** Chooses the lists of a range that may have a box in `area` which `seeker` can meet. A seeker of 0 meets all. */
  select(from: number, to: number, area: Float64Array, seeker: number): void {
    if (this.#isStale) this.#clear();
    if (this.#ranges[2 * from + 1] === 0) this.#split(from, to);
    const filter = this.#filter;
    const lists = this.#lists;
    const bounds = this.#bounds;
    const first = this.#ranges[2 * from];
    this.selectedSlots = this.selectedLists = 0;
    for (let list = first; list < this.#ranges[2 * from + 1]; list++) {
      const at = 4 * list;
      if (bounds[at] > area[2] || bounds[at + 1] > area[3] || bounds[at + 2] < area[0] || bounds[at + 3] < area[1])
        continue;
      if (seeker !== 0) {
        if (lists[at + GROUP] === filter.group[seeker]) continue;
        if (list - first < MAX_LISTS - 1 && !filter.canCategoriesMeet(seeker, this.#ids[lists[at + FIRST]])) continue;
      }
      this.#cursors[this.selectedLists++] = lists[at + FIRST];
      this.selectedSlots += lists[at + LENGTH];
    }
  }

  /** The next slot of the chosen lists, in ascending order (a k-way merge). Call it at most `selectedSlots` times. */
  nextSlot(): number {
    const cursors = this.#cursors;
    let lowest = 0;
    for (let list = 1; list < this.selectedLists; list++) if (cursors[list] < cursors[lowest]) lowest = list;
    const slot = cursors[lowest];
    cursors[lowest] = this.#next[slot];
    return slot;
  }

  #clear(): void {
    this.#isStale = false;
    this.#listCount = 0;
    this.#ranges = ensureCapacity(this.#ranges, 2 * this.#slotCount).fill(0, 0, 2 * this.#slotCount);
    this.#next = ensureCapacity(this.#next, this.#slotCount);
  }

  #split(from: number, to: number): void {
    const filter = this.#filter;
    const ids = this.#ids;
    const boxes = this.#boxes;
    const first = this.#listCount;
    this.#lists = ensureCapacity(this.#lists, 4 * (first + MAX_LISTS));
    this.#bounds = ensureCapacity(this.#bounds, 4 * (first + MAX_LISTS));
    const lists = this.#lists;
    const bounds = this.#bounds;
    for (let slot = from; slot < to; slot++) {
      const id = ids[slot];
      const last = Math.min(this.#listCount, first + MAX_LISTS - 1);
      let list = first;
      while (list < last && !filter.isSameCategory(id, ids[lists[4 * list + FIRST]])) list++;
      const at = 4 * list;
      if (list === this.#listCount) {
        this.#listCount++;
        lists[at + FIRST] = slot;
        lists[at + LENGTH] = 0;
        lists[at + GROUP] = filter.group[id];
        bounds[at] = bounds[at + 1] = Infinity;
        bounds[at + 2] = bounds[at + 3] = -Infinity;
      } else this.#next[lists[at + LAST]] = slot;
      this.#next[slot] = NONE;
      lists[at + LAST] = slot;
      lists[at + LENGTH]++;
      if (lists[at + GROUP] !== filter.group[id]) lists[at + GROUP] = 0;
      for (let axis = 0; axis < 2; axis++) {
        bounds[at + axis] = Math.min(bounds[at + axis], boxes[4 * slot + axis]);
        bounds[at + 2 + axis] = Math.max(bounds[at + 2 + axis], boxes[4 * slot + 2 + axis]);
      }
    }
    this.#ranges[2 * from] = first;
    this.#ranges[2 * from + 1] = this.#listCount;
  }
}
