// What every reader of an atlas gives: plain data, in the pixels of its pages.

import type { AnimationOptions } from '../../../engine/atlas/animation-clip.js';
import type { AtlasFrameOptions } from '../../../engine/atlas/define-atlas.js';
import type { GridOptions } from '../../../engine/atlas/grid.js';
import type { SliceKey } from '../../../engine/atlas/slices.js';
import { MAX_IMAGE_SIZE } from '../../../engine/drawing/texture.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { aNumberFrom } from '../../../engine/rules.js';
import type { Fields } from '../fields.js';

export interface SheetPage {
  /** Undefined if the sheet does not say. */
  readonly file: string | undefined;
  readonly density?: number;
  readonly pixelArt?: boolean;
  /** The size that the image must have. */
  readonly size?: { readonly width: number; readonly height: number };
}

export interface SheetFrame extends AtlasFrameOptions {
  readonly page: number;
  /** Its stored pixels to one of its page's, if it is shown at another size than it is stored. */
  readonly shrink?: number;
}

export interface Sheet {
  readonly format: 'CreateJS' | 'TexturePacker' | 'Aseprite' | 'Starling' | 'Kinora';
  readonly pages: readonly SheetPage[];
  /** Empty if there is a grid. A frame may have no width or height, and two may share a name. */
  readonly frames: readonly SheetFrame[];
  /** Its `count` is only the most that is wanted. */
  readonly grid?: GridOptions;
  readonly rate?: number;
  /** The seconds for each frame, if they have their own. */
  readonly durations?: readonly number[];
  readonly animations: readonly (readonly [name: string, options: AnimationOptions])[];
  readonly slices?: readonly (readonly [name: string, keys: readonly SliceKey[]])[];
  /** The files of the other packs that it belongs with. */
  readonly related?: readonly string[];
}

export const aLength = /* @__PURE__ */ aNumberFrom(0, MAX_IMAGE_SIZE);
export const anOffset = /* @__PURE__ */ aNumberFrom(-MAX_IMAGE_SIZE, MAX_IMAGE_SIZE);

/** A part of an image. Edges that fall between pixels are rounded. */
export function readRegion(fields: Fields, widthName = 'width', heightName = 'height'): Rectangle {
  const [x, y, width, height] = ['x', 'y', widthName, heightName].map((name) => fields.number(name, aLength));
  const [left, top] = [Math.round(x), Math.round(y)];
  return { x: left, y: top, width: Math.round(x + width) - left, height: Math.round(y + height) - top };
}

/** A pivot in pixels as a share of a size, which may be 0. */
export const fractionOf = (pixels: number, size: number): number => (size > 0 ? pixels / size : 0);
