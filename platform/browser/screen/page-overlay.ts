import type { OverlayItem } from '../../../engine/drawing/dom-overlay.js';
import type { Overlay } from '../../../engine/game/host.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { AccessibilityProxies } from '../../../renderers/elements/accessibility-proxies.js';
import type { HtmlElementLayer } from '../../../renderers/elements/html-element-layer.js';
import { type RenderServices, requireService } from '../../../renderers/render-services.js';
import { displayedBoxOf } from '../input/pointer-position.js';
import type { Mount } from './mount.js';

const MOST_MESSAGES = 5;

export interface OverlayEvents {
  warn(message: string): void;
  activated(entity: number): void;
}

/** A layer of elements that lies exactly over the game's picture. */
export class PageOverlay implements Overlay {
  readonly element = document.createElement('div');
  readonly #mount: Mount;
  readonly #extras: RenderServices;
  readonly #events: OverlayEvents;
  #followers: HtmlElementLayer | undefined;
  #standIns: AccessibilityProxies | undefined;
  /** It must be in the page before it has anything to say, or screen readers miss it. */
  readonly #messages = document.createElement('div');
  readonly #toCss = new Float64Array(2);
  readonly #words = { role: '', label: '', disabled: false };
  readonly #ownCursor: string;
  #cursor = '';
  #frame = 1;
  #alignedIn = 0;

  constructor(mount: Mount, extras: RenderServices, events: OverlayEvents) {
    this.#mount = mount;
    this.#ownCursor = mount.root.style.cursor;
    this.#extras = extras;
    this.#events = events;
    this.element.style.cssText = 'position:absolute;width:0;height:0;overflow:hidden;overflow:clip;pointer-events:none';
    this.#messages.style.cssText =
      'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    this.#messages.setAttribute('aria-live', 'polite');
    this.element.append(this.#messages);
    mount.canvas.after(this.element);
  }

  follow(item: OverlayItem, element: object | string, anchorX: number, anchorY: number): void {
    this.#alignOnce();
    this.#followers ??= new (requireService(this.#extras, 'HtmlElementLayer'))(this.element, this.#events.warn);
    this.#followers.follow(item, element, anchorX, anchorY, this.#toCss, this.#frame);
  }

  describe(item: OverlayItem, box: Rectangle, role: string, label: string, disabled: boolean): void {
    this.#alignOnce();
    this.#words.role = role;
    this.#words.label = label;
    this.#words.disabled = disabled;
    this.#standIns ??= new (requireService(this.#extras, 'AccessibilityProxies'))(this.element, this.#events.activated);
    this.#standIns.describe(item, box, this.#words, this.#toCss, this.#frame);
  }

  finish(cursor: string): void {
    const { root } = this.#mount;
    const focused = this.element.querySelector(':focus');
    this.#followers?.sweep(this.#frame);
    this.#standIns?.sweep(this.#frame);
    this.#frame++;
    // When what had the focus goes, the game keeps it, and so keeps its keys.
    if (focused && !(this.element.contains(focused) && focused.getClientRects().length > 0))
      root.focus({ preventScroll: true });
    if (cursor !== this.#cursor) root.style.cursor = cursor || this.#ownCursor;
    this.#cursor = cursor;
  }

  /** Each message is a new element, so that one which is repeated is said again. */
  announce(message: string): void {
    this.#messages.append(Object.assign(document.createElement('div'), { textContent: message }));
    if (this.#messages.childElementCount > MOST_MESSAGES) this.#messages.firstElementChild?.remove();
  }

  close(): void {
    this.finish('');
    this.element.remove();
  }

  /** The page may move the canvas at any time, so this is done in each frame that has anything to place. */
  #alignOnce(): void {
    if (this.#alignedIn === this.#frame) return;
    this.#alignedIn = this.#frame;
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
