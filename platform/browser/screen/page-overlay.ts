import type { OverlayItem } from '../../../engine/drawing/dom-overlay.js';
import type { Overlay } from '../../../engine/game/host.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { AccessibilityProxies } from '../../../renderers/elements/accessibility-proxies.js';
import type { HtmlElementLayer } from '../../../renderers/elements/html-element-layer.js';
import { type RenderServices, requireService } from '../../../renderers/render-services.js';
import { displayedBoxOf } from '../input/pointer-position.js';
import type { Mount } from './mount.js';

const MAX_MESSAGES = 5;

export interface OverlayEvents {
  warn(message: string): void;
  activated(entity: number): void;
}

/** A layer of DOM elements that lies exactly over the area in which the game is displayed. */
export class PageOverlay implements Overlay {
  readonly element = document.createElement('div');
  readonly #mount: Mount;
  readonly #services: RenderServices;
  readonly #events: OverlayEvents;
  #htmlElements: HtmlElementLayer | undefined;
  #proxies: AccessibilityProxies | undefined;
  /** An ARIA live region must be in the page before its first message, or screen readers miss that message. */
  readonly #liveRegion = document.createElement('div');
  readonly #toCss = new Float64Array(2);
  readonly #aria = { role: '', label: '', disabled: false };
  readonly #originalCursor: string;
  #cursor = '';
  #frame = 1;
  #alignedInFrame = 0;

  constructor(mount: Mount, services: RenderServices, events: OverlayEvents) {
    this.#mount = mount;
    this.#originalCursor = mount.root.style.cursor;
    this.#services = services;
    this.#events = events;
    this.element.style.cssText = 'position:absolute;width:0;height:0;overflow:hidden;overflow:clip;pointer-events:none';
    this.#liveRegion.style.cssText =
      'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    this.#liveRegion.setAttribute('aria-live', 'polite');
    this.element.append(this.#liveRegion);
    mount.canvas.after(this.element);
  }

  follow(item: OverlayItem, element: object | string, anchorX: number, anchorY: number): void {
    this.#alignOnce();
    this.#htmlElements ??= new (requireService(this.#services, 'HtmlElementLayer'))(this.element, this.#events.warn);
    this.#htmlElements.follow(item, element, anchorX, anchorY, this.#toCss, this.#frame);
  }

  describe(item: OverlayItem, box: Rectangle, role: string, label: string, disabled: boolean): void {
    this.#alignOnce();
    this.#aria.role = role;
    this.#aria.label = label;
    this.#aria.disabled = disabled;
    this.#proxies ??= new (requireService(this.#services, 'AccessibilityProxies'))(
      this.element,
      this.#events.activated,
    );
    this.#proxies.describe(item, box, this.#aria, this.#toCss, this.#frame);
  }

  finish(cursor: string): void {
    const { root } = this.#mount;
    const focused = this.element.querySelector(':focus');
    this.#htmlElements?.sweep(this.#frame);
    this.#proxies?.sweep(this.#frame);
    this.#frame++;
    // When the focused element is removed or hidden, focus the game, so that the game still receives keys.
    if (focused && !(this.element.contains(focused) && focused.getClientRects().length > 0))
      root.focus({ preventScroll: true });
    if (cursor !== this.#cursor) root.style.cursor = cursor || this.#originalCursor;
    this.#cursor = cursor;
  }

  /** Each message is a new element, so that screen readers also announce a repeated message. */
  announce(message: string): void {
    this.#liveRegion.append(Object.assign(document.createElement('div'), { textContent: message }));
    if (this.#liveRegion.childElementCount > MAX_MESSAGES) this.#liveRegion.firstElementChild?.remove();
  }

  close(): void {
    this.finish('');
    this.element.remove();
  }

  /** The page may move the canvas at any time, so the layer is aligned in every frame that positions an element. */
  #alignOnce(): void {
    if (this.#alignedInFrame === this.#frame) return;
    this.#alignedInFrame = this.#frame;
    this.align();
  }

  align(): void {
    const { canvas } = this.#mount;
    if (this.element.parentNode !== canvas.parentNode) canvas.after(this.element);
    const { left, top, width, height } = displayedBoxOf(canvas);
    this.#toCss[0] = width / canvas.width;
    this.#toCss[1] = height / canvas.height;
    Object.assign(this.element.style, {
      left: `${canvas.offsetLeft + canvas.clientLeft + left}px`,
      top: `${canvas.offsetTop + canvas.clientTop + top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }
}
