import { aSignal } from '../../engine/emitter.js';
import { aboveZero, aFunction, checkOptions } from '../../engine/rules.js';
import type { BakeTask } from './bake.js';

/** Options for an atlas builder's `buildInSlices`. */
export interface BuildInSlicesOptions {
  /**
   * The seconds of work between two display frames. The default is 0.005. An atlas frame is never split across slices.
   */
  readonly slice?: number;
  /** Called after each slice with the fraction of the work that is done. The last call passes 1. */
  onProgress?(fraction: number): void;
  /** Cancels the build, whose promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** In milliseconds. A hidden page gets no animation frames, but the build must still finish. */
const MAX_WAIT = 50;

/** Resolves after the next animation frame and not during it, so that the game has drawn first. */
function afterNextFrame(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof requestAnimationFrame === 'undefined') return void setTimeout(resolve);
    const proceed = (): void => {
      clearTimeout(timer);
      cancelAnimationFrame(request);
      setTimeout(resolve);
    };
    const timer = setTimeout(proceed, MAX_WAIT);
    const request = requestAnimationFrame(proceed);
  });
}

export async function runInSlices<Result>(work: BakeTask<Result>, options: BuildInSlicesOptions): Promise<Result> {
  checkOptions('buildInSlices', options, { slice: aboveZero, onProgress: aFunction, signal: aSignal });
  const { slice = 0.005, onProgress, signal } = options;
  for (;;) {
    signal?.throwIfAborted();
    await afterNextFrame();
    signal?.throwIfAborted();
    // In a hidden page, timers fire at most once a second, so each slice must do more work.
    const deadline = performance.now() + (globalThis.document?.hidden ? 250 : 1000 * slice);
    let result = work.next();
    while (!result.done && performance.now() < deadline) result = work.next();
    onProgress?.(result.done ? 1 : result.value);
    if (result.done) return result.value;
  }
}
