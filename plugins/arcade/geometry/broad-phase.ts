import { ensureCapacity } from '../ensure-capacity.js';
import { CategoryIndex } from './category-index.js';
import { cellOf, Level } from './grid-level.js';
import type { PairFilter } from './pair-filter.js';

const LEVEL_COUNT = 17;
/** Up to this many boxes, a linear search is faster than the spatial hash. */
export const LINEAR_SEARCH_LIMIT = 8;

/** A search of more boxes or cells than this first rules out the categories of body that it cannot meet. */
const CROWD = 32;

/**
 * Finds which axis-aligned boxes overlap, with a hierarchical spatial hash that has one level for each size class. It
 * is refilled for each use, so its results never depend on an earlier step. Their order reaches the world's hash, so a
 * filter only removes results and never reorders them.
 */
export class BroadPhase {
  /** The left, top, right and bottom of the area that `search` looks in, or of the box that `add` adds. */
  readonly area = new Float64Array(4);
  /** The ids that `search` found, or the pairs of ids that `findPairs` found. */
  found = new Uint32Array(64);
  count = 0;
  /**
   * Each box's left, top, right and bottom, in the order of adding. They are 32-bit floats, so a box needs a margin for
   * rounding.
   */
  input = new Float32Array(64);
  inputIds = new Uint32Array(16);
  /** The same boxes and ids, sorted by bucket. */
  #boxes = new Float32Array(64);
  #ids = new Uint32Array(16);
  /** For each input box: first its level, and later in `build` its bucket. */
  #bucketOf = new Int32Array(16);
  #inputRows = new Int32Array(16);
  /** The row of each sorted box. Cells of different rows can share a bucket, and this tells their boxes apart. */
  #rows = new Int32Array(16);
  #bucketStarts = new Int32Array(64);
  readonly #levels = Array.from({ length: LEVEL_COUNT }, () => new Level());
  readonly #usedLevels: Level[] = [...this.#levels];
  #usedCount = 0;
  #foundCount = 0;
  #isSorted = false;
  readonly #filter: PairFilter | undefined;
  readonly #bucketIndex: CategoryIndex | undefined;
  readonly #levelIndex: CategoryIndex | undefined;
  /** The body that the current search is for, or 0 if it takes every box. */
  #seeker = 0;
  /** Whether the current search lists pairs, single ids, or stops at its first result. */
  #goal: 'pairs' | 'ids' | 'any' = 'ids';
  readonly #fewSlots = new Int32Array(CROWD);

  constructor(filter?: PairFilter) {
    this.#filter = filter;
    this.#bucketIndex = filter && new CategoryIndex(filter);
    this.#levelIndex = filter && new CategoryIndex(filter);
  }

  /** Removes all boxes, and makes space for this many. */
  clear(capacity: number): void {
    this.count = 0;
    this.#isSorted = false;
    if (capacity <= this.inputIds.length) return;
    this.input = ensureCapacity(this.input, 4 * capacity);
    this.inputIds = ensureCapacity(this.inputIds, capacity);
    this.#boxes = ensureCapacity(this.#boxes, 4 * capacity);
    this.#ids = ensureCapacity(this.#ids, capacity);
    this.#bucketOf = ensureCapacity(this.#bucketOf, capacity);
    this.#inputRows = ensureCapacity(this.#inputRows, capacity);
    this.#rows = ensureCapacity(this.#rows, capacity);
  }

  /** Adds `area` as a box, at the end unless an index is given. */
  add(id: number, index = this.count++): void {
    for (let side = 0; side < 4; side++) this.input[4 * index + side] = this.area[side];
    this.inputIds[index] = id;
  }

