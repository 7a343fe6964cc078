// The parts of the gallery's pages that are outside the games' worlds.
import { launchBrowser, serveFolder } from 'kinora/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES } from '../support/games.js';

let [server, browser] = [];
beforeAll(async () => {
  [server, browser] = await Promise.all([serveFolder(fromRoot('dist/site')), launchBrowser()]);
});
afterAll(() => browser?.close().then(server.close));

async function newPage() {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.setViewport({ width: 390, height: 760, isMobile: true, hasTouch: true });
  return page;
}

async function load(page, path) {
  await page.goto(`${server.url}${path}`);
  await page.waitForFunction(() => window.game?.seed !== undefined);
  return page;
}

const checkedOf = (page) => page.$eval('[name=renderer]:checked', ({ value }) => value);

test.each([...GAMES, 'classic'])('a tap on the link in %s leads to the gallery', async (name) => {
  const page = await load(await newPage(), `${name}/?paused`);
  await Promise.all([page.waitForNavigation(), page.tap('nav a')]);
  expect(await page.title()).toBe('Kinora gallery');
});

test('the link is hidden during play, and comes back in a pause', async () => {
  const page = await load(await newPage(), 'paddle/?paused');
  const isShownAfter = (key) =>
    page.evaluate((name) => {
      game.input.press(name);
      game.advance(0.05);
      return document.querySelector('nav a').checkVisibility();
    }, key);
  expect([await isShownAfter('KeyX'), await isShownAfter('Enter'), await isShownAfter('KeyP')]).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([
  ['paddle', 'brick.png'],
  ['platformer', 'cave.tmx'],
  ['jukebox', 'effects.json'],
])('%s without %s tells the player, and the button tries again', async (name, file) => {
  const page = await newPage();
  let isMissing = true;
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    isMissing && request.url().endsWith(file) ? request.respond({ status: 404 }) : request.continue(),
  );
  await page.goto(`${server.url}${name}/?paused`);
  const notice = await page.waitForSelector('[role=alert] p');
  expect(await notice.evaluate(({ textContent }) => textContent)).toBe(
    'The game could not be loaded. Check your connection, and try again.',
  );
  isMissing = false;
  await Promise.all([page.waitForNavigation(), page.tap('[role=alert] button')]);
  await page.waitForFunction(() => window.game?.world);
  expect(await page.$('[role=alert]')).toBe(null);
});

test("Classic's switch shows the stage that draws, after Back and Forward", async () => {
  const page = await newPage();
  // A page with an `unload` listener is loaded again, and only its form controls are restored.
  await page.evaluateOnNewDocument(() => addEventListener('unload', () => {}));
  await page.goto(server.url);
  await load(page, 'classic/?paused');
  await page.tap('label:has([value=webgl])');
  await page.waitForFunction(() => game.stage.isWebGL);
  await page.goBack();
  await page.goForward();
  await page.waitForFunction(() => window.game?.stage);
  expect(await checkedOf(page)).toBe((await page.evaluate(() => game.stage.isWebGL)) ? 'webgl' : 'canvas2d');
});

test.each(['classic', 'sprites'])('without WebGL, the switch in %s does not claim it', async (name) => {
  const page = await newPage();
  await page.evaluateOnNewDocument(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });
  await load(page, `${name}/?paused&renderer=webgl`);
  expect(await checkedOf(page)).toBe('canvas2d');
});

test('the labels of Sprites follow an edit and a change of renderer while it is paused', async () => {
  const page = await load(await newPage(), 'sprites/?paused&renderer=canvas2d');
  const labels = () =>
    page.evaluate(() => [
      ...['count', 'path'].map((id) => document.getElementById(id).textContent),
      document.getElementById('size').valueAsNumber,
    ]);
  await page.evaluate(() => game.edit({ type: 'set', component: 'Crowd', values: { size: 1234 } }));
  await page.evaluate(() => game.setRenderer('webgl'));
  // The third notch, 1,000, is the nearest.
  await expect.poll(labels, { timeout: 20_000 }).toEqual(['1,234', 'webgl', 2]);
  expect(await checkedOf(page)).toBe('webgl');
});
