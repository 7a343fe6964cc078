// A stored colour is `0xTTRRGGBB`, where TT is transparency, so that a plain `0xRRGGBB` is opaque.

export const TRANSPARENT = 0xff000000;
export const WHITE = 0xffffff;

/** A stored colour's opacity, 0 to 1. */
export function opacityOf(color: number): number {
  return (255 - (color >>> 24)) / 255;
}

export function toCss(color: number): string {
  return `rgba(${(color >> 16) & 255},${(color >> 8) & 255},${color & 255},${opacityOf(color)})`;
}
