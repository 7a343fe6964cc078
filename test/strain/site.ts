import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serveLocally } from '../../platform/node/serving/local-server.js';
import { sendFile } from '../../platform/node/serving/send-file.js';
import { launchBrowser } from '../../platform/puppeteer/launch-browser.js';
import { fromRoot } from '../support/files.js';
import { GAMES } from '../support/games.js';
import { measureDifference, saveComparison } from '../visual/compare.js';

export const PAGES = [...GAMES, 'classic', 'drop-in'];

/** A Content Security Policy that forbids inline code, `eval`, WebAssembly, `blob:` and `data:` URLs, and HTML from strings. */
export const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'";

/** Bundles some code. `stubs` maps an import path to the source that replaces that module. */
async function bundle(contents, { stubs = {}, ...options } = {}) {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /./ }, ({ path }) => (path in stubs ? { path, namespace: 'stub' } : undefined));
    onLoad({ filter: /./, namespace: 'stub' }, ({ path }) => ({ contents: stubs[path] }));
  };
  const [stdin, plugins] = [{ contents, resolveDir: fromRoot() }, [{ name: 'stubs', setup }]];
  return (await build({ stdin, plugins, bundle: true, write: false, format: 'esm', ...options })).outputFiles[0].text;
}

const DROP_IN_LOADS = `
  const queue = new createjs.LoadQueue(false);
  queue.installPlugin(createjs.Sound);
  queue.on('error', ({ data }) => data.id === 'sound' || reportError(new Error(data.src)));
  queue.loadManifest([{ id: 'ball', src: '../paddle/assets/ball.png' }, { id: 'sound', src: '../paddle/assets/bounce.wav' }]);
  await new Promise((resolve) => queue.on('complete', resolve));
  await import('./games/classic/main.ts');
  game.stage.addChild(new createjs.Bitmap(queue.getResult('ball')).set({ x: 500, scale: 8 }));
  window.hasLoaded = true;`;

/** Files that are served beside the gallery. `drop-in` is the classic page on `dist/createjs.js`, with an image and a sound to load. */
export const GENERATED_FILES = {
  'classic/drop-in.html': () =>
    readFileSync(fromRoot('games/classic/index.html'), 'utf8').replace(
      /<script.*script>/,
      '<script src="createjs.js"></script><script type="module" src="drop-in.js"></script>',
    ),
  'classic/createjs.js': () => readFileSync(fromRoot('dist/createjs.js')),
  'classic/drop-in.js': () => bundle(DROP_IN_LOADS, { stubs: { 'kinora/createjs': 'module.exports = createjs' } }),
  'all.html': () => '<!doctype html><body><script type="module" src="all.js"></script>',
  'all.js': () =>
    bundle(
      `import { createGame } from 'kinora'; import { optionsOf } from './test/support/games.ts';
      window.game = { createGame, optionsOf };`,
      { stubs: { './files.js': 'export const fromRoot = (_, name) => name + "/"' } },
    ),
};
const PAGE_PATHS = { 'drop-in': 'classic/drop-in.html', all: 'all.html' };

export const pathOfPage = (name) => PAGE_PATHS[name] ?? `${name}/`;

export const bundleProbes = () =>
  bundle(`import * as probes from './test/strain/probes.ts'; window.probes = probes;`, { format: 'iife' });

export const waitForGame = (page, name) =>
  page.evaluate((key) => probes.waitUntil(() => window[key]), name === 'drop-in' ? 'hasLoaded' : 'game');

export function serveSite(policy) {
  return serveLocally(async (path, request, response) => {
    if (policy) response.setHeader('content-security-policy', policy);
    if (!(path in GENERATED_FILES)) return sendFile(fromRoot('dist/site'), path, request, response);
    response.setHeader('content-type', path.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(await GENERATED_FILES[path]());
  });
}

const launchChromium = () => launchBrowser({ args: ['--autoplay-policy=no-user-gesture-required'] });

/**
 * Starts one browser for a test file. Returns a function that opens a gallery page with `probes.ts` loaded.
 * The test fails if that page reports an error.
 */
export function useSite() {
  let [browser, script, plain, strict] = [];
  beforeAll(async () => {
    [browser, script, plain, strict] = await Promise.all([
      launchChromium(),
      bundleProbes(),
      serveSite(),
      serveSite(STRICT_POLICY),
    ]);
  });
  afterAll(() => Promise.all([browser?.close(), plain?.close(), strict?.close()]));

  return async (
    name,
    {
      renderer = 'canvas2d',
      disabled = [],
      hasStrictPolicy = false,
      pixelRatio = 1,
      pinsPath = false,
      query = 'paused',
    } = {},
  ) => {
    // Each page gets its own context, so that no game reads the saves of an earlier game.
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const [errors, warnings] = [[], []];
    page.on('pageerror', (error) => page.url() === 'about:blank' || errors.push(error.message));
    page.on('console', (entry) => {
      if (entry.type() === 'warn') warnings.push(entry.text());
      if (entry.type() === 'error' && !entry.location().url?.endsWith('favicon.ico')) errors.push(entry.text());
    });
    const close = async () => {
      if (!page.isClosed()) await context.close();
      expect(errors.splice(0)).toEqual([]);
    };
    onTestFinished(close);
    await page.setViewport({ width: 480, height: 360, deviceScaleFactor: pixelRatio });
    await page.evaluateOnNewDocument(`${script}${disabled.map((feature) => `probes.DISABLE.${feature}();`).join('')}`);
    if (pinsPath) await page.evaluateOnNewDocument('probes.freezeClock()');
    const { port } = hasStrictPolicy ? strict : plain;
    await page.goto(`http://127.0.0.1:${port}/${pathOfPage(name)}?seed=7&renderer=${renderer}&${query}`);
    await waitForGame(page, name);
    return Object.assign(page, { warnings, finish: close });
  };
}

export async function capture(page) {
  const { data, ...rest } = await page.evaluate(() => probes.capture());
  return { ...rest, data: Buffer.from(data, 'base64') };
}

/** `tolerance` is the largest mean difference that passes, in colour levels out of 255. */
export function expectSimilar(title, actual, expected, tolerance) {
  const { mean } = measureDifference(actual, expected);
  const blank = { ...expected, data: expected.data.map((_, index) => expected.data[index % 4]) };
  const contrast = measureDifference(blank, expected).mean;
  expect(contrast, `${title}: the expected image is not blank`).toBeGreaterThan(1);
  // An image with little contrast gets a tighter tolerance. Otherwise a blank image would pass for it.
  if (mean > Math.min(tolerance, contrast / 2))
    expect.fail(`${title}: ${mean} levels apart. See ${saveComparison(title.replace(/\W+/g, '-'), actual, expected)}`);
}
