import { createPainter, fill, shade, stroke, through } from '../../tools/painter.mjs';

const paint = createPainter(import.meta.url);
const INK = '#dfe6ff';

paint('sky', [800, 600, 1], (pen, width, height) => {
  // Bands of flat colour, which a PNG stores in a few kilobytes where a gradient's dither would not.
  for (let y = 0; y < height; y += 4) {
    const depth = (y / height) ** 2;
    fill(pen, `rgb(${12 + 34 * depth} ${14 + 6 * depth} ${38 + 42 * depth})`, () => pen.rect(0, y, width, 4));
  }
  const ridges = [
    ['#281650', 470, 46, 0.011],
    ['#1b1040', 515, 34, 0.017],
    ['#110b2e', 560, 20, 0.023],
  ];
  for (const [color, level, rise, pace] of ridges) {
    fill(pen, color, () => {
      pen.moveTo(0, height);
      for (let x = 0; x <= width; x += 40) {
        pen.lineTo(x, level - rise * (Math.abs(Math.sin(x * pace + level)) + 0.4 * Math.sin(x * pace * 3.1)));
      }
      pen.lineTo(width, height);
    });
  }
});

paint('walls', [800, 600], (pen) => {
  const trace = () => {
    pen.moveTo(22, 600);
    pen.arcTo(22, 58, 400, 58, 10);
    pen.arcTo(778, 58, 778, 600, 10);
    pen.lineTo(778, 600);
  };
  stroke(pen, '#6f7dff18', 14, trace);
  stroke(pen, '#6f7dff30', 8, trace);
  stroke(pen, '#8f9bff', 3, trace);
});

// Bricks are grey, for the game to tint.
function drawBrick(pen, width, height) {
  fill(pen, '#8a8a8a', () => pen.roundRect(1, 1, width - 2, height - 2, 5));
  const face = shade(pen.createLinearGradient(0, 0, 0, height), '#fff', '#dcdcdc', '#c4c4c4');
  fill(pen, face, () => pen.roundRect(1, 1, width - 2, height - 5, 5));
  stroke(pen, '#fff', 1.5, () => through(pen, 6, 4.5, width - 6, 4.5));
}
function drawArmour(pen, width, height) {
  drawBrick(pen, width, height);
  stroke(pen, '#0005', 1.5, () => pen.roundRect(12, 6, width - 24, height - 15, 2));
  for (const x of [6.5, width - 6.5]) fill(pen, '#0007', () => pen.arc(x, height / 2 - 1.5, 2, 0, 7));
}
paint('brick', [60, 26], drawBrick);
paint('armour', [60, 26], drawArmour);
paint('cracked', [60, 26], (pen, width, height) => {
  drawArmour(pen, width, height);
  stroke(pen, '#000b', 1.4, () => {
    through(pen, 24, 2, 29, 9, 25, 14, 32, 19, 30, 24);
    through(pen, 29, 9, 38, 11, 44, 7);
    through(pen, 25, 14, 17, 16);
  });
});
paint('tile', [20, 20], drawBrick);

for (const [name, width] of Object.entries({ paddle: 110, 'wide-paddle': 170 })) {
  paint(name, [width + 24, 40], (pen) => {
    const trace = () => pen.roundRect(12, 12, width, 16, 8);
    Object.assign(pen, { shadowColor: '#4de1ff', shadowBlur: 20 });
    fill(pen, shade(pen.createLinearGradient(0, 12, 0, 28), '#c9f7ff', '#35c8f5', '#1879c9'), trace);
    pen.shadowBlur = 0;
    fill(pen, shade(pen.createLinearGradient(0, 12, 0, 28), '#fff', '#dbe4ff', '#8d9bd0'), () =>
      pen.rect(30, 12, width - 36, 16),
    );
  });
}

paint('ball', [40, 40], (pen) => {
  fill(pen, shade(pen.createRadialGradient(20, 20, 6, 20, 20, 20), '#9eeaff88', '#9eeaff1c', '#9eeaff00'), () =>
    pen.rect(0, 0, 40, 40),
  );
  fill(pen, shade(pen.createRadialGradient(18, 17, 1, 20, 20, 8), '#fff', '#fff', '#a9e4ff'), () =>
    pen.arc(20, 20, 8, 0, 7),
  );
});
paint('dot', [16, 16], (pen) => {
  fill(pen, shade(pen.createRadialGradient(8, 8, 0, 8, 8, 8), '#fff', '#fffa', '#fff0'), () => pen.rect(0, 0, 16, 16));
});
paint('square', [8, 8], (pen) => fill(pen, '#fff', () => pen.rect(0, 0, 8, 8)));

function traceHeart(pen, x, y, size) {
  pen.moveTo(x, y + size);
  pen.bezierCurveTo(x - 2 * size, y - 0.3 * size, x - 0.7 * size, y - 1.6 * size, x, y - 0.5 * size);
  pen.bezierCurveTo(x + 0.7 * size, y - 1.6 * size, x + 2 * size, y - 0.3 * size, x, y + size);
}
paint('heart', [24, 24], (pen) => fill(pen, '#ff5d8f', () => traceHeart(pen, 12, 12, 9)));

function paintGift(name, color, drawSign) {
  paint(`gift-${name}`, [56, 40], (pen) => {
    Object.assign(pen, { shadowColor: color, shadowBlur: 14 });
    fill(pen, color, () => pen.roundRect(8, 9, 40, 22, 11));
    pen.shadowBlur = 0;
    stroke(pen, '#fffc', 1.5, () => pen.roundRect(8, 9, 40, 22, 11));
    drawSign(pen);
  });
}
paintGift('wide', '#1f9fe0', (pen) =>
  stroke(pen, '#fff', 2.4, () => {
    through(pen, 18, 20, 38, 20);
    through(pen, 22, 15.5, 17.5, 20, 22, 24.5);
    through(pen, 34, 15.5, 38.5, 20, 34, 24.5);
  }),
);
paintGift('split', '#e8931c', (pen) => {
  for (const x of [19, 28, 37]) fill(pen, '#fff', () => pen.arc(x, 20, 3.4, 0, 7));
});
paintGift('life', '#ee3f78', (pen) => fill(pen, '#fff', () => traceHeart(pen, 28, 20, 6.5)));

paint('pause', [28, 28], (pen) =>
  stroke(pen, INK, 4, () => {
    through(pen, 9, 7, 9, 21);
    through(pen, 19, 7, 19, 21);
  }),
);
function paintSpeaker(name, traceSign) {
  paint(name, [28, 28], (pen) => {
    fill(pen, INK, () => through(pen, 2, 10, 7, 10, 14, 4, 14, 24, 7, 18, 2, 18));
    stroke(pen, INK, 2, () => traceSign(pen));
  });
}
paintSpeaker('sound-on', (pen) => {
  for (const radius of [5.5, 10.5]) {
    pen.moveTo(14 + radius * Math.cos(0.8), 14 - radius * Math.sin(0.8));
    pen.arc(14, 14, radius, -0.8, 0.8);
  }
});
paintSpeaker('sound-off', (pen) => {
  through(pen, 18, 10, 26, 18);
  through(pen, 26, 10, 18, 18);
});

paint('panel', [440, 250], (pen, width, height) => {
  const trace = () => pen.roundRect(2, 2, width - 4, height - 4, 20);
  fill(pen, '#161a45', trace);
  stroke(pen, '#8f9bff', 2.5, trace);
});
