import type { DrawList } from '../drawing/draw-list.js';
import type { FilterOperations, RenderTarget } from '../drawing/render-targets.js';
import type { Texture } from '../drawing/texture.js';
import type { Rectangle } from '../geometry/box.js';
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
  /** The bounding box of the content without any padding, in local pixels. For a camera it is the viewport. */
  readonly bounds?: Rectangle;
}

/** What the flattener gives to a filter as its `place`. It is valid only during the call. */
export interface FilterInput extends PixelPlace {
  readonly bounds: Rectangle;
  /** The flat list that the unfiltered image was drawn from, in the image's pixels. */
  readonly content: DrawList;
  /** For each of the first filter's `marks`, the index in `content` that it has become. */
  readonly marks?: readonly number[];
  /** Draws a list as `content` was drawn, into a target of the image's kind. With no target it returns a new canvas. */
  draw?(list: DrawList, target?: RenderTarget): RenderTarget | undefined;
  /** Raises a warning of the game, once for each message. */
  warn(message: string): void;
}

/** A way to run a filter without reading its pixels back. */
export interface FastFilter {
  /** The `apply` method that this replaces. A copy of the filter with another method must not use it. */
  readonly apply: Filter['apply'];
  /** Filters the image in place. Returns false, with the image unchanged, if `apply` must be used instead. */
  run(operations: FilterOperations, image: RenderTarget, input: FilterInput): boolean;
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
  /** @internal */
  readonly fast?: FastFilter;
  /** @internal Records of the group, in ascending order and counted from its own, to find in the flat content. */
  readonly marks?: readonly number[];
  /** @internal The textures that the filter reads. The filter runs again when one of their images changes. */
  readonly textures?: readonly Texture[];
  /**
   * @internal For a filter that changes without a change to its component. It returns the filter to run in a frame,
   * which must be another object whenever its result differs. `time` is game time, in seconds.
   */
  forFrame?(time: number): Filter;
}

/** Creates a filter from two implementations that give the same result. */
export function fastFilter(apply: Filter['apply'], run: FastFilter['run'], rest?: Omit<Filter, 'apply'>): Filter {
  return { ...rest, apply, fast: { apply, run } };
}

/** How far the filters draw outside their input, along x (axis 0) or y (axis 1). */
export function filterPaddingOf(filters: readonly Filter[], axis: 0 | 1): number {
  let padding = 0;
  for (let index = 0; index < filters.length; index++)
    padding += (filters[index].padding ?? 0) + 3 * (filters[index].softness?.[axis] ?? 0);
  return padding;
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
