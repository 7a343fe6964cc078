import type { AbstractTween } from './abstract-tween.js';

/** What is being tweened counts its running tweens. */
export interface TweenTarget {
  tweenjs_count?: number;
}

/** The tweens and timelines that are not paused, oldest first. They are linked by `_next` and `_prev`, which pages walk. */
export const activeTweens: { first: AbstractTween | null; last: AbstractTween | null; onStart?(): void } = {
  first: null,
  last: null,
};

/** Takes a tween off the list, or puts it at the end. */
export function setTweenPaused(tween: AbstractTween, paused: boolean): void {
  if (!paused !== !tween._paused) {
    const { target, _prev: before, _next: after } = tween as AbstractTween & { target?: TweenTarget };
    if (target) target.tweenjs_count = (target.tweenjs_count || 0) + (paused ? -1 : 1);
    if (paused) {
      if (before) before._next = after;
      else activeTweens.first = after;
      if (after) after._prev = before;
      else activeTweens.last = before;
      tween._prev = tween._next = null;
    } else {
      if (activeTweens.last) activeTweens.last._next = tween;
      else activeTweens.first = tween;
      tween._prev = activeTweens.last;
      activeTweens.last = tween;
      activeTweens.onStart?.();
    }
  }
  tween._paused = paused;
}
