import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();
const sizes = () => [game.canvas.width, game.canvas.height, game.canvas.clientWidth, game.canvas.clientHeight];

test.each([
  ['compositor', { canvasPath: 'compositor' }],
  ['drawImage', { canvasPath: 'drawImage' }],
  ['webgl', { renderer: 'webgl' }],
])('on %s the canvas follows the pixel ratio, and pixel art stays sharp', async (_, options) => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  await page.evaluate(async (more) => {
    const stripes = new OffscreenCanvas(2, 1);
    Object.assign(stripes.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 1, 1);
    const assets = { image: URL.createObjectURL(await stripes.convertToBlob()) };
    const setup = (world, { image }) =>
      world.spawn(K.Transform({ x: 50, y: 50, scaleX: 40, scaleY: 40 }), K.Sprite({ texture: image }));
    await start({ width: 400, height: 300, pixelArt: true, assets, setup, ...more });
  }, options);
  expect(await page.evaluate(sizes)).toEqual([800, 600, 400, 300]);
  await page.setViewport({ width: 801, height: 600, deviceScaleFactor: 1.5 });
  await page.waitForFunction(() => game.canvas.width !== 800);
  expect(await page.evaluate(sizes)).toEqual([600, 450, 400, 300]);
  expect(await page.evaluate(() => [pixelAt(74, 75)[0], pixelAt(75, 75)[0]])).toEqual([255, 0]);
});

test('a change of pixel ratio that fires no event is noticed at the next frame', async () => {
  const page = await site.open();
  await page.evaluate(async () => {
    await start({ width: 400, height: 300 });
    window.devicePixelRatio = 2;
    game.render();
  });
  expect(await page.evaluate(sizes)).toEqual([800, 600, 400, 300]);
});

test('a supplied canvas keeps its size in the page on a high-DPI screen', async () => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  await page.evaluate(async () => {
    document.body.innerHTML = '<canvas width="120" height="80"></canvas>';
    await start({ canvas: document.querySelector('canvas'), width: undefined, height: undefined });
  });
  expect(await page.evaluate(sizes)).toEqual([240, 160, 120, 80]);
  await page.addStyleTag({ content: 'canvas { width: 300px }' });
  expect((await page.evaluate(sizes)).slice(2)).toEqual([300, 200]);
});

async function openInBox(fit) {
  const page = await site.open();
  await page.evaluate(async (way) => {
    document.body.innerHTML = '<div id="box" style="width:500px;height:300px"></div>';
    await start({ parent: '#box', fit: way, setup: redSquare });
  }, fit);
  const resize = async () => {
    await page.evaluate(() => Object.assign(box.style, { width: '200px', height: '400px' }));
    await page.waitForFunction(() => game.canvas.width === 200);
  };
  return { page, resize };
}

test('contain scales the game to its parent, centres it, and draws at the new size', async () => {
  const { page, resize } = await openInBox('contain');
  expect(await page.evaluate(sizes)).toEqual([300, 300, 300, 300]);
  expect(await page.evaluate(() => [game.toClient(0, 50), pixelAt(120, 150)[0], pixelAt(119, 150)[0]])).toEqual([
    { x: 100, y: 150 },
    255,
    0,
  ]);
  await resize();
  expect(await page.evaluate(() => [game.toClient(0, 0), pixelAt(80, 100)[0], game.step() && world.viewport])).toEqual([
    { x: 0, y: 100 },
    255,
    { width: 100, height: 100 },
  ]);
});

test("resize gives the game its parent's size, which a step learns as input", async () => {
  const { page, resize } = await openInBox('resize');
  await resize();
  expect(await page.evaluate(sizes)).toEqual([200, 400, 200, 400]);
  expect(await page.evaluate(() => [world.viewport, game.step() && world.viewport])).toEqual([
    { width: 500, height: 300 },
    { width: 200, height: 400 },
  ]);
});

test('a running game steps by the clock, and does not touch the canvas while nothing changes', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ setup: redSquare, autoStart: true });
    const calls = ['putImageData', 'drawImage', 'fillRect'].map((name) =>
      spyOn(CanvasRenderingContext2D.prototype, name),
    );
    await until(() => world.tick > 20);
    const idle = calls.flat().length;
    world.set(1, K.Transform, { x: 20 });
    await until(() => pixelAt(20, 50)[0] === 255);
    return [idle, calls.flat().length > 0];
  });
  expect(found).toEqual([0, true]);
});

test('an error in a running system reaches the page once, with its name', async () => {
  const page = await site.open();
  await page.addScriptTag({ content: 'function explode() { throw new Error("boom"); }' });
  await page.evaluate(async () => {
    await start({ systems: [explode], autoStart: true });
    await until(() => !game.running);
    await nextFrame();
  });
  expect(page.errors.splice(0)).toEqual([expect.stringContaining('system "explode" threw at tick 0: boom')]);
});

test('accents and descenders are drawn exactly as on a plain canvas', async () => {
  const page = await site.open();
  const [ours, plain] = await page.evaluate(async () => {
    const [text, font] = ['ÅÇp', 'italic 40px serif'];
    await start({
      setup: (world) => world.spawn(K.Transform({ x: 10, y: 60 }), K.Text({ text, font, baseline: 'alphabetic' })),
      background: 'transparent',
    });
    const pen = new OffscreenCanvas(100, 100).getContext('2d');
    Object.assign(pen, { font }).fillText(text, 10, 60);
    return [game.canvas, pen.canvas].map((canvas) => {
      const inked = [...Array(10000).keys()].filter(
        (
          (data) => (at) =>
            data[at * 4 + 3] > 0
        )(pixelsOf(canvas).data),
      );
      return [inked.map((at) => at % 100), inked.map((at) => Math.floor(at / 100))].flatMap((all) => [
        Math.min(...all),
        Math.max(...all),
      ]);
    });
  });
  expect(plain[3] - plain[2]).toBeGreaterThan(35);
  expect(ours).toEqual(plain);
});

test.each([
  [{ parent: '#nowhere' }, 'nothing in the page matches it'],
  [{ parent: '##' }, 'not a valid selector'],
  [{ canvas: 'screen' }, 'it must be a canvas element'],
  [{ fit: 'cover' }, 'the option "fit" is "cover"'],
  [{ assets: { ship: 'ship.png' } }, 'ship.png: the server answered 404'],
  [{ assets: { ship: { src: 'page.js', type: 'image' } } }, 'it is not an image'],
])('%o is an error that names the cause, and leaves the page as it was', async (options, message) => {
  const page = await site.open();
  const found = await page.evaluate(
    async (given) => [await failureOf(() => start(given)), document.querySelector('div')],
    options,
  );
  expect(found).toEqual([expect.stringContaining(message), null]);
});
