import { listKnown } from '../../engine/describe.js';
import type { NumberBox } from '../../engine/easing/curve.js';
import type { Accessor, TweenTarget } from './tween-target.js';

type Properties = Record<string, unknown>;

class PropertyAccessor implements Accessor {
  readonly floatColumn = undefined;
  readonly #object: Properties;
  readonly #name: string;
  readonly #element: Element | undefined;

  constructor(object: object, name: string, element?: Element) {
    this.#object = object as Properties;
    this.#name = name;
    this.#element = element;
  }

  read(): unknown {
    const value = this.#object[this.#name];
    const computed = value === '' && this.#element?.ownerDocument.defaultView?.getComputedStyle(this.#element);
    return computed ? computed[this.#name as never] : value;
  }

  write(value: unknown): void {
    this.#object[this.#name] = value;
  }

  writeNumber(box: NumberBox): void {
    this.#object[this.#name] = box.value;
  }
}

/**
 * An object as the target of a tween. For a DOM element, the tween writes the inline style and starts from the computed
 * style.
 */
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
    if (element?.style && name in element.style) return new PropertyAccessor(element.style, name, element);
    if (name in value && !(name in Object.prototype)) return new PropertyAccessor(value, name);
    const known = listKnown('properties', Object.keys(element?.style ?? value));
    throw new TypeError(`the object that is tweened has no property "${name}". ${known}`);
  }
}
