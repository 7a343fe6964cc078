import { readFileSync } from 'node:fs';
import { loadImage } from '@napi-rs/canvas';
import { Sprite, Transform } from 'kinora';
import { openGame } from 'kinora/testing';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { findBrowser } from '../../../platform/puppeteer/find-browser.js';
import { useBrowser } from '../../support/browser.js';
import { folderWith } from '../../support/files.js';

const site = useBrowser();
afterEach(() => vi.unstubAllEnvs());

/** The page ignores `?paused`, as a user's page would. */
function pageWith(script) {
  return folderWith({
    'index.html': `<!doctype html><div id="game"></div><script src="page.js"></script><script type="module">${script}</script>`,
    'page.js': readFileSync(`${site.folder}/page.js`),
    'red.png': readFileSync(`${site.folder}/red.png`),
  });
}

const GAME = `
  const controls = K.defineControls({ actions: { go: ['KeyD', 'Pointer', 'GamepadA'] } });
  const Count = K.defineComponent('Count', { presses: K.u32() });
  const later = K.defineScene({ name: 'later', assets: { again: 'red.png?again' } });
  function follow(world) {
    const input = K.readInput(world, controls);
    world.single(Count).presses += Number(input.pressed('go'));
    if (input.pointerMoved) world.set(1, K.Transform, { x: input.pointerX, y: input.pointerY });
    if (world.tick === 100) world.scenes.switch(later);
  }
  const setup = (world, art) => redSquare(world, art) ?? world.spawn(K.Input({ controls }));
  await start({ assets: { red: 'red.png' }, setup, systems: [follow], autoStart: true, fit: 'contain' });`;

async function open(script = GAME, options = {}) {
  const game = await openGame(pageWith(script), { browser: site.browser, ...options });
  onTestFinished(() => game.close());
  return game;
}

test('a game is paused before its first step, and steps exactly, across the loading of a scene', async () => {
  const game = await open();
  await game.evaluate(() => nextFrame().then(nextFrame));
  expect((await game.state()).tick).toBe(0);
  await game.step(150);
  expect(await game.state()).toMatchObject({ tick: 150, scene: 'later' });
});

test("keys, clicks and taps are real events, in the game's coordinates however it is scaled", async () => {
  const game = await open(GAME, { viewport: { width: 616, height: 416, hasTouch: true } });
  await game.evaluate(() => {
    window.trusted = [];
    for (const name of ['keydown', 'pointerdown']) addEventListener(name, (event) => trusted.push(event.isTrusted));
  });
  await game.press('KeyD');
  await game.step();
  await game.press('GamepadA');
  await game.step();
  await game.click(25, 75);
  await game.step();
  expect(await game.get(1, Transform)).toMatchObject({ x: 25, y: 75, visible: true });
  await game.tap(60, 10);
  await game.step();
  expect(await game.get(1, 'Transform')).toMatchObject({ x: 60, y: 10 });
  expect([await game.single('Count'), await game.evaluate(() => trusted)]).toEqual([
    { presses: 4 },
    [true, true, true],
  ]);
});

test('components are read with their NaNs and their assets, and a wrong name or entity is an error', async () => {
  const game = await open();
  expect([await game.query(Transform, Sprite), await game.query('Unheard')]).toEqual([[1], []]);
  expect(await game.get(1, Sprite)).toMatchObject({ anchorX: Number.NaN, texture: { key: 'red.png' } });
  await expect(game.single('Unheard')).rejects.toThrow('has not used a component named "Unheard"');
  await expect(game.get(9, Transform)).rejects.toThrow('not an entity');
  await expect(game.press('d')).rejects.toThrow('such as "KeyA"');
});

test('a screenshot shows the latest step', async () => {
  const game = await open(GAME, { viewport: { width: 616, height: 416 } });
  const path = `${folderWith()}/shot.png`;
  const before = Buffer.from(await game.screenshot(path));
  await game.point(20, 20);
  await game.step();
  expect(await loadImage(path)).toMatchObject({ width: 400, height: 400 });
  expect(before.equals(await game.screenshot())).toBe(false);
});

test.each([
  ['an exception', 'reportError(new Error("oops"))', 'oops'],
  ['a call of console.error', 'console.error("logged")', 'logged'],
  ['a missing file', 'fetch("gone.json").then((response) => response.text())', 'gone.json'],
])('%s in the page fails the test', async (_, script, message) => {
  const game = await open();
  await game.page.addScriptTag({ content: `window.done = ${script}` });
  await expect(game.evaluate(() => window.done).then(() => game.step())).rejects.toThrow(message);
});

test('a page that fails to start, never sets window.game, or is not there, is an error that says so', async () => {
  await expect(open('throw new Error("no level 9")')).rejects.toThrow('no level 9');
  await expect(open('', { timeout: 1 })).rejects.toThrow('did not set window.game within 1 s');
  await expect(openGame('no/such/game')).rejects.toThrow('there is no page at');
});

test('a missing browser is an error that says what to do', async () => {
  vi.stubEnv('CHROME_PATH', '/no/such/chrome');
  await expect(findBrowser()).rejects.toThrow('CHROME_PATH is "/no/such/chrome"');
  vi.stubEnv('CHROME_PATH', process.execPath);
  expect((await findBrowser()).path).toBe(process.execPath);
});

test.runIf(process.platform === 'linux')(
  'an installed browser is preferred to the bundled one, and no browser at all is an error',
  async () => {
    const folder = folderWith({ chromium: '' });
    vi.stubEnv('CHROME_PATH', '');
    vi.stubEnv('PATH', folder);
    expect((await findBrowser()).path).toBe(`${folder}/chromium`);
    vi.stubEnv('PATH', '');
    await expect(findBrowser(async () => undefined)).rejects.toThrow('Install Chrome or Chromium, or set CHROME_PATH');
  },
);
