import type { DomOverlay, OverlayItem } from '../../engine/drawing/dom-overlay.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { type RenderServices, requireService } from '../render-services.js';
import type { AccessibilityProxies } from './accessibility-proxies.js';
import type { HtmlElementLayer } from './html-element-layer.js';

export interface OverlayEvents {
  warn(message: string): void;
  activated(entity: number): void;
}

/** The element that lies over the canvas. */
interface OverlayLayer {
  readonly element: HTMLElement;
  readonly toCss: Float64Array;
  /** Moves the element over the canvas, and updates `toCss`. */
  align(): void;
}

/** Keeps the DOM elements that represent entities up to date, one frame at a time. */
export class EntityElements implements DomOverlay {
  readonly #layer: OverlayLayer;
  readonly #services: RenderServices;
  readonly #events: OverlayEvents;
  readonly #aria = { role: '', label: '', disabled: false };
  #htmlElements: HtmlElementLayer | undefined;
  #proxies: AccessibilityProxies | undefined;
  #frame = 1;
  #alignedInFrame = 0;

  constructor(layer: OverlayLayer, services: RenderServices, events: OverlayEvents) {
    this.#layer = layer;
    this.#services = services;
    this.#events = events;
  }

  follow(item: OverlayItem, target: object | string, anchorX: number, anchorY: number): void {
    const { element, toCss } = this.#layer;
    this.#alignOnce();
    this.#htmlElements ??= new (requireService(this.#services, 'HtmlElementLayer'))(element, this.#events.warn);
    this.#htmlElements.follow(item, target, anchorX, anchorY, toCss, this.#frame);
  }

  describe(item: OverlayItem, box: Rectangle, role: string, label: string, disabled: boolean): void {
    const { element, toCss } = this.#layer;
    this.#alignOnce();
    this.#aria.role = role;
    this.#aria.label = label;
    this.#aria.disabled = disabled;
    this.#proxies ??= new (requireService(this.#services, 'AccessibilityProxies'))(element, this.#events.activated);
    this.#proxies.describe(item, box, this.#aria, toCss, this.#frame);
  }

  /** Removes the elements that were not updated in this frame. */
  finishFrame(): void {
    this.#htmlElements?.sweep(this.#frame);
    this.#proxies?.sweep(this.#frame);
    this.#frame++;
  }

  /** The page may move the canvas at any time, so the layer is aligned in every frame that positions an element. */
  #alignOnce(): void {
    if (this.#alignedInFrame === this.#frame) return;
    this.#alignedInFrame = this.#frame;
    this.#layer.align();
  }
}
