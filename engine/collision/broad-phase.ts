import { grown } from './grown.js';

const LEVELS = 17;
/** So few are quicker to go through than to look up. */
const FEW = 8;
/** Cells are counted in 32 bits. All that lies further out shares the outermost. */
const FURTHEST_CELL = 0x1fffffff;

function cellOf(place: number): number {
  return Math.floor(Math.min(Math.max(place, -FURTHEST_CELL), FURTHEST_CELL)) | 0;
}

/** The boxes of one class of size. Its cells are as large as the largest, and a box is in that of its top left corner. */
class Level {
  count = 0;
  /** Where its boxes and its buckets begin. */
  first = 0;
  firstBucket = 0;
  /** Cells are numbered along rows of `stride`, and wrap round the buckets by `mask`. So a world needs no bounds. */
  stride = 0;
  mask = 0;
  width = 0.5;
  height = 0.5;
}

/** Finds which upright boxes overlap. It is filled afresh for each use, and what it finds depends on nothing earlier. */
export class BroadPhase {
  /** What `search` looks in. */
  readonly area = new Float64Array(4);
  /** The ids that `search` found, or those that `findPairs` did, two by two. */
  found = new Uint32Array(64);
  #foundCount = 0;
  #count = 0;
  /** Left, top, right and bottom: as given, and sorted by bucket. */
  #given = new Float32Array(64);
  #boxes = new Float32Array(64);
  #givenIds = new Uint32Array(16);
  #ids = new Uint32Array(16);
  #levelOf = new Uint8Array(16);
  #bucketOf = new Int32Array(16);
  #givenRows = new Int32Array(16);
  /** Rows share buckets, so this tells whose a box is. */
  #rows = new Int32Array(16);
  #starts = new Int32Array(64);
  readonly #levels = Array.from({ length: LEVELS }, () => new Level());
  readonly #used: Level[] = [...this.#levels];
  #usedCount = 0;

  /** Empties it, and makes room for this many boxes. */
  clear(room: number): void {
    this.#count = this.#usedCount = 0;
    for (const level of this.#levels) {
      level.count = 0;
      level.width = level.height = 1;
    }
    this.#given = grown(this.#given, 4 * room);
    this.#boxes = grown(this.#boxes, 4 * room);
    this.#givenIds = grown(this.#givenIds, room);
    this.#ids = grown(this.#ids, room);
    this.#levelOf = grown(this.#levelOf, room);
    this.#bucketOf = grown(this.#bucketOf, room);
    this.#givenRows = grown(this.#givenRows, room);
    this.#rows = grown(this.#rows, room);
  }

  /** Adds `area` under an id. It is kept in 32 bits, so it must have a margin for that. */
  add(id: number): void {
    const index = this.#count++;
    const given = this.#given;
    const at = 4 * index;
    for (let side = 0; side < 4; side++) given[at + side] = this.area[side];
    const width = given[at + 2] - given[at];
    const height = given[at + 3] - given[at + 1];
    // Each level takes boxes four times as long as the one before.
    const rank = (33 - Math.clz32(Math.min(Math.max(width, height) / 8, 0x7fffffff))) >> 1;
    const level = this.#levels[rank];
    level.count++;
    if (width > level.width) level.width = width;
    if (height > level.height) level.height = height;
    this.#levelOf[index] = rank;
    this.#givenIds[index] = id;
  }

  /** Sorts what was added into buckets, by counting. */
  build(): void {
    const buckets = this.#layOut();
    this.#starts = grown(this.#starts, buckets + 1);
    const starts = this.#starts.fill(0, 0, buckets + 1);
    const given = this.#given;
    const boxes = this.#boxes;
    const bucketOf = this.#bucketOf;
    for (let index = 0; index < this.#count; index++) {
      const level = this.#levels[this.#levelOf[index]];
      const row = cellOf(given[4 * index + 1] / level.height);
      const cell = cellOf(given[4 * index] / level.width) + Math.imul(row, level.stride);
      this.#givenRows[index] = row;
      bucketOf[index] = level.firstBucket + (cell & level.mask);
      starts[bucketOf[index]]++;
    }
    for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
    for (let index = this.#count - 1; index >= 0; index--) {
      const place = --starts[bucketOf[index]];
      for (let side = 0; side < 4; side++) boxes[4 * place + side] = given[4 * index + side];
      this.#ids[place] = this.#givenIds[index];
      this.#rows[place] = this.#givenRows[index];
    }
  }

