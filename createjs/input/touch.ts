import { Classic, throwNotInstantiable } from '../core/classic.js';
import type { PointerStage } from './pointer-stage.js';

interface TouchStage extends PointerStage {
  /** Aborting this removes the touch listeners. Pages read it to see whether touch is on, and change its settings. */
  __touch?: AbortController & { multitouch: boolean; preventDefault: boolean };
}

/** Delivers touches to a stage as mouse events, with a `pointerID` for each finger. */
export class Touch extends Classic {
  constructor() {
    super();
    throwNotInstantiable('Touch');
  }

  static isSupported(): boolean {
    return 'ontouchstart' in window || navigator.maxTouchPoints > 0;
  }

  /**
   * Enables touch. Touches on the canvas do not scroll or zoom unless `allowDefault`. Returns false with no touch
   * screen.
   */
  static enable(stage: TouchStage, singleTouch?: boolean, allowDefault?: boolean): boolean {
    if (!stage?.canvas || !Touch.isSupported()) return false;
    if (stage.__touch) return true;
    const touch = Object.assign(new AbortController(), { multitouch: !singleTouch, preventDefault: !allowDefault });
    stage.__touch = touch;
    // A browser without touch events reports a finger as the mouse.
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

  static disable(stage: TouchStage): void {
    stage?.__touch?.abort();
    delete stage?.__touch;
  }
}
