import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

/** Writes an image with one white column in eight, which averages 32. */
function writeLines() {
  const pen = createCanvas(256, 256).getContext('2d');
  for (let x = 0; x < 256; x++) Object.assign(pen, { fillStyle: x % 8 ? '#000' : '#fff' }).fillRect(x, 0, 1, 256);
  writeFileSync(join(site.folder, 'lines.png'), pen.canvas.toBuffer('image/png'));
}

const isGrey = (level) => Math.abs(level - 32) <= 2;

test('a sliding, rotated, reduced image stays grey through changes of renderer, and in a capture', async () => {
  writeLines();
  const page = await site.open();
  const levels = await page.evaluate(async () => {
    const place = { x: 50, y: 50, scaleX: 1 / 16, scaleY: 1 / 16, rotation: 0.2 };
    const setup = (world, { lines }) => world.spawn(K.Transform(place), K.Sprite({ texture: lines }));
    await start({ assets: { lines: 'lines.png' }, setup, pixelRatio: 2 });
    const found = [];
    for (const renderer of ['canvas2d', 'webgl', 'canvas2d']) {
      await game.setRenderer(renderer);
      for (let step = 0; step < 4; step++) {
        world.teleport(1, 50 + step / 8, 50);
        game.render();
        found.push(pixelAt(100, 100)[0]);
      }
    }
    return [...found, pixelAt(50, 50, game.capture({ scale: 1 }))[0]];
  });
  expect(levels.filter(isGrey)).toHaveLength(13);
});

test('on WebGL, a hundred reduced frames of an atlas take one draw call, also after a lost context', async () => {
  writeLines();
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const setup = (world, { lines }) => {
      for (let at = 0; at < 100; at++) {
        const [column, row, scale] = [at % 10, Math.floor(at / 10), at % 2 ? 1 / 4 : 1 / 8];
        const texture = lines.frame({ x: 16 * column, y: 16 * row, width: 16, height: 16 });
        const place = { x: 5 + 10 * column, y: 5 + 10 * row, scaleX: scale, scaleY: scale };
        world.spawn(K.Transform(place), K.Sprite({ texture }));
      }
    };
    await start({ renderer: 'webgl', assets: { lines: 'lines.png' }, setup });
    const look = () => {
      game.render();
      return [game.stats.drawCalls, pixelAt(85, 95)[0]];
    };
    const before = look();
    const loser = game.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    loser.loseContext();
    await once(game.canvas, 'webglcontextlost');
    await new Promise((resolve) => setTimeout(resolve));
    loser.restoreContext();
    await once(game.canvas, 'webglcontextrestored');
    return [before, look()];
  });
  expect(found.map(([calls, level]) => [calls, isGrey(level)])).toEqual([
    [1, true],
    [1, true],
  ]);
});

test.each([{ canvasPath: 'compositor' }, { canvasPath: 'drawImage' }, { renderer: 'webgl' }])(
  'with %o, a reduced live canvas shows its latest average',
  async (options) => {
    const page = await site.open();
    const levels = await page.evaluate(async (given) => {
      await start(given);
      const pen = Object.assign(new OffscreenCanvas(64, 64).getContext('2d'), { fillStyle: '#fff' });
      const sprite = K.Sprite({ texture: K.textureFrom(pen.canvas) });
      world.spawn(K.Transform({ x: 50, y: 50, scaleX: 1 / 8, scaleY: 1 / 8 }), sprite);
      return [0, 1, 2].map((column) => {
        for (let x = column; x < 64; x += 8) pen.fillRect(x, 0, 1, 64);
        game.render();
        return pixelAt(50, 50)[0];
      });
    }, options);
    expect(levels.map((level, at) => isGrey(level - 32 * at))).toEqual([true, true, true]);
  },
);

test('an image whose pixels cannot be read is filtered too', async () => {
  writeLines();
  const elsewhere = await serveFolder(site.folder);
  onTestFinished(elsewhere.close);
  const page = await site.open();
  await page.evaluate(async (lines) => {
    await start({ assets: { lines } });
    world.spawn(K.Transform({ x: 20, y: 20, scaleX: 1 / 8, scaleY: 1 / 8 }), K.Sprite({ texture: art.lines }));
    game.render();
  }, `${elsewhere.url}lines.png`);
  const copy = createCanvas(40, 40).getContext('2d');
  copy.drawImage(await loadImage(Buffer.from(await page.screenshot())), 0, 0);
  expect(copy.getImageData(20, 20, 1, 1).data[0]).toSatisfy(isGrey);
});
