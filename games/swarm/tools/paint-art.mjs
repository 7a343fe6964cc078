import { writeFileSync } from 'node:fs';
import { createPainter, fill, shade, stroke, through } from '../../tools/painter.mjs';

const paint = createPainter(import.meta.url);
const TURN = 2 * Math.PI;
const INK = '#050a18';
const BEATS = 4;

const disc = (pen, style, x, y, radius) => fill(pen, style, () => pen.arc(x, y, radius, 0, TURN));
const ring = (pen, style, width, radius) => stroke(pen, style, width, () => pen.arc(0, 0, radius, 0, TURN));
const line = (pen, style, width, ...points) => stroke(pen, style, width, () => through(pen, ...points));
const light = (pen, radius, ...colors) => shade(pen.createRadialGradient(0, 0, 0, 0, 0, radius), ...colors);
const glow = (pen, radius, ...colors) => disc(pen, light(pen, radius, ...colors), 0, 0, radius);

/** Fills a shape over a dark edge, which keeps a crowd from running together. */
function solid(pen, style, trace, edge = 1.6) {
  stroke(pen, INK, edge, () => pen.closePath(trace()));
  fill(pen, style, trace);
}
const oval = (pen, style, x, y, wide, tall, edge) =>
  solid(pen, style, () => pen.ellipse(x, y, wide, tall, 0, 0, TURN), edge);
const plate = (pen, style, ...points) => solid(pen, style, () => through(pen, ...points));

function bothSides(pen, draw) {
  for (const side of [1, -1]) {
    pen.save();
    pen.scale(1, side);
    draw(side);
    pen.restore();
  }
}

function around(pen, count, draw) {
  for (let index = 0; index < count; index++) {
    pen.save();
    pen.rotate((TURN * index) / count);
    draw(index);
    pen.restore();
  }
}

