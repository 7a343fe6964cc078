/** The assumed size of a file, in bytes, until the size of any file is known. */
const DEFAULT_FILE_SIZE = 50000;
/** Progress stops here until every item has loaded or failed. */
const MAX_UNSETTLED_FRACTION = 0.99;

/** The progress of one download in bytes, or of other work in equivalent units. */
export interface ProgressTask {
  /** Reports that the request has left the queue and is being sent. */
  begin(): void;
  setSize(size: number): void;
  /** Sets the bytes received so far. A retry restarts from 0, and counts only after it passes the earlier maximum. */
  advanceTo(bytes: number): void;
  /** Removes the task's remaining bytes from the total. */
  end(): void;
}

export interface ProgressTaskEvents {
  started(src: string): void;
  advanced(src: string | undefined, fraction: number | undefined): void;
}

/**
 * Converts bytes into a fraction that never decreases, even though files and their sizes are discovered during loading.
 * Each chunk fills the unfilled part of the bar in proportion to its part of the remaining bytes.
 */
export class ProgressMeter {
  fraction = 0;
  bytes = 0;
  readonly #events: ProgressTaskEvents;
  #remainingBytes = 0;
  #unknownCount = 0;
  #knownCount = 0;
  #knownBytes = 0;

  constructor(events: ProgressTaskEvents) {
    this.#events = events;
  }

  reset(): void {
    this.fraction = this.bytes = 0;
  }

  /** Without `src` the task is not a file, and its size is only a weight that is left out of `bytes`. */
  addTask(src: string | undefined, declaredSize?: number): ProgressTask {
    let size: number | undefined;
    let received = 0;
    let isOpen = true;
    const addToTotals = (sign: number): void => {
      if (size === undefined) this.#unknownCount += sign;
      else this.#remainingBytes += sign * Math.max(0, size - received);
    };
    const change = (work: () => void): void => {
      if (!isOpen) return;
      addToTotals(-1);
      work();
      if (isOpen) addToTotals(1);
    };
    const task: ProgressTask = {
      begin: () => src !== undefined && this.#events.started(src),
      setSize: (expected) =>
        change(() => {
          size = expected;
          if (src !== undefined) [this.#knownCount, this.#knownBytes] = [this.#knownCount + 1, this.#knownBytes + size];
        }),
      advanceTo: (bytes) => {
        const gain = bytes - received;
        if (!(gain > 0 && isOpen)) return;
        change(() => {
          received = bytes;
        });
        this.#advance(gain, src !== undefined);
        this.#events.advanced(src, size ? Math.min(1, received / size) : undefined);
      },
      end: () =>
        change(() => {
          isOpen = false;
        }),
    };
    addToTotals(1);
    if (declaredSize !== undefined) task.setSize(declaredSize);
    return task;
  }

  get averageSize(): number {
    return this.#knownCount > 0 ? this.#knownBytes / this.#knownCount : DEFAULT_FILE_SIZE;
  }

  #advance(gain: number, isFile: boolean): void {
    const remaining = this.#remainingBytes + this.#unknownCount * this.averageSize;
    if (isFile) this.bytes += gain;
    this.fraction = Math.max(
      this.fraction,
      Math.min(MAX_UNSETTLED_FRACTION, this.fraction + ((1 - this.fraction) * gain) / (gain + remaining)),
    );
  }
}
