// The common output of all atlas readers: plain data, measured in page pixels.

import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { AtlasFrameOptions } from '../../../engine/atlas/define-atlas.js';
import type { GridOptions } from '../../../engine/atlas/grid.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { MAX_IMAGE_SIZE } from '../../../engine/drawing/texture.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aNumberFrom } from '../../../engine/rules.js';
import type { Fields } from '../fields.js';

export interface SheetPage {
  /** Undefined if the sheet does not name its image. */
  readonly file: string | undefined;
  readonly density?: number;
  readonly pixelArt?: boolean;
  /** The size that the image must have. */
  readonly size?: { readonly width: number; readonly height: number };
}

export interface SheetFrame extends AtlasFrameOptions {
  readonly page: number;
  /** The stored size divided by the displayed size, for a frame where they differ. */
  readonly storedScale?: number;
  /** Whether the stored image is rotated by a further 180 degrees. The loader undoes that in a copy of the page. */
  readonly upsideDown?: boolean;
}

export interface Sheet {
  readonly format: 'CreateJS' | 'TexturePacker' | 'Aseprite' | 'Aseprite file' | 'Starling' | 'libGDX' | 'Kinora';
  readonly pages: readonly SheetPage[];
  /** Empty if there is a grid. A frame may have no width or height, and two may share a name. */
  readonly frames: readonly SheetFrame[];
  /** Here `count` is a maximum: the pages may hold fewer cells. */
  readonly grid?: GridOptions;
  readonly rate?: number;
  /** The duration of each frame in seconds, if the format stores durations. */
  readonly durations?: readonly number[];
  readonly animations: readonly (readonly [name: string, options: AnimationOptions])[];
  readonly slices?: readonly (readonly [name: string, keys: readonly SliceKey[]])[];
  /** The files of the other packs in a TexturePacker multipack. */
  readonly related?: readonly string[];
  /** Reasons why the atlas may not look as its author intended, although it loads. */
  readonly warnings?: readonly string[];
}

export const aLength = /* @__PURE__ */ aNumberFrom(0, MAX_IMAGE_SIZE);
export const anOffset = /* @__PURE__ */ aNumberFrom(-MAX_IMAGE_SIZE, MAX_IMAGE_SIZE);

/** Reads a rectangle within an image. Fractional edges are rounded to whole pixels. */
export function readRegion(fields: Fields, widthName = 'width', heightName = 'height'): Rectangle {
  const [x, y, width, height] = ['x', 'y', widthName, heightName].map((name) => fields.number(name, aLength));
  const [left, top] = [Math.round(x), Math.round(y)];
  return { x: left, y: top, width: Math.round(x + width) - left, height: Math.round(y + height) - top };
}

/** Converts a pivot in pixels to a fraction of a size, which may be 0. */
export const fractionOf = (pixels: number, size: number): number => (size > 0 ? pixels / size : 0);
