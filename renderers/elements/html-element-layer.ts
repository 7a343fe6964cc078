import type { OverlayItem } from '../../engine/drawing/dom-overlay.js';
import { PositionedElement } from './positioned-element.js';

/** One of the page's own elements, on loan. It sits in a holder, so that its own style is left alone. */
interface Follower {
  readonly given: object | string;
  readonly holder: PositionedElement;
  giveBack(): void;
}

/** Keeps the page's elements where their entities are. */
export class HtmlElementLayer {
  readonly #layer: HTMLElement;
  readonly #warn: (message: string) => void;
  readonly #byId = new Map<number, Follower>();
  readonly #wanted = new Map<object, Follower>();

  constructor(layer: HTMLElement, warn: (message: string) => void) {
    this.#layer = layer;
    this.#warn = warn;
  }

  follow(
    item: OverlayItem,
    given: object | string,
    anchorX: number,
    anchorY: number,
    toCss: Float64Array,
    frame: number,
  ): void {
    let follower = this.#byId.get(item.id);
    if (follower?.given !== given) {
      follower?.giveBack();
      follower = this.#borrow(item.id, given);
    }
    if (!follower) return;
    const { holder } = follower;
    holder.frame = frame;
    if (!holder.update(item.matrix, toCss, anchorX, anchorY, item.alpha, 0)) return;
    Object.assign(holder.element.style, {
      transform: `${holder.cssMatrix} translate(${-100 * anchorX}%, ${-100 * anchorY}%)`,
      opacity: item.alpha,
      display: item.alpha > 0 ? '' : 'none',
    });
  }

  /** Puts back those that this frame has not mentioned. */
  sweep(frame: number): void {
    for (const follower of this.#byId.values()) if (follower.holder.frame !== frame) follower.giveBack();
  }

  /** Looking near the game first lets two copies of a game on one page each find their own. */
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

  #borrow(id: number, given: object | string): Follower | undefined {
    const element = typeof given === 'string' ? this.#find(given) : (given as HTMLElement);
    if (!element) return undefined;
    if (element.contains(this.#layer)) {
      this.#warn('HtmlElement: an element that holds the game cannot follow one of its entities');
      return undefined;
    }
    // The entity that had it may have gone in this very frame, as when a scene restarts.
    this.#wanted.get(element)?.giveBack();
    const holder = new PositionedElement(
      document.createElement('div'),
      'width:max-content;pointer-events:auto;user-select:text',
    );
    const [home, wasHidden] = [new Comment(), element.hidden];
    element.before(home);
    element.hidden = false;
    holder.element.append(element);
    this.#layer.append(holder.element);
    const giveBack = (): void => {
      this.#byId.delete(id);
      this.#wanted.delete(element);
      element.hidden = wasHidden;
      element.remove();
      home.replaceWith(element);
      holder.element.remove();
    };
    const follower = { given, holder, giveBack };
    this.#byId.set(id, follower);
    this.#wanted.set(element, follower);
    return follower;
  }
}
