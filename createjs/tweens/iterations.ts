// A raw position counts on through every loop. These turn it into a lap, and a position within that lap.
import type { AbstractTween } from './abstract-tween.js';

export const hasEnded = ({ loop, duration }: AbstractTween, raw: number): boolean =>
  duration === 0 || (loop !== -1 && raw >= loop * duration + duration);

/** From 0. The very end belongs to the last lap. */
function iterationAt(tween: AbstractTween, raw: number): number {
  if (tween.duration === 0) return 0;
  return hasEnded(tween, raw) ? tween.loop : (raw / tween.duration) | 0;
}

const timeInIteration = (tween: AbstractTween, raw: number, iteration: number): number =>
  hasEnded(tween, raw) ? tween.duration : raw - iteration * tween.duration;

/** Whether a lap runs from the end to the start. */
const isBackwards = (reversed: boolean, bounce: boolean, iteration: number): boolean =>
  !reversed !== !(bounce && iteration % 2);

export function positionAt(tween: AbstractTween, raw: number): number {
  const iteration = iterationAt(tween, raw);
  const time = timeInIteration(tween, raw, iteration);
  return isBackwards(tween.reversed, tween.bounce, iteration) ? tween.duration - time : time;
}

/** Runs the actions between two raw positions, a lap at a time. True if one of them moved the tween, which ends the run. */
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
  // As in CreateJS, a jump's actions are found as if the lap ran forwards.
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
    // A bounce turns at a point whose actions have just run.
    if (bounce && !isFirst && start === end) continue;
    if (tween._runActionsRange(start, end, jump, isFirst ? withStart : !bounce)) return true;
  }
  return false;
}
