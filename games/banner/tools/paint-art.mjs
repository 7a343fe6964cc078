import { createPainter, fill, shade, stroke, through } from '../../tools/painter.mjs';

const paint = createPainter(import.meta.url);

function paintBalloon(name, stripes) {
  paint(name, [120, 170], (pen) => {
    const traceGore = (width) => {
      pen.moveTo(60 - width * 0.24, 124);
      pen.bezierCurveTo(60 - width * 0.5, 100, 60 - width, 88, 60 - width, 56);
      pen.ellipse(60, 56, width, 53, 0, Math.PI, 0);
      pen.bezierCurveTo(60 + width, 88, 60 + width * 0.5, 100, 60 + width * 0.24, 124);
    };
    stroke(pen, '#4b3425', 1.2, () => {
      through(pen, 48, 124, 51, 148);
      through(pen, 72, 124, 69, 148);
    });
    for (const [index, width] of [56, 46, 29, 10].entries()) fill(pen, stripes[index % 2], () => traceGore(width));
    fill(pen, shade(pen.createRadialGradient(40, 32, 4, 56, 56, 72), '#fff5', '#fff0', '#20104060'), () =>
      traceGore(56),
    );
    fill(pen, '#4b3425', () => pen.roundRect(45, 122, 30, 6, 2));
    fill(pen, '#ffd166', () => pen.ellipse(60, 135, 3, 6, 0, 0, 7));
    fill(pen, '#a9713c', () => pen.roundRect(49, 147, 22, 19, [0, 0, 5, 5]));
    fill(pen, '#7a4e27', () => pen.roundRect(47, 145, 26, 5, 2));
  });
}
paintBalloon('red-balloon', ['#ef476f', '#fff4e0']);
paintBalloon('teal-balloon', ['#06b6a4', '#ffd166']);

paint('cloud', [140, 56], (pen) => {
  fill(pen, shade(pen.createLinearGradient(0, 0, 0, 56), '#fff', '#fff', '#e3e6fa'), () => {
    pen.roundRect(2, 30, 136, 24, 12);
    for (const [x, y, radius] of [
      [38, 32, 18],
      [70, 27, 25],
      [102, 35, 16],
    ])
      pen.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius);
  });
});
