import { applyColorMatrix } from '../../engine/filters/color-matrix.js';
import type { ColorMatrixLike } from './color-matrix.js';
import { Filter } from './filter.js';

/** Transforms colours by a `ColorMatrix`, or by an array that holds four rows of five numbers. */
export class ColorMatrixFilter extends Filter {
  constructor(public matrix: ColorMatrixLike) {
    super();
  }

  override clone(): ColorMatrixFilter {
    return new ColorMatrixFilter(this.matrix);
  }

  override toString(): string {
    return '[ColorMatrixFilter]';
  }

  override _applyFilter({ data }: ImageData): boolean {
    applyColorMatrix(
      data,
      Float64Array.from({ length: 20 }, (_, index) => this.matrix[index]),
    );
    return true;
  }
}
