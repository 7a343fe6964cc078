import { TransientError } from './job.js';

/** In milliseconds. A longer timer fires at once. */
const LONGEST_TIMER = 0x7fffffff;

/** Lets only so many pieces of work run at once, in the order in which they came. */
export class ConnectionPool {
  paused = false;
  limit: number;
  #open = 0;
  readonly #waiting = new Set<() => void>();

  constructor(limit: number) {
    this.limit = limit;
  }

  /**
   * `work` is given a signal that also ends it if it has not called `alive` for `timeout` seconds. It loses its place
   * then, whether or not it heeds the signal.
   */
  async run<Result>(
    signal: AbortSignal,
    timeout: number,
    work: (signal: AbortSignal, alive: () => void) => Promise<Result>,
  ): Promise<Result> {
    signal.throwIfAborted();
    const own = new AbortController();
    const abort = (): void => own.abort(signal.reason);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const alive = (): void => {
      clearTimeout(timer);
      const giveUp = (): void => own.abort(new TransientError(`it timed out: nothing came for ${timeout} s`));
      timer = setTimeout(giveUp, Math.min(1000 * timeout, LONGEST_TIMER));
    };
    let begin = (): void => {};
    signal.addEventListener('abort', abort);
    try {
      return await new Promise<Result>((resolve, reject) => {
        own.signal.addEventListener('abort', () => reject(own.signal.reason));
        begin = () => {
          alive();
          work(own.signal, alive).then(resolve, reject);
        };
        this.#waiting.add(begin);
        this.startQueued();
      });
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      if (!this.#waiting.delete(begin)) this.#open--;
      // Not at once, so that a failure can stop the rest before the next is begun.
      queueMicrotask(() => this.startQueued());
    }
  }

  /** Call it after a change to `paused` or `limit`. */
  startQueued(): void {
    for (const begin of this.#waiting) {
      if (this.paused || this.#open >= this.limit) return;
      this.#waiting.delete(begin);
      this.#open++;
      begin();
    }
  }
}
