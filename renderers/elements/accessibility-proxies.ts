import type { OverlayItem } from '../../engine/drawing/dom-overlay.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { PositionedElement } from './positioned-element.js';

const UNSEEN =
  'box-sizing:border-box;margin:0;padding:0;border:0;background:none;color:transparent;font-size:8px;overflow:hidden;appearance:none;min-width:0;min-height:0;outline:none;box-shadow:none;border-radius:6px;pointer-events:none';
/** Light inside dark, so that it shows on any background. A forced colour scheme keeps the outline. */
const FOCUS_RING = { outline: '3px solid #fff', outlineOffset: '1px', boxShadow: '0 0 0 6px #000' };
const NO_RING = { outline: 'none', boxShadow: 'none' };
/** Roles that are named by a label. Any other has its words as its content. */
const LABELLED = /^(img|image|group|region|figure|graphics-\w+)$/;

interface StandIn {
  readonly placed: PositionedElement;
  readonly role: string;
  label?: string;
  disabled?: boolean;
}

/** Invisible elements that lie over graphics, for the Tab key and screen readers to find. The pointer passes through. */
export class AccessibilityProxies {
  readonly #layer: HTMLElement;
  readonly #activated: (entity: number) => void;
  readonly #byId = new Map<number, StandIn>();
  /** The element that the last one described in this frame has. They are kept in the order of drawing. */
  #previous: Element | undefined;

  constructor(layer: HTMLElement, activated: (entity: number) => void) {
    this.#layer = layer;
    this.#activated = activated;
  }

  describe(
    item: OverlayItem,
    box: Rectangle,
    words: { role: string; label: string; disabled: boolean },
    toCss: Float64Array,
    frame: number,
  ): void {
    let standIn = this.#byId.get(item.id);
    if (standIn?.role !== words.role) {
      standIn?.placed.element.remove();
      standIn = { placed: this.#create(item.entity, words.role), role: words.role };
      this.#byId.set(item.id, standIn);
    }
    const { placed } = standIn;
    const { element } = placed;
    placed.frame = frame;
    this.#keepInOrder(element);
    if (standIn.label !== words.label) element[LABELLED.test(words.role) ? 'ariaLabel' : 'textContent'] = words.label;
    // Not the disabled attribute, which would throw the focus out of the game.
    if (standIn.disabled !== words.disabled) element.ariaDisabled = words.disabled ? 'true' : null;
    standIn.label = words.label;
    standIn.disabled = words.disabled;
    const { x, y, width, height } = box;
    if (!(width >= 0) || !placed.update(item.matrix, toCss, x, y, width, height)) return;
    Object.assign(element.style, {
      transform: `${placed.cssMatrix} translate(${x}px, ${y}px)`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  /** Removes those that this frame has not mentioned. */
  sweep(frame: number): void {
    this.#previous = undefined;
    this.#byId.forEach(({ placed }, id) => {
      if (placed.frame === frame) return;
      this.#byId.delete(id);
      placed.element.remove();
    });
  }

  #create(entity: number, role: string): PositionedElement {
    if (role !== 'button') {
      const element = document.createElement('div');
      if (role) element.setAttribute('role', role);
      if (role === 'heading') element.ariaLevel = '2';
      return new PositionedElement(element, UNSEEN);
    }
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    button.addEventListener('click', () => this.#activated(entity));
    button.addEventListener('focus', () => Object.assign(button.style, FOCUS_RING));
    button.addEventListener('blur', () => Object.assign(button.style, NO_RING));
    return new PositionedElement(button, UNSEEN);
  }

  #keepInOrder(element: HTMLElement): void {
    const previous = this.#previous;
    this.#previous = element;
    if (
      element.parentNode &&
      (!previous || previous.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
    )
      return;
    // Moving an element takes the focus from it.
    const hadFocus = element.matches(':focus');
    if (previous) previous.after(element);
    else this.#layer.prepend(element);
    if (hadFocus) element.focus({ preventScroll: true });
  }
}
