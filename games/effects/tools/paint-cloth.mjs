// Paints the textures of the meshes: a flag, and a carp streamer.
import { createPainter, fill, shade, stroke, through } from '../../tools/painter.mjs';

const TURN = 2 * Math.PI;
const paint = createPainter(import.meta.url);

paint('flag.webp', [360, 220], (pen, width, height) => {
  fill(pen, '#129c9c', () => pen.rect(0, 0, width, height));
  for (let ray = 0; ray < 24; ray += 2) {
    fill(pen, '#21c2b8', () => {
      pen.moveTo(180, 110);
      pen.arc(180, 110, 240, (ray * TURN) / 24, ((ray + 1) * TURN) / 24);
    });
  }
  for (const [radius, color] of [
    [66, '#fff1d6'],
    [58, '#ff5d5d'],
    [40, '#ffc145'],
  ])
    fill(pen, color, () => pen.arc(180, 110, radius, 0, TURN));
  for (const [edge, inward] of [
    [0, 1],
    [height, -1],
  ]) {
    fill(pen, '#fff1d6', () => pen.rect(0, edge, width, 24 * inward));
    for (let x = 0; x < width; x += 24)
      fill(pen, '#ff5d5d', () => through(pen, x, edge, x + 12, edge + 18 * inward, x + 24, edge));
  }
});

paint('carp.webp', [440, 90], (pen) => {
  const fin = (...points) => fill(pen, '#ffc145', () => through(pen, ...points));
  fin(95, 22, 150, 1, 140, 22);
  fin(95, 68, 150, 89, 140, 68);
  fin(240, 28, 295, 10, 285, 34);
  fin(350, 40, 438, 6, 410, 45, 438, 84, 350, 50);
  pen.save();
  fill(pen, shade(pen.createLinearGradient(0, 12, 0, 78), '#e0304a', '#ff7a4d', '#ffd9a8'), () => {
    pen.moveTo(5, 30);
    pen.bezierCurveTo(70, -2, 220, 16, 376, 38);
    pen.lineTo(376, 52);
    pen.bezierCurveTo(220, 74, 70, 92, 5, 60);
  });
  pen.clip();
  for (let column = 0; column < 19; column++) {
    for (let y = column % 2 ? 9 : 18; y < 90; y += 18)
      stroke(pen, '#fff1d6bb', 1.6, () => pen.arc(84 + 15 * column, y, 9, -1.4, 1.4));
  }
  stroke(pen, '#fff1d6', 4, () => pen.arc(30, 45, 48, -1, 1));
  pen.restore();
  fill(pen, '#fff1d6', () => pen.roundRect(1, 27, 9, 36, 4));
  for (const [radius, color] of [
    [13, '#fff'],
    [9, '#19b5b0'],
    [5.5, '#130f33'],
  ])
    fill(pen, color, () => pen.arc(40, 41, radius, 0, TURN));
});
