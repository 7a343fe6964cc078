import { aSignal } from '../../engine/emitter.js';
import { aboveZero, aFunction, checkOptions } from '../../engine/rules.js';
import type { BakeTask } from './bake.js';

/** For an atlas builder's `buildInSlices`. */
export interface BuildInSlicesOptions {
  /** The seconds of work between one of the screen's frames and the next. 0.005 unless set. A frame is never split. */
  readonly slice?: number;
  /** Called after each slice with the share that is done, which ends at 1. */
  onProgress?(share: number): void;
  /** Cancels the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** In milliseconds. A hidden page gets no frames, and the work must still end. */
const LONGEST_WAIT = 50;

/** Resolves after the page's next frame, not in it, so that the game has drawn by then. */
function afterNextFrame(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof requestAnimationFrame === 'undefined') return void setTimeout(resolve);
    const proceed = (): void => {
      clearTimeout(timer);
      cancelAnimationFrame(request);
      setTimeout(resolve);
    };
    const timer = setTimeout(proceed, LONGEST_WAIT);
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
    // With nobody watching, timers come once a second at best, so each must do more.
    const end = performance.now() + (globalThis.document?.hidden ? 250 : 1000 * slice);
    let turn = work.next();
    while (!turn.done && performance.now() < end) turn = work.next();
    onProgress?.(turn.done ? 1 : turn.value);
    if (turn.done) return turn.value;
  }
}
