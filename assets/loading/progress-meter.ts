/** In bytes: what a file is taken to weigh until any has said. */
const USUAL_SIZE = 50000;
/** The rest is kept for when everything can be used. */
const NEARLY = 0.99;

/** Follows one piece of work, in bytes or in something that stands for them. */
export interface Gauge {
  /** Its turn has come. */
  begin(): void;
  expect(size: number): void;
  /** A retry begins again from 0, and counts once it is past where it was. */
  reach(bytes: number): void;
  /** What it had still to do is no longer to be done. */
  end(): void;
}

export interface GaugeEvents {
  begun(src: string): void;
  moved(src: string | undefined, share: number | undefined): void;
}

/**
 * Turns bytes into a share that never falls, though files are found and their sizes learnt on the way. Each arrival
 * takes its due part of whatever is left of the bar.
 */
export class ProgressMeter {
  share = 0;
  bytes = 0;
  readonly #events: GaugeEvents;
  #bytesToCome = 0;
  #unknownCount = 0;
  #knownCount = 0;
  #knownBytes = 0;

  constructor(events: GaugeEvents) {
    this.#events = events;
  }

  reset(): void {
    this.share = this.bytes = 0;
  }

  /** With no `src` it is no file, and its bytes are only a weight. */
  open(src: string | undefined, declared?: number): Gauge {
    let size: number | undefined;
    let reached = 0;
    let isOpen = true;
    const count = (sign: number): void => {
      if (size === undefined) this.#unknownCount += sign;
      else this.#bytesToCome += sign * Math.max(0, size - reached);
    };
    const change = (work: () => void): void => {
      if (!isOpen) return;
      count(-1);
      work();
      if (isOpen) count(1);
    };
    const gauge: Gauge = {
      begin: () => src !== undefined && this.#events.begun(src),
      expect: (expected) =>
        change(() => {
          size = expected;
          if (src !== undefined) [this.#knownCount, this.#knownBytes] = [this.#knownCount + 1, this.#knownBytes + size];
        }),
      reach: (bytes) => {
        const gain = bytes - reached;
        if (!(gain > 0 && isOpen)) return;
        change(() => {
          reached = bytes;
        });
        this.#advance(gain, src !== undefined);
        this.#events.moved(src, size ? Math.min(1, reached / size) : undefined);
      },
      end: () =>
        change(() => {
          isOpen = false;
        }),
    };
    count(1);
    if (declared !== undefined) gauge.expect(declared);
    return gauge;
  }

  get usualSize(): number {
    return this.#knownCount > 0 ? this.#knownBytes / this.#knownCount : USUAL_SIZE;
  }

  #advance(gain: number, isReal: boolean): void {
    const toCome = this.#bytesToCome + this.#unknownCount * this.usualSize;
    if (isReal) this.bytes += gain;
    this.share = Math.max(this.share, Math.min(NEARLY, this.share + ((1 - this.share) * gain) / (gain + toCome)));
  }
}
