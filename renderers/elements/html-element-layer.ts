import type { OverlayItem } from '../../engine/drawing/dom-overlay.js';
import { PositionedElement } from './positioned-element.js';

/** An element of the page that follows an entity. It is moved into a wrapper, so that its own style is not changed. */
interface AttachedElement {
  readonly target: object | string;
  readonly wrapper: PositionedElement;
  detach(): void;
}

/** Positions the page's own DOM elements over their entities, for the `HtmlElement` component. */
export class HtmlElementLayer {
  readonly #layer: HTMLElement;
  readonly #warn: (message: string) => void;
  readonly #byId = new Map<number, AttachedElement>();
  readonly #byElement = new Map<object, AttachedElement>();

  constructor(layer: HTMLElement, warn: (message: string) => void) {
    this.#layer = layer;
    this.#warn = warn;
  }

  follow(
    item: OverlayItem,
    target: object | string,
    anchorX: number,
    anchorY: number,
    toCss: Float64Array,
    frame: number,
  ): void {
    let attached = this.#byId.get(item.id);
    if (attached?.target !== target) {
      attached?.detach();
      attached = this.#attach(item.id, target);
    }
    if (!attached) return;
    const { wrapper } = attached;
    wrapper.frame = frame;
    if (!wrapper.update(item.matrix, toCss, anchorX, anchorY, item.alpha, 0)) return;
    Object.assign(wrapper.element.style, {
      transform: `${wrapper.cssMatrix} translate(${-100 * anchorX}%, ${-100 * anchorY}%)`,
      opacity: item.alpha,
      display: item.alpha > 0 ? '' : 'none',
    });
  }

  /** Puts each element that was not followed in this frame back at its original position in the DOM. */
  sweep(frame: number): void {
    for (const attached of this.#byId.values()) if (attached.wrapper.frame !== frame) attached.detach();
  }

  /** Searches outwards from the game, so that two copies of a game on one page each find their own element. */
  #find(selector: string): HTMLElement | undefined {
    try {
      for (let scope = this.#layer.parentElement; scope; scope = scope.parentElement) {
        const found = scope.querySelector<HTMLElement>(selector);
        if (found) return found;
      }
      this.#warn(`HtmlElement: nothing in the page matches "${selector}"`);
    } catch {
      this.#warn(`HtmlElement: "${selector}" is not a valid selector`);
    }
    return undefined;
  }

  #attach(id: number, target: object | string): AttachedElement | undefined {
    const element = typeof target === 'string' ? this.#find(target) : (target as HTMLElement);
    if (!element) return undefined;
    if (element.contains(this.#layer)) {
      this.#warn('HtmlElement: an element that contains the game cannot follow one of its entities');
      return undefined;
    }
    // The element's previous entity may have been despawned in this same frame, for example when a scene restarts.
    this.#byElement.get(element)?.detach();
    const wrapper = new PositionedElement(
      document.createElement('div'),
      'width:max-content;pointer-events:auto;user-select:text;-webkit-user-select:text',
    );
    const [placeholder, wasHidden] = [new Comment(), element.hidden];
    element.before(placeholder);
    element.hidden = false;
    wrapper.element.append(element);
    this.#layer.append(wrapper.element);
    const detach = (): void => {
      this.#byId.delete(id);
      this.#byElement.delete(element);
      element.hidden = wasHidden;
      element.remove();
      placeholder.replaceWith(element);
      wrapper.element.remove();
    };
    const attached = { target, wrapper, detach };
    this.#byId.set(id, attached);
    this.#byElement.set(element, attached);
    return attached;
  }
}