// Each is drawn about its middle, facing right. `sway` goes from -1 to 1 and back as it swims.
const CREATURES = {
  mite: [
    16,
    (pen, sway) => {
      plate(pen, '#b8326e', -1, -2, -7, -2.6 + 2 * sway, -5.6, 2 * sway, -7, 2.6 + 2 * sway, -1, 2);
      bothSides(pen, (side) => line(pen, '#ff7fae', 1.1, 2, 2, 0.5 + side * sway * 1.6, 6));
      oval(pen, light(pen, 6, '#ffc2d6', '#ff4f8e', '#d02c72'), 2, 0, 4.8, 3.5);
      bothSides(pen, () => disc(pen, '#fff', 4.6, 1.6, 1));
    },
  ],
  darter: [
    22,
    (pen, sway) => {
      plate(pen, '#d98a14', -3, 0, -10, -3.6 + 2.5 * sway, -8, 2 * sway, -10, 3.6 + 2.5 * sway);
      bothSides(pen, () => plate(pen, '#d98a14', 3, 2, -3, 6.5, -1, 1));
      plate(pen, light(pen, 10, '#fffbd0', '#ffd83a', '#ffb020'), 10, 0, 3, 3.2, -6, sway, 3, -3.2);
      bothSides(pen, () => disc(pen, INK, 5, 1.3, 0.8));
    },
  ],
  crab: [
    38,
    (pen, sway) => {
      bothSides(pen, (side) => {
        for (const leg of [0, 1, 2])
          line(
            pen,
            '#c4502a',
            2,
            -2 - 3 * leg,
            7,
            -1 - 4.5 * leg,
            14,
            -3 - 5 * leg + side * sway * (leg % 2 ? 2 : -2),
            17,
          );
        plate(pen, '#ff9352', 3, 8, 8, 15, 15, 13, 17.5, 7 + sway, 12, 9.5, 14, 4 - sway, 8, 6);
      });
      oval(pen, light(pen, 13, '#ffb070', '#f2652e', '#a8321e'), -1, 0, 10, 11.5);
      line(pen, '#8a2618', 1, -7, -5, -3, 0, -7, 5);
      bothSides(pen, () => oval(pen, '#fff', 8, 3.2, 1.6, 1.6));
    },
  ],
  jelly: [
    38,
    (pen, sway) => {
      for (const y of [-7, -2.5, 2.5, 7]) {
        stroke(pen, '#b78cff', 1.5, () => {
          pen.moveTo(0, y);
          pen.bezierCurveTo(-7, y + 4 * sway, -11, y - 4 * sway, -17.5, y * 1.2 + 2 * sway);
        });
      }
      solid(pen, light(pen, 17, '#f0dcff', '#a066ff', '#5c34d0'), () =>
        pen.ellipse(0, 0, 15 - sway, 12.5 + sway, 0, -1.85, 1.85),
      );
      for (const [x, y] of [
        [3, -5.5],
        [3, 5.5],
        [8.5, 0],
      ])
        disc(pen, '#ff4f8e', x, y, 2.3);
    },
  ],
  puffer: [
    34,
    (pen, sway) => {
      around(pen, 12, () => plate(pen, '#e0ffb0', 8, -2.2, 14.5 + sway, 0, 8, 2.2));
      oval(pen, light(pen, 11, '#e2ff9a', '#7fd63a', '#3c8f2e'), 0, 0, 10 + sway / 2, 10 + sway / 2);
      bothSides(pen, () => {
        oval(pen, '#fff', 3.5, 4.6, 2.6, 2.6, 1);
        disc(pen, INK, 4.4, 4.4, 1.3);
      });
      disc(pen, INK, 8.4, 0, 1.8);
    },
  ],
  queen: [
    168,
    (pen, sway) => {
      bothSides(pen, (side) => {
        for (const arm of [0, 1, 2, 3]) {
          for (const [style, width] of [
            [INK, 10],
            ['#a12468', 7],
            ['#ff7fae', 1.5],
          ]) {
            const curl = 9 * sway * (arm % 2 ? side : -side);
            stroke(pen, style, width, () => {
              pen.moveTo(-10, 5 + 7 * arm);
              pen.bezierCurveTo(
                -40,
                8 + 15 * arm + curl,
                -50 + 6 * arm,
                8 + 20 * arm - curl,
                -77 + 3 * arm * arm,
                10 + 20 * arm + curl,
              );
            });
          }
        }
        plate(pen, '#ffe9d0', 36, 30, 62, 30 + 3 * sway, 79, 8 + 4 * sway, 59, 19, 42, 12);
        for (const spine of [0, 1, 2])
          plate(pen, '#ff7fae', 26 - 20 * spine, 28, 12 - 22 * spine, 56 - 5 * spine, 8 - 18 * spine, 28);
      });
      oval(pen, light(pen, 52, '#ff6aa2', '#b02470', '#4a1250'), 6, 0, 47, 39, 4);
      for (const x of [-44, -32, -20]) stroke(pen, '#ffa6c880', 2.5, () => pen.arc(x + 44, 0, 34, 2.35, 3.93));
      oval(pen, '#fff4b8', 24, 0, 15, 17, 4);
      oval(pen, '#ffb020', 27, 0, 9, 11, 1);
      oval(pen, INK, 28, 0, 6.5, 3);
      bothSides(pen, () => oval(pen, '#fff4b8', 20, 26, 4.5, 4, 3));
    },
  ],
  sub: [
    44,
    (pen, sway) => {
      line(pen, '#bfefff', 2, -18, -6 * sway, -18, 6 * sway);
      bothSides(pen, () => plate(pen, '#2aa9c9', 2, 7, -8, 15, -13, 15, -10, 4));
      oval(pen, shade(pen.createLinearGradient(0, -10, 0, 10), '#a9d8e8', '#fff', '#8fc3d8'), 0, 0, 17, 10, 3);
      line(pen, '#2aa9c9', 2.5, -9, -7, -9, 7);
      oval(pen, light(pen, 10, '#d8ffff', '#22d3ee', '#0a6a9a'), 3, 0, 6, 6);
      oval(pen, '#fff4b8', 16, 0, 2.5, 3.5);
    },
  ],
};

const bolt = (pen) =>
  fill(pen, shade(pen.createLinearGradient(-12, 0, 12, 0), '#22d3ee00', '#6ff0ff', '#fff'), () =>
    through(pen, -12, 0, 6, -3, 12, 0, 6, 3),
  );
