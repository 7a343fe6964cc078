import { createCanvas, loadImage } from '@napi-rs/canvas';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

const RED = [255, 0, 0, 255];
const BLACK = [0, 0, 0, 255];

test('a mesh survives changes of renderer and a lost context, at a pixel ratio of 2, and is in a capture', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const geometry = K.gridGeometry({ width: 20, height: 20, columns: 4, rows: 4 });
    const setup = (world, { red }) => world.spawn(K.Transform({ x: 50, y: 50 }), K.Mesh({ geometry, texture: red }));
    await start({ setup, pixelRatio: 2 });
    const read = () => {
      game.render();
      return [pixelAt(80, 80), pixelAt(79, 80)];
    };
    const pixels = [read()];
    await game.setRenderer('webgl');
    pixels.push(read());
    const loser = game.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    loser.loseContext();
    await once(game.canvas, 'webglcontextlost');
    await new Promise((resolve) => setTimeout(resolve));
    loser.restoreContext();
    await once(game.canvas, 'webglcontextrestored');
    pixels.push(read());
    const captured = game.capture({ scale: 2 });
    pixels.push([pixelAt(80, 80, captured), pixelAt(79, 80, captured)]);
    await game.setRenderer('canvas2d');
    return [...pixels, read()];
  });
  expect(found).toEqual(Array(5).fill([RED, BLACK]));
});

test('a renderer with no mesh method gets an image that follows the vertices, and one warning', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    let context;
    const sources = new Set();
    const quad = ({ a, b, c, d, x, y, texture }) => {
      sources.add(texture.source);
      context.setTransform(a, b, c, d, x, y);
      context.drawImage(texture.source.image, 0, 0, 1, 1);
    };
    const open = (canvas) => {
      context = canvas.getContext('2d');
    };
    await start({ renderer: { name: 'old', open, draw: (frame) => [context.reset(), frame.visit({ quad })] } });
    const geometry = K.meshGeometry({ positions: [0, 0, 20, 0, 0, 20] });
    const entity = world.spawn(K.Transform({ x: 10, y: 10 }), K.Mesh({ geometry, texture: art.red }));
    const read = () => [game.render(), pixelAt(12, 12)[0], pixelAt(27, 27)[0]].slice(1);
    const reds = [read()];
    world.get(entity, K.Mesh).geometry.positions.set([20, 20]);
    reds.push(read());
    world.despawn(entity);
    game.render();
    return { reds, warnings, released: [...sources].map(({ released }) => released) };
  });
  expect(found).toEqual({
    reds: [
      [255, 0],
      [0, 255],
    ],
    warnings: [expect.stringContaining('the renderer "old" has no "mesh" method')],
    released: [true],
  });
});

test('a mesh whose image cannot be read is still drawn', async () => {
  const elsewhere = await serveFolder(site.folder);
  onTestFinished(elsewhere.close);
  const page = await site.open();
  await page.evaluate(async (green) => {
    const geometry = K.gridGeometry({ width: 40, height: 40, columns: 2, rows: 2 });
    const setup = (world, art) => world.spawn(K.Transform({ x: 30, y: 30 }), K.Mesh({ geometry, texture: art.green }));
    await start({ assets: { green }, setup });
  }, `${elsewhere.url}green.png`);
  const copy = createCanvas(60, 60).getContext('2d');
  copy.drawImage(await loadImage(Buffer.from(await page.screenshot())), 0, 0);
  const greens = copy.getImageData(10, 10, 40, 40).data.filter((_, at) => at % 4 === 1);
  // A seam would halve a pixel, and drawing the halves over each other would leave three quarters.
  expect(Math.min(...greens)).toBeGreaterThan(240);
  expect([...copy.getImageData(9, 30, 1, 1).data]).toEqual(BLACK);
});
