import { createCanvas, loadImage } from '@napi-rs/canvas';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fractionOf } from '../support/gallery.js';

const site = useBrowser();

test.each(['canvas2d', 'webgl'])(
  'asked for %s, an unreadable image is still drawn, in the right draw order',
  async (renderer) => {
    const elsewhere = await serveFolder(site.folder);
    onTestFinished(elsewhere.close);
    const page = await site.open();
    const stats = await page.evaluate(
      async (choice, foreign) => {
        const setup = (world, { red, green }) => {
          const square = (texture, x) => world.spawn(K.Transform({ x, y: 10 }), K.Sprite({ texture }));
          square(red, 10);
          square(green, 20);
          for (let count = 0; count < 300; count++) square(red, 30);
        };
        await start({ renderer: choice, canvasPath: 'compositor', assets: { red: 'red.png', green: foreign }, setup });
        return game.stats;
      },
      renderer,
      `${elsewhere.url}green.png`,
    );
    const copy = createCanvas(50, 20).getContext('2d');
    copy.drawImage(await loadImage(Buffer.from(await page.screenshot())), 0, 0);
    expect([5, 15, 25, 45].map((x) => copy.getImageData(x, 10, 1, 1).data.join())).toEqual([
      '255,0,0,255',
      '0,255,0,255',
      '255,0,0,255',
      '0,0,0,255',
    ]);
    expect(stats).toMatchObject({ renderer: 'canvas2d', path: 'compositor', drawCalls: 3 });
  },
);

test('an unreadable image is drawn without its filter, warns once, and is hit-tested by its rectangle', async () => {
  const elsewhere = await serveFolder(site.folder);
  onTestFinished(elsewhere.close);
  const page = await site.open();
  const found = await page.evaluate(async (green) => {
    await start({ assets: { green } });
    const sprite = world.spawn(K.Transform({ x: 10, y: 10 }), K.Sprite({ texture: art.green }), K.Blur(), K.Shadow());
    game.render();
    game.render();
    return [warnings, K.entityAt(world, 19, 19) === sprite];
  }, `${elsewhere.url}green.png`);
  expect(found).toEqual([[expect.stringContaining('cannot read an image from another origin')], true]);
  expect(await fractionOf(await page.screenshot({ clip: { x: 0, y: 0, width: 40, height: 40 } }), 0x00ff00)).toBe(0.25);
});
