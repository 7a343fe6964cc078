// Shrinks, grows and rotates every page of the built gallery.
import { mkdirSync, readdirSync } from 'node:fs';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES } from '../support/games.js';

/** Pages in deeper folders are the benchmark's workloads, which run in a frame of a fixed size. */
const PAGES = readdirSync(fromRoot('dist/site'), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /^([^/]+\/)?[^/]+\.html$/.test(path));
const hasGame = (path) => readdirSync(fromRoot('games')).some((name) => path === `${name}/index.html`);

const DEVICES = {
  desktop: {
    sizes: [
      [1280, 800],
      [900, 560],
      [420, 500],
      [1600, 900],
      [1000, 400],
    ],
  },
  phone: {
    isMobile: true,
    hasTouch: true,
    deviceScaleFactor: 2,
    sizes: [
      [844, 390],
      [390, 844],
      [844, 390],
      [320, 568],
      [568, 320],
    ],
  },
};

let [server, browser] = [];
beforeAll(async () => {
  [server, browser] = await Promise.all([serveFolder(fromRoot('dist/site')), launchBrowser()]);
});
afterAll(() => browser?.close().then(server.close));

/** Runs in the page. It waits three frames, so that resize observers have run and their changes are laid out. */
async function measure() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const { scrollWidth, scrollHeight } = document.documentElement;
  // A page could avoid scrolling by cutting its game off.
  const isCutOff = [...document.querySelectorAll('[data-kinora] > canvas, main > canvas')].some((canvas) => {
    const { left, right, top, bottom, width } = canvas.getBoundingClientRect();
    return Math.min(left, top, innerWidth - right, innerHeight - bottom) < -1 || width === 0;
  });
  return { scrollWidth, scrollHeight, zoom: visualViewport.scale, isCutOff };
}

test('the pages that are found include the gallery and every game', () => {
  expect(PAGES).toContain('index.html');
  expect(PAGES.filter(hasGame)).toEqual(expect.arrayContaining(GAMES.map((name) => `${name}/index.html`)));
});

describe.each(Object.entries(DEVICES))('on a %s', (device, { sizes, ...emulation }) => {
  test.each(PAGES)('%s neither overflows nor zooms as its window changes', async (path) => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    for (const [index, [width, height]] of sizes.entries()) {
      await page.setViewport({ ...emulation, width, height, isLandscape: width > height });
      if (index === 0) {
        await page.goto(`${server.url}${path}?paused`);
        if (hasGame(path)) await page.waitForFunction(() => window.game?.seed !== undefined);
      }
      // A game lays itself out for a new size in its next step.
      await page.evaluate(() => window.game?.advance?.(0.02));
      const found = await page.evaluate(measure);
      // A page of text, such as a game's source, may scroll down.
      const scrollHeight = hasGame(path) ? height : found.scrollHeight;
      const expected = { scrollWidth: width, scrollHeight, zoom: 1, isCutOff: false };
      if (JSON.stringify(found) !== JSON.stringify(expected)) {
        mkdirSync(fromRoot('test-output'), { recursive: true });
        await page.screenshot({ path: fromRoot('test-output', `${device}-${path.replace(/\W/g, '-')}-${width}.png`) });
      }
      expect.soft(found, `at ${width}x${height}`).toEqual(expected);
    }
    expect(errors).toEqual([]);
  });
});
