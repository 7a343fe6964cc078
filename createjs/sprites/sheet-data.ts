import type { ImageSource } from '../display/image-region.js';
import { Rectangle } from '../geometry/rectangle.js';

/** What plays after an animation: a name for another animation, true or nothing to loop, or false to stop. */
export type NextAnimation = string | boolean | null;

/** One frame number, `[first, last, next, speed]`, or an object with frames. The legacy `frequency` is 1 / `speed`. */
export type SpriteSheetAnimationData =
  | number
  | readonly (number | NextAnimation)[]
  | { frames: number | readonly number[]; next?: NextAnimation; speed?: number; frequency?: number };

/** Frames of one size, read along the rows of each image in turn. */
export interface SpriteSheetGrid {
  width: number;
  height: number;
  count?: number;
  regX?: number;
  regY?: number;
  spacing?: number;
  margin?: number;
}

/** The argument of the `SpriteSheet` constructor. */
export interface SpriteSheetData {
  /** Images, or their URLs. */
  images?: readonly (ImageSource | string)[];
  /** A grid, or for each frame `[x, y, width, height, imageIndex, regX, regY]`. */
  frames?: SpriteSheetGrid | readonly (readonly number[])[];
  animations?: Readonly<Record<string, SpriteSheetAnimationData>>;
  framerate?: number;
}

/** One frame of a `SpriteSheet`. */
export interface SpriteSheetFrame {
  image: ImageSource;
  rect: Rectangle;
  regX: number;
  regY: number;
}

/** One named animation of a `SpriteSheet`. */
export interface SpriteSheetAnimation {
  name: string;
  frames: number[];
  next: string | null;
  speed: number;
}

/** Stops an endless loop when a grid's step is 0 or negative. */
const MAX_FRAMES = 100_000;

export const frameOf = (
  image: ImageSource,
  [x, y, width, height, , regX, regY]: readonly number[],
): SpriteSheetFrame => ({
  image,
  rect: new Rectangle(x, y, width, height),
  regX: regX || 0,
  regY: regY || 0,
});

export function sliceGrid(images: readonly ImageSource[], grid: Required<SpriteSheetGrid>): SpriteSheetFrame[] {
  const { width, height, count, regX, regY, spacing, margin } = grid;
  const frames: SpriteSheetFrame[] = [];
  for (const image of images) {
    for (let y = margin; y <= image.height - margin - height; y += height + spacing) {
      for (let x = margin; x <= image.width - margin - width; x += width + spacing) {
        if (frames.length >= (count || MAX_FRAMES)) return frames;
        frames.push(frameOf(image, [x, y, width, height, 0, regX, regY]));
      }
    }
  }
  return frames;
}

function expandAnimation(data: SpriteSheetAnimationData): { frames: number[]; next?: NextAnimation; speed?: number } {
  if (typeof data === 'number') return { frames: [data] };
  if (Array.isArray(data)) {
    const [first, last = first, next, speed] = data;
    const frames = [];
    for (let frame = first; frame <= last; frame++) frames.push(frame);
    return { frames, next, speed };
  }
  const { frames, next, speed, frequency } = data as Extract<SpriteSheetAnimationData, { frames: unknown }>;
  return { frames: typeof frames === 'number' ? [frames] : frames.slice(), next, speed: speed || 1 / (frequency || 1) };
}

export function readAnimation(name: string, data: SpriteSheetAnimationData): SpriteSheetAnimation {
  const { frames, next: given = true, speed } = expandAnimation(data);
  const next = given === true ? name : given;
  // An animation with one frame does not loop.
  const stops = next === false || (next === name && frames.length < 2);
  return { name, frames, next: stops ? null : next, speed: speed || 1 };
}
