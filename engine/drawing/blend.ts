/** The CSS blend modes, plus `add`, which sums the colours, and `erase`, which erases what is behind. */
export const BLEND_MODES = [
  'normal',
  'add',
  'erase',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;

/** How a graphic's colours are combined with the colours behind it. */
export type BlendMode = (typeof BLEND_MODES)[number];

// A draw list stores a blend mode as its index in `BLEND_MODES`.
export const NORMAL = 0;
export const ADD = 1;
export const ERASE = 2;
/**
 * Keeps the destination only where the quad covers it (`destination-in`). It is only used inside a group's own layer.
 */
export const KEEP = 18;
