import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser, serveFolder } from 'kinora/testing';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { fromRoot, png, wav } from './files.js';

const FILES = {
  'index.html': '<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><script src="page.js"></script>',
  'red.png': png(20, 20, 'red'),
  'green.png': png(20, 20, 'lime'),
  'beep.wav': wav(1),
  'tune.wav': wav(8),
};

/**
 * Gives a test file one browser, and a served folder whose page has everything that `in-page.ts` and `source` export
 * as globals. `open()` returns a new page, and fails the test if the page throws.
 */
export function useBrowser({ source = '', args = [] } = {}) {
  const site = { browser: undefined, url: '', folder: '', open };
  let server;
  beforeAll(async () => {
    site.folder = mkdtempSync(join(tmpdir(), 'kinora-'));
    await build({
      stdin: { contents: `export * from './test/support/in-page.ts';${source}`, resolveDir: fromRoot() },
      bundle: true,
      globalName: 'exported',
      footer: { js: 'Object.assign(window, exported);' },
      outfile: join(site.folder, 'page.js'),
    });
    for (const [name, contents] of Object.entries(FILES)) writeFileSync(join(site.folder, name), contents);
    server = await serveFolder(site.folder);
    site.url = server.url;
    site.browser = await launchBrowser({ args });
  });
  afterAll(async () => {
    await site.browser?.close();
    await server?.close();
    rmSync(site.folder, { recursive: true, force: true });
  });

  async function open({ viewport = {}, path = '' } = {}) {
    const page = await site.browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.setViewport({ width: 800, height: 600, ...viewport });
    await page.goto(site.url + path);
    return Object.assign(page, { errors });
  }
  return site;
}
