import type { OverlayItem } from '../../engine/drawing/dom-overlay.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { PositionedElement } from './positioned-element.js';

const INVISIBLE_STYLE =
  'box-sizing:border-box;margin:0;padding:0;border:0;background:none;color:transparent;font-size:8px;overflow:hidden;appearance:none;min-width:0;min-height:0;outline:none;box-shadow:none;border-radius:6px;pointer-events:none';
/** A light ring inside a dark ring shows on any background. Forced-colours mode keeps the outline. */
const FOCUS_RING = { outline: '3px solid #fff', outlineOffset: '1px', boxShadow: '0 0 0 6px #000' };
const NO_RING = { outline: 'none', boxShadow: 'none' };
/** The roles that take their name from `aria-label`. Any other role gets the label as its text content. */
const LABELLED_ROLES = /^(img|image|group|region|figure|graphics-\w+)$/;

interface ProxyEntry {
  readonly positioned: PositionedElement;
  readonly role: string;
  label?: string;
  disabled?: boolean;
}

/**
 * Keeps invisible DOM elements over graphics, so that the Tab key and screen readers can find the graphics. Pointer
 * events pass through the elements.
 */
export class AccessibilityProxies {
  readonly #layer: HTMLElement;
  readonly #onActivate: (entity: number) => void;
  readonly #byId = new Map<number, ProxyEntry>();
  /** The element of the item that was described last in this frame. Elements are kept in draw order. */
  #previous: Element | undefined;

  constructor(layer: HTMLElement, onActivate: (entity: number) => void) {
    this.#layer = layer;
    this.#onActivate = onActivate;
  }

  describe(
    item: OverlayItem,
    box: Rectangle,
    aria: { role: string; label: string; disabled: boolean },
    toCss: Float64Array,
    frame: number,
  ): void {
    let proxy = this.#byId.get(item.id);
    if (proxy?.role !== aria.role) {
      proxy?.positioned.element.remove();
      proxy = { positioned: this.#create(item.entity, aria.role), role: aria.role };
      this.#byId.set(item.id, proxy);
    }
    const { positioned } = proxy;
    const { element } = positioned;
    positioned.frame = frame;
    this.#keepInOrder(element);
    // These are set as attributes, because Firefox has properties such as `ariaLabel` only from version 119.
    if (proxy.label !== aria.label) {
      if (LABELLED_ROLES.test(aria.role)) element.setAttribute('aria-label', aria.label);
      else element.textContent = aria.label;
    }
    // The `disabled` attribute would move the focus out of the game, so use `aria-disabled`.
    if (proxy.disabled !== aria.disabled) {
      if (aria.disabled) element.setAttribute('aria-disabled', 'true');
      else element.removeAttribute('aria-disabled');
    }
    proxy.label = aria.label;
    proxy.disabled = aria.disabled;
    const { x, y, width, height } = box;
    if (!(width >= 0) || !positioned.update(item.matrix, toCss, x, y, width, height)) return;
    Object.assign(element.style, {
      transform: `${positioned.cssMatrix} translate(${x}px, ${y}px)`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  /** Removes the elements that were not described in this frame. */
  sweep(frame: number): void {
    this.#previous = undefined;
    this.#byId.forEach(({ positioned }, id) => {
      if (positioned.frame === frame) return;
      this.#byId.delete(id);
      positioned.element.remove();
    });
  }

  #create(entity: number, role: string): PositionedElement {
    if (role !== 'button') {
      const element = document.createElement('div');
      if (role) element.setAttribute('role', role);
      if (role === 'heading') element.setAttribute('aria-level', '2');
      return new PositionedElement(element, INVISIBLE_STYLE);
    }
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    button.addEventListener('click', () => this.#onActivate(entity));
    button.addEventListener('focus', () => Object.assign(button.style, FOCUS_RING));
    button.addEventListener('blur', () => Object.assign(button.style, NO_RING));
    return new PositionedElement(button, INVISIBLE_STYLE);
  }

  #keepInOrder(element: HTMLElement): void {
    const previous = this.#previous;
    this.#previous = element;
    if (
      element.parentNode &&
      (!previous || previous.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
    )
      return;
    // An element loses the focus when it is moved.
    const hadFocus = element.matches(':focus');
    if (previous) previous.after(element);
    else this.#layer.prepend(element);
    if (hadFocus) element.focus({ preventScroll: true });
  }
}
