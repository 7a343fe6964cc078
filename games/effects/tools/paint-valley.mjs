// Paints the scenery: a mountain lake at dusk, a balloon, a sky lantern and a cloud.
import { createCanvas } from '@napi-rs/canvas';
import { createPainter, fill, shade, stroke, through } from '../../tools/painter.mjs';

const [WIDTH, HEIGHT, SHORE] = [800, 600, 430];
const SUN = [590, 338];
const TURN = 2 * Math.PI;
const paint = createPainter(import.meta.url);

/** Returns a Lehmer generator, so that every run paints the same picture. */
function randomFrom(seed) {
  let state = seed * 7919;
  return (min = 0, max = 1) => {
    state = (state * 48271) % 2147483647;
    return min + ((max - min) * state) / 2147483647;
  };
}

function halo(pen, x, y, radius, color, alpha) {
  const stops = [1, 0.5, 0.22, 0.07, 0].map((part) => `rgba(${color}, ${part * alpha})`);
  fill(pen, shade(pen.createRadialGradient(x, y, 0, x, y, radius), ...stops), () => pen.arc(x, y, radius, 0, TURN));
}

/** Roughens a line of [x, y] points by midpoint displacement. */
function roughen(points, random, depth = 4) {
  if (depth === 0) return points;
  const finer = points.flatMap(([x, y], index) => {
    if (index === 0) return [[x, y]];
    const [lastX, lastY] = points[index - 1];
    return [
      [(x + lastX) / 2, (y + lastY) / 2 + random(-0.16, 0.16) * Math.hypot(x - lastX, y - lastY)],
      [x, y],
    ];
  });
  return roughen(finer, random, depth - 1);
}

/** Paints a mountain range through evenly spaced heights. The slopes that face the sun are lit. */
function range(pen, seed, heights, [top, bottom, lit]) {
  const random = randomFrom(seed);
  const corners = heights.map((height, index) => [(index * WIDTH) / (heights.length - 1), SHORE - height]);
  const ridge = roughen(corners, random);
  const summit = SHORE - Math.max(...heights);
  pen.save();
  fill(pen, shade(pen.createLinearGradient(0, summit, 0, SHORE), top, bottom), () =>
    through(pen, 0, SHORE, ...ridge.flat(), WIDTH, SHORE),
  );
  pen.clip();
  for (const [index, [x, y]] of corners.entries()) {
    if (!lit || !(y < corners[index - 1]?.[1] && y < corners[index + 1]?.[1])) continue;
    const side = x < SUN[0] ? 1 : -1;
    const spur = Array.from({ length: 9 }, (_, step) => [x + step * side * 3 + random(-9, 9) * !!step, y + step * 20]);
    fill(pen, shade(pen.createLinearGradient(0, y, 0, y + 130), `${lit}aa`, `${lit}00`), () =>
      through(pen, x, y - 20, ...spur.flat(), x + side * 110, SHORE, ...corners[index + side], x + side * 80, y - 20),
    );
  }
  pen.restore();
  return ridge;
}

function pine(pen, x, y, height, color) {
  const tiers = Math.max(3, Math.round(height / 16));
  const side = (sign) =>
    Array.from({ length: tiers }, (_, tier) => {
      const down = (tier + 1) / tiers;
      const [reach, level] = [sign * height * 0.21 * down, y - height * (1 - 0.92 * down)];
      return [
        [x + reach, level],
        [x + reach * (tier + 1 < tiers ? 0.45 : 0.1), level - height * 0.02],
      ];
    }).flat();
  fill(pen, color, () => through(pen, x, y - height, ...side(1).flat(), x, y + 20, ...side(-1).reverse().flat()));
}

function house(pen, x, width, height, roof) {
  const top = SHORE - 3 - height;
  fill(pen, '#1d1746', () => pen.rect(x, top, width, height + 3));
  fill(pen, '#130f33', () => through(pen, x - 2, top, x + width / 2, top - roof, x + width + 2, top));
  for (let left = x + 3; left < x + width - 4; left += 6) {
    halo(pen, left + 1.5, top + 6, 13, '255, 170, 70', 0.5);
    fill(pen, '#ffe9a8', () => pen.rect(left, top + 4, 3, 4.5));
  }
}

function aboveWater(pen) {
  const random = randomFrom(3);
  const sky = ['#0d1240', '#1f2168', '#4b2f86', '#9a4591', '#ee7585', '#ffc48a'];
  fill(pen, shade(pen.createLinearGradient(0, 0, 0, 390), ...sky), () => pen.rect(0, 0, WIDTH, SHORE));
  for (let star = 0; star < 220; star++) {
    const [x, y] = [random(0, WIDTH), 240 * random() ** 1.6];
    fill(pen, `rgba(255, 244, 230, ${random(0.4, 1) * (1 - y / 240)})`, () => pen.arc(x, y, random(0.4, 1.2), 0, TURN));
  }
  halo(pen, ...SUN, 260, '255, 190, 120', 0.8);
  fill(pen, '#fff6d8', () => pen.arc(...SUN, 36, 0, TURN));
  range(pen, 5, [130, 205, 140, 168, 96, 110, 58, 72, 150, 104], ['#6a4a9e', '#e58a9a', '#ffb3ad']);
  range(pen, 9, [150, 90, 128, 62, 80, 36, 30, 92, 60], ['#3f3382', '#a85f96', '#d9769e']);
  const hills = range(pen, 2, [66, 48, 30, 14, 6, 4, 16, 44], ['#251f5e', '#48327a']);
  for (const [x, y] of hills) if (y < SHORE - 12) pine(pen, x + random(-3, 3), y + 4, random(12, 25), '#251f5e');
  for (const [index, x] of [128, 150, 178, 198, 214, 242, 266, 292].entries())
    house(pen, x, index === 3 ? 12 : random(16, 23), index === 3 ? 36 : random(11, 19), index === 3 ? 22 : 9);
}

