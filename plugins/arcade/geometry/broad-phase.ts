import { grown } from '../ensure-capacity.js';

const LEVELS = 17;
/** So few are quicker to go through than to look up. */
export const FEW = 8;

/** Cells are counted in 32 bits, and wrap round. */
const cellOf = (place: number): number => Math.floor(place) | 0;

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
  count = 0;
  /** Each box's left, top, right and bottom. They are 32-bit, so a box must have a margin for that. */
  given = new Float32Array(64);
  givenIds = new Uint32Array(16);
  /** The same, sorted by bucket. */
  #boxes = new Float32Array(64);
  #ids = new Uint32Array(16);
  /** By given box: its level at first, and then its bucket. */
  #bucketOf = new Int32Array(16);
  #givenRows = new Int32Array(16);
  /** Rows share buckets, so this tells whose a box is. */
  #rows = new Int32Array(16);
  #starts = new Int32Array(64);
  readonly #levels = Array.from({ length: LEVELS }, () => new Level());
  readonly #used: Level[] = [...this.#levels];
  #usedCount = 0;
  #foundCount = 0;
  #isSorted = false;

  /** Empties it, and makes room for this many boxes. */
  clear(room: number): void {
    this.count = 0;
    this.#isSorted = false;
    if (room <= this.givenIds.length) return;
    this.given = grown(this.given, 4 * room);
    this.givenIds = grown(this.givenIds, room);
    this.#boxes = grown(this.#boxes, 4 * room);
    this.#ids = grown(this.#ids, room);
    this.#bucketOf = grown(this.#bucketOf, room);
    this.#givenRows = grown(this.#givenRows, room);
    this.#rows = grown(this.#rows, room);
  }

  /** Gives `area` as a box, at the end unless an index is given. */
  add(id: number, index = this.count++): void {
    for (let side = 0; side < 4; side++) this.given[4 * index + side] = this.area[side];
    this.givenIds[index] = id;
  }

  /** Sorts what was given into buckets, by counting. That costs as much as a few searches do without it. */
  build(): void {
    this.#isSorted = true;
    this.#rank();
    const buckets = this.#layOut();
    this.#starts = grown(this.#starts, buckets + 1);
    const { count, given, givenIds } = this;
    const starts = this.#starts.fill(0, 0, buckets + 1);
    const levels = this.#levels;
    const bucketOf = this.#bucketOf;
    const givenRows = this.#givenRows;
    for (let index = 0; index < count; index++) {
      const level = levels[bucketOf[index]];
      const row = cellOf(given[4 * index + 1] / level.height);
      const cell = cellOf(given[4 * index] / level.width) + Math.imul(row, level.stride);
      const bucket = level.firstBucket + (cell & level.mask);
      givenRows[index] = row;
      bucketOf[index] = bucket;
      starts[bucket]++;
    }
    for (let bucket = 0, sum = 0; bucket <= buckets; bucket++) starts[bucket] = sum = (sum + starts[bucket]) | 0;
    const boxes = this.#boxes;
    const ids = this.#ids;
    const rows = this.#rows;
    for (let index = count - 1; index >= 0; index--) {
      const place = --starts[bucketOf[index]];
      boxes[4 * place] = given[4 * index];
      boxes[4 * place + 1] = given[4 * index + 1];
      boxes[4 * place + 2] = given[4 * index + 2];
      boxes[4 * place + 3] = given[4 * index + 3];
      ids[place] = givenIds[index];
      rows[place] = givenRows[index];
    }
  }

  /** Lists in `found` the boxes that touch `area`, and returns how many. */
  search(): number {
    this.#foundCount = 0;
    if (!this.#isSorted) this.#scanGiven(0, -1);
    else for (let rank = 0; rank < this.#usedCount; rank++) this.#searchLevel(this.#used[rank], -1);
    return this.#foundCount;
  }

  /** As `findPairs`, for the pairs that hold one of the first few boxes. It needs no `build`. */
  findPairsOfFirst(count: number): number {
    this.#foundCount = 0;
    for (let index = 0; index < count; index++) {
      for (let side = 0; side < 4; side++) this.area[side] = this.given[4 * index + side];
      this.#scanGiven(index + 1, this.givenIds[index]);
    }
    return this.#foundCount / 2;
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

  /** Each level takes boxes four times as long as the one before. */
  #rank(): void {
    const { count, given } = this;
    const levels = this.#levels;
    const ranks = this.#bucketOf;
    for (let rank = 0; rank < LEVELS; rank++) {
      levels[rank].count = 0;
      levels[rank].width = levels[rank].height = 1;
    }
    for (let index = 0; index < count; index++) {
      const width = given[4 * index + 2] - given[4 * index];
      const height = given[4 * index + 3] - given[4 * index + 1];
      const rank = (33 - Math.clz32((width / 8) | (height / 8))) >> 1;
      const level = levels[rank];
      level.count++;
      if (width > level.width) level.width = width;
      if (height > level.height) level.height = height;
      ranks[index] = rank;
    }
  }

  /** Gives each level its share of the boxes and buckets, and returns the number of buckets. */
  #layOut(): number {
    let boxes = 0;
    let buckets = 0;
    this.#usedCount = 0;
    for (let rank = 0; rank < LEVELS; rank++) {
      const level = this.#levels[rank];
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
      this.#lookFrom(place);
      this.#searchLevel(level, this.#ids[place]);
    }
  }

  /** Each box looks on in its own cell, in the next, and in the three below. The others look for it. */
  #pairWithin(level: Level): void {
    const { first, count, firstBucket, mask, stride, width } = level;
    const boxes = this.#boxes;
    const starts = this.#starts;
    const rows = this.#rows;
    const ids = this.#ids;
    for (let place = first; place < first + count; place++) {
      const left = boxes[4 * place];
      const top = boxes[4 * place + 1];
      const right = boxes[4 * place + 2];
      const bottom = boxes[4 * place + 3];
      const row = rows[place];
      const cell = (cellOf(left / width) + Math.imul(row, stride)) & mask;
      const below = (cell + stride - 1) & mask;
      if (cell === mask || below > mask - 2) {
        this.#pairRoundTheEnd(level, place, cell);
        continue;
      }
      // The two runs are walked as one, and nothing in the walk branches: which boxes touch cannot be foreseen.
      const beside = starts[firstBucket + cell + 2] - place - 1;
      const leap = starts[firstBucket + below] - place - 1 - beside;
      const total = beside + starts[firstBucket + below + 3] - starts[firstBucket + below];
      let end = this.#foundCount;
      if (end + 2 * total > this.found.length) this.found = grown(this.found, end + 2 * total);
      const { found } = this;
      for (let step = 0; step < total; step++) {
        const isBelow = (beside - 1 - step) >> 31;
        const other = place + 1 + step + (leap & isBelow);
        const across = +(boxes[4 * other] <= right) & +(boxes[4 * other + 2] >= left);
        const down = +(boxes[4 * other + 1] <= bottom) & +(boxes[4 * other + 3] >= top);
        found[end] = ids[place];
        found[end + 1] = ids[other];
        end += 2 * (across & down & +(rows[other] === row - isBelow));
      }
      this.#foundCount = end;
    }
  }

  /** The same for a box whose neighbours' cells wrap round the end of the buckets. */
  #pairRoundTheEnd(level: Level, place: number, cell: number): void {
    const id = this.#ids[place];
    const row = this.#rows[place];
    this.#lookFrom(place);
    this.#scan(place + 1, this.#starts[level.firstBucket + cell + 1], row, id);
    this.#scanCells(level, (cell + 1) & level.mask, 1, row, id);
    this.#scanCells(level, (cell + level.stride - 1) & level.mask, 3, row + 1, id);
  }

  #lookFrom(place: number): void {
    for (let side = 0; side < 4; side++) this.area[side] = this.#boxes[4 * place + side];
  }

  #searchLevel(level: Level, partner: number): void {
    const { area } = this;
    if (level.count > FEW) {
      const column = Math.floor(area[0] / level.width - 1);
      const row = Math.floor(area[1] / level.height - 1);
      const columns = Math.floor(area[2] / level.width) - column + 1;
      const rows = Math.floor(area[3] / level.height) - row + 1;
      if (rows * (columns + 4) < 2 * level.count) {
        for (let below = 0; below < rows; below++) {
          const own = (row + below) | 0;
          this.#scanCells(level, ((column | 0) + Math.imul(own, level.stride)) & level.mask, columns | 0, own, partner);
        }
        return;
      }
    }
    for (let place = level.first; place < level.first + level.count; place++)
      if (this.#touches(place)) this.#note(this.#ids[place], partner);
  }

  #scanCells({ firstBucket, mask }: Level, cell: number, cells: number, row: number, partner: number): void {
    const starts = this.#starts;
    const over = cell + cells - mask - 1;
    this.#scan(starts[firstBucket + cell], starts[firstBucket + (over > 0 ? mask + 1 : cell + cells)], row, partner);
    if (over > 0) this.#scan(starts[firstBucket], starts[firstBucket + over], row, partner);
  }

  #scan(from: number, to: number, row: number, partner: number): void {
    for (let place = from; place < to; place++)
      if (this.#touches(place) && this.#rows[place] === row) this.#note(this.#ids[place], partner);
  }

  #scanGiven(from: number, partner: number): void {
    const { area, given, count } = this;
    for (let index = from; index < count; index++) {
      const at = 4 * index;
      if (given[at + 1] <= area[3] && given[at + 3] >= area[1] && given[at] <= area[2] && given[at + 2] >= area[0])
        this.#note(this.givenIds[index], partner);
    }
  }

  #touches(place: number): boolean {
    const { area } = this;
    const boxes = this.#boxes;
    const at = 4 * place;
    const across = +(boxes[at] <= area[2]) & +(boxes[at + 2] >= area[0]);
    return (across & +(boxes[at + 1] <= area[3]) & +(boxes[at + 3] >= area[1])) === 1;
  }

  #note(id: number, partner: number): void {
    if (this.#foundCount + 2 > this.found.length) this.found = grown(this.found, this.#foundCount + 2);
    if (partner >= 0) this.found[this.#foundCount++] = partner;
    this.found[this.#foundCount++] = id;
  }
}
