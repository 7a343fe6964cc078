// A raw position counts on through every loop. These turn it into a lap, and a position within that lap.
import type { AbstractTween } from './abstract-tween.js';

export const hasEnded = ({ loop, duration }: AbstractTween, raw: number): boolean =>
  duration === 0 || (loop !== -1 && raw >= loop * duration + duration);

/** From 0. The very end belongs to the last lap. */
function lapAt(tween: AbstractTween, raw: number): number {
  if (tween.duration === 0) return 0;
  return hasEnded(tween, raw) ? tween.loop : (raw / tween.duration) | 0;
}

const timeIntoLap = (tween: AbstractTween, raw: number, lap: number): number =>
  hasEnded(tween, raw) ? tween.duration : raw - lap * tween.duration;

/** Whether a lap runs from the end to the start. */
const isTurned = (reversed: boolean, bounce: boolean, lap: number): boolean => !reversed !== !(bounce && lap % 2);

export function positionAt(tween: AbstractTween, raw: number): number {
  const lap = lapAt(tween, raw);
  const time = timeIntoLap(tween, raw, lap);
  return isTurned(tween.reversed, tween.bounce, lap) ? tween.duration - time : time;
}

/** Runs the actions between two raw positions, a lap at a time. True if one of them moved the tween, which ends the run. */
export function runLaps(tween: AbstractTween, from: number, to: number, jump?: boolean, withStart?: boolean): boolean {
  const { duration, reversed, bounce } = tween;
  const lastLap = lapAt(tween, to);
  const lastTime = timeIntoLap(tween, to, lastLap);
  // As in CreateJS, a jump's actions are found as if the lap ran forwards.
  if (jump) return tween._runActionsRange(lastTime, lastTime, jump, withStart);
  const firstLap = Math.max(lapAt(tween, from), 0);
  const firstTime = timeIntoLap(tween, from, lapAt(tween, from));
  if (firstLap === lastLap && firstTime === lastTime && !withStart) return false;

  const isForwards = from <= to;
  const entry = isForwards ? 0 : duration;
  for (let lap = firstLap; isForwards ? lap <= lastLap : lap >= lastLap; lap += isForwards ? 1 : -1) {
    const isFirst = lap === firstLap;
    let start = isFirst ? firstTime : entry;
    let end = lap === lastLap ? lastTime : duration - entry;
    if (isTurned(reversed, bounce, lap)) {
      start = duration - start;
      end = duration - end;
    }
    // A bounce turns at a point whose actions have just run.
    if (bounce && !isFirst && start === end) continue;
    if (tween._runActionsRange(start, end, jump, isFirst ? withStart : !bounce)) return true;
  }
  return false;
}
