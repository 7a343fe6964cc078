import { aFunction, type Rule, zeroOrMore } from '../rules.js';

/** RGBA bytes that are not premultiplied, as in `ImageData`. */
export interface Pixels {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** Where some pixels lie: pixel (column, row) is at (x + column / scaleX, y + row / scaleY) in the entity's own. */
export interface PixelPlace {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

/** Changes the picture of an entity and its children. It runs again only when that picture changes. */
export interface Filter {
  /** How far beyond the picture it draws or looks, in the entity's own pixels. */
  readonly padding?: number;
  /** A blur's standard deviations, across and down. They pad it, and a wide one lets it work on fewer pixels. */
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
