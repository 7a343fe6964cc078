import { grown } from './grown.js';

const LEVELS = 16;
/** So few are quicker to go through than to look up. */
const FEW = 8;
/** Cells are counted in 32 bits. All that lies further out shares the outermost. */
const FURTHEST_CELL = 0x1fffffff;

function cellOf(place: number): number {
  if (Math.abs(place) < FURTHEST_CELL) return Math.floor(place) | 0;
  return place < 0 ? -FURTHEST_CELL : FURTHEST_CELL;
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
    const { area } = this;
    given[at] = area[0];
    given[at + 1] = area[1];
    given[at + 2] = area[2];
    given[at + 3] = area[3];
    const width = given[at + 2] - given[at];
    const height = given[at + 3] - given[at + 1];
    // Each level takes boxes four times as long as the one before.
    const rank = (33 - Math.clz32(cellOf(width / 8) | cellOf(height / 8))) >> 1;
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
      boxes[4 * place] = given[4 * index];
      boxes[4 * place + 1] = given[4 * index + 1];
      boxes[4 * place + 2] = given[4 * index + 2];
      boxes[4 * place + 3] = given[4 * index + 3];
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
    const across = +(boxes[at] <= area[2]) & +(boxes[at + 2] >= area[0]);
    return (across & +(boxes[at + 1] <= area[3]) & +(boxes[at + 3] >= area[1])) === 1;
  }

  #note(place: number, partner: number): void {
    if (this.#foundCount + 2 > this.found.length) this.found = grown(this.found, this.#foundCount + 2);
    if (partner >= 0) this.found[this.#foundCount++] = partner;
    this.found[this.#foundCount++] = this.#ids[place];
  }
}
