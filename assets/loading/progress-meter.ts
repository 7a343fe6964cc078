/** In bytes: what a file is taken to weigh until any has said. */
const USUAL_SIZE = 50000;
/** The rest is kept for when everything can be used. */
const NEARLY = 0.99;

/** Follows one piece of work, in bytes or in something that stands for them. */
export interface ProgressTask {
  /** Its turn has come. */
  begin(): void;
  setSize(size: number): void;
  /** A retry begins again from 0, and counts once it is past where it was. */
  advanceTo(bytes: number): void;
  /** What it had still to do is no longer to be done. */
  end(): void;
}

export interface ProgressTaskEvents {
  started(src: string): void;
  advanced(src: string | undefined, fraction: number | undefined): void;
}

/**
 * Turns bytes into a share that never falls, though files are found and their sizes learnt on the way. Each arrival
 * takes its due part of whatever is left of the bar.
 */
export class ProgressMeter {
  fraction = 0;
  bytes = 0;
  readonly #events: ProgressTaskEvents;
  #bytesToCome = 0;
  #unknownCount = 0;
  #knownCount = 0;
  #knownBytes = 0;

  constructor(events: ProgressTaskEvents) {
    this.#events = events;
  }

  reset(): void {
    this.fraction = this.bytes = 0;
  }

  /** With no `src` it is no file, and its bytes are only a weight. */
  addTask(src: string | undefined, declared?: number): ProgressTask {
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
    const gauge: ProgressTask = {
      begin: () => src !== undefined && this.#events.started(src),
      setSize: (expected) =>
        change(() => {
          size = expected;
          if (src !== undefined) [this.#knownCount, this.#knownBytes] = [this.#knownCount + 1, this.#knownBytes + size];
        }),
      advanceTo: (bytes) => {
        const gain = bytes - reached;
        if (!(gain > 0 && isOpen)) return;
        change(() => {
          reached = bytes;
        });
        this.#advance(gain, src !== undefined);
        this.#events.advanced(src, size ? Math.min(1, reached / size) : undefined);
      },
      end: () =>
        change(() => {
          isOpen = false;
        }),
    };
    count(1);
    if (declared !== undefined) gauge.setSize(declared);
    return gauge;
  }

  get averageSize(): number {
    return this.#knownCount > 0 ? this.#knownBytes / this.#knownCount : USUAL_SIZE;
  }

  #advance(gain: number, isReal: boolean): void {
    const toCome = this.#bytesToCome + this.#unknownCount * this.averageSize;
    if (isReal) this.bytes += gain;
    this.fraction = Math.max(
      this.fraction,
      Math.min(NEARLY, this.fraction + ((1 - this.fraction) * gain) / (gain + toCome)),
    );
  }
}
