import type { FilterOperations, PixelProgram, RenderTarget } from '../../engine/drawing/render-targets.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { type Filter, fastFilter, type PixelPlace } from '../../engine/filters/filter.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { opacityOf } from '../../engine/maths/stored-color.js';
import { ReferenceOperations } from './reference-operations.js';
import type { TexelGrid } from './texel-grid.js';

/** Writes into `color` the premultiplied channels, from 0 to 1, of the pixel whose centre is at (x, y). */
export type Shade = (
  color: Float64Array,
  x: number,
  y: number,
  inputs: readonly TexelGrid[],
  numbers: Float32Array,
) => void;

/** A pixel program with its third form, in plain TypeScript. That form runs on canvases, and is the reference. */
export interface FilterProgram extends PixelProgram {
  readonly shade: Shade;
}

/** The operations that the built-in filters use, which all three kinds of render target have. */
export interface ProgramOperations extends Pick<FilterOperations, 'acquire' | 'release' | 'copy' | 'blur'> {
  run(program: FilterProgram, output: RenderTarget, inputs: readonly Texture[], numbers: Float32Array): boolean;
}

export type Passes = (operations: ProgramOperations, image: RenderTarget, place: PixelPlace) => boolean;

/** Creates a filter from its passes, which are written once for every kind of render target. */
export function programFilter(passes: Passes, rest?: Omit<Filter, 'apply'>): Filter {
  return fastFilter(
    (pixels, place) => ReferenceOperations.filter(pixels, (operations, image) => passes(operations, image, place)),
    passes,
    rest,
  );
}

/** The bounding box of the content, in the pixels of the image. */
export function contentAreaOf(image: RenderTarget, { x, y, scaleX, scaleY, bounds }: PixelPlace): Rectangle {
  if (!bounds) return { x: 0, y: 0, width: image.width, height: image.height };
  return {
    x: (bounds.x - x) * scaleX,
    y: (bounds.y - y) * scaleY,
    width: Math.max(1, bounds.width * scaleX),
    height: Math.max(1, bounds.height * scaleY),
  };
}

/** The red, green and blue of a stored colour and then its opacity, each from 0 to 1. */
export const channelsOf = (color: number): number[] => [
  ...[16, 8, 0].map((shift) => ((color >> shift) & 255) / 255),
  opacityOf(color),
];
