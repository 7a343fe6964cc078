import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fractionOf } from '../support/gallery.js';

const site = useBrowser();
const sizes = () => [game.canvas.width, game.canvas.height, game.canvas.clientWidth, game.canvas.clientHeight];
const scrollSize = () => [document.documentElement.scrollWidth, document.documentElement.scrollHeight];

/** Starts a game in a page with these styles. If the markup has a canvas or a `main`, the game goes there. */
async function open(css, markup, { viewport, ...options } = {}) {
  const page = await site.open({ viewport });
  await page.evaluate(
    async (styles, html, given) => {
      document.body.removeAttribute('style');
      document.body.innerHTML = `<style>${styles}</style>${html}`;
      const [canvas, parent] = ['canvas', 'main'].map((name) => document.querySelector(name) ?? undefined);
      await start({ ...(canvas ? { canvas } : { parent }), width: 400, height: 200, ...given });
    },
    css,
    markup,
    options,
  );
  return page;
}

/** A `ResizeObserver` has run by the start of the second frame. */
const settle = (page) => page.evaluate(() => nextFrame().then(nextFrame));

test.each([
  ['a width', 'width:200px', [600, 300]],
  ['a height', 'height:250px', [1500, 750]],
  ['a maximum width', 'max-width:100px', [300, 150]],
  ['a stretch', 'width:100px;height:300px', [300, 900]],
  ['padding', 'box-sizing:border-box;width:230px;height:130px;padding:10px;border:5px solid', [600, 300]],
  ['object-fit: contain', 'width:200px;height:300px;object-fit:contain', [600, 300]],
  ['object-fit: cover', 'width:200px;height:300px;object-fit:cover', [1800, 900]],
  ['object-fit: none', 'width:200px;height:300px;object-fit:none', [1200, 600]],
  ['display: none', 'display:none', [1200, 600]],
])('at a ratio of 3, a supplied canvas with %s has three pixels for each that is displayed', async (_, css, wanted) => {
  const page = await open(`canvas{${css}}`, '<canvas></canvas>', { viewport: { deviceScaleFactor: 3 } });
  expect((await page.evaluate(sizes)).slice(0, 2)).toEqual(wanted);
  await settle(page);
  expect((await page.evaluate(sizes)).slice(0, 2)).toEqual(wanted);
});

test('a supplied canvas is redrawn when the page restyles it, and the world keeps its size', async () => {
  const page = await open('', '<canvas></canvas>');
  await page.evaluate(() => {
    redSquare(world, art);
    game.canvas.style.cssText += 'width:200px;height:400px';
  });
  await settle(page);
  // The square covers 40 to 60 on each axis, which is halved across and doubled down.
  const reds = () =>
    [
      [20, 80],
      [29, 119],
      [19, 80],
      [30, 119],
      [29, 120],
    ].map((at) => pixelAt(...at)[0]);
  expect([await page.evaluate(sizes), await page.evaluate(reds)]).toEqual([
    [200, 400, 200, 400],
    [255, 255, 0, 0, 0],
  ]);
  expect(await page.evaluate(() => game.step() && world.viewport)).toEqual({ width: 400, height: 200 });
});

test.each([
  ['a parent', ''],
  ['a supplied canvas', '<canvas></canvas>'],
])('in %s, the canvas has at most 16,777,216 pixels, and keeps its shape', async (_, markup) => {
  const page = await open('', markup, { width: 3000, height: 2000, pixelRatio: 2, canvasPath: 'drawImage' });
  const [width, height, ...shown] = await page.evaluate(sizes);
  expect(shown).toEqual([3000, 2000]);
  expect(width * height).toBeLessThanOrEqual(2 ** 24);
  expect(width * height).toBeGreaterThan(0.999 * 2 ** 24);
  expect(width / height).toBeCloseTo(1.5, 2);
});

test.each([
  ['no styles', '', [400, 200]],
  ['a width', 'width:100px', [100, 50]],
  ['a height', 'height:100px', [200, 100]],
  ['a maximum width', 'max-width:300px', [300, 150]],
])(
  'without contain-intrinsic-size, as before Safari 17, a supplied canvas with %s keeps its size',
  async (_, css, wanted) => {
    const styles = `canvas{contain-intrinsic-size:none!important;${css}}`;
    const page = await open(styles, '<canvas></canvas>', { viewport: { deviceScaleFactor: 2 } });
    await settle(page);
    expect(await page.evaluate(sizes)).toEqual([...wanted.map((side) => 2 * side), ...wanted]);
    expect(await page.evaluate(() => game.destroy() ?? game.canvas.outerHTML)).toBe('<canvas></canvas>');
  },
);

test.each([
  ['a parent', '', {}],
  ['a parent, on WebGL', '', { renderer: 'webgl' }],
  ['a supplied canvas', '<canvas></canvas>', {}],
])('in %s, pixel art stays sharp under a lowered pixel ratio', async (_, markup, options) => {
  const page = await open('', markup, { pixelArt: true, pixelRatio: 0.25, ...options });
  await page.evaluate(() => redSquare(world, art) ?? game.render());
  const screenshot = await (await page.$('canvas')).screenshot();
  const square = (20 * 20) / (400 * 200);
  expect([await fractionOf(screenshot, 0xff0000), await fractionOf(screenshot, 0)]).toEqual([square, 1 - square]);
});

const FULL = 'body{margin:0}main{height:100dvh}';
const LAYOUTS = [
  ['a body with its default margins', '', '', { fit: 'contain' }],
  ['a body with padding', 'body{margin:0;padding:20px;border:3px solid}', '', { fit: 'resize' }],
  ['a body that is a grid', 'body{margin:0;display:grid;place-items:center}', '', { fit: 'contain' }],
  ['a flex box', `${FULL}main{display:flex}`, '<main></main>', { fit: 'contain' }],
  ['a grid', `${FULL}main{display:grid}`, '<main></main>', { fit: 'resize' }],
  ['a supplied canvas', 'body{margin:0}canvas{display:block;width:100%}', '<canvas></canvas>', {}],
];

test.each(LAYOUTS)('in %s, a game does not scroll or zoom a phone that is rotated', async (_, css, markup, options) => {
  const phone = { isMobile: true, hasTouch: true };
  const head = '<meta name="viewport" content="width=device-width, initial-scale=1">';
  const page = await open(css, head + markup, { ...options, viewport: { ...phone, width: 700, height: 360 } });
  for (const [width, height] of [
    [360, 700],
    [700, 360],
    [320, 200],
  ]) {
    await page.setViewport({ ...phone, width, height });
    await settle(page);
    expect([await page.evaluate(scrollSize), await page.evaluate(() => visualViewport.scale)]).toEqual([
      [width, height],
      1,
    ]);
  }
});

test('nothing is left sticking out when the page moves a supplied canvas', async () => {
  const page = await open('', '<p style="height:900px"></p><canvas></canvas>');
  await settle(page);
  await page.evaluate(() => document.querySelector('p').remove() ?? game.render());
  expect(await page.evaluate(scrollSize)).toEqual([800, 600]);
});
