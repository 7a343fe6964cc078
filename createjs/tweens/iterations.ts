// A raw position keeps counting through loops. These functions split it into a loop iteration and a position within it.
import type { AbstractTween } from './abstract-tween.js';

export const hasEnded = ({ loop, duration }: AbstractTween, raw: number): boolean =>
  duration === 0 || (loop !== -1 && raw >= loop * duration + duration);

/** Returns the zero-based iteration. The very end belongs to the last iteration. */
function iterationAt(tween: AbstractTween, raw: number): number {
  if (tween.duration === 0) return 0;
  return hasEnded(tween, raw) ? tween.loop : (raw / tween.duration) | 0;
}

const timeInIteration = (tween: AbstractTween, raw: number, iteration: number): number =>
  hasEnded(tween, raw) ? tween.duration : raw - iteration * tween.duration;

/** Whether an iteration runs from the end to the start. */
const isBackwards = (reversed: boolean, bounce: boolean, iteration: number): boolean =>
  !reversed !== !(bounce && iteration % 2);

export function positionAt(tween: AbstractTween, raw: number): number {
  const iteration = iterationAt(tween, raw);
  const time = timeInIteration(tween, raw, iteration);
  return isBackwards(tween.reversed, tween.bounce, iteration) ? tween.duration - time : time;
}

/**
 * Runs the actions between two raw positions, iteration by iteration. Stops and returns true if one moves the playhead.
 */
export function runActionsAcrossLoops(
  tween: AbstractTween,
  from: number,
  to: number,
  jump?: boolean,
  withStart?: boolean,
): boolean {
  const { duration, reversed, bounce } = tween;
  const lastIteration = iterationAt(tween, to);
  const lastTime = timeInIteration(tween, to, lastIteration);
  // As in CreateJS, a jump finds its actions as if the iteration ran forwards.
  if (jump) return tween._runActionsRange(lastTime, lastTime, jump, withStart);
  const firstIteration = Math.max(iterationAt(tween, from), 0);
  const firstTime = timeInIteration(tween, from, iterationAt(tween, from));
  if (firstIteration === lastIteration && firstTime === lastTime && !withStart) return false;

  const isForwards = from <= to;
  const entry = isForwards ? 0 : duration;
  for (
    let iteration = firstIteration;
    isForwards ? iteration <= lastIteration : iteration >= lastIteration;
    iteration += isForwards ? 1 : -1
  ) {
    const isFirst = iteration === firstIteration;
    let start = isFirst ? firstTime : entry;
    let end = iteration === lastIteration ? lastTime : duration - entry;
    if (isBackwards(reversed, bounce, iteration)) {
      start = duration - start;
      end = duration - end;
    }
    // A bounce reverses at a point whose actions have just run.
    if (bounce && !isFirst && start === end) continue;
    if (tween._runActionsRange(start, end, jump, isFirst ? withStart : !bounce)) return true;
  }
  return false;
}
