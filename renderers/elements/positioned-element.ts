import type { Affine } from '../../engine/geometry/affine.js';

/**
 * An element that is positioned by a matrix. It remembers its values, so that its style is written only on a change.
 */
export class PositionedElement<Kind extends HTMLElement = HTMLElement> {
  readonly element: Kind;
  /** The last frame in which the element was used. */
  frame = 0;
  /** The six numbers of the matrix, and then four numbers that the caller chooses. */
  readonly #values = new Float64Array(10).fill(Number.NaN);

  constructor(element: Kind, style: string) {
    this.element = element;
    element.style.cssText = `position:absolute;left:0;top:0;transform-origin:0 0;${style}`;
  }

  /** Stores the values, and returns whether any changed. `toCss` holds the CSS pixels per device pixel, for x and y. */
  update(matrix: Affine, toCss: Float64Array, first: number, second: number, third: number, fourth: number): boolean {
    let changed = false;
    for (let index = 0; index < 10; index++) {
      const value =
        index < 6
          ? matrix[index] * toCss[index % 2]
          : index === 6
            ? first
            : index === 7
              ? second
              : index === 8
                ? third
                : fourth;
      changed ||= value !== this.#values[index];
      this.#values[index] = value;
    }
    return changed;
  }

  get cssMatrix(): string {
    return `matrix(${this.#values.subarray(0, 6).join()})`;
  }
}
