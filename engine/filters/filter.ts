import { aFunction, type Rule, zeroOrMore } from '../rules.js';

/** RGBA bytes that are not premultiplied, as in `ImageData`. */
export interface Pixels {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/**
 * Maps a filter's pixels to the entity's local space: pixel (column, row) is at (x + column / scaleX, y + row /
 * scaleY).
 */
export interface PixelPlace {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

/** Processes the rendered image of an entity and its descendants. It runs again only when that image changes. */
export interface Filter {
  /** How far beyond the image the filter reads or writes, in local pixels. */
  readonly padding?: number;
  /**
   * For a blur, the horizontal and vertical standard deviations. They add padding, and large values let the filter run
   * at a lower resolution.
   */
  readonly softness?: readonly [number, number];
  /** Changes the pixels in place. */
  apply(pixels: Pixels, place: PixelPlace): void;
}

export const aFilterArray: Rule = {
  expects: 'an array of filters, each with an apply method and a padding of 0 or more if it has one',
  accepts: (list) =>
    Array.isArray(list) &&
    list.every(
      (filter) =>
        aFunction.accepts(filter?.apply) && typeof filter === 'object' && zeroOrMore.accepts(filter.padding ?? 0),
    ),
};
