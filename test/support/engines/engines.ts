// Runs a test's page in Chromium, Firefox and WebKit.
import { build } from 'esbuild';
import { launchBrowser } from 'kinora/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { fromRoot, png } from '../files.js';
import { FIREFOX, launchFirefox } from './firefox.js';
import { servePages } from './page-server.js';
import { KEY_CODES } from './webdriver-page.js';
import { launchWebKit, WEBKIT_DRIVER } from './webkit.js';

const ENGINES = {
  Chromium: {
    isInstalled: true,
    launch: () => launchBrowser({ args: ['--autoplay-policy=no-user-gesture-required'] }),
  },
  Firefox: { isInstalled: FIREFOX, launch: launchFirefox },
  WebKit: { isInstalled: WEBKIT_DRIVER, launch: launchWebKit },
};

/** The tests of a missing browser are skipped, except in CI and under `npm run test:browsers`, where they fail. */
const IS_REQUIRED = process.env.CI || process.env.REQUIRE_BROWSERS;

async function bundlePage(source) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from './test/support/in-page.ts';${source}`, resolveDir: fromRoot() },
    bundle: true,
    write: false,
    globalName: 'exported',
    footer: { js: 'Object.assign(window, exported);' },
  });
  return outputFiles[0].text;
}

/**
 * Starts one browser for the enclosing `describe`. `source` adds globals to the default page, beside those of
 * `in-page.ts`. `env` adds to WebKit's environment.
 */
export function useEngine(name, { source = '', env } = {}) {
  let browser;
  let bundling;
  beforeAll(async () => {
    browser = await ENGINES[name].launch(env);
  });
  afterAll(() => browser?.close());

  const defaultFiles = {
    'index.html': '<!doctype html><body style="margin:0"><script src="page.js"></script>',
    'page.js': () => (bundling ??= bundlePage(source)),
    'red.png': () => png(20, 20, 'red'),
    'green.png': () => png(20, 20, 'lime'),
  };

  /**
   * Opens the default page, or `path` in the folder `root`. The other options are those of `servePages`. Each page has
   * its own server, and so its own storage. The page closes with the test, or at `page.finish()`. That fails if the page
   * has reported an error or has asked for a missing file.
   */
  async function open({ path = '', viewport = { width: 800, height: 600 }, files, ...served } = {}) {
    const server = await servePages({ ...served, files: { ...(!served.root && defaultFiles), ...files } });
    const page = await browser.newPage();
    let isOpen = true;
    const finish = async () => {
      if (!isOpen) return;
      isOpen = false;
      try {
        const errors = await page.evaluate(() => {
          // A later server may get the same port.
          localStorage.clear();
          return reports.errors;
        });
        expect({ errors, missing: server.missing }).toEqual({ errors: [], missing: [] });
      } finally {
        await page.close().finally(server.close);
      }
    };
    onTestFinished(finish);
    await page.setViewport(viewport);
    await page.goto(server.url + path);
    // In Firefox, Puppeteer's "Enter" is the key on the keypad.
    const press = (key) => page.keyboard.press(name === 'Firefox' && key === 'Enter' ? KEY_CODES.Enter : key);
    return Object.assign(page, { finish, press });
  }
  return { name, open, browser: () => browser };
}

/** Calls `define(engine)` inside a `describe` for each engine. `only` names the engines, and the default is all three. */
export function describeEngines(define, { only = Object.keys(ENGINES), ...options } = {}) {
  for (const name of only) {
    describe.runIf(ENGINES[name].isInstalled || IS_REQUIRED)(`in ${name}`, () => define(useEngine(name, options)));
  }
}
