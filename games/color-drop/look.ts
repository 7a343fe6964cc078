import { type ComponentValue, type Path, path, Text } from 'kinora';

export const INK = '#3d3552';

/** Each colour has a symbol too, for players who cannot tell the colours apart. */
export const KINDS = [
  { name: 'red', color: '#f0526a', dark: '#c2324c', sign: () => path().svg('M0 24C-48-6-22-38 0-13C22-38 48-6 0 24z') },
  { name: 'yellow', color: '#f9b82e', dark: '#d18d0c', sign: () => path().star(0, 2, 29, 5, 14) },
  { name: 'green', color: '#3dbd7d', dark: '#238f59', sign: () => path().regularPolygon(0, 6, 29, 3) },
  { name: 'blue', color: '#4193f0', dark: '#2668bd', sign: () => path().circle(0, 0, 23) },
] as const;

/** Draws the outline that blocks and slots share. */
export const tile = (on: Path, drop = 0): Path => on.rect(-56, -56 + drop, 112, 112, 24);

export function caption(text: string, size: number, color = INK): ComponentValue {
  const font = `${size > 20 ? 'bold' : ''} ${size}px "Trebuchet MS", "Segoe UI", system-ui, sans-serif`;
  return Text({ text, font, color, align: 'center', baseline: 'middle' });
}
