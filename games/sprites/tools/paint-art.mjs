import { createPainter, fill, shade, stroke, through } from '../../tools/painter.mjs';

const SIZE = 16;
/** Corners and the depth of the dents between them, for a row of gems. */
const CUTS = [
  ['#ff5d73', 4, 0.7],
  ['#ffa04d', 3, 0.5],
  ['#ffe066', 5, 0.5],
  ['#5fe39a', 6, 0.86],
  ['#55c4ff', 4, 0.42],
  ['#b38cff', 5, 0.8],
];

createPainter(import.meta.url)('gems', [SIZE * CUTS.length, SIZE], (pen) => {
  for (const [color, corners, dent] of CUTS) {
    const outline = Array.from({ length: 2 * corners + 1 }, (_, index) => {
      const reach = 7.3 * (index % 2 ? dent : 1);
      const angle = (index * Math.PI) / corners;
      return [8 + reach * Math.sin(angle), 8 - reach * Math.cos(angle)];
    }).flat();
    fill(pen, shade(pen.createRadialGradient(7, 6, 0, 8, 8, 8), '#fff', color, color), () => through(pen, ...outline));
    stroke(pen, '#0c0e2699', 0.9, () => through(pen, ...outline));
    pen.translate(SIZE, 0);
  }
});
