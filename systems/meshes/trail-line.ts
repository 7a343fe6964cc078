import { JOINED, LINK, SAMPLE_NUMBERS, type TrailHistory } from './trail-history.js';

/** Points closer than this many world pixels are merged, because the direction between them would be noise. */
const MIN_SEGMENT = 0.05;

/** The centre line of a trail at the moment of a frame: one polyline for each unbroken piece, from the head backwards. */
export class TrailLine {
  /** Set these before `trace`: the lifetime in steps, and how many steps the frame is behind the newest sample. */
  lifetime = 0.5;
  lag = 0.5;
  /** An x and a y for each point, measured from the origin. That keeps them small, wherever in the world they are. */
  points = new Float64Array(0);
  originX = 0.5;
  originY = 0.5;
  /** The age of each point, as a fraction of the lifetime. */
  ages = new Float64Array(0);
  /** For each point, the index of the first point after its piece. */
  pieceEnds = new Int32Array(0);
  count = 0;
  #pieceStart = 0;

  trace({ samples, count }: TrailHistory): void {
    const { lag, lifetime } = this;
    if (this.ages.length < count + 1) {
      this.points = new Float64Array(4 * count + 4);
      this.ages = new Float64Array(2 * count + 2);
      this.pieceEnds = new Int32Array(2 * count + 2);
    }
    this.count = this.#pieceStart = 0;
    for (let sample = 0; sample + 1 < count && sample < lag + lifetime; sample++) {
      const at = sample * SAMPLE_NUMBERS;
      if (samples[at + LINK] !== JOINED) {
        this.#endPiece();
        continue;
      }
      if (this.count === 0) {
        this.originX = samples[at];
        this.originY = samples[at + 1];
      }
      // The part of the segment that has been reached, and has not expired.
      for (let end = this.count === this.#pieceStart ? 0 : 1; end < 2; end++) {
        const part = end ? Math.min(lag + lifetime - sample, 1) : Math.max(lag - sample, 0);
        const point = 2 * this.count;
        this.points[point] = samples[at] + (samples[at + SAMPLE_NUMBERS] - samples[at]) * part - this.originX;
        this.points[point + 1] =
          samples[at + 1] + (samples[at + SAMPLE_NUMBERS + 1] - samples[at + 1]) * part - this.originY;
        this.ages[this.count] = (sample + part - lag) / lifetime;
        this.#keepPoint();
      }
    }
    this.#endPiece();
  }

  /** Where the entity stands still, the head takes the age of its arrival, so that the whole trail goes on fading. */
  #keepPoint(): void {
    const { points, count } = this;
    const at = 2 * count;
    const isRepeated =
      count > this.#pieceStart &&
      Math.abs(points[at] - points[at - 2]) + Math.abs(points[at + 1] - points[at - 1]) < MIN_SEGMENT;
    if (!isRepeated) this.count++;
    else if (count === this.#pieceStart + 1) this.ages[count - 1] = this.ages[count];
  }

  #endPiece(): void {
    if (this.count === this.#pieceStart + 1) this.count--;
    this.pieceEnds.fill(this.count, this.#pieceStart, this.count);
    this.#pieceStart = this.count;
  }
}
