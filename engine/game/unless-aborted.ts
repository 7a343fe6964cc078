import { aSignal } from '../emitter.js';

/**
 * Runs `start`, but rejects with the signal's reason as soon as the signal aborts. It does not wait for `start` to
 * notice, because a plugin's `load` or a download of code cannot be interrupted.
 */
export function unlessAborted<Result>(signal: AbortSignal | undefined, start: () => Promise<Result>): Promise<Result> {
  // `start` checks the options, and so reports a value that is not a signal.
  if (!signal || !aSignal.accepts(signal)) return start();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    signal.throwIfAborted();
    signal.addEventListener('abort', onAbort);
    start()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort));
  });
}
