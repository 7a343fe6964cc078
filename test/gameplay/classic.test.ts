import { launchBrowser, serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';

test('the classic page shows one picture on either stage, counts frames and answers to the mouse', async () => {
  const [server, browser] = [await serveFolder(fromRoot('dist/site/classic')), await launchBrowser()];
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.setViewport({ width: 800, height: 700 });
  await page.goto(`${server.url}?paused&seed=3`);
  const play = (frames) =>
    page.evaluate((count) => {
      for (let frame = 1; frame < count; frame++) game.stage.tick({ delta: 20 });
      game.stage.update({ delta: 0 });
      const small = Object.assign(document.createElement('canvas'), { width: 80, height: 60 }).getContext('2d');
      small.imageSmoothingQuality = 'high';
      small.drawImage(game.stage.canvas, 0, 0, 80, 60);
      return [...small.getImageData(0, 0, 80, 60).data];
    }, frames);
  const apart = (one, other) => one.reduce((sum, level, at) => sum + Math.abs(level - other[at]), 0) / one.length;

  const [early, flat] = [await play(1), await play(30)];
  expect(await page.evaluate(() => [game.counter.label.text, game.stage.isWebGL])).toEqual([
    expect.stringMatching(/frame 30$/),
    null,
  ]);
  await page.click('label:has([value=webgl])');
  expect(await page.evaluate(() => game.stage.isWebGL)).toBe(true);
  expect(apart(await play(1), flat)).toBeLessThan(apart(early, flat) / 3);

  const near = () =>
    page.evaluate(() => game.shoal.children.filter(({ x, y }) => Math.hypot(x - 250, y - 300) < 150).length);
  const { x, y } = await page.$eval('canvas', (canvas) => canvas.getBoundingClientRect().toJSON());
  const before = await near();
  await page.mouse.move(x + 250, y + 300);
  await play(250);
  const lured = await near();
  await page.mouse.down();
  await play(20);
  expect(lured).toBeGreaterThan(1.5 * before);
  expect(await near()).toBeLessThan(lured / 4);
  expect(errors).toEqual([]);
});
