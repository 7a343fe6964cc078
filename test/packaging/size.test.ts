import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { kinora, PAGE } from '../cli/command-line.js';
import { useBrowser } from '../support/browser.js';
import { folderWith, fromRoot, png } from '../support/files.js';

const site = useBrowser();

/** The gzipped bytes that this game fetched with version 0.1.0. It must not grow. */
const MAX_BYTES = { kinoraBuild: 57_343, plainEsbuild: 62_326 };
const GAME = `
import { createGame, defineScene, Sprite, Transform } from 'kinora';
const scene = defineScene({
  assets: { ship: 'ship.png' },
  setup: (world, { ship }) => world.spawn(Transform({ x: 400, y: 300 }), Sprite({ texture: ship })),
});
window.game = await createGame({ scene, autoStart: false });`;

const gzippedSizeOf = (files) => files.reduce((sum, bytes) => sum + gzipSync(bytes, { level: 9 }).length, 0);

function createProject() {
  const root = folderWith({ 'index.html': PAGE, 'src/main.ts': GAME, 'public/ship.png': png(20, 20, 'red') });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(fromRoot(), join(root, 'node_modules/kinora'), 'junction');
  return root;
}

test('a game of one sprite draws with few scripts, and small ones', async () => {
  const root = createProject();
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
  // Measuring an entity must work without the code for paths, texts and groups, which this game does not bundle.
  const captured = await page.evaluate(() => {
    const { width, height } = game.capture({ entity: game.world.children(0)[0] });
    return [width, height];
  });
  expect(captured).toEqual([20, 20]);
  // The game's own and the engine's.
  expect(scripts).toHaveLength(2);
  const files = scripts.map((path) => readFileSync(join(root, 'dist', path)));
  expect(gzippedSizeOf(files)).toBeLessThanOrEqual(MAX_BYTES.kinoraBuild);
});

test('a game of one sprite is small when esbuild bundles it with no plugin', async () => {
  const root = createProject();
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['src/main.ts'],
    outdir: 'out',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const atStart = new Set(['out/main.js']);
  for (const path of atStart)
    for (const other of metafile.outputs[path].imports) if (other.kind === 'import-statement') atStart.add(other.path);
  const contentsOf = (path) => outputFiles.find((file) => basename(file.path) === basename(path)).contents;
  expect(gzippedSizeOf([...atStart].map(contentsOf))).toBeLessThanOrEqual(MAX_BYTES.plainEsbuild);
});
