// Paints the images that are computed pixel by pixel: a displacement map, look-up tables and a test chart.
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

// A checkerboard in polar coordinates. Its fine squares alias when they are sampled too sparsely.
compute('chart', [768, 768], (x, y) => {
  const [radius, angle] = [Math.hypot(x - 383.5, y - 383.5), Math.atan2(y - 383.5, x - 383.5)];
  const isLight = (Math.floor(radius / 6) + Math.floor((angle / TURN) * 96)) & 1;
  if (radius > 384) return [0, 0, 0, 0];
  return isLight || radius > 372 ? [1, 0.92, 0.75] : [0.08, 0.06, 0.25];
});
