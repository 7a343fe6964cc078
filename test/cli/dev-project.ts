import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startDevServer } from '../../cli/dev/dev-server.js';
import { openProject } from '../../cli/site/project.js';
import { folderWith, fromRoot } from '../support/files.js';
import { PAGE } from './command-line.js';

/** Serves a project of these files, which has the built library for its Kinora, until the test ends. */
export async function serveProject(files) {
  const root = folderWith({ 'index.html': PAGE, ...files });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(fromRoot(), join(root, 'node_modules/kinora'), 'junction');
  const printed = [];
  const progress = { log: (line) => printed.push(line), warn: (lines) => printed.push(...lines) };
  const { port, close } = await startDevServer(openProject(root), { port: 0 }, progress);
  onTestFinished(close);
  const save = (path, text) => writeFileSync(join(root, path), text);
  return { root, port, url: `http://127.0.0.1:${port}/`, printed, save };
}

/** Waits until a panel of the `kinora dev` overlay matches a pattern, and returns its text. */
export async function waitForOverlay(page, role, pattern) {
  const read = (role, source) => {
    const panel = document.querySelector('kinora-dev')?.shadowRoot.querySelector(`[role=${role}]:not([hidden]) pre`);
    return panel && new RegExp(source).test(panel.textContent) && panel.textContent;
  };
  return (await page.waitForFunction(read, { polling: 20 }, role, pattern.source)).jsonValue();
}
