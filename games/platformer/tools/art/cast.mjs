import { FOX } from './fox.mjs';
import { ICONS, THINGS } from './things.mjs';

export const CAST = { ...FOX, ...THINGS, ...ICONS };
export const [CELL, CAST_COLUMNS] = [24, 8];
/** Every frame, in the order of the sheet. */
export const CAST_FRAMES = Object.entries(CAST).flatMap(([animation, frames]) =>
  frames.map((rows, index) => ({ animation, name: animation + index, rows })),
);
