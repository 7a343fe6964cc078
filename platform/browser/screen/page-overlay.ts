import type { OverlayItem } from '../../../engine/drawing/dom-overlay.js';
import type { Overlay } from '../../../engine/game/host.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import type { EntityElements, OverlayEvents } from '../../../renderers/elements/entity-elements.js';
import { type RenderServices, requireService } from '../../../renderers/render-services.js';
import { displayedBoxOf } from '../input/pointer-position.js';
import type { Mount } from './mount.js';

const MAX_MESSAGES = 5;

/** A layer of DOM elements that lies exactly over the area in which the game is displayed. */
export class PageOverlay implements Overlay {
  readonly element = document.createElement('div');
  /** CSS pixels per device pixel along x and y, as of the latest `align`. */
  readonly toCss = new Float64Array(2);
  readonly #mount: Mount;
  readonly #services: RenderServices;
  readonly #events: OverlayEvents;
  #elements: EntityElements | undefined;
  /** An ARIA live region must be in the page before its first message, or screen readers miss that message. */
  readonly #liveRegion = document.createElement('div');
  readonly #originalCursor: string;
  #cursor = '';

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
    this.#requireElements().follow(item, element, anchorX, anchorY);
  }

  describe(item: OverlayItem, box: Rectangle, role: string, label: string, disabled: boolean): void {
    this.#requireElements().describe(item, box, role, label, disabled);
  }

  finish(cursor: string): void {
    const { root } = this.#mount;
    const focused = this.element.querySelector(':focus');
    this.#elements?.finishFrame();
    // An empty layer is not aligned, so it would stick out of the page once the canvas had moved.
    if (this.element.childElementCount < 2) this.element.style.width = this.element.style.height = '0';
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

  align(): void {
    const { canvas } = this.#mount;
    if (this.element.parentNode !== canvas.parentNode) canvas.after(this.element);
    const { left, top, width, height } = displayedBoxOf(canvas);
    this.toCss[0] = width / canvas.width;
    this.toCss[1] = height / canvas.height;
    Object.assign(this.element.style, {
      left: `${canvas.offsetLeft + canvas.clientLeft + left}px`,
      top: `${canvas.offsetTop + canvas.clientTop + top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  #requireElements(): EntityElements {
    this.#elements ??= new (requireService(this.#services, 'EntityElements'))(this, this.#services, this.#events);
    return this.#elements;
  }
}
