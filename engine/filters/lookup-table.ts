import { Texture } from '../drawing/texture.js';
import type { Rule } from '../rules.js';

/**
 * The number of levels for each channel in a colour look-up table, or 0 if the texture cannot be one. A table of N levels
 * is N squares of N by N texels, side by side or in a grid.
 */
export function levelsOf({ region, box, width, height, turned }: Texture): number {
  let levels = 2;
  while (levels * levels * levels < region.width * region.height) levels++;
  const isCube = levels * levels * levels === region.width * region.height;
  const isWhole = !turned && box.width === width && box.height === height;
  return isCube && isWhole && region.width % levels === 0 && region.height % levels === 0 ? levels : 0;
}

export const aLookupTable: Rule = {
  expects: 'null, or an untrimmed, unrotated texture of N squares of N by N pixels, such as 256x16, 1024x32 or 512x512',
  accepts: (value) => value === null || (value instanceof Texture && levelsOf(value) > 0),
};
