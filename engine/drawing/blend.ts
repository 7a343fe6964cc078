/** As in CSS, but for `add`, which sums the colours, and `erase`, which rubs out what is behind. */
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

/** How what is drawn mixes with what is behind it. */
export type BlendMode = (typeof BLEND_MODES)[number];

// A draw list holds a mode as its index.
export const NORMAL = 0;
export const ADD = 1;
export const ERASE = 2;
/** Keeps only what is behind the quad. Only a group's own layer is drawn with it. */
export const KEEP = 18;
