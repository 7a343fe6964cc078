import { listKnown } from '../../engine/describe.js';
import type { NumberBox } from '../../engine/easing/curve.js';
import type { Accessor, TweenTarget } from './tween-target.js';

type Properties = Record<string, unknown>;

class PropertySlot implements Accessor {
  readonly floatColumn = undefined;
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

  writeNumber(dial: NumberBox): void {
    this.#holder[this.#name] = dial.value;
  }
}

/** Any object. An element stands for its style, and starts from what the page's style sheets give it. */
export class ObjectTarget implements TweenTarget {
  readonly value: object;
  readonly entity = 0;
  readonly present = undefined;
  readonly isTransform = false;
  readonly exists = true;

  constructor(value: object) {
    this.value = value;
  }

  accessor(name: string): Accessor {
    const { value } = this;
    const element = 'ownerDocument' in value ? (value as HTMLElement) : undefined;
    if (element?.style && name in element.style) return new PropertySlot(element.style, name, element);
    if (name in value && !(name in Object.prototype)) return new PropertySlot(value, name);
    const known = listKnown('properties', Object.keys(element?.style ?? value));
    throw new TypeError(`the object that is tweened has no property "${name}". ${known}`);
  }
}
