// Compares Kinora's geometry and colours with those of the browser and of EaselJS.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fromRoot } from '../support/files.js';

const site = useBrowser({ source: `export { readColor } from './engine/maths/color.ts';` });

const SVG_PATHS = [
  'M10 80C40 10 65 10 95 80S150 150 80 20z',
  'm10 10 80 0-20 60h-30v-20Z l5 40 30 30',
  'M10 50Q30 5 50 50T90 50t-20 30',
  'M20 50A30 15 30 1 0 70 60a20 20 0 0120-20',
  'M20,20a40,25-45,0,1,50,50A5 5 0 1 1 20 70',
  'M50 5 76 90 8 36h84L24 90z',
  'M.5e2.2e2S90 90 10 90T5 5',
];

test.each(SVG_PATHS)('%s is filled and stroked where the browser has it, with the same bounds', async (text) => {
  const page = await site.open();
  const found = await page.evaluate((given) => {
    const [pen, theirs] = [new OffscreenCanvas(1, 1).getContext('2d'), new Path2D(given)];
    const disagreements = (ours, isIn) => {
      let count = 0;
      for (let at = 0; at < 10000; at++) {
        const [x, y] = [(at % 100) + 0.37, Math.floor(at / 100) + 0.41];
        // Within a quarter of a pixel of an edge, either answer is right. The browser's own outline is no closer.
        const near = [
          [0, 0],
          [0.25, 0],
          [-0.25, 0],
          [0, 0.25],
          [0, -0.25],
        ];
        const answer = ours.contains(x, y);
        if (!near.some(([across, down]) => isIn(x + across, y + down) === answer)) count++;
      }
      return count;
    };
    const fills = ['nonzero', 'evenodd'].map((rule) =>
      disagreements(K.path().svg(given).fill(0, rule), (x, y) => pen.isPointInPath(theirs, x, y, rule)),
    );
    const strokes = [
      ['butt', 'miter', []],
      ['square', 'bevel', []],
      // The browser measures curves too roughly for its dashes on curves to serve as a reference.
      ['round', 'round', /[csqa]/i.test(given) ? [] : [9, 14]],
    ].map(([cap, join, dash]) => {
      Object.assign(pen, { lineWidth: 5, lineCap: cap, lineJoin: join, lineDashOffset: 3 }).setLineDash(dash);
      const ours = K.path().svg(given).stroke(0, { width: 5, cap, join, dash, dashOffset: 3 });
      return disagreements(ours, (x, y) => pen.isPointInStroke(theirs, x, y));
    });
    document.body.innerHTML = `<svg><path d="${given}"/></svg>`;
    const box = document.querySelector('path').getBBox();
    const { bounds } = K.path().svg(given);
    return [fills, strokes, Object.keys(bounds).filter((side) => Math.abs(bounds[side] - box[side]) > 0.02)];
  }, text);
  expect(found).toEqual([[0, 0], [0, 0, 0], []]);
});

test('encoded paths are read as EaselJS reads them', async () => {
  const page = await site.open();
  await page.addScriptTag({ path: fromRoot('node_modules/createjs/builds/1.0.0/createjs.js') });
  const [ours, theirs] = await page.evaluate(() => {
    const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
    let state = 7;
    const below = (most) => {
      state = (state * 48271) % 0x7fffffff;
      return state % most;
    };
    const command = (kind, long) =>
      digits[kind * 8 + long * 4] +
      Array.from({ length: [2, 2, 4, 6, 0][kind] * (2 + long) }, () => digits[below(64)]).join('');
    const text = command(0, 0) + Array.from({ length: 300 }, () => command(below(5), below(2))).join('');
    const record = (draw) => {
      const ends = [];
      const note = (...numbers) => ends.push(numbers.slice(-2).map((number) => Math.round(number * 10) + 0));
      draw({
        moveTo: note,
        lineTo: note,
        quadraticCurveTo: note,
        bezierCurveTo: note,
        closePath: note,
        beginPath() {},
      });
      return ends;
    };
    return [
      record((pen) => K.path().encoded(text).layers[0].trace(pen)),
      record((pen) => new createjs.Graphics().f('red').p(text).drawAsPath(pen)),
    ];
  });
  expect(ours).toHaveLength(301);
  expect(ours).toEqual(theirs);
});

test('colours in each CSS colour space are within 1/255 of what the browser paints', async () => {
  const colors = [
    'hsl(0.3turn 60% 40%)',
    'hwb(200 20% 30%)',
    'hwb(10 70% 70%)',
    'lab(60 40 -30)',
    'lab(5% 2 3)',
    'lch(70% 40 2rad)',
    'oklab(0.7 -0.1 0.05)',
    'oklch(62% 0.15 280deg)',
    'oklch(0.9 none none)',
    'color(srgb 0.1 50% 0.9)',
    'color(srgb-linear 0.2 0.002 0.7)',
    'color(display-p3 0.3 0.6 0.4)',
  ];
  const page = await site.open();
  const apart = await page.evaluate((all) => {
    const pen = new OffscreenCanvas(1, 1).getContext('2d');
    return all.filter((fillStyle) => {
      Object.assign(pen, { fillStyle }).fillRect(0, 0, 1, 1);
      return [16, 8, 0].some(
        (shift, channel) =>
          !(Math.abs(((readColor(fillStyle) >> shift) & 255) - pen.getImageData(0, 0, 1, 1).data[channel]) <= 1),
      );
    });
  }, colors);
  expect(apart).toEqual([]);
});

test.each([
  ['blur(5px)', 'Blur', { x: 5, y: 5 }],
  ['blur(14px)', 'Blur', { x: 14, y: 14 }],
  [
    'hue-rotate(1rad) saturate(0.6) brightness(0.9) contrast(0.8)',
    'ColorAdjust',
    { hue: 1, saturation: 0.6, brightness: 0.9, contrast: 0.8 },
  ],
  ['drop-shadow(6px 9px 4px lime)', 'Shadow', { offsetX: 6, offsetY: 9, blur: 8, color: 'lime' }],
])("an effect looks like the browser's own %s", async (filter, component, values) => {
  const page = await site.open();
  const worst = await page.evaluate(
    async (css, name, given) => {
      const shape = K.Shape({ path: K.path().rect(30, 30, 40, 30).fill('#c87040') });
      await start({ setup: (world) => world.spawn(K.Transform(), shape, K[name](given)) });
      const pen = new OffscreenCanvas(100, 100).getContext('2d');
      pen.fillRect(0, 0, 100, 100);
      Object.assign(pen, { filter: css, fillStyle: '#c87040' }).fillRect(30, 30, 40, 30);
      const [ours, theirs] = [pixelsOf(game.canvas).data, pixelsOf(pen.canvas).data];
      return ours.reduce((most, level, at) => Math.max(most, Math.abs(level - theirs[at])), 0);
    },
    filter,
    component,
    values,
  );
  // The browser rounds its box blurs to whole pixels, and both blurs only approximate a Gaussian.
  expect(worst).toBeLessThanOrEqual(10);
});