function drone(pen) {
  glow(pen, 15, '#6ff0ff', '#6ff0ff00');
  around(pen, 3, () => plate(pen, '#eaffff', 0, -4, 13, -5, 3, 4));
  oval(pen, '#22d3ee', 0, 0, 3.5, 3.5);
}
function mine(pen) {
  around(pen, 8, () => line(pen, '#cfe6f2', 2, 0, 0, 9.5, 0));
  oval(pen, light(pen, 7, '#fff4b8', '#4c7f9c', '#2c4c66'), 0, 0, 7, 7);
}
function heart(pen) {
  solid(pen, '#7dffb0', () => {
    pen.moveTo(0, 9);
    pen.bezierCurveTo(-17, -3, -5, -14, 0, -4.5);
    pen.bezierCurveTo(5, -14, 17, -3, 0, 9);
  });
}
function speaker(pen) {
  fill(pen, '#fff', () => through(pen, -10, -4, -5, -4, 1, -9, 1, 9, -5, 4, -10, 4));
}
const chevrons = (pen, style, ...positions) =>
  positions.map((x) => line(pen, style, 3.5, x - 4, -9, x + 4, 0, x - 4, 9));
function moved(pen, x, y, scale, draw) {
  pen.save();
  pen.transform(scale, 0, 0, scale, x, y);
  draw(pen);
  pen.restore();
}

const THINGS = {
  bolt: [24, bolt, 8],
  drone: [30, drone],
  mine: [22, mine],
  heart: [24, heart],
  spit: [
    18,
    (pen) => {
      glow(pen, 9, '#c8ff5a', '#c8ff5a', '#c8ff5a00');
      oval(pen, '#f4ffd0', 0, 0, 4, 4, 2);
    },
  ],
  pearl: [
    12,
    (pen) => {
      glow(pen, 6, '#3aa8ff', '#3aa8ff00');
      fill(pen, '#8fdcff', () => through(pen, 0, -4, 3, 0, 0, 4, -3, 0));
    },
  ],
  spark: [16, (pen) => glow(pen, 8, '#fff', '#fffa', '#fff0')],
  bubble: [12, (pen) => ring(pen, '#fff', 1.2, 5)],
  wave: [128, (pen) => glow(pen, 64, ...Array(7).fill('#fff0'), '#ffffff18', '#fff5', '#fff', '#fff0')],
  square: [4, (pen) => fill(pen, '#fff', () => pen.rect(-2, -2, 4, 4))],
  pad: [
    84,
    (pen) => {
      disc(pen, '#ffffff18', 0, 0, 40);
      ring(pen, '#fff8', 2, 40);
    },
  ],
  arrow: [24, (pen) => plate(pen, '#ff7fae', 10, 0, -8, 9, -4, 0, -8, -9)],
  pause: [40, (pen) => [-5, 5].map((x) => line(pen, '#fff', 4.5, x, -7, x, 7))],
  loud: [
    40,
    (pen) => {
      speaker(pen);
      for (const radius of [5, 10]) stroke(pen, '#fff', 2, () => pen.arc(1, 0, radius, -0.8, 0.8));
    },
  ],
  quiet: [
    40,
    (pen) => {
      speaker(pen);
      bothSides(pen, () => line(pen, '#ff7fae', 2, 5, -3.5, 12, 3.5));
    },
  ],
  // The upgrades' icons.
  volley: [48, (pen) => [-11, 0, 11].map((y) => moved(pen, y ? -3 : 3, y, 1.5, bolt))],
  rapid: [48, (pen) => chevrons(pen, '#6ff0ff', -11, 0, 11)],
  lance: [
    48,
    (pen) => {
      for (const x of [-9, 5]) moved(pen, x, 0, 1, () => ring(pen, '#ff4f8e', 2.5, 7));
      moved(pen, 0, 0, 1.9, bolt);
    },
  ],
  drones: [
    48,
    (pen) => {
      ring(pen, '#6ff0ff70', 1.5, 14);
      around(pen, 3, () => moved(pen, 14, 0, 0.65, drone));
    },
  ],
  sonar: [48, (pen) => ['#fff', '#6ff0ff', '#6ff0ff70'].map((style, index) => ring(pen, style, 2.5, 4 + 8 * index))],
  mines: [48, (pen) => moved(pen, 0, 0, 1.8, mine)],
  fins: [
    48,
    (pen) => {
      for (const y of [-7, 0, 7]) line(pen, '#6ff0ff', 2, -21, y, -14, y);
      moved(pen, 6, 0, 0.85, () => CREATURES.sub[1](pen, 0));
    },
  ],
  magnet: [
    48,
    (pen) => {
      stroke(pen, '#ff7fae', 7, () => pen.arc(0, 0, 12, -0.5, Math.PI + 0.5));
      moved(pen, 0, -10, 1.8, THINGS.pearl[1]);
    },
  ],
  hull: [48, (pen) => moved(pen, 0, 1, 1.8, heart)],
};

