const isGiven = (value: unknown): boolean => value !== null && value !== undefined;

const cssColor = (name: string, parts: string, alpha?: number | null): string =>
  isGiven(alpha) ? `${name}a(${parts},${alpha})` : `${name}(${parts})`;

/** Returns a CSS colour from three channels (0 to 255) or from one number (0xRRGGBB). An alpha may follow either. */
export function getRGB(red: number, green?: number | null, blue?: number | null, alpha?: number | null): string {
  if (isGiven(red) && !isGiven(blue)) return getRGB((red >> 16) & 255, (red >> 8) & 255, red & 255, green);
  return cssColor('rgb', `${red},${green},${blue}`, alpha);
}

/** Returns a CSS colour from a hue in degrees, and a saturation and lightness in percent. */
export function getHSL(hue: number, saturation: number, lightness: number, alpha?: number | null): string {
  return cssColor('hsl', `${hue % 360},${saturation}%,${lightness}%`, alpha);
}
