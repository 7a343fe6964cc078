import { describe } from '../describe.js';
import { type FrameOptions, Texture } from '../drawing/texture.js';
import {
  aboveZero,
  aFiniteNumber,
  aList,
  anObject,
  aString,
  aWholeNumber,
  check,
  checkOptions,
  type Rule,
} from '../rules.js';
import type { AnimationOptions } from './animation-clip.js';
import { Atlas, DEFAULT_FRAME_RATE } from './atlas.js';
import { type GridOptions, listCells } from './grid.js';

/** One rectangle in the `frames` of `defineAtlas`. */
export interface AtlasFrameOptions extends FrameOptions {
  readonly name?: string;
  /** An index into `pages`. Defaults to 0. */
  readonly page?: number;
}

/** Options for `defineAtlas`. */
export interface AtlasOptions {
  /** Identifies the atlas in errors and in `world.hash()`. Defaults to its first page's URL. */
  readonly name?: string;
  readonly pages: Texture | readonly Texture[];
  /** Cuts the pages into equal cells. Give either `grid` or `frames`. */
  readonly grid?: GridOptions;
  readonly frames?: readonly AtlasFrameOptions[];
  /** The default frame rate of the animations, in frames per second. Defaults to 12. */
  readonly rate?: number;
  readonly animations?: Readonly<Record<string, AnimationOptions>>;
}

export const somePages: Rule = {
  expects: 'an image asset, or an array of them',
  accepts: (value) => [value].flat().every((page) => page instanceof Texture) && [value].flat().length > 0,
};

function cutGrid(title: string, pages: readonly Texture[], grid: GridOptions): AtlasFrameOptions[] {
  const [size, gap] = [aWholeNumber(1), aWholeNumber(0)];
  const rules = { width: size, height: size, margin: gap, spacing: gap, count: size };
  checkOptions(`${title}: the grid`, grid, { ...rules, pivotX: aFiniteNumber, pivotY: aFiniteNumber });
  const { width, height, count = Infinity } = grid;
  check(`${title}: the grid's width`, width, size);
  check(`${title}: the grid's height`, height, size);
  const frames = listCells(title, pages, grid);
  if (count < Infinity && frames.length < count)
    throw new RangeError(`${title}: the grid's count is ${count}, but its pages hold only ${frames.length} cells`);
  return frames;
}

/** Cuts loaded images into frames, and defines named animations. Call it once in `setup`, and not in every step. */
export function defineAtlas(options: AtlasOptions): Atlas {
  checkOptions('defineAtlas', options, {
    name: aString,
    pages: somePages,
    grid: anObject,
    frames: aList,
    rate: aboveZero,
    animations: anObject,
  });
  check('defineAtlas: the option "pages"', options.pages, somePages);
  const pages = [options.pages].flat();
  const { name = pages[0].key, grid, rate = DEFAULT_FRAME_RATE, animations = {} } = options;
  const title = `atlas ${describe(name)}`;
  if (!grid === !options.frames) throw new TypeError(`${title} needs either a "grid" or "frames", and not both`);
  const listed = options.frames ?? cutGrid(title, pages, grid as GridOptions);
  const frames = listed.map((frame, index) => {
    check(`${title}: frame ${index}`, frame, anObject);
    const { name: frameName, page = 0, ...frameOptions } = frame;
    if (frameName !== undefined) check(`${title}: the name of frame ${index}`, frameName, aString);
    const caller = `${title}: frame ${describe(frameName ?? index)}`;
    check(`${caller}: the page`, page, aWholeNumber(0, pages.length - 1));
    return pages[page].cut(caller, frameOptions);
  });
  const frameNames = listed.map((frame) => frame.name);
  return new Atlas(name, { pages, frames, frameNames, rate, animations: Object.entries(animations) });
}