// One atlas page, filled row by row.
const PAGE = 680;
const cells = [
  ...Object.entries(CREATURES).flatMap(([name, [size, draw]]) =>
    Array.from({ length: BEATS }, (_, beat) => [
      `${name}${beat}`,
      size,
      (pen) => draw(pen, Math.sin((TURN * beat) / BEATS + 0.6)),
    ]),
  ),
  ...Object.entries(THINGS).map(([name, thing]) => [name, ...thing]),
].sort((one, other) => other[1] - one[1]);
const row = { x: 0, y: 0, bottom: 0 };
const placed = cells.map(([name, width, draw, height = width]) => {
  if (row.x + width > PAGE) Object.assign(row, { x: 0, y: row.bottom });
  row.bottom = Math.max(row.bottom, row.y + height + 1);
  row.x += width + 1;
  return { name, x: row.x - width - 1, y: row.y, width, height, draw };
});
paint('art.webp', [PAGE, row.bottom], (pen) => {
  for (const { x, y, width, height, draw } of placed) moved(pen, x + width / 2, y + height / 2, 1, draw);
});
const atlas = {
  format: 'kinora-atlas',
  version: 1,
  name: 'swarm',
  density: 2,
  rate: 10,
  pages: [{ file: 'art.webp', width: 2 * PAGE, height: 2 * row.bottom }],
  frames: placed.map(({ name, x, y, width, height }) => ({
    name,
    x: 2 * x,
    y: 2 * y,
    width: 2 * width,
    height: 2 * height,
  })),
  animations: Object.fromEntries(Object.keys(CREATURES).map((name) => [name, { prefix: name }])),
};
writeFileSync(new URL('../assets/art.json', import.meta.url), `${JSON.stringify(atlas, null, 2)}\n`);

paint('icon', [32, 32], (pen) => moved(pen, 16, 16, 2, () => CREATURES.mite[1](pen, 0)));

// The sea floor. Everything is drawn nine times, so that the image tiles without seams.
paint('floor.webp', [512, 512, 1], (pen, size) => {
  let state = 7;
  const random = (min, max) => {
    state = (state * 48271) % 0x7fffffff;
    return min + ((max - min) * state) / 0x7fffffff;
  };
  const scatter = (count, min, max, draw) => {
    for (let made = 0; made < count; made++) {
      const [x, y, scale, angle] = [random(0, size), random(0, size), random(min, max), random(0, TURN)];
      for (let copy = 0; copy < 9; copy++)
        moved(pen, x + size * ((copy % 3) - 1), y + size * (Math.floor(copy / 3) - 1), scale, () => draw(angle));
    }
  };
  fill(pen, '#081428', () => pen.rect(0, 0, size, size));
  scatter(16, 0.6, 1.5, (angle) =>
    glow(pen, 100, ...(angle > 3 ? ['#12305048', '#12305000'] : ['#03081660', '#03081600'])),
  );
  scatter(46, 0.6, 1.3, () => stroke(pen, '#1a3c5c38', 2, () => pen.arc(0, 50, 60, -2.1, -1.2)));
  scatter(30, 0.3, 1.3, (angle) => {
    fill(pen, '#040b1a', () => pen.ellipse(2, 3, 10, 7, angle, 0, TURN));
    fill(pen, '#10263e', () => pen.ellipse(0, 0, 10, 7, angle, 0, TURN));
  });
  scatter(7, 0.7, 1.3, (angle) => {
    pen.rotate(angle);
    around(pen, 7, (arm) => {
      stroke(pen, '#0e3644', 2.5, () => pen.arc(0, 12, 12, -1.5, -0.2 + (arm % 2) * 0.4));
      disc(pen, '#17525c', 12, 10 + (arm % 2) * 4, 1.8);
    });
  });
  scatter(160, 0.4, 1.1, () => disc(pen, '#24486870', 0, 0, 1));
});