  /** Lists in `found` the boxes that touch `area`, and returns how many. */
  search(): number {
    this.#foundCount = 0;
    for (let rank = 0; rank < this.#usedCount; rank++) this.#searchLevel(this.#used[rank], -1);
    return this.#foundCount;
  }

  /** Lists in `found` each pair of boxes that touch, once, and returns how many pairs. */
  findPairs(): number {
    this.#foundCount = 0;
    for (let rank = 0; rank < this.#usedCount; rank++) {
      const level = this.#used[rank];
      this.#pairWithin(level);
      for (let higher = rank + 1; higher < this.#usedCount; higher++) {
        const other = this.#used[higher];
        if (level.count < other.count) this.#pairAcross(level, other);
        else this.#pairAcross(other, level);
      }
    }
    return this.#foundCount / 2;
  }

  /** Gives each level its share of the boxes and buckets, and returns the number of buckets. */
  #layOut(): number {
    let boxes = 0;
    let buckets = 0;
    for (const level of this.#levels) {
      if (level.count === 0) continue;
      this.#used[this.#usedCount++] = level;
      level.first = boxes;
      level.firstBucket = buckets;
      level.mask = (4 << (31 - Math.clz32(level.count + 1))) - 1;
      // The golden section spreads rows evenly round the buckets, whatever the shape of the world.
      level.stride = Math.floor(0.618034 * (level.mask + 1)) | 1;
      boxes += level.count;
      buckets += level.mask + 1;
    }
    return buckets;
  }

  #pairAcross(seekers: Level, level: Level): void {
    for (let place = seekers.first; place < seekers.first + seekers.count; place++) {
      for (let side = 0; side < 4; side++) this.area[side] = this.#boxes[4 * place + side];
      this.#searchLevel(level, this.#ids[place]);
    }
  }

  /** Each box looks on in its own cell, in the next, and in the three below. The others look for it. */
  #pairWithin(level: Level): void {
    const { first, firstBucket, mask, stride } = level;
    for (let place = first; place < first + level.count; place++) {
      for (let side = 0; side < 4; side++) this.area[side] = this.#boxes[4 * place + side];
      const id = this.#ids[place];
      const row = this.#rows[place];
      const cell = (cellOf(this.area[0] / level.width) + Math.imul(row, stride)) & mask;
      this.#scan(place + 1, this.#starts[firstBucket + Math.min(cell + 2, mask + 1)], row, id);
      if (cell === mask) this.#scanCells(level, 0, 1, row, id);
      this.#scanCells(level, (cell + stride - 1) & mask, 3, row + 1, id);
    }
  }

  #searchLevel(level: Level, partner: number): void {
    const { area } = this;
    if (level.count > FEW) {
      const column = cellOf((area[0] - level.width) / level.width);
      const columns = Math.min(cellOf(area[2] / level.width) - column + 1, level.mask + 1);
      const firstRow = cellOf((area[1] - level.height) / level.height);
      const lastRow = cellOf(area[3] / level.height);
      if ((lastRow - firstRow + 1) * (columns + 4) < 2 * level.count) {
        for (let row = firstRow; row <= lastRow; row++)
          this.#scanCells(level, (column + Math.imul(row, level.stride)) & level.mask, columns, row, partner);
        return;
      }
    }
    for (let place = level.first; place < level.first + level.count; place++)
      if (this.#touches(place)) this.#note(place, partner);
  }

  #scanCells({ firstBucket, mask }: Level, cell: number, cells: number, row: number, partner: number): void {
    const starts = this.#starts;
    const over = cell + cells - mask - 1;
    this.#scan(starts[firstBucket + cell], starts[firstBucket + (over > 0 ? mask + 1 : cell + cells)], row, partner);
    if (over > 0) this.#scan(starts[firstBucket], starts[firstBucket + over], row, partner);
  }

  #scan(from: number, to: number, row: number, partner: number): void {
    for (let place = from; place < to; place++)
      if (this.#touches(place) && this.#rows[place] === row) this.#note(place, partner);
  }

  #touches(place: number): boolean {
    const { area } = this;
    const boxes = this.#boxes;
    const at = 4 * place;
    return boxes[at] <= area[2] && boxes[at + 2] >= area[0] && boxes[at + 1] <= area[3] && boxes[at + 3] >= area[1];
  }

  #note(place: number, partner: number): void {
    if (this.#foundCount + 2 > this.found.length) this.found = grown(this.found, this.#foundCount + 2);
    if (partner >= 0) this.found[this.#foundCount++] = partner;
    this.found[this.#foundCount++] = this.#ids[place];
  }
}
