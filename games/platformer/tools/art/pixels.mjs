import { writeFileSync } from 'node:fs';
import { createPainter } from '../../../tools/painter.mjs';

const TOOLS = new URL('../', import.meta.url);
const paint = createPainter(TOOLS, 1);
export const INK = '#24162e';

/** A picture is rows of colours, with undefined where it is clear. */
export const picture = (width, height, colorAt = () => undefined) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => colorAt(x, y)));

/** A picture from rows of letters, each of which stands for a colour. */
export function sketch(palette, rows) {
  const lines = rows.trim().split(/\s+/);
  return picture(Math.max(...lines.map((line) => line.length)), lines.length, (x, y) => palette[lines[y][x]]);
}

/** Lays parts, each as `[picture, x, y]`, over one another. */
export const collage = (width, height, ...parts) =>
  picture(width, height, (x, y) => parts.map(([part, left, top]) => part[y - top]?.[x - left]).findLast(Boolean));

/** Places a picture at the middle of a cell's bottom edge. */
export const standing = (part, size = 16, lift = 0) =>
  collage(size, size, [part, (size - part[0].length) >> 1, size - part.length - lift]);

export const mirrored = (rows) => rows.map((row) => row.toReversed());

export function outlined(rows, color = INK) {
  const isBeside = (x, y) => rows[y][x - 1] || rows[y][x + 1] || rows[y - 1]?.[x] || rows[y + 1]?.[x];
  return picture(rows[0].length, rows.length, (x, y) => rows[y][x] ?? (isBeside(x, y) ? color : undefined));
}

export function sheet(columns, size, cells) {
  const cellAt = (x, y) => cells[Math.floor(y / size) * columns + Math.floor(x / size)];
  const rows = Math.ceil(cells.length / columns);
  return picture(columns * size, rows * size, (x, y) => cellAt(x, y)?.[y % size]?.[x % size]);
}

/** A hash from 0 to 1, which is always the same for the same numbers. */
export const chance = (x, y = 0) => Math.abs(43758.5453 * Math.sin(12.9898 * x + 78.233 * y + 1)) % 1;

/** Picks a colour from a list, from the first at 0 to the last at 1, with dithering between neighbouring colours. */
export function banded(colors, fraction, x, y) {
  const seam = (x + y) % 2 ? 0.12 : -0.12;
  return colors[Math.max(0, Math.min(colors.length - 1, Math.floor(fraction * colors.length + seam)))];
}

export function savePicture(name, rows) {
  paint(name, [rows[0].length, rows.length], (pen) => {
    for (const [y, row] of rows.entries()) {
      for (const [x, color] of row.entries()) {
        pen.fillStyle = color ?? 'transparent';
        pen.fillRect(x, y, 1, 1);
      }
    }
  });
}

export const saveText = (name, lines) => writeFileSync(new URL(`../assets/${name}`, TOOLS), `${lines.join('\n')}\n`);