  /** Sorts the boxes into buckets with a counting sort. It costs about as much as a few searches do without it. */
  build(): void {
    this.#isSorted = true;
    this.#assignLevels();
    const buckets = this.#allocateBuckets();
    this.#bucketStarts = ensureCapacity(this.#bucketStarts, buckets + 1);
    const { count, input, inputIds } = this;
    const bucketStarts = this.#bucketStarts.fill(0, 0, buckets + 1);
    const levels = this.#levels;
    const bucketOf = this.#bucketOf;
    const inputRows = this.#inputRows;
    for (let index = 0; index < count; index++) {
      const level = levels[bucketOf[index]];
      const row = cellOf(input[4 * index + 1] / level.height);
      const cell = cellOf(input[4 * index] / level.width) + Math.imul(row, level.stride);
      const bucket = level.firstBucket + (cell & level.mask);
      inputRows[index] = row;
      bucketOf[index] = bucket;
      bucketStarts[bucket]++;
    }
    for (let bucket = 0, sum = 0; bucket <= buckets; bucket++)
      bucketStarts[bucket] = sum = (sum + bucketStarts[bucket]) | 0;
    const boxes = this.#boxes;
    const ids = this.#ids;
    const rows = this.#rows;
    for (let index = count - 1; index >= 0; index--) {
      const slot = --bucketStarts[bucketOf[index]];
      boxes[4 * slot] = input[4 * index];
      boxes[4 * slot + 1] = input[4 * index + 1];
      boxes[4 * slot + 2] = input[4 * index + 2];
      boxes[4 * slot + 3] = input[4 * index + 3];
      ids[slot] = inputIds[index];
      rows[slot] = inputRows[index];
    }
    this.#bucketIndex?.reset(boxes, ids, count);
    this.#levelIndex?.reset(boxes, ids, count);
  }

  /** Lists in `found` the boxes that touch `area`, and returns how many. A `seeker` finds only what it can meet. */
  search(seeker = 0): number {
    return this.#search(seeker, 'ids');
  }

  /** Whether any box touches `area`. */
  touchesAny(): boolean {
    return this.#search(0, 'any') > 0;
  }

  /** Like `findPairs`, but finds only the pairs that include one of the first `count` boxes. It does not need `build`. */
  findPairsOfFirst(count: number): number {
    this.#foundCount = 0;
    this.#goal = 'pairs';
    for (let index = 0; index < count; index++) {
      for (let side = 0; side < 4; side++) this.area[side] = this.input[4 * index + side];
      this.#seeker = this.inputIds[index];
      this.#scanInput(index + 1);
    }
    return this.#foundCount / 2;
  }

  /** Lists in `found` each pair of boxes that touch and can meet, once, and returns how many pairs. */
  findPairs(): number {
    this.#goal = 'pairs';
    this.#foundCount = 0;
    for (let levelIndex = 0; levelIndex < this.#usedCount; levelIndex++) {
      const level = this.#usedLevels[levelIndex];
      this.#pairWithin(level);
      for (let higherIndex = levelIndex + 1; higherIndex < this.#usedCount; higherIndex++) {
        const other = this.#usedLevels[higherIndex];
        if (level.count < other.count) this.#pairAcross(level, other);
        else this.#pairAcross(other, level);
      }
    }
    return this.#foundCount / 2;
  }

  #search(seeker: number, goal: 'ids' | 'any'): number {
    this.#foundCount = 0;
    this.#seeker = seeker;
    this.#goal = goal;
    if (!this.#isSorted) this.#scanInput(0);
    else for (let index = 0; index < this.#usedCount; index++) this.#searchLevel(this.#usedLevels[index]);
    return this.#foundCount;
  }

  /** Puts each box in a level. Each level takes boxes four times as large as the previous level does. */
  #assignLevels(): void {
    const { count, input } = this;
    const levels = this.#levels;
    const levelOf = this.#bucketOf;
    for (let levelIndex = 0; levelIndex < LEVEL_COUNT; levelIndex++) {
      levels[levelIndex].count = 0;
      levels[levelIndex].width = levels[levelIndex].height = 1;
    }
    for (let index = 0; index < count; index++) {
      const width = input[4 * index + 2] - input[4 * index];
      const height = input[4 * index + 3] - input[4 * index + 1];
      const levelIndex = (33 - Math.clz32((width / 8) | (height / 8))) >> 1;
      const level = levels[levelIndex];
      level.count++;
      if (width > level.width) level.width = width;
      if (height > level.height) level.height = height;
      levelOf[index] = levelIndex;
    }
  }

