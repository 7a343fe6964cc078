import type { AbstractTween } from './abstract-tween.js';

/** A tweened object keeps a count of its running tweens. */
export interface TweenTarget {
  tweenjs_count?: number;
}

/** The unpaused tweens and timelines, oldest first, as a linked list through `_next` and `_prev`, which pages walk. */
export const activeTweens: { first: AbstractTween | null; last: AbstractTween | null; onStart?(): void } = {
  first: null,
  last: null,
};

/** Removes a tween from the active list when it pauses, or appends it when it resumes. */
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
