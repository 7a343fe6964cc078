import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { kinora, PAGE } from '../cli/command-line.js';
import { useBrowser } from '../support/browser.js';
import { folderWith, fromRoot } from '../support/files.js';

const site = useBrowser();

const GAME = `
import { createGame, defineComponent, defineScene } from 'kinora';
const Tag = defineComponent('Tag');
const game = await createGame({ scene: defineScene({}), autoStart: false });
window.grow = (count) => {
  for (let index = 0; index < count; index++) game.world.spawn(Tag());
  game.step();
  return game.world.query(Tag).length;
};
window.usesBitecs = () => game.world.entities.membership !== undefined;`;

async function openBuiltGame() {
  const root = folderWith({ 'index.html': PAGE, 'src/main.ts': GAME });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(fromRoot(), join(root, 'node_modules/kinora'), 'junction');
  expect(await kinora('build', root)).toMatchObject({ code: 0, errors: '' });
  const server = await serveFolder(join(root, 'dist'));
  onTestFinished(server.close);
  const page = await site.open();
  await page.goto(server.url);
  await page.waitForFunction('window.grow');
  return page;
}

test('a page fetches bitecs once, when its world outgrows 256 entities', async () => {
  const page = await openBuiltGame();
  const scripts = [];
  page.on('request', (request) => request.url().endsWith('.js') && scripts.push(request.url()));
  expect(await page.evaluate('grow(256)')).toBe(256);
  await page.waitForNetworkIdle({ idleTime: 50 });
  expect(scripts).toEqual([]);

  expect(await page.evaluate('[grow(1), grow(1)]')).toEqual([257, 258]);
  await page.waitForFunction('usesBitecs()');
  expect(await page.evaluate('grow(2)')).toBe(260);
  expect(scripts).toHaveLength(1);
});

test('a large world keeps running if bitecs cannot be fetched', async () => {
  const page = await openBuiltGame();
  await page.setOfflineMode(true);
  const failed = new Promise((resolve) => page.once('requestfailed', resolve));
  expect(await page.evaluate('grow(300)')).toBe(300);
  await failed;
  expect(await page.evaluate('[grow(5), usesBitecs()]')).toEqual([305, false]);
});
