// Paints the images that are computed pixel by pixel: maps, look-up tables, a test chart and cobbles.
import { createPainter } from '../../tools/painter.mjs';

const TURN = 2 * Math.PI;
const paint = createPainter(import.meta.url, 1);

/** `colorAt(x, y)` returns red, green, blue and an optional alpha, from 0 to 1. */
function compute(name, size, colorAt) {
  paint(name, size, (pen, width, height) => {
    const image = pen.createImageData(width, height);
    for (let index = 0; index < width * height; index++) {
      const [red, green, blue, alpha = 1] = colorAt(index % width, Math.floor(index / width));
      image.data.set(
        [red, green, blue, alpha].map((level) => 255 * level),
        4 * index,
      );
    }
    pen.putImageData(image, 0, 0);
  });
}

compute('ripples', [64, 64], (x, y) => {
  const [u, v] = [(x * TURN) / 64, (y * TURN) / 64];
  return [0.5 + 0.5 * Math.sin(2 * v + Math.sin(u)), 0.5 + 0.5 * Math.sin(u + Math.cos(v)), 0.5];
});

const mix = (from, to, part) => from.map((level, channel) => level + (to[channel] - level) * part);

/** Returns the colour at `part`, from 0 to 1, of a gradient through evenly spaced colours. */
function along(colors, part) {
  const place = Math.min(part, 0.999) * (colors.length - 1);
  const [from, to] = colors
    .slice(Math.floor(place))
    .map((color) => [16, 8, 0].map((bit) => ((color >> bit) & 255) / 255));
  return mix(from, to, place % 1);
}

/** Each table maps brightness to a gradient, and keeps a fraction of the original colour. */
const GRADES = {
  teal: [0.2, [0x001018, 0x00606e, 0xe89a58, 0xffe0a0, 0xffffff]],
  sepia: [0, [0x140a04, 0x6b4423, 0xc09560, 0xefd9ae, 0xfffaf0]],
  thermal: [0, [0x000020, 0x2010b0, 0xe01870, 0xff9000, 0xfff040, 0xffffff]],
};
for (const [name, [kept, colors]] of Object.entries(GRADES)) {
  compute(name, [256, 16], (x, y) => {
    const [red, green, blue] = [(x % 16) / 15, y / 15, Math.floor(x / 16) / 15];
    return mix(along(colors, 0.3 * red + 0.59 * green + 0.11 * blue), [red, green, blue], kept);
  });
}

// A grid in polar coordinates. Its fine lines break up when they are sampled too sparsely.
compute('chart', [768, 768], (x, y) => {
  const [radius, angle] = [Math.hypot(x - 383.5, y - 383.5), Math.atan2(y - 383.5, x - 383.5)];
  const isLight = radius % 24 < 3 || ((angle + TURN) % (TURN / 36)) * radius < 3;
  if (radius > 384) return [0, 0, 0, 0];
  return isLight || radius > 372 ? [1, 0.92, 0.75] : [0.08, 0.06, 0.25];
});

// Cobbles are the cells of a Voronoi diagram that repeats.
const [TILE, CELLS] = [400, 7];
const noise = (column, row, salt) => Math.abs(Math.sin(12.99 * column + 78.23 * row + 37.7 * salt) * 43758.5) % 1;

/** Returns the height of the pavement at a point, in pixels, and a number from 0 to 1 that identifies its stone. */
function cobbleAt(x, y) {
  const [u, v] = [(x * CELLS) / TILE, (y * CELLS) / TILE];
  const [nearest, ...others] = Array.from({ length: 25 }, (_, index) => {
    const [column, row] = [Math.floor(u) + (index % 5) - 2, Math.floor(v) + Math.floor(index / 5) - 2];
    const random = (salt) => noise((column + CELLS) % CELLS, (row + CELLS) % CELLS, salt);
    const [dx, dy] = [column + 0.15 + 0.7 * random(1) - u, row + 0.15 + 0.7 * random(2) - v];
    return { dx, dy, square: dx * dx + dy * dy, stone: random(3) };
  }).sort((one, other) => one.square - other.square);
  const gaps = others.map(
    ({ dx, dy, square }) => (square - nearest.square) / 2 / Math.hypot(dx - nearest.dx, dy - nearest.dy),
  );
  // A soft minimum of the distances to the cell's edges rounds its corners.
  const inset = -Math.log(gaps.reduce((sum, gap) => sum + Math.exp(-16 * gap), 0)) / 16;
  return { height: 11 * (1 - Math.exp(-8 * Math.max(0, inset - 0.015))), stone: nearest.stone };
}

compute('cobbles.webp', [TILE, TILE], (x, y) => {
  const { height, stone } = cobbleAt(x, y);
  const color = along([0x9a9cb4, 0xc2b8b0, 0xd6bfa4], stone).map((level) => level * (0.95 + 0.07 * noise(x, y, 4)));
  return mix([0.26, 0.25, 0.3], color, Math.min(1, height / 2));
});

// Red points right, and green points up.
compute('cobble-normals.webp', [TILE, TILE], (x, y) => {
  const slope = (dx, dy) => cobbleAt(x - dx, y - dy).height - cobbleAt(x + dx, y + dy).height;
  const normal = [slope(1, 0), slope(0, -1), 2];
  return normal.map((part) => 0.5 + (0.5 * part) / Math.hypot(...normal));
});