  /** Gives each level its range of boxes and of buckets, and returns the total number of buckets. */
  #allocateBuckets(): number {
    let boxes = 0;
    let buckets = 0;
    this.#usedCount = 0;
    for (let levelIndex = 0; levelIndex < LEVEL_COUNT; levelIndex++) {
      const level = this.#levels[levelIndex];
      if (level.count === 0) continue;
      this.#usedLevels[this.#usedCount++] = level;
      level.first = boxes;
      level.firstBucket = buckets;
      level.mask = (4 << (31 - Math.clz32(level.count + 1))) - 1;
      // A stride at the golden ratio spreads rows evenly over the buckets, whatever the shape of the world.
      level.stride = Math.floor(0.618034 * (level.mask + 1)) | 1;
      boxes += level.count;
      buckets += level.mask + 1;
    }
    return buckets;
  }

  #pairAcross(searching: Level, level: Level): void {
    for (let slot = searching.first; slot < searching.first + searching.count; slot++) {
      this.#seekFrom(slot);
      this.#searchLevel(level);
    }
  }

  /**
   * Tests each box against the later boxes of its own cell, the cell to its right and the three cells below. That finds
   * each pair once.
   */
  #pairWithin(level: Level): void {
    const { first, count, firstBucket, mask, stride, width } = level;
    const boxes = this.#boxes;
    const bucketStarts = this.#bucketStarts;
    const rows = this.#rows;
    const ids = this.#ids;
    const filter = this.#filter;
    for (let slot = first; slot < first + count; slot++) {
      const left = boxes[4 * slot];
      const top = boxes[4 * slot + 1];
      const right = boxes[4 * slot + 2];
      const bottom = boxes[4 * slot + 3];
      const row = rows[slot];
      const cell = (cellOf(left / width) + Math.imul(row, stride)) & mask;
      const below = (cell + stride - 1) & mask;
      if (cell === mask || below > mask - 2) {
        this.#pairCellByCell(level, slot, cell);
        continue;
      }
      // One loop covers both ranges, and it has no branches, because the CPU cannot predict which boxes overlap.
      const sameRowCount = bucketStarts[firstBucket + cell + 2] - slot - 1;
      const jump = bucketStarts[firstBucket + below] - slot - 1 - sameRowCount;
      const total = sameRowCount + bucketStarts[firstBucket + below + 3] - bucketStarts[firstBucket + below];
      if (total > CROWD) {
        this.#pairCellByCell(level, slot, cell);
        continue;
      }
      let end = this.#foundCount;
      if (end + 2 * total > this.found.length) this.found = ensureCapacity(this.found, end + 2 * total);
      const { found } = this;
      for (let offset = 0; offset < total; offset++) {
        const isBelow = (sameRowCount - 1 - offset) >> 31;
        const other = slot + 1 + offset + (jump & isBelow);
        const overlapsX = +(boxes[4 * other] <= right) & +(boxes[4 * other + 2] >= left);
        const overlapsY = +(boxes[4 * other + 1] <= bottom) & +(boxes[4 * other + 3] >= top);
        found[end] = ids[slot];
        found[end + 1] = ids[other];
        end += 2 * (overlapsX & overlapsY & +(rows[other] === row - isBelow));
      }
      let kept = this.#foundCount;
      for (let at = kept; at < end; at += 2) {
        found[kept + 1] = found[at + 1];
        if (filter === undefined || filter.canMeet(found[at], found[at + 1])) kept += 2;
      }
      this.#foundCount = kept;
    }
  }

  /** The slow path of `#pairWithin`, for a box whose neighbouring cells are crowded or wrap around the buckets. */
  #pairCellByCell(level: Level, slot: number, cell: number): void {
    const row = this.#rows[slot];
    this.#seekFrom(slot);
    this.#scanBucket(level.firstBucket + cell, slot + 1, row);
    this.#scanCells(level, (cell + 1) & level.mask, 1, row);
    this.#scanCells(level, (cell + level.stride - 1) & level.mask, 3, row + 1);
  }

  #seekFrom(slot: number): void {
    this.#seeker = this.#ids[slot];
    for (let side = 0; side < 4; side++) this.area[side] = this.#boxes[4 * slot + side];
  }

  #searchLevel(level: Level): void {
    const { area } = this;
    const { first, count } = level;
    const index = count > CROWD ? this.#levelIndex : undefined;
    if (count > LINEAR_SEARCH_LIMIT) {
      const column = Math.floor(area[0] / level.width - 1);
      const row = Math.floor(area[1] / level.height - 1);
      const columns = Math.floor(area[2] / level.width) - column + 1;
      const rows = Math.floor(area[3] / level.height) - row + 1;
      if (rows * (columns + 4) < 2 * count) {
        if (index && rows * columns > CROWD && this.#searchFew(index, level)) return;
        for (let below = 0; below < rows && !this.#isDone(); below++) {
          const cellRow = (row + below) | 0;
          this.#scanCells(level, ((column | 0) + Math.imul(cellRow, level.stride)) & level.mask, columns | 0, cellRow);
        }
        return;
      }
    }
    const isSelected = index !== undefined && this.#select(index, first, first + count);
    const total = isSelected ? index.selectedSlots : count;
    for (let offset = 0; offset < total && !this.#isDone(); offset++) {
      const slot = isSelected ? index.nextSlot() : first + offset;
      if (this.#overlapsArea(slot)) this.#addResult(this.#ids[slot]);
    }
  }

  /**
   * If the seeker can meet only a few boxes of a level, this searches those and returns true. An insertion sort puts
   * them in the order of their cells.
   */
  #searchFew(index: CategoryIndex, level: Level): boolean {
    index.select(level.first, level.first + level.count, this.area, this.#seeker);
    if (index.selectedSlots > CROWD) return false;
    const slots = this.#fewSlots;
    let count = 0;
    for (let remaining = index.selectedSlots; remaining > 0; remaining--) {
      const slot = index.nextSlot();
      if (!this.#overlapsArea(slot)) continue;
      let at = count++;
      for (; at > 0 && this.#isInLaterCell(level, slots[at - 1], slot); at--) slots[at] = slots[at - 1];
      slots[at] = slot;
    }
    for (let at = 0; at < count; at++) this.#addResult(this.#ids[slots[at]]);
    return true;
  }

  #isInLaterCell({ width }: Level, slot: number, other: number): boolean {
    const columns = Math.floor(this.#boxes[4 * slot] / width) - Math.floor(this.#boxes[4 * other] / width);
    return ((this.#rows[slot] - this.#rows[other]) | 0 || columns) > 0;
  }

  /** Chooses the categories of a range that the seeker can meet. Returns whether merging them beats a plain scan. */
  #select(index: CategoryIndex, from: number, to: number): boolean {
    index.select(from, to, this.area, this.#seeker);
    return index.selectedSlots * index.selectedLists < to - from;
  }

  #scanCells({ firstBucket, mask }: Level, cell: number, cells: number, row: number): void {
    const overflow = cell + cells - mask - 1;
    this.#scanBuckets(firstBucket + cell, firstBucket + (overflow > 0 ? mask + 1 : cell + cells), row);
    if (overflow > 0) this.#scanBuckets(firstBucket, firstBucket + overflow, row);
  }

  #scanBuckets(from: number, to: number, row: number): void {
    const starts = this.#bucketStarts;
    if (starts[to] - starts[from] <= CROWD) this.#scan(starts[from], starts[to], row);
    else for (let bucket = from; bucket < to; bucket++) this.#scanBucket(bucket, starts[bucket], row);
  }

  /** Searches a bucket from the slot `from` onwards. */
  #scanBucket(bucket: number, from: number, row: number): void {
    const to = this.#bucketStarts[bucket + 1];
    const index = this.#bucketIndex;
    if (to - from <= CROWD || !index || !this.#select(index, this.#bucketStarts[bucket], to)) this.#scan(from, to, row);
    else
      for (let remaining = index.selectedSlots; remaining > 0 && !this.#isDone(); remaining--) {
        const slot = index.nextSlot();
        if (slot >= from) this.#scan(slot, slot + 1, row);
      }
  }

  #scan(from: number, to: number, row: number): void {
    for (let slot = from; slot < to; slot++) {
      if (!this.#overlapsArea(slot) || this.#rows[slot] !== row) continue;
      this.#addResult(this.#ids[slot]);
      if (this.#isDone()) return;
    }
  }

  #scanInput(from: number): void {
    const { area, input, count } = this;
    for (let index = from; index < count; index++) {
      const at = 4 * index;
      if (input[at + 1] <= area[3] && input[at + 3] >= area[1] && input[at] <= area[2] && input[at + 2] >= area[0])
        this.#addResult(this.inputIds[index]);
    }
  }

  #isDone(): boolean {
    return this.#goal === 'any' && this.#foundCount > 0;
  }

  #overlapsArea(slot: number): boolean {
    const { area } = this;
    const boxes = this.#boxes;
    const at = 4 * slot;
    const overlapsX = +(boxes[at] <= area[2]) & +(boxes[at + 2] >= area[0]);
    return (overlapsX & +(boxes[at + 1] <= area[3]) & +(boxes[at + 3] >= area[1])) === 1;
  }

  #addResult(id: number): void {
    if (this.#seeker !== 0 && this.#filter?.canMeet(this.#seeker, id) === false) return;
    if (this.#foundCount + 2 > this.found.length) this.found = ensureCapacity(this.found, this.#foundCount + 2);
    if (this.#goal === 'pairs') this.found[this.#foundCount++] = this.#seeker;
    this.found[this.#foundCount++] = id;
  }
}
