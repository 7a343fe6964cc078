import type { Affine } from '../../engine/geometry/box.js';

/** An element that is placed by a matrix. Its style is only touched when something has changed. */
export class PositionedElement<Kind extends HTMLElement = HTMLElement> {
  readonly element: Kind;
  /** The frame that last mentioned it. */
  frame = 0;
  /** The matrix, and then four numbers whose meaning is its owner's. */
  readonly #values = new Float64Array(10).fill(Number.NaN);

  constructor(element: Kind, style: string) {
    this.element = element;
    element.style.cssText = `position:absolute;left:0;top:0;transform-origin:0 0;${style}`;
  }

  /** Notes the values, and returns whether any is new. `toCss` is the CSS pixels to a device pixel, across and down. */
  update(matrix: Affine, toCss: Float64Array, first: number, second: number, third: number, fourth: number): boolean {
    let changed = false;
    for (let at = 0; at < 10; at++) {
      const value =
        at < 6 ? matrix[at] * toCss[at % 2] : at === 6 ? first : at === 7 ? second : at === 8 ? third : fourth;
      changed ||= value !== this.#values[at];
      this.#values[at] = value;
    }
    return changed;
  }

  get cssMatrix(): string {
    return `matrix(${this.#values.subarray(0, 6).join()})`;
  }
}
