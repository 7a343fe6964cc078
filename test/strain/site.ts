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

/** Nothing inline, no `eval`, no WebAssembly, no `blob:` or `data:` address, and no markup from strings. */
export const STRICT = "default-src 'self'; require-trusted-types-for 'script'";

/** Bundles some code, with the source in `standIns` for each import whose address is named there. */
async function bundle(contents, { standIns = {}, ...options } = {}) {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /./ }, ({ path }) => (path in standIns ? { path, namespace: 'stand-in' } : undefined));
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: standIns[path] }));
  };
  const [stdin, plugins] = [{ contents, resolveDir: fromRoot() }, [{ name: 'stand-ins', setup }]];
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

/** Served beside the gallery. `drop-in` is the classic page on `dist/createjs.js`, with an image and a sound to load. */
const MADE = {
  'classic/drop-in.html': () =>
    readFileSync(fromRoot('games/classic/index.html'), 'utf8').replace(
      /<script.*script>/,
      '<script src="createjs.js"></script><script type="module" src="drop-in.js"></script>',
    ),
  'classic/createjs.js': () => readFileSync(fromRoot('dist/createjs.js')),
  'classic/drop-in.js': () => bundle(DROP_IN_LOADS, { standIns: { 'kinora/createjs': 'module.exports = createjs' } }),
  'all.html': () => '<!doctype html><body><script type="module" src="all.js"></script>',
  'all.js': () =>
    bundle(
      `import { createGame } from 'kinora'; import { optionsOf } from './test/support/games.ts';
      window.game = { createGame, optionsOf };`,
      { standIns: { './files.js': 'export const fromRoot = (_, name) => name + "/"' } },
    ),
};
const ADDRESSES = { 'drop-in': 'classic/drop-in.html', all: 'all.html' };

export function serveSite(policy) {
  return serveLocally(async (path, request, response) => {
    if (policy) response.setHeader('content-security-policy', policy);
    if (!(path in MADE)) return sendFile(fromRoot('dist/site'), path, request, response);
    response.setHeader('content-type', path.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(await MADE[path]());
  });
}

const launchChromium = () => launchBrowser({ args: ['--autoplay-policy=no-user-gesture-required'] });

/**
 * Gives a test file a browser. Returns a function that opens a page of the gallery with `probes.ts` in it, and fails the
 * test if that page reports an error.
 */
export function useSite(launch = launchChromium) {
  let [browser, script, plain, strict] = [];
  beforeAll(async () => {
    const probing = bundle(`import * as probes from './test/strain/probes.ts'; window.probes = probes;`, {
      format: 'iife',
    });
    [browser, script, plain, strict] = await Promise.all([launch(), probing, serveSite(), serveSite(STRICT)]);
  });
  afterAll(() => Promise.all([browser?.close(), plain?.close(), strict?.close()]));

  return async (name, { renderer = 'canvas2d', lacks = [], isStrict = false, ratio = 1, query = 'paused' } = {}) => {
    // A context of its own, so that no game finds what an earlier one has saved.
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const [errors, warnings] = [[], []];
    // Firefox reports a refusal even though the page has caught it.
    const note = (text) => (isStrict && text.includes('blocked WebAssembly')) || errors.push(text);
    page.on('pageerror', (error) => page.url() === 'about:blank' || note(error.message));
    page.on('console', (entry) => {
      if (entry.type() === 'warn') warnings.push(entry.text());
      if (entry.type() === 'error' && !entry.location().url?.endsWith('favicon.ico')) note(entry.text());
    });
    const close = async () => {
      if (!page.isClosed()) await context.close();
      expect(errors.splice(0)).toEqual([]);
    };
    onTestFinished(close);
    await page.setViewport({ width: 480, height: 360, deviceScaleFactor: ratio });
    await page.evaluateOnNewDocument(`${script}${lacks.map((lack) => `probes.LACKS.${lack}();`).join('')}`);
    const { port } = isStrict ? strict : plain;
    await page.goto(`http://127.0.0.1:${port}/${ADDRESSES[name] ?? `${name}/`}?seed=7&renderer=${renderer}&${query}`);
    await page.evaluate((last) => probes.until(() => window[last]), name === 'drop-in' ? 'hasLoaded' : 'game');
    return Object.assign(page, { warnings, leave: close });
  };
}

export async function look(page) {
  const { data, ...rest } = await page.evaluate(() => probes.look());
  return { ...rest, data: Buffer.from(data, 'base64') };
}

/** `levels` is the most by which the two may differ on average, out of 255. */
export function expectAlike(title, found, wanted, levels) {
  const { mean } = measureDifference(found, wanted);
  const flat = { ...wanted, data: wanted.data.map((_, at) => wanted.data[at % 4]) };
  const contrast = measureDifference(flat, wanted).mean;
  expect(contrast, `${title}: the picture has something in it`).toBeGreaterThan(1);
  // A dark picture is held more tightly, or a blank one would pass for it.
  if (mean > Math.min(levels, contrast / 2))
    expect.fail(`${title}: ${mean} levels apart. See ${saveComparison(title.replace(/\W+/g, '-'), found, wanted)}`);
}
