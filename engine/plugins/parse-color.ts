import { aColor, type Color, readColor } from '../maths/color.js';
import { check } from '../rules.js';

/** A colour as a `color` field holds it: `0xRRGGBB`, with its transparency in the top byte. It throws for a bad colour. */
export function parseColor(color: Color): number {
  const parsed = readColor(color);
  if (parsed === undefined) check('parseColor: the colour', color, aColor);
  return parsed as number;
}
