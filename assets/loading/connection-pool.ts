import { TransientError } from './job.js';

/** In milliseconds. `setTimeout` fires immediately for a longer delay. */
const MAX_TIMER_DELAY = 0x7fffffff;

/** A first-in, first-out queue that limits how many requests run at once. */
export class ConnectionPool {
  paused = false;
  limit: number;
  #activeCount = 0;
  readonly #queue = new Set<() => void>();

  constructor(limit: number) {
    this.limit = limit;
  }

  /**
   * Runs `work` when a connection is free. Its signal is also aborted if it does not call `resetTimeout` for `timeout`
   * seconds. The connection is then released, even if `work` ignores the signal.
   */
  async run<Result>(
    signal: AbortSignal,
    timeout: number,
    work: (signal: AbortSignal, resetTimeout: () => void) => Promise<Result>,
  ): Promise<Result> {
    signal.throwIfAborted();
    const controller = new AbortController();
    const abort = (): void => controller.abort(signal.reason);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const resetTimeout = (): void => {
      clearTimeout(timer);
      const timeOut = (): void => controller.abort(new TransientError(`timed out: no data arrived for ${timeout} s`));
      timer = setTimeout(timeOut, Math.min(1000 * timeout, MAX_TIMER_DELAY));
    };
    let start = (): void => {};
    signal.addEventListener('abort', abort);
    try {
      return await new Promise<Result>((resolve, reject) => {
        controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
        start = () => {
          resetTimeout();
          work(controller.signal, resetTimeout).then(resolve, reject);
        };
        this.#queue.add(start);
        this.startQueued();
      });
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      if (!this.#queue.delete(start)) this.#activeCount--;
      // Deferred, so that a failure can cancel the queued requests before the next one starts.
      queueMicrotask(() => this.startQueued());
    }
  }

  /** Starts as many queued requests as the limit allows. Call it after changing `paused` or `limit`. */
  startQueued(): void {
    for (const start of this.#queue) {
      if (this.paused || this.#activeCount >= this.limit) return;
      this.#queue.delete(start);
      this.#activeCount++;
      start();
    }
  }
}
