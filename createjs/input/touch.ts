import { Classic, throwNotInstantiable } from '../core/classic.js';
import type { PointerStage } from './pointer-stage.js';

interface Touched extends PointerStage {
  /** Ends its listening for touches. Pages test it to see whether touch is on, and change its settings. */
  __touch?: AbortController & { multitouch: boolean; preventDefault: boolean };
}

/** Gives a stage the page's touches, as mouse events with a `pointerID` for each finger. */
export class Touch extends Classic {
  constructor() {
    super();
    throwNotInstantiable('Touch');
  }

  static isSupported(): boolean {
    return 'ontouchstart' in window || navigator.maxTouchPoints > 0;
  }

  /** Unless `allowDefault` is set, a touch on the canvas neither scrolls nor zooms. Returns false if there is no touch screen. */
  static enable(stage: Touched, singleTouch?: boolean, allowDefault?: boolean): boolean {
    if (!stage?.canvas || !Touch.isSupported()) return false;
    if (stage.__touch) return true;
    const touch = Object.assign(new AbortController(), { multitouch: !singleTouch, preventDefault: !allowDefault });
    stage.__touch = touch;
    // Without touch events, a browser sends a finger as the mouse.
    if (!('ontouchstart' in window)) return true;
    const fingers = new Set<number>();
    const handle = (event: TouchEvent): void => {
      if (touch.preventDefault) event.preventDefault();
      for (const { identifier: id, pageX, pageY, target } of Array.from(event.changedTouches)) {
        if (target !== stage.canvas) continue;
        if (event.type === 'touchstart') {
          if (fingers.has(id) || (!touch.multitouch && fingers.size > 0)) continue;
          fingers.add(id);
          stage._handlePointerDown(id, event, pageX, pageY);
        } else if (event.type === 'touchmove') {
          if (fingers.has(id)) stage._handlePointerMove(id, event, pageX, pageY);
        } else if (fingers.delete(id)) stage._handlePointerUp(id, event, true);
      }
    };
    for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const)
      stage.canvas.addEventListener(type, handle, touch);
    return true;
  }

  static disable(stage: Touched): void {
    stage?.__touch?.abort();
    delete stage?.__touch;
  }
}
