/** A sample is an x and a y in world pixels, and a link. */
export const SAMPLE_NUMBERS = 3;
export const LINK = 2;
// The values of a link. A sample that is `JOINED` has a segment to the sample of the step before it.
export const ABSENT = 0;
export const FIRST = 1;
export const JOINED = 2;

/** The positions that one trail has passed, one for each step, newest first. So a sample's index is its age in steps. */
export class TrailHistory {
  samples = new Float32Array(0);
  count = 0;
  /** Set by a teleport, so that the next sample starts a new piece. */
  isBroken = false;
  /** Whether the latest step added a sample. It is only for drawing, so it is not saved. */
  hasAdvanced = false;

  /** Makes room for a new first sample, which is `ABSENT`, and keeps at most `limit` samples. */
  advance(limit: number): void {
    this.count = Math.min(this.count + 1, limit);
    if (this.samples.length < this.count * SAMPLE_NUMBERS) {
      const samples = new Float32Array(Math.min(4 * this.count + 60, limit) * SAMPLE_NUMBERS);
      samples.set(this.samples);
      this.samples = samples;
    }
    this.samples.copyWithin(SAMPLE_NUMBERS, 0, (this.count - 1) * SAMPLE_NUMBERS).fill(ABSENT, 0, SAMPLE_NUMBERS);
  }

  clone(): TrailHistory {
    const copy = new TrailHistory();
    copy.samples = this.samples.slice(0, this.count * SAMPLE_NUMBERS);
    copy.count = this.count;
    copy.isBroken = this.isBroken;
    return copy;
  }
}
