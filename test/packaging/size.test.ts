import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { kinora, PAGE } from '../cli/command-line.js';
import { useBrowser } from '../support/browser.js';
import { folderWith, fromRoot, png } from '../support/files.js';

const site = useBrowser();

const MOST_BYTES = 58_000;
const GAME = `
import { createGame, defineScene, Sprite, Transform } from 'kinora';
const scene = defineScene({
  assets: { ship: 'ship.png' },
  setup: (world, { ship }) => world.spawn(Transform({ x: 400, y: 300 }), Sprite({ texture: ship })),
});
window.game = await createGame({ scene, autoStart: false });`;

test('a game of one sprite draws with few scripts, and small ones', async () => {
  const root = folderWith({ 'index.html': PAGE, 'src/main.ts': GAME, 'public/ship.png': png(20, 20, 'red') });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(fromRoot(), join(root, 'node_modules/kinora'), 'junction');
  expect(await kinora('build', root)).toMatchObject({ code: 0, errors: '' });
  const server = await serveFolder(join(root, 'dist'));
  onTestFinished(server.close);

  const page = await site.open();
  const scripts = [];
  page.on('request', (request) => request.url().endsWith('.js') && scripts.push(new URL(request.url()).pathname));
  await page.goto(server.url);
  await page.waitForFunction('window.game');
  const drawn = await page.evaluate(() => [
    game.stats.path,
    ...game.capture().getContext('2d').getImageData(400, 300, 1, 1).data,
  ]);
  expect(drawn).toEqual(['compositor', 255, 0, 0, 255]);
  // The game's own and the engine's.
  expect(scripts).toHaveLength(2);
  const sizes = scripts.map((path) => gzipSync(readFileSync(join(root, 'dist', path))).length);
  expect(sizes[0] + sizes[1]).toBeLessThanOrEqual(MOST_BYTES);
});
