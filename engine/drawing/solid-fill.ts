import { opacityOf } from '../maths/stored-color.js';

/**
 * Returns the one fill that has the effect of mixing towards `color` by `amount`, and then applying the fill `outer`.
 * Fills are in the format of `QuadList.fill`. The colour's opacity scales the amount, and an amount of NaN counts as 0.
 */
export function combineFills(color: number, amount: number, outer: number): number {
  const outerWeight = outer >>> 24;
  const weight = Math.min(amount, 1) * opacityOf(color) * (255 - outerWeight);
  if (!(weight >= 0.5)) return outer;
  const total = weight + outerWeight;
  let fill = Math.round(total) << 24;
  for (let shift = 0; shift < 24; shift += 8)
    fill |= Math.round((((color >> shift) & 255) * weight + ((outer >> shift) & 255) * outerWeight) / total) << shift;
  return fill;
}
