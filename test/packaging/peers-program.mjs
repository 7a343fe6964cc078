// Runs in a project that has Kinora and its optional peers installed. It plays one game in Node and in Chromium, and
// prints what it saw.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { launchBrowser, openGame, openHeadlessGame, withGame } from 'kinora/testing';
import { options } from './src/game.js';

async function colorsOf(screenshot) {
  const image = await loadImage(Buffer.from(screenshot));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 60, 100, 40);
  return {
    pixels: [20, 50, 80].map((x) => [...context.getImageData(x, 30, 1, 1).data]),
    hasText: data.some((level, at) => at % 4 === 1 && level > 128),
  };
}

async function play(game) {
  await game.press('Space');
  await game.step(2);
  const afterKey = await colorsOf(await game.screenshot());
  await game.click({ x: 5, y: 5 });
  await game.step(2);
  return [afterKey, await colorsOf(await game.screenshot())];
}

const browser = await launchBrowser();
const seen = { browser: await browser.version(), program: browser.process().spawnfile };
try {
  seen.node = await withGame(openHeadlessGame({ ...options, assetBase: 'public' }), play);
  seen.built = await withGame(openGame('dist', { browser, renderer: 'canvas2d' }), play);
  seen.served = await withGame(openGame(process.argv[2], { browser, renderer: 'webgl' }), play);
} finally {
  await browser.close();
}
console.log(JSON.stringify(seen));
