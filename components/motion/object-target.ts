import { listKnown } from '../../engine/describe.js';
import type { Dial } from '../../engine/easing/curve.js';
import type { Slot, Target } from './target.js';

type Properties = Record<string, unknown>;

class PropertySlot implements Slot {
  readonly floats = undefined;
  readonly #holder: Properties;
  readonly #name: string;
  readonly #element: Element | undefined;

  constructor(holder: object, name: string, element?: Element) {
    this.#holder = holder as Properties;
    this.#name = name;
    this.#element = element;
  }

  read(): unknown {
    const own = this.#holder[this.#name];
    const computed = own === '' && this.#element?.ownerDocument.defaultView?.getComputedStyle(this.#element);
    return computed ? computed[this.#name as never] : own;
  }

  write(value: unknown): void {
    this.#holder[this.#name] = value;
  }

  put(dial: Dial): void {
    this.#holder[this.#name] = dial.value;
  }
}

/** Any object. An element stands for its style, and starts from what the page's style sheets give it. */
export class ObjectTarget implements Target {
  readonly value: object;
  readonly entity = 0;
  readonly present = undefined;
  readonly isSmoothed = false;
  readonly isThere = true;

  constructor(value: object) {
    this.value = value;
  }

  slot(name: string): Slot {
    const { value } = this;
    const element = 'ownerDocument' in value ? (value as HTMLElement) : undefined;
    if (element?.style && name in element.style) return new PropertySlot(element.style, name, element);
    if (name in value && !(name in Object.prototype)) return new PropertySlot(value, name);
    const known = listKnown('properties', Object.keys(element?.style ?? value));
    throw new TypeError(`the object that is tweened has no property "${name}". ${known}`);
  }
}