/** Mirrors the scenery in the water, one row at a time, so that each row can sway. */
function water(pen) {
  const random = randomFrom(4);
  const above = createCanvas(2 * WIDTH, 2 * SHORE);
  above.getContext('2d').scale(2, 2);
  aboveWater(above.getContext('2d'));
  for (let depth = 0; depth < HEIGHT - SHORE; depth += 0.5) {
    const sway = Math.sin(9 * Math.sqrt(depth)) * (0.5 + depth / 45);
    pen.drawImage(above, 0, 2 * (SHORE - 1 - depth * 1.35), 2 * WIDTH, 1, sway - 5, SHORE + depth, WIDTH + 10, 1.5);
  }
  fill(pen, shade(pen.createLinearGradient(0, SHORE, 0, HEIGHT), '#2a2a7a33', '#0d1240cc'), () =>
    pen.rect(0, SHORE, WIDTH, HEIGHT),
  );
  for (let glint = 0; glint < 70; glint++) {
    const depth = random(2, 150);
    const x = SUN[0] + random(-1, 1) * random(10, 30 + depth / 2);
    stroke(pen, `rgba(255, 226, 170, ${random(0.2, 0.8) * (1 - depth / 170)})`, 1.1, () =>
      through(pen, x - random(2, 14), SHORE + depth, x + random(2, 14), SHORE + depth),
    );
  }
  stroke(pen, '#ffc9b055', 1, () => through(pen, 0, SHORE, WIDTH, SHORE));
}

paint('valley.webp', [WIDTH, HEIGHT], (pen) => {
  aboveWater(pen);
  water(pen);
  const ink = '#090a24';
  fill(pen, ink, () => pen.ellipse(0, 615, 230, 75, 0, 0, TURN));
  fill(pen, ink, () => pen.ellipse(810, 620, 170, 66, 0, 0, TURN));
  for (const [x, y, height] of [
    [18, 565, 235],
    [66, 570, 165],
    [108, 575, 105],
    [146, 582, 58],
    [782, 580, 175],
    [738, 585, 100],
  ])
    pine(pen, x, y, height, ink);
});

paint('balloon.webp', [180, 250], (pen) => {
  /** Traces a seam of the envelope, from -1 at the left edge to 1 at the right edge. */
  const seam = (across) =>
    Array.from({ length: 61 }, (_, step) => {
      const angle = (step / 60) * 2.3;
      const [x, y] = [86 * Math.sin(angle), 88 - 86 * Math.cos(angle)];
      return [90 + across * x, y];
    }).concat([[90 + across * 19, 196]]);
  const between = (left, right) => () => through(pen, ...seam(left).flat(), ...seam(right).reverse().flat());
  for (const x of [-17, -7, 7, 17]) stroke(pen, '#e8c9a0', 1.2, () => through(pen, 90 + x, 196, 90 + x * 0.85, 226));
  fill(pen, '#ff5d5d', between(-1, 1));
  const colors = ['#ff5d5d', '#fff1d6', '#19b5b0', '#ffc145'];
  for (let gore = 0; gore < 9; gore++) {
    const [left, right] = [gore, gore + 1].map((edge) => -Math.cos((edge * Math.PI) / 9));
    fill(pen, colors[[2, 3, 0, 1, 2, 1, 0, 3, 2][gore]], between(left, right));
    stroke(pen, '#2a144533', 0.7, () => through(pen, ...seam(left).flat()));
  }
  const shadow = shade(
    pen.createRadialGradient(125, 80, 10, 108, 95, 125),
    '#fff3',
    '#2a144508',
    '#2a144555',
    '#1a1045cc',
  );
  fill(pen, shadow, between(-1, 1));
  fill(pen, shade(pen.createRadialGradient(90, 196, 0, 90, 196, 75), '#ffd070ee', '#ff903000'), between(-1, 1));
  fill(pen, '#7a2a3c', () => pen.roundRect(69, 193, 42, 7, 3));
  fill(pen, '#fff0b0', () => pen.ellipse(90, 208, 4, 8, 0, 0, TURN));
  fill(pen, shade(pen.createLinearGradient(72, 0, 108, 0), '#6b3a2e', '#c98a4b'), () =>
    pen.roundRect(73, 225, 34, 23, [1, 1, 6, 6]),
  );
  for (const y of [233, 238, 243]) stroke(pen, '#3d1f2266', 0.9, () => through(pen, 74, y, 106, y));
  fill(pen, '#e3ad6b', () => pen.roundRect(70, 223, 40, 5, 2.5));
});

paint('lantern', [64, 64], (pen) => {
  halo(pen, 32, 34, 30, '255, 150, 60', 0.6);
  fill(pen, shade(pen.createLinearGradient(0, 19, 0, 44), '#f2622e', '#ffab45', '#ffe9a0'), () => {
    pen.moveTo(26, 43);
    pen.bezierCurveTo(17, 22, 24, 19, 32, 19);
    pen.bezierCurveTo(40, 19, 47, 22, 38, 43);
  });
  fill(pen, '#fffbe8', () => pen.ellipse(32, 43, 6, 2, 0, 0, TURN));
});

paint('cloud', [260, 50], (pen) => {
  fill(pen, shade(pen.createLinearGradient(0, 4, 0, 48), '#8d5aa8', '#e583a0', '#ffbfa0'), () => {
    pen.roundRect(74, 4, 86, 16, 8);
    pen.roundRect(30, 16, 180, 16, 8);
    pen.roundRect(2, 29, 150, 11, 6);
    pen.roundRect(120, 28, 138, 9, 5);
    pen.roundRect(70, 38, 120, 8, 4);
  });
});
