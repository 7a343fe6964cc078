// What the README has a reader do in a browser. The slow installs that come before it are in install.slow.test.ts.
import { appendFileSync, cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { packKinora } from '../../cli/new/pack-kinora.js';
import { folderWith, fromRoot } from '../support/files.js';
import { copySources, installFrom, LONG, run, startGallery } from './projects.js';

test('with the package installed, the first example runs and passes its test', LONG, async () => {
  const project = await installFrom(join(folderWith({ 'kinora.tgz': await packKinora() }), 'kinora.tgz'));
  for (const peer of ['puppeteer-core', '@sparticuz'])
    symlinkSync(fromRoot('node_modules', peer), join(project, 'node_modules', peer), 'junction');
  await build({ absWorkingDir: project, entryPoints: ['main.ts'], bundle: true, format: 'esm', outfile: 'main.js' });
  expect(await run(project, process.execPath, '--test', '--test-reporter=tap', 'spin.test.mjs')).toContain('# pass 1');
});

test.runIf(process.platform !== 'win32')('the served gallery runs a game, and reloads on a change', LONG, async () => {
  const copy = folderWith();
  copySources(copy);
  symlinkSync(fromRoot('node_modules'), join(copy, 'node_modules'));
  for (const name of readdirSync(fromRoot('renderers/canvas2d')).filter((file) => file.endsWith('.generated.ts')))
    cpSync(fromRoot('renderers/canvas2d', name), join(copy, 'renderers/canvas2d', name));
  // This is npm start without its install, which could empty the linked folder.
  const url = await startGallery(copy, process.execPath, 'esbuild.mjs', 'serve');
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}paddle?paused`);
  await page.waitForFunction(() => window.game);
  appendFileSync(join(copy, 'games/paddle/main.ts'), `document.title = 'Changed';`);
  await page.waitForFunction(() => document.title === 'Changed');
  expect(page.url()).toBe(`${url}paddle/?paused`);
});
