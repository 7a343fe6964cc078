import type { AbstractTween } from './abstract-tween.js';

/** What is being tweened counts its running tweens. */
export interface Counted {
  tweenjs_count?: number;
}

/** The tweens and timelines that are not paused, oldest first. They are linked by `_next` and `_prev`, which pages walk. */
export const running: { first: AbstractTween | null; last: AbstractTween | null; onStart?(): void } = {
  first: null,
  last: null,
};

/** Takes a tween off the list, or puts it at the end. */
export function enlist(tween: AbstractTween, paused: boolean): void {
  if (!paused !== !tween._paused) {
    const { target, _prev: before, _next: after } = tween as AbstractTween & { target?: Counted };
    if (target) target.tweenjs_count = (target.tweenjs_count || 0) + (paused ? -1 : 1);
    if (paused) {
      if (before) before._next = after;
      else running.first = after;
      if (after) after._prev = before;
      else running.last = before;
      tween._prev = tween._next = null;
    } else {
      if (running.last) running.last._next = tween;
      else running.first = tween;
      tween._prev = running.last;
      running.last = tween;
      running.onStart?.();
    }
  }
  tween._paused = paused;
}
